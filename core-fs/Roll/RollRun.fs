/// One simulation of parametric roll, by any of the three models.
module HybridNaval.Core.RollRun

open System
open System.Numerics
open HybridNaval.Core.Coupled
open HybridNaval.Core.Hill
open HybridNaval.Core.RungeKutta

/// Which equations are integrated.
type Order =
    | SecondOrder
    | HillDuffing
    | ThirdOrder

/// How a run is made. Heave and pitch start on their linear steady motion, and roll from rest.
type Settings =
    {
        Step: float<s>
        Duration: float<s>
        StartAngle: float<rad>
        /// The roll that counts as a capsize and ends the run.
        Capsize: float<rad>
        /// The history keeps every so many steps; 0 keeps none.
        Stride: int
    }

/// How a run ended.
type Ending =
    /// The amplitude changed by less than 5 % at the end, or had died to under a tenth of the starting angle.
    | Settled
    | Unsettled
    | Capsized
    /// Heave or pitch ran away, as the series in them does once much of the hull leaves the water.
    | Diverged

/// The motions at one instant.
[<Struct>]
type Sample = { Time: float<s>; Heave: float<m>; Roll: float<rad>; Pitch: float<rad> }

/// The outcome of a simulation.
type Run =
    {
        Ending: Ending
        /// The largest roll in the last twentieth of the run; the capsize angle after a capsize; None after a divergence.
        Amplitude: float<rad> option
        /// Whether the roll ended larger than it began, or was 2 % larger in the last quarter of the run than in the
        /// third. The second test is needed because a start that is out of phase with the wave first dies away.
        Grows: bool
        History: Sample[]
    }

/// 160 encounter periods, from 2 degrees, with 32 steps or more in the shortest of the periods of encounter, heave,
/// pitch and roll.
let usualSettings (capsize: float<rad>) (e: Equations) : Settings =
    let natural =
        [ float e.Calm.Zz / e.Mass.M33; float e.Calm.Mtheta / e.Mass.M55; float (e.Roll.K1 / e.Roll.Inertia) ]
    let fastest = max e.Encounter (sqrt (List.max natural) * 1.0<rad / s>)
    let period = 2.0 * Math.PI / e.Encounter
    {
        Step = period / ceil (32.0 * fastest / e.Encounter)
        Duration = 160.0 * period
        StartAngle = Units.toRadians 2.0<deg>
        Capsize = capsize
        Stride = 0
    }

/// The most steps in one run.
let private mostSteps: int = 10_000_000

/// Refuses settings that cannot be run, or not soon.
let check (settings: Settings) : Outcome<Settings> =
    outcome {
        do! Check.positive "The time step (s)" settings.Step
        do! Check.between "--duration (s)" (100.0 * settings.Step) (float mostSteps * settings.Step) settings.Duration
        do!
            Check.between
                "--start-angle (degrees)"
                0.001<deg>
                (Units.toDegrees settings.Capsize)
                (Units.toDegrees settings.StartAngle)
        return settings
    }

/// The state at t = 0 with this roll, and heave and pitch on their linear steady motion in a wave of this amplitude.
/// A heave of several radii of gyration, on top of the wave's, is no longer a floating ship. Apply it to `e` once.
let internal startOf (order: Order) (e: Equations) : float<m> -> Swing -> RollKernel.Start =
    let steady = if order = ThirdOrder then response e else { Heave = Complex.Zero; Pitch = Complex.Zero }
    fun amplitude roll ->
        let a = float amplitude
        let atStart (motion: Complex) = { Value = a * motion.Real; Rate = -a * float e.Encounter * motion.Imaginary }
        {
            Amplitude = amplitude
            State = { Z = atStart steady.Heave; Phi = roll; Theta = atStart steady.Pitch }
            HeaveLimit = 3.0 * a * steady.Heave.Magnitude + 2.0 * sqrt (abs (e.Mass.M55 / e.Mass.M33))
        }

/// The equation of roll alone that belongs to a model. The third-order model's is that of linear heave and pitch.
let reduced (order: Order) (e: Equations) : Equation = if order = SecondOrder then secondOrder e else hillDuffing e

/// A model's terms, or None if its free heave and pitch grow.
let internal termsOf (order: Order) (e: Equations) : RollTerms.Terms option =
    if order <> ThirdOrder then
        Some(RollTerms.ofHill (reduced order { e with Amplitude = 1.0<m> }))
    elif isStable e then
        Some(RollTerms.ofCoupled e)
    else
        None

/// The run of equations whose free heave and pitch grow.
let internal unstable: Run = { Ending = Diverged; Amplitude = None; Grows = false; History = [||] }

/// Whether a roll has settled, from its largest values in the last twentieth of a run and in the one before.
let internal isSteady (settings: Settings) (earlier: float<rad>) (latest: float<rad>) : bool =
    abs (latest - earlier) <= 0.05 * latest || latest < 0.1 * abs settings.StartAngle

/// The steps between reports of progress.
let private stretch: int = 20_000

let private inOneBatch
    (width: RollKernel.Width)
    (progress: float -> unit)
    (settings: Settings)
    (terms: RollTerms.Terms)
    (starts: RollKernel.Start[])
    : (Run * State)[] =
    let steps, stride = int (round (settings.Duration / settings.Step)), settings.Stride
    let batch = RollKernel.Batch(width, terms, settings.Step, settings.Capsize, starts)
    let histories, taken = starts |> Array.map (fun _ -> ResizeArray()), ref 0
    let record () =
        if stride > 0 && taken.Value % stride = 0 then
            for run in 0 .. starts.Length - 1 do
                if (batch.Stop run).IsNone then
                    let s, time = batch.State run, float taken.Value * settings.Step
                    histories[run].Add
                        { Time = time; Heave = s.Z.Value * 1.0<m>; Roll = s.Phi.Value; Pitch = s.Theta.Value }
    let largestBefore (step: int) =
        while taken.Value < step - 1 && batch.IsRunning do
            let next = min (step - 1 - taken.Value) (if stride > 0 then stride - taken.Value % stride else stretch)
            batch.Advance next
            taken.Value <- taken.Value + next
            record ()
            if taken.Value / stretch > (taken.Value - next) / stretch then
                progress (float taken.Value / float steps)
        batch.TakeLargest()
    record ()
    largestBefore ((steps + 1) / 2) |> ignore
    let third = largestBefore ((3 * steps + 3) / 4)
    let fourth = largestBefore (steps - steps / 10)
    let earlier = largestBefore (steps - steps / 20)
    let latest = largestBefore (steps + 1)
    let judge (run: int) =
        match batch.Stop run with
        | Some RollKernel.RunAway -> unstable
        | Some RollKernel.Capsize ->
            { unstable with Ending = Capsized; Amplitude = Some settings.Capsize; Grows = true }
        | None ->
            {
                Ending = if isSteady settings earlier[run] latest[run] then Settled else Unsettled
                Amplitude = Some latest[run]
                Grows =
                    latest[run] > settings.StartAngle
                    || max fourth[run] (max earlier[run] latest[run]) > 1.02 * third[run]
                History = [||]
            }
    Array.init starts.Length (fun run -> { judge run with History = histories[run].ToArray() }, batch.State run)

/// Integrates runs side by side, and gives each with its last state. `progress` gets the share done, and may raise
/// to cancel.
let internal together
    (width: RollKernel.Width)
    (progress: float -> unit)
    (settings: Settings)
    (terms: RollTerms.Terms)
    (starts: RollKernel.Start[])
    : (Run * State)[] =
    let batches = Array.chunkBySize RollKernel.MostRuns starts
    batches
    |> Array.mapi (fun i ->
        inOneBatch width (fun share -> progress ((float i + share) / float batches.Length)) settings terms)
    |> Array.concat

let private single
    (progress: float -> unit)
    (settings: Settings)
    (start: RollKernel.Start)
    (terms: RollTerms.Terms)
    : Run =
    together RollKernel.Width.Fastest progress settings terms [| start |] |> Array.exactlyOne |> fst

/// Integrates an equation of roll alone.
let rollAlone (settings: Settings) (equation: Equation) : Run =
    let rest = { Value = 0.0; Rate = 0.0 }
    let state = { Z = rest; Phi = { rest with Value = settings.StartAngle }; Theta = rest }
    single ignore settings { Amplitude = 1.0<m>; State = state; HeaveLimit = 1.0 } (RollTerms.ofHill equation)

/// The linear steady heave and pitch at a time, put in place of a sample's own.
let internal withLinearMotion (e: Equations) : Sample -> Sample =
    let steady = response e
    fun sample ->
        let wave = Complex.FromPolarCoordinates(float e.Amplitude, e.Encounter * sample.Time)
        { sample with Heave = now steady.Heave wave * 1.0<m>; Pitch = now steady.Pitch wave }

/// `simulate`, where `progress` gets the share done, and may raise to cancel.
let internal simulateWith (progress: float -> unit) (order: Order) (settings: Settings) (e: Equations) : Run =
    let start = startOf order e e.Amplitude { Value = settings.StartAngle; Rate = 0.0 }
    match termsOf order e |> Option.map (single progress settings start) with
    | None -> unstable
    | Some run when order = ThirdOrder -> run
    | Some run -> { run with History = Array.map (withLinearMotion e) run.History }

/// Integrates one of the three models.
let simulate (order: Order) (settings: Settings) (e: Equations) : Run = simulateWith ignore order settings e

/// The run's amplitude with a notice if it had not settled, or the problem of a run that diverged.
let internal amplitude (run: Run) : Outcome<float<rad>> =
    match run.Amplitude, run.Ending with
    | None, _ ->
        Outcome.noSolution
            "Heave and pitch run away in this wave: the third-order series fails once much of the hull leaves the water. Use a lower wave or speed, or --model hill-duffing."
    | Some angle, Unsettled ->
        Outcome.notice
            "unsettled"
            "The roll was still changing at the end of the run. A longer --duration shows where it settles."
        |> Outcome.map (fun () -> angle)
    | Some angle, _ -> Outcome.ok angle
