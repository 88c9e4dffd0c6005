/// A small dense complex solver for the section problem. It runs thousands of times for one ship, where a general
/// matrix library spends more on allocation and dispatch than on arithmetic.
module internal HybridNaval.Core.LeastSquares

open System
open System.Numerics
open System.Runtime.CompilerServices
open HybridNaval.Core.Scaling

/// The sum of conj(a) b.
[<MethodImpl(MethodImplOptions.AggressiveOptimization)>]
let private dot (a: ReadOnlySpan<Complex>) (b: ReadOnlySpan<Complex>) : Complex =
    let mutable re = 0.0
    let mutable im = 0.0
    for i in 0 .. a.Length - 1 do
        let p, q = a[i], b[i]
        re <- re + (p.Real * q.Real + p.Imaginary * q.Imaginary)
        im <- im + (p.Real * q.Imaginary - p.Imaginary * q.Real)
    Complex(re, im)

/// Minimises |A x - b| by Cholesky's factor of the normal equations, which suits a well-conditioned A.
/// `columns` holds the `unknowns` columns of A and then `sides` right-hand sides, each `rows` long.
[<MethodImpl(MethodImplOptions.AggressiveOptimization)>]
let solve (rows: int) (unknowns: int) (sides: int) (columns: Complex[]) : Complex[][] =
    // Column j of the upper triangle R, where R^H R = A^H A. The right-hand sides ride along as further columns.
    let upper = Buffers.ArrayPool<Complex>.Shared.Rent(unknowns * (unknowns + sides))
    let inverse = Array.zeroCreate<float> unknowns
    for j in 0 .. unknowns + sides - 1 do
        for i in 0 .. min j (unknowns - 1) do
            let whole = dot (ReadOnlySpan(columns, i * rows, rows)) (ReadOnlySpan(columns, j * rows, rows))
            let rest = whole - dot (ReadOnlySpan(upper, i * unknowns, i)) (ReadOnlySpan(upper, j * unknowns, i))
            if i < j then
                upper[j * unknowns + i] <- inverse[i] *. rest
            elif rest.Real > 1e-14 * whole.Real then
                // An unknown that the others already determine, as on a doubled panel, stays at zero.
                inverse[i] <- 1.0 / sqrt rest.Real
    let solutions = Array.zeroCreate sides
    for side in 0 .. sides - 1 do
        let x = Array.sub upper ((unknowns + side) * unknowns) unknowns
        for j in unknowns - 1 .. -1 .. 0 do
            x[j] <- inverse[j] *. x[j]
            for i in 0 .. j - 1 do
                x[i] <- x[i] - upper[j * unknowns + i] * x[j]
        solutions[side] <- x
    Buffers.ArrayPool<Complex>.Shared.Return upper
    solutions
