/// Brings the predicted resistance to a user's measured power.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Calibration

let private tableOf (measured: MeasuredPower) = if measured.Points.Length = 1 then "sea_trial" else "speed_power"

let check (measured: MeasuredPower) : Outcome<unit> =
    outcome {
        let table = tableOf measured
        do! Check.between $"The number of points in [{table}]" 1.0 10000.0 (float measured.Points.Length)
        do! measured.Draught |> Check.optional (Check.positive $"{table}.draught_m")
        for speed, power in measured.Points do
            do! Check.between $"{table}.speed_kn" 0.01 100.0 (Units.toKnots speed)
            do! Check.between $"{table}.brake_power_kw" 1e-6 1e7 (power / 1000.0<W>)
        for (slow, less), (fast, more) in List.pairwise measured.Points do
            if fast <= slow || more <= less then
                do!
                    Outcome.badInput
                        $"speed_power: speed and power must both rise from point to point, and do not at \
                          {Check.text (Units.toKnots fast)} kn. Correct or remove that point."
    }

/// Power against speed: a power law between neighbouring points, and the cube law beyond the ends.
let private powerCurve (measured: MeasuredPower) : float<m / s> -> float<W> =
    let speeds = [| for speed, _ in measured.Points -> log (float speed) |]
    let overCube = [| for speed, power in measured.Points -> log (float power / pown (float speed) 3) |]
    fun speed -> 1.0<W> * exp (Numerics.interpolate speeds overCube (log (float speed))) * pown (float speed) 3

/// The resistance against which a drive takes the measured power.
let measuredResistance (measured: MeasuredPower) (drive: Drive) : Outcome<float<m / s> -> float<N>> =
    let curve = powerCurve measured
    let resistance speed = if speed > 1e-6<m / s> then Drive.resistance drive speed (curve speed) else 0.0<N>
    match measured.Points |> List.tryFind (fun (speed, _) -> resistance speed <= 0.0<N>) with
    | None -> Outcome.ok resistance
    | Some(speed, power) ->
        Outcome.badInput
            $"{tableOf measured}.brake_power_kw = {Check.text (power / 1000.0<W>)} is too little to turn the \
              propeller at {Check.text (Units.toKnots speed)} kn. Check that the power is in kW."

/// The factor on Holtrop's resistance at each speed, from the hull and drive at the draught of the measurement.
let factor (measured: MeasuredPower) (hull: Holtrop.Model) (drive: Drive) : Outcome<float<m / s> -> float> =
    outcome {
        let! resistance = measuredResistance measured drive
        let ratio speed =
            if speed > 1e-6<m / s> then
                resistance speed / (Holtrop.resistance hull speed).Total
            else
                1.0
        let speed = fst (List.last measured.Points)
        let last = ratio speed
        do!
            Outcome.notice
                (if last < 0.5 || last > 2.0 then "out-of-range" else "calibrated")
                $"The resistance follows [{tableOf measured}]: at {Check.text (Units.toKnots speed)} kn it is \
                  {Check.text last} times Holtrop's."
        return if measured.Points.Length = 1 then (fun _ -> last) else ratio
    }

/// The notice for a speed beyond a measured curve.
let review (measured: MeasuredPower) (speed: float<m / s>) : Outcome<unit> =
    let low, high = fst measured.Points.Head, fst (List.last measured.Points)
    if low < high && speed > 0.0<m / s> && (speed < low * (1.0 - 1e-9) || speed > high * (1.0 + 1e-9)) then
        Outcome.notice
            "out-of-range"
            $"[speed_power] covers {Check.text (Units.toKnots low)} to {Check.text (Units.toKnots high)} kn. \
              Beyond that, power is taken to go as the cube of speed."
    else
        Outcome.ok ()
