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

/// A smooth curve through at least five levers at rising heels (Akima's spline).
[<Sealed>]
type Smooth(levers: Lever[]) =
    let spline = CubicSpline.InterpolateAkimaSorted(levers |> Array.map _.Heel, levers |> Array.map (_.Gz >> float))
    let last = (Array.last levers).Heel
    let at (heel: float<rad>) = spline.Interpolate heel * 1.0<m>
    let steps = 9000
    let sample (from: float<rad>) (i: int) = if i = steps then last else from + (last - from) * float i / float steps

    /// The first heel past `from` at which GZ has the sign, if there is one.
    let firstWith (positive: bool) (from: float<rad>) =
        let mutable i = 1
        while i <= steps && (at (sample from i) > 0.0<m>) <> positive do
            i <- i + 1
        if i <= steps then Some(sample from i) else None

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
        let mutable peak = from
        let mutable most = at from
        for i in 1..steps do
            let heel = sample from i
            let gz = if heel <= upTo then at heel else most
            if gz > most then
                peak <- heel
                most <- gz
        peak
