/// Finds how a hull floats.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Equilibrium

/// A hull's lowest and highest corners, and its hydrostatics at any attitude.
[<NoEquality; NoComparison>]
type internal Body = { Bounds: Point * Point; At: Attitude -> Hydrostatics }

let private plain (mesh: Mesh) : Body = { Bounds = Mesh.bounds mesh; At = Hydrostatics.at mesh }

/// For a hull that is floated more than a few times.
let internal clustered (mesh: Mesh) : Body = { Bounds = Mesh.bounds mesh; At = Clusters.at (Clusters.ofMesh mesh) }

let private displaces (volume: float<m^3>) (h: Hydrostatics) : bool = abs (volume - h.Volume) <= 1e-10 * volume

/// Newton's method on the waterplane area, kept inside a shrinking bracket.
let internal sinkBody (body: Body) (volume: float<m^3>) (start: Attitude) : Outcome<Hydrostatics> =
    let low, high = body.Bounds
    let corners =
        [|
            for x in [| low.X; high.X |] do
                for y in [| low.Y; high.Y |] do
                    for z in [| low.Z; high.Z |] -> (Attitude.toEarth start { X = x; Y = y; Z = z }).Z
        |]
    let rec search (steps: int) (dry: float<m>) (wet: float<m>) (guess: float<m>) =
        let level = if guess > dry && guess < wet then guess else (dry + wet) / 2.0
        let h = body.At { start with Level = level }
        let lacking = volume - h.Volume
        if displaces volume h then
            Outcome.ok h
        elif steps = 0 then
            let whole = (body.At(Attitude.level (high.Z + 1.0<m>))).Volume
            Outcome.badInput
                $"The hull cannot displace {Check.text volume} m3: it holds {Check.text whole} m3 in all. Lower the displacement, or check the hull's units."
        elif lacking > 0.0<m^3> then
            search (steps - 1) level wet (level + lacking / h.WaterplaneArea)
        else
            search (steps - 1) dry level (level + lacking / h.WaterplaneArea)
    search 80 (Array.min corners) (Array.max corners) start.Level

/// Sinks the hull, at the heel and trim of `start` and from its level, until it displaces the volume.
let sink (mesh: Mesh) (volume: float<m^3>) (start: Attitude) : Outcome<Hydrostatics> =
    sinkBody (plain mesh) volume start

/// The attitude reached by turning to a new heel and trim about the centre of flotation, which keeps the volume to
/// first order.
let internal turned (h: Hydrostatics) (heel: float<rad>) (trim: float<rad>) : Attitude =
    let attitude = { h.Attitude with Heel = heel; Trim = trim }
    { attitude with Level = (Attitude.toEarth attitude h.Flotation).Z }

let private between (attitude: Attitude) (p: Point) (q: Point) : Point =
    Attitude.toEarth attitude { X = q.X - p.X; Y = q.Y - p.Y; Z = q.Z - p.Z }

/// From G to B in earth axes: x is the trimming lever and -y the righting lever.
let lever (gravity: Point) (h: Hydrostatics) : Point = between h.Attitude gravity h.Buoyancy

let private steepestTrim, longestStep = 1.0, 0.1
let private size (h: Hydrostatics) : float<m> = System.Math.Cbrt(float h.Volume) * 1.0<m>
let private isBalanced (arm: Point) (h: Hydrostatics) : bool = abs arm.X <= 1e-7 * size h

/// The longitudinal GM, kept above zero so that a step goes the way of the trimming moment.
let private stiffness (arm: Point) (h: Hydrostatics) : float<m> = max (h.BmL + arm.Z) (1e-3 * size h)

/// Trims until B lies under G, where `place` floats the hull at a trial attitude.
let internal balance
    (place: Attitude -> Outcome<Hydrostatics>)
    (gravity: Point)
    (start: Attitude)
    : Outcome<Hydrostatics> =
    let rec search (steps: int) (aft: float) (forward: float) (h: Hydrostatics) =
        let arm, trim = lever gravity h, h.Attitude.Trim
        if isBalanced arm h then
            Outcome.ok h
        elif steps = 0 then
            Outcome.noSolution
                $"At a heel of {Check.text (Units.toDegrees h.Attitude.Heel)} degrees no trim brings the buoyancy under G at x = {Check.text gravity.X} m. Check lcg_m, which is in the hull file's axes, and the freeboard."
        else
            let aft, forward = if arm.X < 0.0<m> then trim, forward else aft, trim
            let guess = trim + max -longestStep (min longestStep (-arm.X / stiffness arm h))
            let next = if guess > aft && guess < forward then guess else (aft + forward) / 2.0
            place (turned h h.Attitude.Heel next) |> Outcome.bind (search (steps - 1) aft forward)
    place start |> Outcome.bind (search 80 -steepestTrim steepestTrim)

/// Floats the hull at the heel of `start`, free to sink and trim. G is in hull axes.
let freeTrim (mesh: Mesh) (volume: float<m^3>) (gravity: Point) (start: Attitude) : Outcome<Hydrostatics> =
    balance (sinkBody (plain mesh) volume) gravity start

/// The same from a start that is near, by Newton's method on level and trim together. The volume that is lacking is
/// added as a layer at the centre of flotation, and the hull is trimmed about that centre. Where the steps are long or
/// do not settle, the bracketed search takes over.
let internal settle (body: Body) (volume: float<m^3>) (gravity: Point) (start: Attitude) : Outcome<Hydrostatics> =
    let rec search (steps: int) (attitude: Attitude) =
        let h = body.At attitude
        let arm, lacking = lever gravity h, volume - h.Volume
        let step = -(arm.X + lacking / volume * (between attitude h.Buoyancy h.Flotation).X) / stiffness arm h
        let isNear = abs lacking < 0.5 * volume && abs step < longestStep && abs (attitude.Trim + step) < steepestTrim
        if displaces volume h && isBalanced arm h then
            Outcome.ok h
        elif steps > 0 && isNear && h.WaterplaneArea > 0.0<m^2> then
            let next = turned h attitude.Heel (attitude.Trim + step)
            search (steps - 1) { next with Level = next.Level + lacking / h.WaterplaneArea }
        else
            balance (sinkBody body volume) gravity start
    search 8 start
