/// One simulation by the body-exact model. The same inputs always give the same result.
module HybridNaval.Core.BodyExactRun

open System
open HybridNaval.Core.BodyExact
open HybridNaval.Core.WettedHull

/// The outcome of a simulation.
type Run =
    {
        /// In an irregular sea a run is never Unsettled.
        Ending: RollRun.Ending
        /// In a regular wave the largest roll in the last twentieth of the run, and in an irregular sea `Largest`.
        /// After a capsize it is the capsize angle, and after a divergence None.
        Amplitude: float<rad> option
        /// The largest roll at any time, up to the capsize angle.
        Largest: float<rad>
        /// The root mean square of the roll once the waves have risen.
        Rms: float<rad>
        /// When the run ended.
        Time: float<s>
        History: RollRun.Sample[]
    }

/// The three motions and their rates.
[<Struct>]
type internal State =
    {
        Position: Triple
        Rate: Triple
    }

    member inline a.Moved(change: State, factor: float) : State =
        {
            Position = a.Position.Moved(change.Position, factor)
            Rate = a.Rate.Moved(change.Rate, factor)
        }

/// The period that times a run: that of encounter, but from a quarter of the roll period to the whole.
let private beat (e: Equations) : float<s> =
    2.0 * Math.PI / (e.Encounter |> max e.Roll.Frequency |> min (4.0 * e.Roll.Frequency))

/// The waves rise smoothly from calm over this time, so that the start does not throw the ship.
let riseTime (e: Equations) : float<s> = 4.0 * beat e

/// From 2 degrees, with 32 steps in the shortest period: 160 encounter periods in a regular wave, or half an hour.
let usualSettings (e: Equations) : RollRun.Settings =
    {
        Step = 2.0 * Math.PI / e.Fastest / 32.0
        Duration = if e.Sea.IsRegular then 160.0 * beat e else 1800.0<s>
        StartAngle = min (Units.toRadians 2.0<deg>) (e.Model.Capsize / 2.0)
        Capsize = e.Model.Capsize
        Stride = 0
    }

/// Refuses settings that cannot be run, or not within a minute or two.
let check (e: Equations) (settings: RollRun.Settings) : Outcome<RollRun.Settings> =
    outcome {
        let start, capsize = Units.toDegrees settings.StartAngle, Units.toDegrees settings.Capsize
        do! Check.positive "The time step (s)" settings.Step
        do! Check.between "--duration (s)" (2.0 * riseTime e) (2e6 * settings.Step) settings.Duration
        do! Check.between "--start-angle (degrees)" -capsize capsize start
        return settings
    }

/// The rate of change of the state, where `signals` holds the water at the slices and then the linear forces.
/// The water's vertical force acts at a point of the centreline, whose own rise it answers, so it does no false work.
let private rates (e: Equations) (signals: float[]) (s: State) : State =
    let body, a, b, c, x, v = e.Model.Hull.Body, e.Added, e.Damping, e.Stiffness, s.Position, s.Rate
    let wet, rest, below = forces body signals x, PerSlice * body.Slices.Length, float e.Model.ForceBelowG
    let struct (sin, cos) = Math.SinCos x.Roll
    let arm, swing = below * sin, below * cos * v.Roll * v.Roll
    let rise, climb = x.Heave + below * (1.0 - cos), v.Heave + arm * v.Roll
    let push = signals[rest] - a.M33 * swing - b.M33 * climb - b.M35 * v.Pitch - c.M33 * rise - c.M35 * x.Pitch
    let turn = signals[rest + 2] - a.M53 * swing - b.M53 * climb - b.M55 * v.Pitch - c.M53 * rise - c.M55 * x.Pitch
    let mass, inertia = float e.Model.Vessel.Floating.Mass, float e.Roll.Inertia
    let roll = wet.Roll + signals[rest + 1] - float e.Roll.TankStiffness * x.Roll - dampingMoment e.Roll v.Roll
    // Solve for that point's acceleration and the pitch's. The water's force then gives those of heave and roll.
    let mobility, free = 1.0 / mass + arm * arm / inertia, wet.Heave / mass + arm * roll / inertia
    let m33, m55 = 1.0 / mobility + a.M33, float e.Model.Vessel.PitchInertia + a.M55
    let force, moment, determinant = push + free / mobility, turn + wet.Pitch, m33 * m55 - a.M35 * a.M53
    let water = ((m55 * force - a.M35 * moment) / determinant - free) / mobility
    {
        Position = v
        Rate =
            {
                Heave = (wet.Heave + water) / mass
                Roll = (roll + arm * water) / inertia
                Pitch = (m33 * moment - a.M53 * force) / determinant
            }
    }

/// Integrates from a state. `proceed` sees the number and state of each step, and can stop the run.
let internal integrate (e: Equations) (step: float<s>) (count: int) (start: State) (proceed: int -> State -> bool) =
    let sea = WaveSum.Signals(e.Forcing, step / 2.0, riseTime e)
    RungeKutta.integrateDriven
        (fun (state: State) change factor -> state.Moved(change, factor))
        (fun _ _ -> sea.Next())
        (fun signals state -> rates e signals state)
        0.0<rad / s>
        step
        count
        start
        proceed
    |> ignore

/// `simulate`, where `progress` gets the share done, and may raise to cancel.
let internal simulateWith (progress: float -> unit) (settings: RollRun.Settings) (e: Equations) : Run =
    let steps, length = int (round (settings.Duration / settings.Step)), float e.Model.Vessel.Floating.Lpp
    let rolls, history, stopped = ResizeArray(steps + 1), ResizeArray(), ref None
    let highest = length + (e.Forcing |> Array.sumBy (fun f -> 2.0 * f.Signals[0].Magnitude))
    let see (step: int) ({ Position = x }: State) =
        if step % 2048 = 0 then
            progress (float step / float (max 1 steps))
        // The comparisons are false for NaN.
        if not (abs x.Heave < highest && abs x.Pitch < 1.0 && Double.IsFinite x.Roll) then
            stopped.Value <- Some RollRun.Diverged
        else
            rolls.Add(min (abs x.Roll) settings.Capsize)
            if abs x.Roll > settings.Capsize then
                stopped.Value <- Some RollRun.Capsized
            if settings.Stride > 0 && step % settings.Stride = 0 then
                let time = float step * settings.Step
                history.Add({ Time = time; Heave = x.Heave * 1.0<m>; Roll = x.Roll; Pitch = x.Pitch }: RollRun.Sample)
        stopped.Value.IsNone
    integrate
        e
        settings.Step
        steps
        { Position = { Triple.Zero with Roll = settings.StartAngle }; Rate = Triple.Zero }
        see
    let all = rolls.ToArray()
    let largest (from: float) (upTo: float) =
        Array.max all[int (from * float (all.Length - 1)) .. int (upTo * float (all.Length - 1))]
    let latest = largest 0.95 1.0
    let steady = RollRun.isSteady settings (largest 0.9 0.95) latest
    let ending = defaultArg stopped.Value (if steady || e.Sea.IsIrregular then RollRun.Settled else RollRun.Unsettled)
    let risen = all[min (int (riseTime e / settings.Step)) (all.Length / 2) ..]
    {
        Ending = ending
        Amplitude =
            if ending = RollRun.Diverged then None
            elif e.Sea.IsRegular then Some latest
            else Some(largest 0.0 1.0)
        Largest = largest 0.0 1.0
        Rms = sqrt (risen |> Array.averageBy (fun roll -> roll * roll))
        Time = float (all.Length - 1) * settings.Step
        History = history.ToArray()
    }

/// Integrates the equations from a heel in calm water.
let simulate (settings: RollRun.Settings) (e: Equations) : Run = simulateWith ignore settings e

/// The run's amplitude with a notice if it had not settled, or the problem of a run that diverged.
let internal amplitude (run: Run) : Outcome<float<rad>> =
    if run.Ending = RollRun.Diverged then
        Outcome.noSolution
            "The ship pitches past 57 degrees or leaves the water in this sea. Use a lower wave or speed."
    else
        RollRun.amplitude { RollRun.unstable with Ending = run.Ending; Amplitude = run.Amplitude }

/// A checked run with the usual settings, which `adjust` may change.
let run
    (adjust: RollRun.Settings -> RollRun.Settings)
    (model: Model)
    (speed: float<m / s>)
    (heading: Heading)
    (sea: WaveTrain.Sea)
    : Outcome<Run> =
    outcome {
        do! BodyExact.check model speed heading sea
        let e = equations model speed heading sea
        let! settings = check e (adjust (usualSettings e))
        return simulate settings e
    }
