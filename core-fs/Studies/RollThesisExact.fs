/// The thesis's 39 tank runs by the body-exact model, under each of several readings of the experiment.
module HybridNaval.Core.RollThesisExact

open HybridNaval.Core.Modes
open HybridNaval.Core.RollThesis

/// One reading. None of its parts is a number that could be fitted.
type Variant =
    {
        /// The natural roll frequency is half that of encounter, in place of the printed radius of gyration.
        Tuned: bool
        /// The water's vertical force acts through the waterplane's centreline, not through G.
        ThroughWaterline: bool
        /// The towing wires hold the ship from swaying and yawing at the waterline.
        Wires: bool
        Duration: float<s>
    }

/// As `roll --model body-exact` runs any ship.
let asAnyShip: Variant = { Tuned = false; ThroughWaterline = false; Wires = false; Duration = settings.Duration }

/// The reading that does best on RS, given the deadwood.
let bestOnRs: Variant = { asAnyShip with Tuned = true; ThroughWaterline = true }

/// The vessel on springs too stiff to give, which hold the point this far below G. A tuned roll period is kept.
let private held (tuned: bool) (below: float) (vessel: Vessel.Vessel) : Vessel.Vessel =
    let c, roll, lpp = vessel.Restoring, vessel.Rolling.Value, float vessel.Floating.Lpp
    let spring = 1e4 * c[Mode.Heave, Mode.Heave]
    let restoring =
        [
            Mode.Sway, Mode.Sway, 1.0
            Mode.Sway, Mode.Roll, below
            Mode.Roll, Mode.Sway, below
            Mode.Roll, Mode.Roll, below * below
            Mode.Yaw, Mode.Yaw, lpp * lpp
        ]
        |> List.fold (fun (sum: ModeMatrix) (i, j, arm) -> sum.With(i, j, c[i, j] + spring * arm)) c
    let wired, w = { vessel with Restoring = restoring }, roll.NaturalFrequency
    let struct (_, _, moment) = Vessel.rollMode (Vessel.impedance wired (Radiation.matrices vessel.Strips 0.0<_> w) w)
    let lacking = if tuned then moment.Real * 1.0<N m> / (w * w) else 0.0<kg m^2>
    { wired with Rolling = Some { roll with Inertia = roll.Inertia + lacking } }

let private prepare (variant: Variant) (skegs: IkedaSkeg.Skeg list) (case: Case) : Outcome<BodyExact.Model> =
    outcome {
        let! period = BodyExact.tunedPeriod (float case.Load.Encounter * 1.0<rad / s>)
        let printed = { case.Loading with Kxx = Outcome.ok (case.Vessel.Kxx * 1.0<m>) }
        let loading = BodyExact.withRollPeriod (if variant.Tuned then Some period else None) printed
        let! damping = RollDamping.prepareWith { RollDamping.Devices.Bare with Skegs = skegs } loading
        let! model = BodyExact.prepare damping loading
        let height = model.Hull.Body.Height
        return
            { model with
                Vessel = if variant.Wires then held variant.Tuned height model.Vessel else model.Vessel
                ForceBelowG = if variant.ThroughWaterline then height * 1.0<m> else 0.0<m>
            }
    }

/// Simulates all 39 runs, from the same heel and to the same capsize angle as the thesis's own models.
let predict (cases: Case[]) (variant: Variant) (skegs: Case -> IkedaSkeg.Skeg list) : Prediction[] =
    let models = cases |> Array.map (fun case -> case, Outcome.get (prepare variant (skegs case) case)) |> dict
    Array.ofList RollThesisTables.tankRuns
    |> Array.Parallel.map (fun run ->
        let case = caseOf cases run
        let wave = WaveTrain.Regular(run.WaveAmplitude * 1.0<m>, run.WaveFrequency * 1.0<rad / s>)
        let e = BodyExact.equations models[case] (case.Speed run.Froude) Direction.headSeas wave
        let step = (BodyExactRun.usualSettings e).Step
        let result = BodyExactRun.simulate { settings with Step = step; Duration = variant.Duration } e
        prediction run result.Ending result.Amplitude)
