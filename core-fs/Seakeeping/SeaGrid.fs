/// The frequencies and directions at which a ship's responses are held, so that any sea can be laid over them.
module internal HybridNaval.Core.SeaGrid

open System
open HybridNaval.Core.Spectrum
open HybridNaval.Core.Vessel

/// The most speeds times wave directions that are solved in one analysis.
let mostCourses: int = 5000

let private count = 84
let private step = log 1.055

let private lowest (vessel: Vessel) : float<rad / s> = 0.15 * sqrt (vessel.Strips.Water.Gravity / vessel.Floating.Lpp)

/// In equal ratios, for waves from 280 to 0.04 ship lengths. Past the ends a response is taken to stay as it is.
let frequencies (vessel: Vessel) : float<rad / s>[] = Array.init count (fun i -> lowest vessel * exp (float i * step))

/// The variance that falls to each frequency in a sea of unit height, when responses are linear between them.
let variances (vessel: Vessel) (shape: Shape) (peakPeriod: float<s>) : float[] =
    let shares, first = Array.zeroCreate count, lowest vessel
    for struct (frequency, variance) in bands 240 { Height = 1.0<m>; PeakPeriod = peakPeriod; Shape = shape } do
        let place = Math.Clamp(log (frequency / first) / step, 0.0, float count - 1.000001)
        let i = int place
        shares[i] <- shares[i] + (float (i + 1) - place) * float variance
        shares[i + 1] <- shares[i + 1] + (place - float i) * float variance
    shares

/// One direction of a sea.
[<Struct>]
type Part<'T> =
    {
        Responses: 'T
        /// Of the sea's energy.
        Share: float
        /// True when the responses are those to the same waves from the other side.
        Mirrored: bool
    }

/// Solves every direction that the seas hold once, at every speed, and keeps what `keep` makes of its responses.
/// The result is by speed, then heading, then the sea's directions.
/// With `mirror`, waves from port are served by those from starboard.
let solve
    (vessel: Vessel)
    (shape: Shape)
    (mirror: bool)
    (speeds: float<m / s>[])
    (headings: Heading[])
    (keep: Motions.Undamped[] -> 'T)
    : Outcome<Part<'T>[][][]> =
    outcome {
        do! checkShape shape
        do! Motions.checkCourses vessel speeds headings
        let spread = directions (if shape.Spreading > Some 20.0 then 7.5<deg> else 15.0<deg>) shape
        let fold (angle: float<deg>) = if mirror then Direction.offBow (FromBow angle) else angle
        let seas =
            headings
            |> Array.map (fun (Heading main) ->
                spread |> Array.map (fun (struct (off, share)) -> Direction.wrap (main + off), share))
        let angles = seas |> Array.collect (Array.map (fst >> fold)) |> Array.distinct
        do!
            Check.between
                "the number of speeds times wave directions"
                1.0
                (float mostCourses)
                (float speeds.Length * float angles.Length)
        let bySpeed (angle: float<deg>) =
            frequencies vessel
            |> Array.map (fun frequency ->
                speeds
                |> Array.map (Motions.undamped vessel (Excitation.incident vessel.Strips (Heading angle) frequency)))
            |> Array.transpose
            |> Array.map keep
        let solved = angles |> Array.Parallel.map (fun angle -> angle, bySpeed angle) |> Map.ofArray
        let part (speed: int) (angle: float<deg>, share: float) =
            { Responses = solved[fold angle][speed]; Share = share; Mirrored = fold angle <> angle }
        return Array.init speeds.Length (fun speed -> seas |> Array.map (Array.map (part speed)))
    }
