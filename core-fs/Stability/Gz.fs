/// Righting levers at free trim, by exact integration of the heeled hull. The whole mesh counts as watertight.
module HybridNaval.Core.Gz

open MathNet.Numerics.Interpolation

/// The hull in balance at one heel.
type Lever =
    {
        Attitude: Attitude
        /// Positive when it turns the ship to port: righting, for a heel to starboard.
        Gz: float<m>
    }

    member lever.Heel: float<rad> = lever.Attitude.Heel

/// Heels the hull from one angle to the next, each solution starting from the last. A problem repeats to the end.
let private walk
    (body: Equilibrium.Body)
    (gravity: Point)
    (upright: Hydrostatics)
    (heels: float<rad>[])
    : Outcome<Lever>[] =
    let next (last: Outcome<Hydrostatics>) (heel: float<rad>) =
        last
        |> Outcome.bind (fun h ->
            Equilibrium.settle body upright.Volume gravity (Equilibrium.turned h heel h.Attitude.Trim))
    Array.scan next (Outcome.ok upright) heels
    |> Array.tail
    |> Array.map (Outcome.map (fun h -> { Attitude = h.Attitude; Gz = -(Equilibrium.lever gravity h).Y }))

let private fromEvenKeel (body: Equilibrium.Body) (gravity: Hydrostatics -> Point) heels (volume: float<m^3>) =
    Equilibrium.sinkBody body volume (Attitude.level 0.0<m>)
    |> Outcome.bind (fun upright -> walk body (gravity upright) upright heels |> Outcome.all)

/// The levers of a hull that displaces a volume, with G in hull axes.
let levers (mesh: Mesh) (volume: float<m^3>) (gravity: Point) (heels: float<rad>[]) : Outcome<Lever[]> =
    fromEvenKeel (Equilibrium.clustered mesh) (fun _ -> gravity) heels volume

/// The cross curve at each volume: GZ for a G at this height, above the buoyancy of the hull on an even keel.
let crossCurves (mesh: Mesh) (volumes: float<m^3>[]) (kg: float<m>) (heels: float<rad>[]) : Outcome<Lever[]>[] =
    let above (upright: Hydrostatics) = { upright.Buoyancy with Y = 0.0<m>; Z = kg }
    volumes |> Array.map (fromEvenKeel (Equilibrium.clustered mesh) above heels)

/// The cross curve at one volume.
let crossCurve (mesh: Mesh) (volume: float<m^3>) (kg: float<m>) (heels: float<rad>[]) : Outcome<Lever[]> =
    Array.exactlyOne (crossCurves mesh [| volume |] kg heels)

/// The lever about the baseline, KN = GZ + KG sin(heel).
let kn (kg: float<m>) (lever: Lever) : float<m> = lever.Gz + kg * sin lever.Heel

/// The lever with G higher by `rise`, at the same trim.
let internal raised (rise: float<m>) (lever: Lever) : Lever = { lever with Gz = lever.Gz - rise * sin lever.Heel }

let private noticeOpenEdge (hull: Hull) (curve: Lever[]) : Outcome<unit> =
    let floods (lever: Lever) =
        let toEarth = Attitude.toEarth lever.Attitude
        hull.OpenEdge |> Array.exists (fun p -> (toEarth p).Z < lever.Attitude.Level)
    match curve |> Array.filter floods |> Array.sortBy (_.Heel >> abs) |> Array.tryHead with
    | Some lever ->
        Outcome.notice
            "open-edge"
            $"An edge that is open in the hull file is under water at a heel of {Check.text (Units.toDegrees lever.Heel)} degrees. From there, GZ assumes that the opening is closed watertight."
    | None -> Outcome.ok ()

/// The ship's GZ curve. Free surfaces act as a rise of G: GZ falls by the correction times sin(heel).
/// The curve stops, with a notice, where the ship would founder by the bow or stern.
let curve (loading: Loading) (heels: float<rad>[]) : Outcome<Lever[]> =
    outcome {
        let floating = loading.Floating
        if floating.EndsAtWaterline then
            do!
                Outcome.badInput
                    "The hull ends at the waterline, so it has no GZ curve. Use a hull file that reaches the deck, or lower the draught."
        for heel in heels do
            do! Check.between "the heel (degrees)" -180.0<deg> 180.0<deg> (Units.toDegrees heel)
        let found =
            walk (Equilibrium.clustered floating.Hull.Mesh) loading.Gravity floating.Hydrostatics heels
            |> Array.choose Outcome.toOption
            |> Array.map (raised loading.FreeSurface)
        if found.Length < heels.Length then
            do!
                Outcome.notice
                    "founders"
                    $"The GZ curve stops before {Check.text (Units.toDegrees heels[found.Length])} degrees, where no trim balances the ship: it would founder by the bow or the stern."
        do! noticeOpenEdge floating.Hull found
        return found
    }

/// Heels from upright to a limit in even steps.
let heelsTo (last: float<deg>) (step: float<deg>) : float<rad>[] =
    [| for i in 0 .. int (last / step + 1e-9) -> Units.toRadians (float i * step) |]

/// One piece of a spline, as a cubic in the heel past its start.
[<Struct>]
type private Piece = { Start: float; C0: float; C1: float; C2: float; C3: float }

let private pieceOf (spline: CubicSpline) (start: float<rad>, finish: float<rad>) : Piece =
    let half, curvature = (finish - start) / 2.0, spline.Differentiate2 start
    {
        Start = start
        C0 = spline.Interpolate start
        C1 = spline.Differentiate start
        C2 = curvature / 2.0
        C3 = (spline.Differentiate2(start + half) - curvature) / (6.0 * half)
    }

/// Visits 9,000 even steps of heel, with GZ at each, until `goesOn` is false. Walking along the pieces spares a search.
let inline private scan
    (pieces: Piece[])
    (from: float<rad>)
    (last: float<rad>)
    ([<InlineIfLambda>] goesOn: float<rad> -> float<m> -> bool)
    : unit =
    let steps = 9000
    let mutable i = 1
    let mutable k = 0
    while i <= steps do
        let heel = if i = steps then last else from + (last - from) * float i / float steps
        while k + 1 < pieces.Length && pieces[k + 1].Start <= heel do
            k <- k + 1
        let p = pieces[k]
        let t = heel - p.Start
        i <-
            if goesOn heel ((p.C0 + t * (p.C1 + t * (p.C2 + t * p.C3))) * 1.0<m>) then
                i + 1
            else
                steps + 1

/// A smooth curve through at least five levers at rising heels (Akima's spline).
[<Sealed>]
type Smooth(levers: Lever[]) =
    let spline = CubicSpline.InterpolateAkimaSorted(levers |> Array.map _.Heel, levers |> Array.map (_.Gz >> float))
    let last = (Array.last levers).Heel
    let at (heel: float<rad>) = spline.Interpolate heel * 1.0<m>
    let pieces = levers |> Array.map _.Heel |> Array.pairwise |> Array.map (pieceOf spline)

    /// The first heel past `from` at which GZ has the sign, if there is one.
    let firstWith (positive: bool) (from: float<rad>) =
        let found = ref None
        scan pieces from last (fun heel gz ->
            if (gz > 0.0<m>) = positive then
                found.Value <- Some heel
            found.Value.IsNone)
        found.Value

    // A degree off upright, a slightly uneven mesh no longer decides the sign.
    let start = min last (Units.toRadians 1.0<deg>)
    let righting = if at start > 0.0<m> then Some 0.0 else firstWith true start
    let vanishing = righting |> Option.bind (max start >> firstWith false)

    member _.LastHeel: float<rad> = last

    member _.At(heel: float<rad>) : float<m> = at heel

    member _.Area(from: float<rad>, upTo: float<rad>) : float<m rad> = spline.Integrate(from, upTo) * 1.0<m>

    /// Where GZ turns positive: 0, or the angle of loll. None if it never does.
    member _.Rest: float<rad> option = righting

    /// Where GZ falls to zero again. None if it is never positive, or still so at the last heel.
    member _.Vanishing: float<rad> option = vanishing

    /// The heel of the largest GZ from an angle on, within the range of stability.
    member _.Peak(from: float<rad>) : float<rad> =
        let upTo = max from (defaultArg vanishing last)
        let peak, most = ref from, ref (at from)
        scan pieces from last (fun heel gz ->
            if heel <= upTo && gz > most.Value then
                peak.Value <- heel
                most.Value <- gz
            heel < upTo)
        peak.Value
