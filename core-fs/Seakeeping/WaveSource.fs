/// The potential of a pulsating line source under a free surface in deep water (Wehausen and Laitone 1960, section 13),
///     G = ln R - ln R' + 2 Re[exp(-v) Ei(v)] + 2 pi i Re[exp(-v)],   v = K (-(zP + zQ) + i (yQ - yP)),
/// for the time factor exp(i w t). Every term is integrated exactly over a straight panel.
module internal HybridNaval.Core.WaveSource

open System
open System.Numerics
open System.Runtime.CompilerServices
open MathNet.Numerics
open HybridNaval.Core.ComplexLanes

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

/// A polynomial with real coefficients at complex points, in real arithmetic (Knuth 1997, section 4.6.4).
let inline private polynomial (coefficients: float[]) (degree: int) (v: Lanes) : Lanes =
    let twice, squared = v.Re + v.Re, v.Re * v.Re + v.Im * v.Im
    let mutable a = Vector<float>(coefficients[degree])
    let mutable b = Vector<float>(coefficients[degree - 1])
    for n in degree - 2 .. -1 .. 0 do
        let next = b + twice * a
        b <- Vector<float>(coefficients[n]) - squared * a
        a <- next
    { Re = a * v.Re + b; Im = a * v.Im }

/// Ei(v) is Euler's constant, ln v and a power series.
let inline private near (v: Lanes) (largest: float) (logarithm: Lanes) (decay: Lanes) : Lanes =
    let series = logarithm +| polynomial powerSeries (8 + int (3.0 * largest)) v
    decay *| { series with Re = series.Re + Vector<float>(Constants.EulerMascheroni) }

/// Where some |v| is large, each lane takes the series that suits it.
let private nearOrFar (v: Lanes) (logarithm: Lanes) (decay: Lanes) : Lanes =
    optimiseAtOnce ()
    let squared = v.Re * v.Re + v.Im * v.Im
    let isNear = Vector.LessThan(squared, Vector<float>(Far * Far))
    let far =
        polynomial asymptoticSeries 12 (v.Conjugate.Times(Vector<float>.One / squared))
        +| { Re = Vector<float>.Zero; Im = Vector.CopySign(Vector<float>(Math.PI), v.Im) } *| decay
    let close = if Vector.EqualsAll(isNear, Vector<int64>.Zero) then far else near v Far logarithm decay
    {
        Re = Vector.ConditionalSelect(isNear, close.Re, far.Re)
        Im = Vector.ConditionalSelect(isNear, close.Im, far.Im)
    }

/// exp(-v) Ei(v) for Re v >= 0, given the largest |v|, ln v and exp(-v), which the caller has more cheaply.
[<MethodImpl(MethodImplOptions.AggressiveInlining)>]
let principalValue (v: Lanes) (largest: float) (logarithm: Lanes) (decay: Lanes) : Lanes =
    if largest < Far then near v largest logarithm decay else nearOrFar v logarithm decay
