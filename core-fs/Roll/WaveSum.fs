/// Many signals that are each a sum over the same waves, at evenly spaced times.
module internal HybridNaval.Core.WaveSum

open System
open System.Numerics

/// One wave: its signed frequency of encounter, and the complex amplitude that it gives each signal.
type Harmonic = { Encounter: float; Signals: Complex[] }

/// The instants that are summed together, so that each amplitude is fetched once for them all.
[<Literal>]
let private Together = 8

/// The sum of Re[amplitude exp(i we t)] at t = 0, `interval` and so on, which rises from 0 as a half cosine in `rise`.
/// The width of the vectors does not change it. It is not for sharing between threads.
[<Sealed>]
type Signals(waves: Harmonic[], interval: float<s>, rise: float<s>) =
    let count, width = waves[0].Signals.Length, Vector<float>.Count

    /// For each vector of signals, the real and imaginary parts of each wave in turn.
    let amplitudes =
        Array.init ((count + width - 1) / width) (fun vector ->
            let parts = Array.zeroCreate<float>(2 * waves.Length * width)
            for n in 0 .. waves.Length - 1 do
                for lane in 0 .. min width (count - vector * width) - 1 do
                    let amplitude = waves[n].Signals[vector * width + lane]
                    parts[2 * n * width + lane] <- amplitude.Real
                    parts[(2 * n + 1) * width + lane] <- amplitude.Imaginary
            parts)

    let turns = waves |> Array.map (fun wave -> Complex.FromPolarCoordinates(1.0, wave.Encounter * float interval))
    let phases = Array.create waves.Length Complex.One

    /// What each of those parts is multiplied by, at each instant.
    let weights = Array.zeroCreate<float>(2 * waves.Length * Together)

    let sums = Array.init Together (fun _ -> Array.zeroCreate<float>(amplitudes.Length * width))
    let mutable given = 0

    member private _.Turn() : unit =
        for instant in 0 .. Together - 1 do
            let time = float (given + instant) * interval
            let risen = if time < rise then (1.0 - cos (Math.PI * time / rise)) / 2.0 else 1.0
            for n in 0 .. phases.Length - 1 do
                let phase = phases[n]
                weights[2 * n * Together + instant] <- risen * phase.Real
                weights[(2 * n + 1) * Together + instant] <- -risen * phase.Imaginary
                phases[n] <- phase * turns[n]

    member private _.Sum(vector: int) : unit =
        let parts = Runtime.InteropServices.MemoryMarshal.Cast<float, Vector<float>>(ReadOnlySpan amplitudes[vector])
        let weights = ReadOnlySpan weights
        let mutable s0 = Vector<float>.Zero
        let mutable s1 = s0
        let mutable s2 = s0
        let mutable s3 = s0
        let mutable s4 = s0
        let mutable s5 = s0
        let mutable s6 = s0
        let mutable s7 = s0
        for k in 0 .. parts.Length - 1 do
            let part = parts[k]
            let w = weights.Slice(Together * k, Together)
            s0 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[0]), s0)
            s1 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[1]), s1)
            s2 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[2]), s2)
            s3 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[3]), s3)
            s4 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[4]), s4)
            s5 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[5]), s5)
            s6 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[6]), s6)
            s7 <- Vector.FusedMultiplyAdd(part, Vector<float>(w[7]), s7)
        let at = vector * width
        s0.CopyTo(sums[0], at)
        s1.CopyTo(sums[1], at)
        s2.CopyTo(sums[2], at)
        s3.CopyTo(sums[3], at)
        s4.CopyTo(sums[4], at)
        s5.CopyTo(sums[5], at)
        s6.CopyTo(sums[6], at)
        s7.CopyTo(sums[7], at)

    /// The signals at the next time. The array is overwritten by later calls.
    member signals.Next() : float[] =
        if given % Together = 0 then
            signals.Turn()
            for vector in 0 .. amplitudes.Length - 1 do
                signals.Sum vector
        given <- given + 1
        sums[(given - 1) % Together]
