/// A small dense complex solver for the section problem. It runs thousands of times for one ship, where a general
/// matrix library spends more on allocation and dispatch than on arithmetic.
module internal HybridNaval.Core.LeastSquares

open System.Buffers
open System.Numerics
open HybridNaval.Core.ComplexLanes
open HybridNaval.Core.Scaling

/// The sum of conj(a) b, for columns a and b.
let inline private dot (columns: Lanes[]) (height: int) (a: int) (b: int) : Complex =
    let mutable sum = Lanes.Zero
    for row in 0 .. height - 1 do
        sum <- sum +| columns[a * height + row].Conjugate *| columns[b * height + row]
    Complex(Vector.Sum sum.Re, Vector.Sum sum.Im)

/// Takes column i out of each later one, and notes how much of it each held.
let private eliminate (columns: Lanes[]) (height: int) (count: int) (i: int) (squaredNorm: float) (shares: Complex[]) =
    optimiseAtOnce ()
    let inverse = 1.0 / squaredNorm
    for j in i + 1 .. count - 1 do
        shares[i * count + j] <- inverse *. dot columns height i j
    for j in i + 1 .. count - 1 do
        let share = Lanes.All shares[i * count + j]
        for row in 0 .. height - 1 do
            columns[j * height + row] <- columns[j * height + row] -| share *| columns[i * height + row]

/// Minimises |A x - b| by the modified Gram-Schmidt method. `columns` holds the `unknowns` columns of A and then
/// `sides` right-hand sides, each `height` vectors long. It is overwritten.
let solve (height: int) (unknowns: int) (sides: int) (columns: Lanes[]) : Complex[][] =
    optimiseAtOnce ()
    let count = unknowns + sides
    let shares, wholes = ArrayPool<Complex>.Shared.Rent(unknowns * count), Array.zeroCreate<float> unknowns
    for i in 0 .. unknowns - 1 do
        wholes[i] <- (dot columns height i i).Real
    for i in 0 .. unknowns - 1 do
        let rest = (dot columns height i i).Real
        if rest > 1e-14 * wholes[i] then
            eliminate columns height count i rest shares
        else
            // An unknown that the others already determine, as on a doubled panel, stays at zero.
            System.Array.Clear(shares, i * count, count)
    let solutions = Array.zeroCreate sides
    for side in 0 .. sides - 1 do
        let x = Array.zeroCreate<Complex> unknowns
        for i in unknowns - 1 .. -1 .. 0 do
            let mutable rest = shares[i * count + unknowns + side]
            for j in i + 1 .. unknowns - 1 do
                rest <- rest - shares[i * count + j] * x[j]
            x[i] <- rest
        solutions[side] <- x
    ArrayPool<Complex>.Shared.Return shares
    solutions
