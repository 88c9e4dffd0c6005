/// The potential of a pulsating line source under a free surface in deep water (Wehausen and Laitone 1960, section 13),
///     G = ln R - ln R' + 2 Re[exp(-v) Ei(v)] + 2 pi i Re[exp(-v)],   v = K (-(zP + zQ) + i (yQ - yP)),
/// for the time factor exp(i w t). Every term is integrated exactly over a straight panel.
module internal HybridNaval.Core.WaveSource

open System
open System.Numerics
open System.Runtime.CompilerServices
open MathNet.Numerics
open HybridNaval.Core.Scaling

/// The integrals of ln R, and of its derivative along the normal, over the panel from a to b, as seen from p.
let logarithmic (p: Complex) (a: Complex) (b: Complex) : struct (float * float) =
    let back = Complex.Conjugate(b - a) / (b - a).Magnitude
    let first, last = (a - p) * back, (b - p) * back
    let angle = (last * Complex.Conjugate first).Phase
    let primitive (r: Complex) = r.Real * (log r.Magnitude - 1.0)
    struct (primitive last - primitive first + abs (first.Imaginary * angle), angle)

/// Above this |v| the asymptotic series is good to 1e-6; below it the power series loses fewer digits than that.
[<Literal>]
let private Far = 14.0

let private powerSeries: float[] =
    Array.init 56 (fun n -> if n = 0 then 0.0 else 1.0 / (float n * SpecialFunctions.Factorial n))

let private asymptoticSeries: float[] =
    Array.init 13 (fun n -> if n = 0 then 0.0 else SpecialFunctions.Factorial(n - 1))

/// A polynomial with real coefficients at a complex point, in real arithmetic (Knuth 1997, section 4.6.4).
let inline private polynomial (coefficients: float[]) (degree: int) (v: Complex) : Complex =
    let twice, squared = 2.0 * v.Real, v.Real * v.Real + v.Imaginary * v.Imaginary
    let mutable a = coefficients[degree]
    let mutable b = coefficients[degree - 1]
    for n in degree - 2 .. -1 .. 0 do
        let next = b + twice * a
        b <- coefficients[n] - squared * a
        a <- next
    Complex(a * v.Real + b, a * v.Imaginary)

/// exp(-v) Ei(v) for Re v >= 0, given |v|, ln v and exp(-v), which the caller has more cheaply.
[<MethodImpl(MethodImplOptions.AggressiveInlining)>]
let principalValue (v: Complex) (size: float) (logarithm: Complex) (decay: Complex) : Complex =
    if size < Far then
        decay * (Constants.EulerMascheroni + logarithm + polynomial powerSeries (8 + int (3.0 * size)) v)
    else
        polynomial asymptoticSeries 12 (1.0 / (size * size) *. Complex.Conjugate v)
        + Complex(0.0, Math.CopySign(Math.PI, v.Imaginary)) * decay
