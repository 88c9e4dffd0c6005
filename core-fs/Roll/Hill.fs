/// Roll alone, with a stiffness that the passing wave changes (Rodríguez Castillo 2008, equations 3.32 and 3.41):
///     I p'' + B1 p' + B2 p'|p'| + (K1 + E0 + Re[E1 exp(i we t) + E2 exp(2 i we t)]) p + K3 p^3 + K5 p^5 + K7 p^7 = 0
module HybridNaval.Core.Hill

open System
open System.Numerics
open System.Runtime.Intrinsics
open HybridNaval.Core.RungeKutta

/// Roll in calm water.
type Oscillator =
    {
        /// The water's share included.
        Inertia: float<kg m^2>
        B1: float<kg m^2 / s>
        B2: float<kg m^2>
        K1: float<N m>
        K3: float<N m>
        K5: float<N m>
        K7: float<N m>
    }

    /// The roll acceleration, with the stiffness that the waves add at this instant, in N m.
    member inline o.Acceleration(added: float, angle: float, rate: float) : float =
        let squared = angle * angle
        let stiffness = float o.K1 + added + squared * (float o.K3 + squared * (float o.K5 + squared * float o.K7))
        -((float o.B1 + float o.B2 * abs rate) * rate + stiffness * angle) / float o.Inertia

/// The change of roll stiffness in a wave, in N m: its mean, and its first and second harmonics.
type Excitation =
    {
        E0: float
        E1: Complex
        E2: Complex
    }

    /// The same in a wave so many times as high.
    member x.Times(a: float) : Excitation = { E0 = a * a * x.E0; E1 = a * x.E1; E2 = a * a * x.E2 }

/// The whole equation.
type Equation =
    {
        Oscillator: Oscillator
        Excitation: Excitation
        Encounter: float<rad / s>
    }

    /// The stiffness that the waves add when exp(i we t) is `wave`.
    member e.Added(wave: Complex) : float =
        e.Excitation.E0 + now e.Excitation.E1 wave + now e.Excitation.E2 (wave * wave)

/// A displacement and its rate, or their rates, in SI.
[<Struct>]
type Swing =
    {
        Value: float
        Rate: float
    }

    /// This plus a factor times a change.
    member inline a.Moved(change: Swing, factor: float) : Swing =
        { Value = a.Value + factor * change.Value; Rate = a.Rate + factor * change.Rate }

/// The rate of change of the roll when exp(i we t) is `wave`.
let rates (equation: Equation) (wave: Complex) (roll: Swing) : Swing =
    {
        Value = roll.Rate
        Rate = equation.Oscillator.Acceleration(equation.Added wave, roll.Value, roll.Rate)
    }

/// The larger modulus of the eigenvalues of the matrix that takes a unit angle to `a`, and a unit rate to `b`.
let internal largestMultiplier (a: Swing) (b: Swing) : float =
    let half, determinant = (a.Value + b.Rate) / 2.0, a.Value * b.Rate - a.Rate * b.Value
    if half * half > determinant then
        abs half + sqrt (half * half - determinant)
    else
        sqrt determinant

/// The two solutions of the linear equation, side by side.
[<Struct; NoEquality; NoComparison>]
type private Solutions = { Angles: Vector128<float>; Rates: Vector128<float> }

/// The largest Floquet multiplier: the factor by which a small roll grows in each encounter period.
/// Above 1, the upright is unstable.
let floquet (equation: Equation) : float =
    let o, x = equation.Oscillator, equation.Excitation
    let period, mobility, decay = 2.0 * Math.PI / equation.Encounter, 1.0 / float o.Inertia, float (o.B1 / o.Inertia)
    let fastest = sqrt ((abs (float o.K1) + abs x.E0 + x.E1.Magnitude + x.E2.Magnitude) * mobility) + decay
    let steps = int (Math.Clamp(20.0 * fastest * float period, 120.0, 1e6))
    let last =
        integrateDriven
            (fun a change factor ->
                { Angles = a.Angles + change.Angles * factor; Rates = a.Rates + change.Rates * factor })
            (fun _ wave -> -mobility * (float o.K1 + equation.Added wave))
            (fun spring s -> { Angles = s.Rates; Rates = s.Angles * spring - s.Rates * decay })
            equation.Encounter
            (period / float steps)
            steps
            { Angles = Vector128.Create(1.0, 0.0); Rates = Vector128.Create(0.0, 1.0) }
            (fun _ _ -> true)
    largestMultiplier { Value = last.Angles[0]; Rate = last.Rates[0] } { Value = last.Angles[1]; Rate = last.Rates[1] }
