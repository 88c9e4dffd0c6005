/// The series models of roll, multiplied out for `RollKernel`. With z heave, t pitch, p roll and P = p^2, and
///     Q = c0 + (c1 + c4 z + c5 t) z + (c2 + c6 t) t,
/// each has the form
///     z'' or t'' = Q + (c3 + c7 z + c8 t) P + c9 z' + c10 t'
///     p'' = (Q + (c3 + (c7 + c8 P) P) P) p + (c9 + c10 |p'|) p'.
/// A wave of amplitude A adds A Re[w exp(i we t)] to each of c0 to c3, and a term in A^2 to roll's c0.
module internal HybridNaval.Core.RollTerms

open System.Numerics

/// One acceleration: c0 to c10 in calm water, and the w of c0 to c3. Roll's c3 has none.
type Row = { Calm: float[]; Wave: Complex[] }

/// The three accelerations, in SI.
type Terms =
    {
        Heave: Row
        Pitch: Row
        Roll: Row
        /// Roll's c0 gains A^2 (SecondMean + Re[SecondSwing exp(2 i we t)]).
        SecondMean: float
        SecondSwing: Complex
        Encounter: float<rad / s>
    }

/// a x + b y.
let private mix (a: float) (x: Row) (b: float) (y: Row) : Row =
    {
        Calm = Array.map2 (fun (p: float) q -> a * p + b * q) x.Calm y.Calm
        Wave = Array.map2 (fun (p: Complex) (q: Complex) -> a * p + b * q) x.Wave y.Wave
    }

let private still: Row = { Calm = Array.zeroCreate 11; Wave = Array.zeroCreate 4 }

/// Roll alone, where the equation's excitation is that of a wave of unit amplitude.
let ofHill (e: Hill.Equation) : Terms =
    let o, x, per = e.Oscillator, e.Excitation, -1.0 / float e.Oscillator.Inertia
    let moment =
        {
            Calm = [| float o.K1; 0.0; 0.0; float o.K3; 0.0; 0.0; 0.0; float o.K5; float o.K7; float o.B1; float o.B2 |]
            Wave = [| x.E1; Complex.Zero; Complex.Zero |]
        }
    {
        Heave = still
        Pitch = still
        Roll =
            {
                Calm = Array.map ((*) per) moment.Calm
                Wave = moment.Wave |> Array.map (fun w -> per * w)
            }
        SecondMean = per * x.E0
        SecondSwing = per * x.E2
        Encounter = e.Encounter
    }

/// The third-order model. The equations' own amplitude is not used.
let ofCoupled (e: Coupled.Equations) : Terms =
    let c, p, m, b, s = e.Calm, e.Passage, e.Mass, e.Damping, e.SpeedStiffness
    let zzphi, zphitheta, thetathetaphi = float c.Kzzphi, float c.Kzphitheta, float c.Kthetathetaphi
    let force =
        {
            Calm =
                Array.concat
                    [
                        [| 0.0; float c.Zz + s.M33; float c.Ztheta + s.M35; float c.Kzphi / 2.0 |]
                        [| float c.Zzz / 2.0; float c.Zztheta; float c.Zthetatheta / 2.0 |]
                        [| zzphi / 2.0; zphitheta / 2.0; b.M33; b.M35 |]
                    ]
            Wave = [| -e.Forces.Heave; p.Zzetaz; p.Zzetatheta; p.Kzetazphi / 2.0 |]
        }
    let moment =
        {
            Calm =
                Array.concat
                    [
                        [| 0.0; float c.Ztheta + s.M53; float c.Mtheta + s.M55; float c.Kphitheta / 2.0 |]
                        [| float c.Zztheta / 2.0; float c.Zthetatheta; float c.Mthetatheta / 2.0 |]
                        [| zphitheta / 2.0; thetathetaphi / 2.0; b.M53; b.M55 |]
                    ]
            Wave = [| -e.Forces.Pitch; p.Zzetatheta; p.Mzetatheta; p.Kzetaphitheta / 2.0 |]
        }
    let coupling =
        {
            Calm =
                Array.concat
                    [
                        [| 0.0; float c.Kzphi; float c.Kphitheta; 0.0 |]
                        [| zzphi / 2.0; zphitheta; thetathetaphi / 2.0 |]
                        Array.zeroCreate 4
                    ]
            Wave = [| Complex.Zero; p.Kzetazphi; p.Kzetaphitheta |]
        }
    let alone =
        ofHill
            {
                Oscillator = e.Roll
                Excitation = { E0 = p.KzetazetaphiMean; E1 = p.Kzetaphi; E2 = p.KzetazetaphiSwing }
                Encounter = e.Encounter
            }
    let determinant = m.M33 * m.M55 - m.M35 * m.M53
    { alone with
        Heave = mix (-m.M55 / determinant) force (m.M35 / determinant) moment
        Pitch = mix (m.M53 / determinant) force (-m.M33 / determinant) moment
        Roll = mix 1.0 alone.Roll (-1.0 / float e.Roll.Inertia) coupling
    }
