/// Open-water curves of a Wageningen B-series propeller. Range: 2 to 7 blades, area ratio 0.30 to 1.05, pitch ratio
/// 0.5 to 1.4, and J from 0 to the first zero of KT.
[<RequireQualifiedAccess>]
module HybridNaval.Core.BSeries

open System

type Propeller =
    {
        Diameter: float<m>
        Blades: int
        /// Expanded blade area over disc area.
        AreaRatio: float
        PitchRatio: float
    }

    /// At 0.75 of the radius.
    member p.Chord: float<m> = 2.073 * p.AreaRatio * p.Diameter / float p.Blades

    /// Thickness over chord at 0.75 of the radius.
    member p.Thickness: float = (0.0185 - 0.00125 * float p.Blades) * p.Diameter / p.Chord

/// How the model-scale curves are brought to the ship's scale.
[<RequireQualifiedAccess>]
type Scaling =
    /// The curves at Rn = 2e6.
    | Model
    /// Holtrop and Mennen's (1982) change in blade drag, on KT and KQ.
    | BladeDrag
    /// The same on KT alone, as in their worked example.
    | BladeDragOnThrust
    /// Oosterveld and van Oossanen's polynomials, for Rn from 2e6 to 2e9.
    | Reynolds

/// KT and KQ of one propeller as polynomials in J, from the constant up.
type Curves =
    {
        Thrust: float list
        Torque: float list
        /// The first zero of KT.
        LastAdvance: float
    }

    member c.Kt(advance: float) : float = Numerics.polynomial c.Thrust advance
    member c.Kq(advance: float) : float = Numerics.polynomial c.Torque advance

    /// Open-water efficiency.
    member c.Efficiency(advance: float) : float = advance * c.Kt advance / (2.0 * Math.PI * c.Kq advance)

/// The model's blade drag coefficient less the ship's, for a blade roughness of 30 micrometres.
let internal dragChange (p: Propeller) : float =
    (2.0 + 4.0 * p.Thickness) * (0.003605 - (1.89 + 1.62 * log10 (p.Chord / 3e-5<m>)) ** -2.5)

/// The Reynolds number of the blade at 0.75 of the radius.
let reynolds (water: Water) (p: Propeller) (inflow: float<m / s>) (rate: float<1 / s>) : float =
    let tangential = 0.75 * Math.PI * rate * p.Diameter
    p.Chord * sqrt (inflow * inflow + tangential * tangential) / water.Viscosity

let private inAdvance (p: Propeller) (x: float) (shift: float) (terms: BSeriesTable.Term list) : float list =
    let sums = Array.zeroCreate (1 + (terms |> List.fold (fun highest term -> max highest term.J) 0))
    sums[0] <- shift
    for t in terms do
        let geometry = pown p.PitchRatio t.Pitch * pown p.AreaRatio t.Area * pown (float p.Blades) t.Blades
        sums[t.J] <- sums[t.J] + t.Coefficient * pown x t.X * geometry
    List.ofArray sums

/// The curves of a propeller. Only `Scaling.Reynolds` reads the Reynolds number, and corrects nothing below 2e6.
let curves (table: BSeriesTable.Polynomials) (scaling: Scaling) (reynolds: float) (p: Propeller) : Outcome<Curves> =
    outcome {
        do! Check.between "propeller.diameter_m" 0.01<m> 20.0<m> p.Diameter
        do! Check.between "propeller.blades" 2.0 9.0 (float p.Blades)
        do! Check.between "propeller.area_ratio" 0.1 1.5 p.AreaRatio
        do! Check.between "propeller.pitch_ratio" 0.3 2.0 p.PitchRatio
        do! Check.range "B-series" "blades" 2.0 7.0 (float p.Blades)
        do! Check.range "B-series" "area_ratio" 0.3 1.05 p.AreaRatio
        do! Check.range "B-series" "pitch_ratio" 0.5 1.4 p.PitchRatio
        let drag = dragChange p * p.Chord * float p.Blades / p.Diameter
        let polynomials x (thrustShift, torqueShift) (moreThrust, moreTorque) =
            inAdvance p x thrustShift (moreThrust @ table.Thrust), inAdvance p x torqueShift (moreTorque @ table.Torque)
        let thrust, torque =
            match scaling with
            | Scaling.BladeDrag -> polynomials 0.0 (0.3 * p.PitchRatio * drag, -0.25 * drag) ([], [])
            | Scaling.BladeDragOnThrust -> polynomials 0.0 (0.3 * p.PitchRatio * drag, 0.0) ([], [])
            | Scaling.Reynolds when reynolds > 2e6 ->
                polynomials (log10 reynolds - 0.301) (0.0, 0.0) (table.ThrustReynolds, table.TorqueReynolds)
            | Scaling.Reynolds
            | Scaling.Model -> polynomials 0.0 (0.0, 0.0) ([], [])
        if scaling = Scaling.Reynolds then
            do! Check.range "B-series" "Rn" 2e6 2e9 reynolds
        let kt = Numerics.polynomial thrust
        let last =
            [ 0.0..0.05..3.0 ]
            |> List.tryFind (fun j -> kt j <= 0.0)
            |> Option.filter (fun j -> j > 0.0)
            |> Option.map (fun j -> Roots.between (j - 0.05) j kt)
        match last with
        | Some j when Numerics.polynomial torque (0.9 * j) > 0.0 ->
            return { Thrust = thrust; Torque = torque; LastAdvance = j }
        | _ ->
            return!
                Outcome.badInput
                    "The B-series polynomials give no sound curves for this propeller. \
                     Bring propeller.pitch_ratio, area_ratio and blades into their ranges."
    }

/// The J at which a propeller gives a thrust above zero: the root of KT(J) inflow^2 = J^2 thrust / (rho D^2).
let internal advanceForThrust (c: Curves) (inflow: float<m / s>) (loading: float<m^2 / s^2>) : float =
    let share = loading / (loading + inflow * inflow)
    let excess j = (1.0 - share) * c.Kt j - share * j * j
    if share >= 1.0 then 0.0
    elif excess c.LastAdvance >= 0.0 then c.LastAdvance
    else Roots.between 0.0 c.LastAdvance excess

/// The J at which a propeller absorbs a power: the root of KQ(J) = J^3 loading. Past the zero of KT, that zero.
let internal advanceForPower (c: Curves) (loading: float) : float =
    let excess j = (c.Kq j - loading * j * j * j) / (1.0 + loading)
    if excess c.LastAdvance >= 0.0 then
        c.LastAdvance
    else
        Roots.between 0.0 c.LastAdvance excess

/// Keller's least area ratio against cavitation. The margin is 0.2 for a single screw and 0 to 0.1 for twins.
let kellerAreaRatio
    (water: Water)
    (margin: float)
    (immersion: float<m>)
    (blades: int)
    (diameter: float<m>)
    (thrust: float<N>)
    : float =
    let pressure = 99047.0<N / m^2> + water.Density * water.Gravity * immersion
    margin + (1.3 + 0.3 * float blades) * thrust / (diameter * diameter * pressure)
