/// The parts of Ikeda's roll damping that need only main dimensions, and the effect of speed on each part.
/// Source: ITTC procedure 7.5-02-07-04.5 (2021), after Ikeda, Himeno and Tanaka (1978). It was made for cargo ships.
module HybridNaval.Core.Ikeda

open System

/// What the method needs to know of a ship.
type Form =
    {
        Length: float<m>
        Breadth: float<m>
        Draught: float<m>
        Block: float
        Midship: float
        Kg: float<m>
    }

    /// The depth of G below the waterline.
    member form.Og: float<m> = form.Draught - form.Kg

/// A pair of bilge keels, centred amidships.
type Keels = { Length: float<m>; Width: float<m> }

/// Equivalent linear damping by its source.
type Components =
    {
        Wave: float<kg m^2 / s>
        Friction: float<kg m^2 / s>
        Eddy: float<kg m^2 / s>
        Lift: float<kg m^2 / s>
        BilgeKeel: float<kg m^2 / s>
        Skeg: float<kg m^2 / s>
        Tank: float<kg m^2 / s>
        /// From a decay record, in place of all but the lift and the tank.
        Measured: float<kg m^2 / s>
    }

    member parts.Total: float<kg m^2 / s> =
        let hull = parts.Wave + parts.Friction + parts.Eddy + parts.Lift
        hull + parts.BilgeKeel + parts.Skeg + parts.Tank + parts.Measured

    /// No damping at all.
    static member Zero: Components =
        let none = 0.0<kg m^2 / s>
        {
            Wave = none
            Friction = none
            Eddy = none
            Lift = none
            BilgeKeel = none
            Skeg = none
            Tank = none
            Measured = none
        }

/// The linear damping that takes as much energy in a cycle as B2 p' |p'| does: 8 w pa B2 / (3 pi).
let equivalent (frequency: float<rad / s>) (amplitude: float<rad>) (quadratic: float<kg m^2>) : float<kg m^2 / s> =
    8.0 / (3.0 * Math.PI) * frequency * amplitude * quadratic

/// The mean girth 1.7 T + Cb B, which times L estimates the wetted surface.
let girth (form: Form) : float<m> = 1.7 * form.Draught + form.Block * form.Breadth

/// Kato's laminar friction on a wetted surface at rest, 0.787 rho S r^2 sqrt(w nu). It does not depend on amplitude.
let friction (water: Water) (form: Form) (surface: float<m^2>) (frequency: float<rad / s>) : float<kg m^2 / s> =
    let radius = ((0.887 + 0.145 * form.Block) * girth form - 2.0 * form.Og) / Math.PI
    let blasius = 4.0 / (3.0 * Math.PI) * 1.328 * sqrt (2.0 * Math.PI / 3.22)
    blasius * water.Density * surface * radius * radius * sqrt (frequency * water.Viscosity)

/// The hull's lift, which grows in step with speed.
let lift (water: Water) (form: Form) (speed: float<m / s>) : float<kg m^2 / s> =
    let kappa =
        if form.Midship <= 0.92 then 0.0
        elif form.Midship <= 0.97 then 0.1
        else 0.3
    let slope = 2.0 * Math.PI * form.Draught / form.Length + kappa * (4.1 * form.Breadth / form.Length - 0.045)
    let l0, lr, og = 0.3 * form.Draught, 0.5 * form.Draught, form.Og
    0.5 * water.Density * speed * form.Length * form.Draught * slope * (l0 * lr - 1.4 * og * l0 + 0.7 * og * og)

let private waveFactor (water: Water) (form: Form) (speed: float<m / s>) (frequency: float<rad / s>) : float =
    let tau, xi = speed * frequency / water.Gravity, Waves.number water.Gravity frequency * form.Draught
    let a1, a2 = 1.0 + xi ** -1.2 * exp (-2.0 * xi), 0.5 + exp (-2.0 * xi) / xi
    (a2 + 1.0 + (a2 - 1.0) * tanh (20.0 * (tau - 0.3)) + (2.0 * a1 - a2 - 1.0) * exp (-150.0 * pown (tau - 0.25) 2))
    / 2.0

/// The components at speed, from those at rest. Those of keels, skeg, tank and decay record do not change.
let atSpeed
    (water: Water)
    (form: Form)
    (speed: float<m / s>)
    (frequency: float<rad / s>)
    (atRest: Components)
    : Components =
    if speed = 0.0<m / s> then
        atRest
    else
        let reduced = speed / (frequency * form.Length)
        { atRest with
            Wave = atRest.Wave * waveFactor water form speed frequency
            Friction = atRest.Friction * (1.0 + 4.1 * reduced)
            Eddy = atRest.Eddy / (1.0 + pown (reduced / 0.04) 2)
            Lift = lift water form speed
        }

/// Refuses a speed, frequency or amplitude at which there is no damping to compute.
let internal check (speed: float<m / s>) (frequency: float<rad / s>) (amplitude: float<rad>) : Outcome<unit> =
    outcome {
        do! Check.between "The speed (knots)" 0.0 100.0 (Units.toKnots speed)
        do! Check.between "The roll frequency (rad/s)" 1e-3<rad / s> 100.0<rad / s> frequency
        do! Check.between "The roll amplitude (degrees)" 0.0<deg> 90.0<deg> (Units.toDegrees amplitude)
    }
