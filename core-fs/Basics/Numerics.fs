/// Table look-up and quadrature that keep units of measure.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Numerics

open System

/// `count` evenly spaced values, both ends included.
let spaced (count: int) (first: float<'U>) (last: float<'U>) : float<'U>[] =
    Array.init count (fun i -> if i = count - 1 then last else first + (last - first) * float i / float (count - 1))

/// The place at a share of the way from first to last, such that even shares fall closer together towards both ends.
let internal crowded (first: float<'U>) (last: float<'U>) (share: float) : float<'U> =
    first + (last - first) * (0.5 * share + 0.25 * (1.0 - cos (Math.PI * share)))

/// The trapezoid weight of each abscissa. The abscissae may rise or fall.
let internal trapezoidWeights (xs: float<'U>[]) : float<'U>[] =
    xs |> Array.mapi (fun i _ -> abs (xs[min (i + 1) (xs.Length - 1)] - xs[max (i - 1) 0]) / 2.0)

/// The integral of ys over xs by the trapezoid rule.
let trapezoid (xs: float<'U>[]) (ys: float<'V>[]) : float<'U 'V> =
    Array.fold2 (fun sum (w: float<'U>) (y: float<'V>) -> sum + w * y) 0.0<_> (trapezoidWeights xs) ys

/// The interval of rising `xs` that holds x, and the fraction along it. Past the ends the fraction leaves 0 to 1.
let internal locate (xs: float<'U>[]) (x: float<'U>) : struct (int * float) =
    let found = Array.BinarySearch(xs, x)
    let i = Math.Clamp((if found >= 0 then found else ~~~found - 1), 0, xs.Length - 2)
    struct (i, (x - xs[i]) / (xs[i + 1] - xs[i]))

/// Linear interpolation in rising `xs`, holding the end values. The caller gives the notice for going past them.
let interpolate (xs: float<'U>[]) (ys: float<'V>[]) (x: float<'U>) : float<'V> =
    if xs.Length = 1 then
        ys[0]
    else
        let struct (i, fraction) = locate xs x
        ys[i] + Math.Clamp(fraction, 0.0, 1.0) * (ys[i + 1] - ys[i])

/// c0 + c1 x + c2 x^2 + ...
let internal polynomial (coefficients: float list) (x: float) : float =
    List.foldBack (fun c sum -> c + x * sum) coefficients 0.0

/// Halves a bracket so many times, keeping `holds` false at its first end and true at its second.
let internal bisect
    (halvings: int)
    (holds: float<'U> -> bool)
    (bracket: float<'U> * float<'U>)
    : float<'U> * float<'U> =
    let halve (without: float<'U>, within: float<'U>) _ =
        let middle = (without + within) / 2.0
        if holds middle then without, middle else middle, within
    List.fold halve bracket [ 1..halvings ]
