namespace HybridNaval.Core

open System

/// Equal fixed-pitch propellers behind a hull.
[<NoEquality; NoComparison>]
type Screws =
    {
        Propeller: BSeries.Propeller
        Count: int
        /// The open-water curves at an inflow speed.
        Curves: float<m / s> -> BSeries.Curves
        /// The wake fraction at a ship speed.
        Wake: float<m / s> -> float
        ThrustDeduction: float
        RotativeEfficiency: float
        Density: float<kg / m^3>
    }

/// What turns delivered power into thrust.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type Propulsor =
    | Screws of Screws
    /// A constant ratio of effective to delivered power.
    | Efficiency of float

/// All between the engine and the water.
[<NoEquality; NoComparison>]
type Drive = { Propulsor: Propulsor; ShaftEfficiency: float }

/// One propeller at work.
[<Struct>]
type ScrewPoint =
    {
        Wake: float
        Thrust: float<N>
        Advance: float
        /// Revolutions per second.
        Rate: float<1 / s>
        Kt: float
        Kq: float
        OpenWaterEfficiency: float
    }

/// From resistance to brake power and back.
[<RequireQualifiedAccess>]
module Drive =
    let private screwPoint (screws: Screws) (speed: float<m / s>) (resistance: float<N>) : ScrewPoint =
        let wake, diameter = screws.Wake speed, screws.Propeller.Diameter
        let inflow, thrust = speed * (1.0 - wake), resistance / ((1.0 - screws.ThrustDeduction) * float screws.Count)
        let curves, loading = screws.Curves inflow, thrust / (screws.Density * diameter * diameter)
        let advance = BSeries.advanceForThrust curves inflow loading
        let kt = curves.Kt advance
        {
            Wake = wake
            Thrust = thrust
            Advance = advance
            // Each form divides by zero at one end of the curve.
            Rate = if advance > 0.1 then inflow / (advance * diameter) else sqrt (loading / kt) / diameter
            Kt = kt
            Kq = curves.Kq advance
            OpenWaterEfficiency = curves.Efficiency advance
        }

    /// The brake power that overcomes a resistance, and the propellers' state. No resistance takes no power.
    let power (drive: Drive) (speed: float<m / s>) (resistance: float<N>) : struct (float<W> * ScrewPoint voption) =
        match drive.Propulsor with
        | _ when resistance <= 0.0<N> -> struct (0.0<W>, ValueNone)
        | Propulsor.Efficiency efficiency ->
            struct (resistance * speed / (efficiency * drive.ShaftEfficiency), ValueNone)
        | Propulsor.Screws screws ->
            let point, d = screwPoint screws speed resistance, screws.Propeller.Diameter
            let torque = point.Kq * screws.Density * point.Rate * point.Rate * d * d * d * d * d
            let delivered = float screws.Count * 2.0 * Math.PI * point.Rate * torque / screws.RotativeEfficiency
            struct (delivered / drive.ShaftEfficiency, ValueSome point)

    /// The resistance that a brake power overcomes at a speed above zero.
    let resistance (drive: Drive) (speed: float<m / s>) (power: float<W>) : float<N> =
        let delivered = power * drive.ShaftEfficiency
        match drive.Propulsor with
        | Propulsor.Efficiency efficiency -> delivered * efficiency / speed
        | Propulsor.Screws screws ->
            let inflow, d = speed * (1.0 - screws.Wake speed), screws.Propeller.Diameter
            let curves, force = screws.Curves inflow, float screws.Count * screws.Density * d * d * inflow * inflow
            let advance =
                BSeries.advanceForPower
                    curves
                    (delivered * screws.RotativeEfficiency / (2.0 * Math.PI * force * inflow))
            if advance < curves.LastAdvance then
                curves.Kt advance * force / (advance * advance) * (1.0 - screws.ThrustDeduction)
            else
                0.0<N>

    /// With Reynolds scaling the curves follow the inflow. Rn enters by its logarithm, so the revolutions in it are
    /// taken at a slip of 30 %.
    let private curvesOf (spec: PropellerSpec) (water: Water) (design: float<m / s>) (propeller: BSeries.Propeller) =
        let at (inflow: float<m / s>) =
            let rate = inflow / (0.7 * propeller.PitchRatio * propeller.Diameter)
            BSeries.curves spec.Series spec.Scaling (BSeries.reynolds water propeller inflow rate) propeller
        at design
        |> Outcome.map (fun usual ->
            if spec.Scaling = BSeries.Scaling.Reynolds then
                at >> Outcome.toOption >> Option.defaultValue usual
            else
                fun _ -> usual)

    /// Puts propellers behind a hull. A wake, thrust deduction or rotative efficiency in the spec wins.
    let behind
        (spec: PropellerSpec)
        (hull: Holtrop.Model)
        (count: int)
        (propeller: BSeries.Propeller)
        : Outcome<Drive> =
        outcome {
            let arrangement =
                if count > 1 then Wake.Arrangement.TwinScrew
                elif spec.OpenStern then Wake.Arrangement.OpenStern
                else Wake.Arrangement.SingleScrew
            let usualSpeed = 0.2 * sqrt (hull.Water.Gravity * hull.Hull.Length)
            let! curves = curvesOf spec hull.Water usualSpeed propeller
            let! wake =
                spec.Wake
                |> Option.map (fun wake _ -> wake)
                |> Check.givenOr (fun () -> Wake.fraction hull arrangement propeller.Diameter)
            let! deduction =
                spec.ThrustDeduction
                |> Check.givenOr (fun () -> Wake.thrustDeduction hull arrangement propeller.Diameter)
            let rotative = defaultArg spec.RotativeEfficiency (Wake.rotativeEfficiency hull.Hull arrangement propeller)
            do! Check.between "propeller.wake_fraction" -0.3 0.8 (wake 0.0<m / s>)
            do! Check.between "propeller.thrust_deduction" -0.3 0.6 deduction
            do! Check.between "propeller.rotative_efficiency" 0.5 1.3 rotative
            if propeller.Diameter > hull.Hull.DraughtAft then
                do!
                    Outcome.notice
                        "out-of-range"
                        $"The propeller, {Check.text propeller.Diameter} m across, is not under water at a draught \
                          aft of {Check.text hull.Hull.DraughtAft} m. The loss of thrust is not modelled."
            let screws =
                {
                    Propeller = propeller
                    Count = count
                    Curves = curves
                    Wake = wake
                    ThrustDeduction = deduction
                    RotativeEfficiency = rotative
                    Density = hull.Water.Density
                }
            return { Propulsor = Propulsor.Screws screws; ShaftEfficiency = spec.ShaftEfficiency }
        }
