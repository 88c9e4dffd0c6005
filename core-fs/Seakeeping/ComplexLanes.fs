/// Several complex numbers at once, in the lanes of a pair of vectors.
module internal HybridNaval.Core.ComplexLanes

open System.Numerics
open Microsoft.FSharp.NativeInterop

#nowarn "9"

/// As many complex numbers as a vector holds.
[<Struct; NoEquality; NoComparison>]
type Lanes =
    {
        Re: Vector<float>
        Im: Vector<float>
    }

    static member inline Zero: Lanes = { Re = Vector<float>.Zero; Im = Vector<float>.Zero }

    /// The same number in every lane.
    static member inline All(z: Complex) : Lanes = { Re = Vector<float>(z.Real); Im = Vector<float>(z.Imaginary) }

    member inline a.Times(factor: Vector<float>) : Lanes = { Re = factor * a.Re; Im = factor * a.Im }
    member inline a.Conjugate: Lanes = { Re = a.Re; Im = -a.Im }

let inline (+|) (a: Lanes) (b: Lanes) : Lanes = { Re = a.Re + b.Re; Im = a.Im + b.Im }
let inline (-|) (a: Lanes) (b: Lanes) : Lanes = { Re = a.Re - b.Re; Im = a.Im - b.Im }
let inline ( *| ) (a: Lanes) (b: Lanes) : Lanes = { Re = a.Re * b.Re - a.Im * b.Im; Im = a.Re * b.Im + a.Im * b.Re }

/// Code on vectors is not compiled ahead of time, and would start unoptimised. The runtime optimises a function at once
/// if it has a loop and allocates on the stack, so a hot one starts with this.
let inline optimiseAtOnce () : unit = NativePtr.stackalloc<byte> 1 |> ignore

/// The lanes of a function of the lane's number.
let lanesOf (value: int -> Complex) : Lanes =
    let width = Vector<float>.Count
    let parts = Array.zeroCreate<float>(2 * width)
    for lane in 0 .. width - 1 do
        let z = value lane
        parts[lane] <- z.Real
        parts[width + lane] <- z.Imaginary
    { Re = Vector<float>(parts, 0); Im = Vector<float>(parts, width) }
