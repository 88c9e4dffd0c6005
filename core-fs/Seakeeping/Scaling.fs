/// A real number times a complex one, for inner loops. The library's own operator guards against infinities, and so is
/// too long to be inlined.
module internal HybridNaval.Core.Scaling

open System.Numerics

let inline ( *. ) (factor: float) (z: Complex) : Complex = Complex(factor * z.Real, factor * z.Imaginary)

/// The square of the magnitude.
let inline squared (z: Complex) : float = z.Real * z.Real + z.Imaginary * z.Imaginary
