/// Brings a hull from its file's units and axes into ours, and questions a size or a position that is not credible.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Placement

/// The file's axis that points up.
[<RequireQualifiedAccess>]
type Up =
    | Z
    | MinusZ
    | Y
    | MinusY

/// Scales a point to metres and turns it about x until z is up.
let orient (scale: float) (up: Up) (p: Point) : Point =
    let y, z =
        match up with
        | Up.Z -> p.Y, p.Z
        | Up.MinusZ -> -p.Y, -p.Z
        | Up.Y -> -p.Z, p.Y
        | Up.MinusY -> p.Z, -p.Y
    { X = scale * p.X; Y = scale * y; Z = scale * z }

let private doubt (holds: bool) (message: string) =
    if holds then Outcome.notice "hull-doubtful" message else Outcome.ok ()
let private refuse (holds: bool) (message: string) : Outcome<unit> =
    if holds then Outcome.badInput message else Outcome.ok ()

/// Refuses points that no ship could span. Where the user named no unit or scale, a model's size is questioned too.
let checkSize (isStated: bool) (points: Point[]) : Outcome<unit> =
    let length = if points.Length = 0 then 0.0 else Facet.size { Vertices = points; Triangles = [||] }
    let cure = "Check hull.units (m, cm, mm, ft or in) and hull.scale."
    outcome {
        do! refuse (points.Length = 0) "It holds no faces or sections. Export the hull's outer surface."
        do!
            refuse
                (not (length >= 0.01 && length <= 2000.0))
                $"It would be {Check.text length} m long, which is not credible. {cure}"
        do! doubt (length > 500.0) $"The hull is {Check.text length} m long, longer than any ship. {cure}"
        do!
            doubt
                (length < 8.0 && not isStated)
                $"The hull is only {Check.text length} m long. If it is a model of the ship, set hull.scale."
    }

/// Refuses a mesh that looks drawn with y up: it stands on one side of y = 0 and is symmetric about z = 0.
let checkUpright (mesh: Mesh) : Outcome<unit> =
    let low, high = Mesh.bounds mesh
    refuse
        (abs (low.Z + high.Z) < 0.01 * (high.Z - low.Z)
         && abs (low.Y + high.Y) > 0.05 * (high.Y - low.Y)
         && (Sides.symmetryPlane (Mesh.map (orient 1.0 Up.Y) mesh)).IsSome)
        "It is symmetric about z = 0 and not about y = 0, so y seems to point up. Set hull.up = \"y\", or \"z\" if it is right as it is."

/// Questions a hull whose keel is far from z = 0, for a file that was taken to be drawn from its baseline.
let checkBaseline (hull: Hull) : Outcome<unit> =
    let low, high = Mesh.bounds hull.Mesh
    let height = high.Z - low.Z
    let extent = $"from z = {Check.text low.Z} to {Check.text high.Z} m"
    outcome {
        do!
            refuse
                (high.Z < 0.02 * height)
                $"It lies under the baseline, {extent}. Set hull.up = \"-z\" if z points down, or hull.z_origin = \"waterline\"."
        do!
            doubt
                (low.Z < -0.3 * height || low.Z > 0.05 * height)
                $"The hull reaches {extent}, and draughts are measured from z = 0. If that is not the baseline, set hull.z_origin to \"waterline\" or \"keel\"."
    }

/// Compares a hull with the length, breadth and depth that its ship is said to have.
let checkDimensions
    (lpp: float<m> option)
    (breadth: float<m> option)
    (depth: float<m> option)
    (hull: Hull)
    : Outcome<unit> =
    let low, high = Mesh.bounds hull.Mesh
    let length, width = high.X - low.X, high.Y - low.Y
    let compare (key: string) (adjective: string) (measured: float<m>) (given: float<m>) =
        let message =
            $"The hull is {Check.text measured} m {adjective}, but {key} is {Check.text given}. Check that, hull.units and hull.scale."
        let ratio = measured / given
        (if ratio < 0.4 || ratio > 2.5 then refuse true else doubt (ratio < 0.9 || ratio > 1.3)) message
    let towers (given: float<m>) =
        doubt
            (high.Z > 1.2 * given)
            $"The hull reaches z = {Check.text high.Z} m, far above depth_m = {Check.text given}, and all of it gives buoyancy. Set hull.watertight_to_m where it stops being watertight."
    outcome {
        do! Check.optional (compare "lpp_m" "long" length) lpp
        do! Check.optional (compare "breadth_m" "wide" width) breadth
        do! Check.optional towers depth
        do!
            doubt
                (max width (high.Z - low.Z) > 1.2 * length)
                $"The hull measures only {Check.text length} m along x, less than it does across or upwards. x must point forward: turn it in the file."
    }

let private lift (by: float<m>) (hull: Hull) : Hull =
    let move (p: Point) = { p with Z = p.Z + by }
    { hull with Mesh = Mesh.map move hull.Mesh; OpenEdge = Array.map move hull.OpenEdge }

/// Puts the baseline at the hull's lowest point.
let fromKeel (hull: Hull) : Hull =
    let keel = (fst (Mesh.bounds hull.Mesh)).Z
    { lift -keel hull with
        DrawnDraught = hull.DrawnDraught |> Option.map (fun draught -> draught - keel)
    }

/// Lifts a hull drawn from its waterline, so that the baseline lies the design draught below it, or else at the keel.
let fromWaterline (designDraught: float<m> option) (hull: Hull) : Outcome<Hull> =
    let low, high = Mesh.bounds hull.Mesh
    let draught = defaultArg designDraught -low.Z
    refuse
        (low.Z > -0.01 * (high.Z - low.Z))
        $"Its lowest point is at z = {Check.text low.Z} m, so z = 0 is not its waterline. Set hull.z_origin = \"baseline\"."
    |> Outcome.map (fun () -> { lift draught hull with DrawnDraught = Some draught })

/// What lies under a height, left open there.
let under (height: float<m>) (mesh: Mesh) : Mesh =
    Facet.clip (fun p -> p.Z - height) (fun p -> { p with Z = height }) mesh

/// Cuts off what lies above a height and closes the cut with a flat deck.
let watertightTo (height: float<m>) (hull: Hull) : Outcome<Hull> =
    let low, high = Mesh.bounds hull.Mesh
    if height >= high.Z then
        Outcome.ok hull
    elif height <= low.Z then
        Outcome.badInput
            $"hull.watertight_to_m = {Check.text height} is under the keel, which is at z = {Check.text low.Z} m. Raise it."
    else
        let below = under height hull.Mesh
        Outcome.ok
            { hull with
                Mesh = { below with Triangles = Array.append below.Triangles (Lids.flat (Edges.Table below)) }
                OpenEdge = hull.OpenEdge |> Array.filter (fun p -> p.Z < height)
            }
