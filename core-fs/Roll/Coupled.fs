/// Heave, roll and pitch in a regular head sea, coupled to third order (Rodríguez Castillo 2008, equations 3.35 to
/// 3.37, after Neves and Rodríguez). The hydrodynamic coefficients are constants, and speed and course are held.
module HybridNaval.Core.Coupled

open System.Numerics
open HybridNaval.Core.Hill
open HybridNaval.Core.Restoring
open HybridNaval.Core.RungeKutta

/// A matrix over heave (3) and pitch (5), in SI.
type Block = { M33: float; M35: float; M53: float; M55: float }

/// The heave and pitch entries of a matrix over all modes.
let internal blockOf (entry: Modes.Mode * Modes.Mode -> float) : Block =
    let z, theta = Modes.Mode.Heave, Modes.Mode.Pitch
    {
        M33 = entry (z, z)
        M35 = entry (z, theta)
        M53 = entry (theta, z)
        M55 = entry (theta, theta)
    }

/// Complex amplitudes of heave and pitch, or of their force and moment, in SI per metre of wave amplitude.
type Pair = { Heave: Complex; Pitch: Complex }

/// Every constant of the equations, for one ship at one speed in one wave.
type Equations =
    {
        /// The ship's and the water's together.
        Mass: Block
        Damping: Block
        /// The stiffness that forward speed adds to the hydrostatic one.
        SpeedStiffness: Block
        Forces: Pair
        Calm: Calm
        Passage: Passage
        Roll: Oscillator
        Amplitude: float<m>
        Encounter: float<rad / s>
    }

/// The three motions with their rates, or the rates of those.
[<Struct>]
type State =
    {
        Z: Swing
        Phi: Swing
        Theta: Swing
    }

    /// This plus a factor times a change.
    member inline a.Moved(change: State, factor: float) : State =
        {
            Z = a.Z.Moved(change.Z, factor)
            Phi = a.Phi.Moved(change.Phi, factor)
            Theta = a.Theta.Moved(change.Theta, factor)
        }

/// A heave force, a pitch moment and a roll stiffness beyond that of calm water, in SI.
[<Struct>]
type Loads = { Force: float; Moment: float; RollStiffness: float }

/// The restoring terms at a heave, roll and pitch, where `wave` is A exp(i we t).
let restoring (c: Calm) (p: Passage) (wave: Complex) (z: float, phi: float, theta: float) : Loads =
    let heaving, pitching = float c.Zz + now p.Zzetaz wave, float c.Mtheta + now p.Mzetatheta wave
    let crossed = float c.Ztheta + now p.Zzetatheta wave
    let rolling =
        now p.Kzetaphi wave
        + p.KzetazetaphiMean * now wave (Complex.Conjugate wave)
        + now p.KzetazetaphiSwing (wave * wave)
    let zphi, phitheta = float c.Kzphi + now p.Kzetazphi wave, float c.Kphitheta + now p.Kzetaphitheta wave
    let zzphi, zphitheta, thetathetaphi = float c.Kzzphi, float c.Kzphitheta, float c.Kthetathetaphi
    let quadratic (zz: float) (ztheta: float) (thetatheta: float) =
        zz * z * z / 2.0 + ztheta * z * theta + thetatheta * theta * theta / 2.0
    // The derivatives of the roll stiffness by heave and by pitch also act back on them.
    {
        Force =
            heaving * z
            + crossed * theta
            + quadratic (float c.Zzz) (float c.Zztheta) (float c.Zthetatheta)
            + (zphi + zzphi * z + zphitheta * theta) * phi * phi / 2.0
        Moment =
            crossed * z
            + pitching * theta
            + quadratic (float c.Zztheta) (float c.Zthetatheta) (float c.Mthetatheta)
            + (phitheta + zphitheta * z + thetathetaphi * theta) * phi * phi / 2.0
        RollStiffness = rolling + zphi * z + phitheta * theta + quadratic zzphi zphitheta thetathetaphi
    }

/// The equations of motion: the rate of change of the state when exp(i we t) is `phase`.
/// Simulations integrate them in a multiplied-out form, which is tested against this one.
let rates (e: Equations) (phase: Complex) (s: State) : State =
    let wave, z, theta = float e.Amplitude * phase, s.Z, s.Theta
    let r = restoring e.Calm e.Passage wave (z.Value, s.Phi.Value, theta.Value)
    let m, b, c = e.Mass, e.Damping, e.SpeedStiffness
    let force =
        now e.Forces.Heave wave
        - b.M33 * z.Rate
        - b.M35 * theta.Rate
        - c.M33 * z.Value
        - c.M35 * theta.Value
        - r.Force
    let moment =
        now e.Forces.Pitch wave
        - b.M53 * z.Rate
        - b.M55 * theta.Rate
        - c.M53 * z.Value
        - c.M55 * theta.Value
        - r.Moment
    let determinant = m.M33 * m.M55 - m.M35 * m.M53
    {
        Z = { Value = z.Rate; Rate = (m.M55 * force - m.M35 * moment) / determinant }
        Phi =
            {
                Value = s.Phi.Rate
                Rate = e.Roll.Acceleration(r.RollStiffness, s.Phi.Value, s.Phi.Rate)
            }
        Theta = { Value = theta.Rate; Rate = (m.M33 * moment - m.M53 * force) / determinant }
    }

/// The whole linear stiffness in heave and pitch.
let private stiffness (e: Equations) : Block =
    {
        M33 = float e.Calm.Zz + e.SpeedStiffness.M33
        M35 = float e.Calm.Ztheta + e.SpeedStiffness.M35
        M53 = float e.Calm.Ztheta + e.SpeedStiffness.M53
        M55 = float e.Calm.Mtheta + e.SpeedStiffness.M55
    }

/// Whether free heave and pitch die away, by Routh and Hurwitz's test of det(M s^2 + B s + C). Coefficients that are
/// right at the encounter frequency need not be so at the natural ones.
let isStable (e: Equations) : bool =
    let mixed (x: Block) (y: Block) = x.M33 * y.M55 + x.M55 * y.M33 - x.M35 * y.M53 - x.M53 * y.M35
    let m, b, c = e.Mass, e.Damping, stiffness e
    let a4, a3, a2, a1, a0 = mixed m m / 2.0, mixed m b, mixed m c + mixed b b / 2.0, mixed b c, mixed c c / 2.0
    List.min [ a4; a3; a2; a1; a0 ] > 0.0 && a3 * a2 * a1 > a4 * a1 * a1 + a3 * a3 * a0

/// The steady linear heave and pitch per metre of wave amplitude.
let response (e: Equations) : Pair =
    let w = float e.Encounter
    let impedance (row: Modes.Mode) (column: Modes.Mode) =
        let entry (b: Block) =
            match row, column with
            | Modes.Mode.Heave, Modes.Mode.Heave -> b.M33
            | Modes.Mode.Heave, _ -> b.M35
            | _, Modes.Mode.Heave -> b.M53
            | _ -> b.M55
        Complex(entry (stiffness e) - w * w * entry e.Mass, w * entry e.Damping)
    let struct (heave, pitch) =
        Vessel.solvePair impedance Modes.Mode.Heave Modes.Mode.Pitch e.Forces.Heave e.Forces.Pitch
    { Heave = heave; Pitch = pitch }

/// The change of roll stiffness under linear heave and pitch, in a wave of unit amplitude: the thesis's e0, e1, e2.
let unitExcitation (e: Equations) : Excitation =
    let { Heave = z; Pitch = theta } = response e
    let c, p = e.Calm, e.Passage
    // The product of two harmonics has a mean, and a part at twice the frequency.
    let quadratic (second: Complex -> Complex) =
        (float c.Kzzphi / 2.0 * z + float c.Kzphitheta * theta + p.Kzetazphi) * second z / 2.0
        + (float c.Kthetathetaphi / 2.0 * theta + p.Kzetaphitheta) * second theta / 2.0
    {
        E0 = p.KzetazetaphiMean + (quadratic Complex.Conjugate).Real
        E1 = p.Kzetaphi + float c.Kzphi * z + float c.Kphitheta * theta
        E2 = p.KzetazetaphiSwing + quadratic id
    }

/// The Hill-Duffing equation: roll to third order, with heave and pitch linear and blind to it.
let hillDuffing (e: Equations) : Equation =
    {
        Oscillator = e.Roll
        Excitation = (unitExcitation e).Times(float e.Amplitude)
        Encounter = e.Encounter
    }

/// The second-order, or Mathieu-Duffing, equation: only the first harmonic of the stiffness is kept.
let secondOrder (e: Equations) : Equation =
    let full = hillDuffing e
    { full with Excitation = { full.Excitation with E0 = 0.0; E2 = Complex.Zero } }

/// The same equations with every nonlinear coupling off.
let linearised (e: Equations) : Equations =
    let none = Complex.Zero
    { e with
        Calm =
            { e.Calm with
                Zzz = 0.0<_>
                Zztheta = 0.0<_>
                Zthetatheta = 0.0<_>
                Mthetatheta = 0.0<_>
                Kzphi = 0.0<_>
                Kphitheta = 0.0<_>
                Kzzphi = 0.0<_>
                Kzphitheta = 0.0<_>
                Kthetathetaphi = 0.0<_>
            }
        Passage =
            {
                Zzetaz = none
                Zzetatheta = none
                Mzetatheta = none
                Kzetaphi = none
                Kzetazphi = none
                Kzetaphitheta = none
                KzetazetaphiMean = 0.0
                KzetazetaphiSwing = none
            }
    }
