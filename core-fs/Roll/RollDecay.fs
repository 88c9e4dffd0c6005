/// Fits p'' + 2 z w p' + q p'|p'| + w^2 (1 + c p^2) p = 0 to a record of free roll, by least squares on the record
/// itself. The instrument's zero and the state at the
/// start are fitted too, so noise is never differentiated and no peak is picked.
module HybridNaval.Core.RollDecay

open System
open MathNet.Numerics.Interpolation
open MathNet.Numerics.LinearAlgebra
open MathNet.Numerics.Optimization
open HybridNaval.Core.Hill

/// What a record gives.
type Fit =
    {
        Decay: RollDamping.Decay
        /// The standard error of each, if the noise is white. It is 0 for a term that was held at 0.
        Error: RollDamping.Decay
        /// c, per radian squared.
        Cubic: float
        /// What the instrument reads at rest.
        Offset: float<rad>
        /// The root mean square of the record less the fit.
        Residual: float<rad>
        /// The samples that were fitted: the time, the roll and the fitted roll.
        Samples: (float<s> * float<rad> * float<rad>)[]
    }

/// The longest record that is accepted.
let internal mostSamples: int = 500_000

/// The places of the unknowns. They are fitted in units of the first swing and of a first guess at 1 / w.
[<RequireQualifiedAccess>]
module private At =
    let frequency, linear, quadratic, cubic, offset, angle, rate = 0, 1, 2, 3, 4, 5, 6

/// The roll at rising times from 0. It is bounded, so that a wild trial cannot end the search.
let private simulate (p: float[]) (times: float[]) : float[] =
    let stiffness = p[At.frequency] * p[At.frequency] * 1.0<N m>
    let roll =
        {
            Inertia = 1.0<kg m^2>
            B1 = 2.0 * p[At.linear] * p[At.frequency] * 1.0<kg m^2 / s>
            B2 = p[At.quadratic] * 1.0<kg m^2>
            K1 = stiffness
            K3 = p[At.cubic] * stiffness
            K5 = 0.0<N m>
            K7 = 0.0<N m>
        }
    let step = 0.1
    let states = Array.create (int (Array.last times / step) + 2) { Value = 10.0; Rate = 0.0 }
    let keep (i: int) (state: Swing) =
        let sound = abs state.Value < 10.0 && abs state.Rate < 100.0
        if sound then
            states[i] <- state
        sound
    let rates _ (s: Swing) = { Value = s.Rate; Rate = roll.Acceleration(0.0, s.Value, s.Rate) }
    let start = { Value = p[At.angle]; Rate = p[At.rate] }
    RungeKutta.integrate rates 0.0<rad / s> (step * 1.0<s>) (states.Length - 1) start keep |> ignore
    let knots = Array.init states.Length (fun i -> step * float i)
    let curve = CubicSpline.InterpolateHermiteSorted(knots, Array.map _.Value states, Array.map _.Rate states)
    times |> Array.map (fun t -> p[At.offset] + curve.Interpolate t)

let private merged (free: int[]) (all: float[]) (part: Vector<float>) : float[] =
    all |> Array.mapi (fun i held -> Array.tryFindIndex ((=) i) free |> Option.fold (fun _ k -> part[k]) held)

let private jacobian (free: int[]) (p: float[]) (times: float[]) : Matrix<float> =
    let here, nudge = simulate p times, 1e-7
    let column (i: int) =
        Array.map2 (fun a b -> (b - a) / nudge) here (simulate (Array.updateAt i (p[i] + nudge) p) times)
    CreateMatrix.DenseOfColumnArrays(Array.map column free)

/// Improves the free unknowns by the method of Levenberg and Marquardt.
let private improve (free: int[]) (times: float[]) (rolls: float[]) (p: float[]) : float[] =
    let model =
        ObjectiveFunction.NonlinearModel(
            (fun part _ -> CreateVector.DenseOfArray(simulate (merged free p part) times)),
            (fun part _ -> jacobian free (merged free p part) times),
            CreateVector.DenseOfArray times,
            CreateVector.DenseOfArray rolls
        )
    let search = LevenbergMarquardtMinimizer(stepTolerance = 1e-8, functionTolerance = 1e-20, maximumIterations = 40)
    merged free p (search.FindMinimum(model, free |> Array.map (Array.get p))).MinimizingPoint

/// Where the free roll starts, and its first swing, zero and half period. The start is where the largest swing has
/// fallen by a fifth, which leaves out a held heel, or the swings that worked the roll up.
let private release (times: float[]) (rolls: float[]) : (int * float * float * float) option =
    let zero = MathNet.Numerics.Statistics.Statistics.Median rolls[rolls.Length / 2 ..]
    // The middle of three neighbours, so that a lone spike is not taken for a swing.
    let swing =
        rolls
        |> Array.mapi (fun i here ->
            let before, after = rolls[max (i - 1) 0], rolls[min (i + 1) (rolls.Length - 1)]
            max (min before after) (min (max before after) here) - zero)
    let next (from: int) (holds: float -> bool) =
        seq { from .. swing.Length - 1 } |> Seq.tryFind (fun i -> holds swing[i])
    let top = Seq.maxBy (fun i -> abs swing[i]) (seq { 0 .. swing.Length - 1 })
    let peak = swing[top]
    let crossing (from: int, side: float) =
        next from (fun x -> side * x / peak > 0.1)
        |> Option.map (fun i -> Array.FindLastIndex(swing, i, (fun x -> side * x / peak <= 0.0)), (i, -side))
    match Seq.unfold crossing (top, -1.0) |> Seq.truncate 3 |> Seq.toList with
    | first :: (_ :: _ as later) ->
        let start = Array.FindLastIndex(swing, first, (fun x -> x / peak >= 0.8))
        Some(start, peak, zero, (times[List.last later] - times[first]) / float later.Length)
    | _ -> None

/// The unknowns and which of them are free. The fit grows from one period to the whole record, so that it never slips
/// a cycle. A damping term that comes out below zero is held at zero.
let private solve (times: float[]) (rolls: float[]) : float[] * int[] =
    let over (free: int[]) (p: float[]) (periods: float) =
        let count = times |> Array.sumBy (fun t -> if t <= 2.0 * Math.PI * periods then 1 else 0)
        improve free times[.. count - 1] rolls[.. count - 1] p
    let all = [| 0..6 |]
    let guess = [| 1.0; 0.05; 0.0; 0.0; 0.0; rolls[0]; -0.6 |]
    let linear = List.fold (over (Array.except [ At.quadratic; At.cubic ] all)) guess [ 1.5; 3.0 ]
    let p = List.fold (over all) linear [ 5.0; 15.0; infinity ]
    match [ At.linear; At.quadratic ] |> List.tryFind (fun i -> p[i] < 0.0) with
    | None -> p, all
    | Some negative ->
        let free = Array.except [ negative ] all
        improve free times rolls (Array.updateAt negative 0.0 p), free

let private check (times: float<s>[]) (rolls: float<rad>[]) : Outcome<unit> =
    outcome {
        do! Check.between "The number of samples in a decay record" 20.0 (float mostSamples) (float times.Length)
        if rolls.Length <> times.Length then
            do! Outcome.badInput "A decay record needs one roll angle for each time."
        if not (times |> Array.pairwise |> Array.forall (fun (a, b) -> b > a && b - a < 1e9<s>)) then
            do! Outcome.badInput "The times of a decay record must rise from each sample to the next."
        for roll in rolls do
            do! Check.between "The roll in a decay record (degrees)" -90.0<deg> 90.0<deg> (Units.toDegrees roll)
    }

/// Refuses a fit that is no decay, and gives notice of a doubtful one.
let private judge (swing: float<rad>) (free: int[]) (fit: Fit) : Outcome<Fit> =
    outcome {
        let decay, error = fit.Decay, fit.Error
        let lost = decay.Ratio + 4.0 / (3.0 * Math.PI) * decay.Quadratic * swing
        let sound = Double.IsFinite(error.Ratio + error.Quadratic) && min decay.Ratio decay.Quadratic >= 0.0
        if not (sound && lost > 1e-4 && fit.Residual < 0.2 * swing) then
            do!
                Outcome.noSolution
                    "The record does not follow a free roll decay. Cut it to one release in calm water, and check the columns."
        if fit.Residual > 0.05 * swing then
            do!
                Outcome.notice
                    "poor-fit"
                    $"The fit misses the decay record by {Check.text (Units.toDegrees fit.Residual)} degrees RMS, over 5 %% of the first swing. Look for noise, waves or a second release."
        for name, at, value, spread in
            [
                "linear", At.linear, decay.Ratio, error.Ratio
                "quadratic", At.quadratic, decay.Quadratic, error.Quadratic
            ] do
            if not (Array.contains at free) then
                do! Outcome.notice "poor-fit" $"The decay record shows no {name} damping, so that term is held at 0."
            elif spread > 0.1 * value then
                do!
                    Outcome.notice
                        "poor-fit"
                        $"The decay record fixes the {name} damping only to {Check.text value} ± {Check.text spread}. A larger first swing or a longer record parts the two terms better."
        return fit
    }

/// Fits a record from its largest swing on, for up to 60 periods. It needs 8 samples in a period, and 2 periods.
/// `scale` is the ship's length over the model's, which by Froude's law stretches time by its square root.
let fit (scale: float) (recorded: float<s>[]) (rolls: float<rad>[]) : Outcome<Fit> =
    outcome {
        do! Check.between "The scale, ship over model," 1.0 1000.0 scale
        let times = recorded |> Array.map (fun t -> t * sqrt scale)
        do! check times rolls
        let! start, peak, zero, half =
            release (Array.map float times) rolls
            |> Check.givenOr (fun () ->
                Outcome.noSolution
                    "The record does not swing to both sides after its largest roll, so it shows no decay. Check the columns, and that it runs on after the release.")
        let unit = half / Math.PI * 1.0<s>
        let used =
            [| start .. times.Length - 1 |] |> Array.filter (fun i -> times[i] - times[start] <= 120.0 * Math.PI * unit)
        let ts = used |> Array.map (fun i -> (times[i] - times[start]) / unit)
        let ys = used |> Array.map (fun i -> (rolls[i] - zero) / peak)
        let periods, early = Array.last ts / (2.0 * Math.PI), ts |> Array.filter (fun t -> t <= 4.0 * Math.PI)
        if periods < 2.0 || early.Length < 16 then
            do!
                Outcome.noSolution
                    $"After its largest roll the record has {Check.text periods} periods, with {early.Length} samples in the first two. It needs 2 periods and 8 samples in each."
        let p, free = solve ts ys
        let fitted, slopes = simulate p ts, jacobian free p ts
        let variance =
            (Array.map2 (fun y f -> (y - f) * (y - f)) ys fitted |> Array.sum) / float (ts.Length - free.Length)
        let spread = (slopes.TransposeThisAndMultiply slopes).Inverse().Diagonal().Multiply(variance).PointwiseSqrt()
        let error, period = merged free (Array.zeroCreate p.Length) spread, 2.0 * Math.PI * unit / p[At.frequency]
        let terms (period: float<s>) (values: float[]) : RollDamping.Decay =
            {
                Period = period
                Ratio = values[At.linear]
                Quadratic = values[At.quadratic] / abs peak
            }
        return!
            {
                Decay = terms period p
                Error = terms (period * error[At.frequency] / p[At.frequency]) error
                Cubic = p[At.cubic] / (peak * peak)
                Offset = zero + peak * p[At.offset]
                Residual = abs peak * sqrt variance
                Samples = Array.map2 (fun i f -> times[i], rolls[i], zero + peak * f) used fitted
            }
            |> judge (abs peak) free
    }
