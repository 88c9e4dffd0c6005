/// The weather and closures of a real voyage, and the words for what they forbid. The router's clock starts at departure.
module internal HybridNaval.Core.VoyageConditions

open System
open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Ocean
open HybridNaval.Core.PassagePlan
open HybridNaval.Core.SeaPath

/// What to do where or when the forecast says nothing.
[<RequireQualifiedAccess>]
type Beyond =
    | Stop
    /// Hold the nearest field in time. Outside its area the sea is calm.
    | Hold
    | Calm

[<NoEquality; NoComparison>]
type Conditions =
    {
        /// Seconds since 1970, UTC.
        Departure: float<s>
        Forecast: Weather.Forecast
        Beyond: Beyond
        /// Their times are since the departure.
        Closures: Closures.Closure list
    }

    /// The time since the departure after which no voyage may go on.
    member c.Deadline: float<s> = if c.Beyond.IsStop then c.Forecast.End - c.Departure else infinity * 1.0<s>

let private nowhere = Caveats.NoData ||| Caveats.OutsideArea

let oceanOf (c: Conditions) (way: Position -> Position -> Way) : Ocean<Position> =
    let forecast, departure = c.Forecast, c.Departure
    let held (at: Position) (time: float<s>) = forecast.At(at, departure + time)
    let calmed (at: Position) (time: float<s>) =
        let sample = forecast.At(at, departure + time)
        if sample.Has Caveats.OutsideTime then
            { Sample.Calm with Caveats = Caveats.OutsideTime }
        else
            sample
    {
        Geometry = globe
        Way = way
        MeetsClosure = if c.Closures.IsEmpty then None else Some(Closures.onTheGlobe c.Closures)
        Weather = if forecast.IsCalm then None else Some(if c.Beyond.IsCalm then calmed else held)
        Shunned = if c.Beyond.IsStop then nowhere else Caveats.None
    }

/// A time since the departure as a date, to the minute.
let dateText (c: Conditions) (time: float<s>) : string =
    (Weather.momentOf (c.Departure + time))
        .ToString("yyyy-MM-dd'T'HH:mm'Z'", Globalization.CultureInfo.InvariantCulture)

let hoursText (time: float<s>) : string = Check.text (time / 3600.0<s>)

let private cure = "Use a forecast that covers the voyage, or give --beyond-forecast hold or calm."

/// `needs` says how long the voyage takes.
let forecastEnds (c: Conditions) (needs: string) : Outcome<'T> =
    if c.Deadline < 0.0<s> then
        Outcome.noSolution
            $"The forecast ends at {dateText c c.Deadline}, before the departure at {dateText c 0.0<s>}. {cure}"
    else
        Outcome.noSolution
            $"The forecast ends at {dateText c c.Deadline}, {hoursText c.Deadline} h after the departure, but {needs}. {cure}"

/// Refuses a voyage that starts before the forecast, or has an end outside it.
let checkEnds (c: Conditions) (start: Position) (finish: Position) : Outcome<unit> =
    let isOutside (at: Position) = c.Forecast.At(at, c.Departure).Has nowhere
    match [ "start", start; "destination", finish ] |> List.tryFind (snd >> isOutside) with
    | _ when not c.Beyond.IsStop -> Outcome.ok ()
    | _ when c.Departure < c.Forecast.Start - 1.0<s> ->
        Outcome.noSolution
            $"The forecast starts at {dateText c (c.Forecast.Start - c.Departure)}, after the departure at {dateText c 0.0<s>}. {cure}"
    | Some(name, at) ->
        Outcome.noSolution $"The {name}, {placeText at}, is outside the area for which the forecast has data. {cure}"
    | None -> Outcome.ok ()

/// Refuses a plan that rests on unknown weather, unless that was chosen, and words what was assumed.
let review (c: Conditions) (plan: Plan) : Outcome<unit> =
    let arrival = (Array.last plan.Legs).Arrival
    let unknown = plan.Legs |> Array.filter _.IsAssumed
    let caveats = plan.Legs |> Array.fold (fun all leg -> all ||| leg.Caveats) Caveats.None
    outcome {
        if arrival > c.Deadline + 1.0<s> then
            do! forecastEnds c $"the voyage needs {hoursText arrival} h with its last field held"
        if unknown.Length > 0 && c.Beyond.IsStop then
            let what =
                if unknown[0].Caveats.HasFlag Caveats.OutsideTime then
                    "falls in a gap between the forecast's times"
                else
                    "leaves the area for which the forecast has data"
            do!
                Outcome.noSolution
                    $"The track {what}, near {placeText unknown[0].Finish} at {dateText c unknown[0].Arrival}. {cure}"
        if unknown.Length > 0 then
            let assumed =
                if c.Beyond.IsHold then
                    "the nearest field in time is held, and outside its area the sea is calm"
                else
                    "the sea is taken to be calm"
            do!
                Outcome.notice
                    "beyond-forecast"
                    $"{hoursText (unknown |> Array.sumBy _.Duration)} h of the voyage lie beyond the forecast: {assumed}. Those legs are marked, and the route may be drawn to them."
        for notice in notices (caveats &&& ~~~(nowhere ||| Caveats.OutsideTime)) do
            do! Outcome.notice notice.Code notice.Message
    }

/// The first limit that a plan breaks, with where and when.
let breachText (c: Conditions) (plan: Plan) : string option =
    let broken = plan.Legs |> Array.filter _.IsBreach
    broken
    |> Array.tryHead
    |> Option.map (fun leg ->
        let names = broken |> Array.choose _.HeldBy |> Array.distinct |> String.concat ", "
        $"{names} for {hoursText (broken |> Array.sumBy _.Duration)} h, first near {placeText leg.Finish} at {dateText c leg.Arrival} in waves of {Check.text leg.Worst.WaveHeight} m")
