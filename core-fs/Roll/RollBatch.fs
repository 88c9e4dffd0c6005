/// Many runs that share a speed and a wave frequency, which is far quicker than one at a time. Each gives the result
/// of its single run, to the last bit.
module HybridNaval.Core.RollBatch

open System
open HybridNaval.Core.Coupled
open HybridNaval.Core.Hill
open HybridNaval.Core.RollRun

/// What may differ between the runs of a batch: the wave's amplitude, and the roll at the start.
type Case = { Wave: float<m>; Start: Swing }

/// A run without its history, and the roll at its last step, which has no meaning after a capsize or a divergence.
type Finish = { Run: Run; Last: Swing }

/// `simulate` in vectors of a chosen width. `progress` gets the share done, and may raise to cancel.
let internal simulateWith
    (width: RollKernel.Width)
    (progress: float -> unit)
    (order: Order)
    (settings: Settings)
    (e: Equations)
    (cases: Case[])
    : Finish[] =
    match termsOf order e with
    | None -> cases |> Array.map (fun case -> { Run = unstable; Last = case.Start })
    | Some terms ->
        let start = startOf order e
        cases
        |> Array.map (fun case -> start case.Wave case.Start)
        |> together width progress { settings with Stride = 0 } terms
        |> Array.map (fun (run, last) -> { Run = run; Last = last.Phi })

/// Integrates every case, on this thread. The equations' own amplitude is not used, and the settings' starting angle
/// is only the measure of whether a roll has grown or died.
let simulate (order: Order) (settings: Settings) (e: Equations) (cases: Case[]) : Finish[] =
    simulateWith RollKernel.Width.Fastest ignore order settings e cases

/// The usual run in a wave of each of these heights, from crest to trough.
let internal atHeights (order: Order) (capsize: float<rad>) (e: Equations) (heights: float<m>[]) : Run[] =
    let settings = usualSettings capsize e
    heights
    |> Array.map (fun height -> { Wave = height / 2.0; Start = { Value = settings.StartAngle; Rate = 0.0 } })
    |> simulate order settings e
    |> Array.map _.Run

/// Runs one wave after another, each from the roll that the last one left, as for a bifurcation diagram. Each lasts a
/// whole number of encounter periods, so that the roll keeps its phase to the wave. A roll that has capsized the ship,
/// or died to less than the starting angle, starts again from that angle. Each run is made when it is asked for, and
/// comes with its equations.
let continued (order: Order) (waves: (Settings * Equations) seq) : (Run * Equations) seq =
    let next (last: (Finish * Equations) option) (settings: Settings, e: Equations) =
        let period = 2.0 * Math.PI / e.Encounter
        let whole =
            { settings with
                Step = period / ceil (period / settings.Step - 1e-9)
                Duration = period * ceil (settings.Duration / period - 1e-9)
            }
        let start =
            match Option.map fst last with
            | Some { Run = { Ending = Settled | Unsettled; Amplitude = Some roll }; Last = swing } when
                roll > settings.StartAngle
                ->
                swing
            | _ -> { Value = settings.StartAngle; Rate = 0.0 }
        Some(simulate order whole e [| { Wave = e.Amplitude; Start = start } |] |> Array.exactlyOne, e)
    waves |> Seq.scan next None |> Seq.choose (Option.map (fun (finish, e) -> finish.Run, e))

/// Heave and pitch settle for 40 periods with the ship upright. A vanishing angle and a vanishing rate of roll then
/// each ride them for one more.
let private coupledMultipliers (e: Equations) (amplitudes: float<m>[]) (terms: RollTerms.Terms) : float option[] =
    let small, usual, start = 1e-12, usualSettings 1.0 e, startOf ThirdOrder e
    let run (periods: float) =
        together RollKernel.Width.Fastest ignore { usual with Duration = periods * 2.0 * Math.PI / e.Encounter } terms
    let starts = amplitudes |> Array.map (fun amplitude -> start amplitude { Value = 0.0; Rate = 0.0 })
    let upright = run 40.0 starts
    let after (roll: Swing) =
        (starts, upright)
        ||> Array.map2 (fun start (_, settled) -> { start with State = { settled with Phi = roll } })
        |> run 1.0
    (upright, after { Value = small; Rate = 0.0 }, after { Value = 0.0; Rate = small })
    |||> Array.map3 (fun (settling, _) (first, a) (second, b) ->
        if [ settling; first; second ] |> List.forall _.Amplitude.IsSome then
            Some(largestMultiplier a.Phi b.Phi / small)
        else
            None)

/// The factor by which a small roll grows in each encounter period, in waves of these amplitudes. For the third-order
/// model it is taken about that model's own nonlinear heave and pitch, and is None where they run away.
let floquet (order: Order) (e: Equations) (amplitudes: float<m>[]) : float option[] =
    if order <> ThirdOrder then
        amplitudes |> Array.map (fun amplitude -> Some(floquet (reduced order { e with Amplitude = amplitude })))
    else
        match termsOf order e with
        | Some terms -> coupledMultipliers e amplitudes terms
        | None -> Array.create amplitudes.Length None
