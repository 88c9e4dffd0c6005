/// Real voyages: the router on the globe, with its baseline, its curve of fuel against arrival and its refusals.
module internal HybridNaval.Core.Voyage

open HybridNaval.Core.LandOutline
open HybridNaval.Core.LandWaters
open HybridNaval.Core.Ocean
open HybridNaval.Core.Steaming
open HybridNaval.Core.Sailing
open HybridNaval.Core.Router
open HybridNaval.Core.PassagePlan
open HybridNaval.Core.SeaPath
open HybridNaval.Core.VoyageConditions

/// The least fuel for one time of arrival, and that of the baseline where it can be sailed.
type ArrivalFuel = { Duration: float<s>; Fuel: float<kg>; Baseline: float<kg> option }

type Voyage =
    {
        Plan: Plan
        /// The shortest track: at the same engine setting for least time, or else at one ordered speed.
        Baseline: Plan option
        ByArrival: ArrivalFuel[]
    }

/// What is sought, and how finely.
[<NoEquality; NoComparison>]
type Request =
    {
        Conditions: Conditions
        Ship: ShipModel
        /// Since the departure. None for least time.
        Arrival: Arrival option
        /// The longest step of the integration at top speed. None for that of `Settings.For`.
        Step: float<s> option
        /// Gets the share done, and may raise to cancel.
        Progress: float -> unit
    }

let private isSound (track: Track<Position>) = track.End.Breach = 0.0<s>

let private taskOf (request: Request) (way: Position -> Position -> Way) (spine: Position[]) (keepsTrack: bool) =
    let usual = Settings.For(LandPath.length spine)
    {
        Ocean = oceanOf request.Conditions way
        Ship = request.Ship
        Departure = 0.0<s>
        Spines = [ spine ]
        Settings =
            { usual with
                Lanes = if keepsTrack then 0 else usual.Lanes
                Step = request.Step |> Option.map ((*) request.Ship.Fastest) |> Option.defaultValue usual.Step
            }
        Progress = request.Progress
    }

let private planOf (task: Task<Position>) = ofTrack task.Ocean task.Ship task.Settings.Step

let private flatOutAlong (task: Task<Position>) (points: Position[]) =
    follow task.Ocean task.Ship task.Settings.Step 0.0<s> points (Array.create (points.Length - 1) flatOut)

/// Adds the quickest way through the sea graph as a spine, since the weather may favour the other side of an island.
/// `stretch` slows the weather's clock to that of a voyage which takes so many times the least time.
let private withWeatherSpine (path: SeaPath) (stretch: float) (task: Task<Position>) : Task<Position> =
    let shortest = task.Spines.Head
    let length, pilot = LandPath.length shortest, path.Pilot
    let ocean =
        { task.Ocean with
            Way = fun a b -> if (canalOf pilot.Waters a b).IsSome then Way.Canal else Way.Sea
            Weather = task.Ocean.Weather |> Option.map (fun weather at time -> weather at (stretch * time))
            MeetsClosure =
                task.Ocean.MeetsClosure
                |> Option.map (fun meets a start b finish -> meets a (stretch * start) b (stretch * finish))
        }
    let costOf (tally: Tally) = float (tally.Time + 3.0 * tally.Breach)
    let extend (a: Mark) (b: Mark) _ (cost: float) =
        let leg = (legOf ocean (length / 25.0) (positionOf a) (positionOf b)).Value
        sail ocean task.Ship ValueNone leg flatOut (Tally.Start(cost * 1.0<s>))
        |> ValueOption.map costOf
        |> ValueOption.defaultValue infinity
    let perMetre = 1.0 / float task.Ship.Fastest
    let ceiling =
        match flatOutAlong { task with Ocean = ocean } shortest with
        | Some track -> 1.02 * costOf track.End
        | None -> 3.0 * float length * perMetre
    let isBent = length > 1.001 * Geodesy.distance shortest[0] (Array.last shortest)
    let other =
        if isBent && task.Settings.Lanes > 0 then
            pilot.Cheapest(
                shortest,
                { Extend = extend; LeastPerMetre = perMetre; Ceiling = ceiling },
                fun _ -> task.Progress 0.0
            )
        else
            None
    { task with Spines = shortest :: Option.toList other }

/// About 50 rows of the wide pass. The baseline and the plan itself are candidates too.
let private curveOf
    (request: Request)
    (task: Task<Position>)
    (earliest: float<s>)
    (plan: Tally)
    (tracks: Track<Position>[])
    =
    let steady = steadily task.Ocean task.Ship task.Settings.WideStep 0.0<s> task.Spines.Head
    let sound =
        tracks
        |> Array.filter (fun track ->
            isSound track && track.End.Time >= earliest && track.End.Time <= request.Conditions.Deadline + 1.0<s>)
        |> Array.map _.End
    let span =
        (sound |> Array.fold (fun last tally -> max last tally.Time) plan.Time)
        - (sound |> Array.fold (fun first tally -> min first tally.Time) plan.Time)
    let row (tally: Tally) =
        let baseline =
            steady tally.Time
            |> Option.filter (fun track -> isSound track && track.End.Time > 0.999 * tally.Time)
            |> Option.map _.End.Fuel
        {
            Duration = tally.Time
            Fuel = min tally.Fuel (defaultArg baseline tally.Fuel)
            Baseline = baseline
        }
    sound
    |> Array.groupBy (fun tally -> round ((tally.Time - plan.Time) / max 1.0<s> (span / 50.0)))
    |> Array.filter (fun (slot, _) -> slot <> 0.0)
    |> Array.map (snd >> Array.minBy _.Fuel >> row)

/// The soonest arrival that keeps the limits, or why there is none.
let private soonest (request: Request) (task: Task<Position>) : Outcome<Track<Position>> =
    match leastTime task with
    | None ->
        Outcome.noSolution
            "No track gets through: each meets a closed area, or a current stronger than the ship. Leave at another time, or raise --speed."
    | Some track ->
        let plan = planOf task track
        match breachText request.Conditions plan with
        | Some breach ->
            let cure =
                if task.Ship.Limits.Length > 0 then
                    "Leave at another time; --no-limits shows the voyage without them."
                else
                    "The weather stops the ship by this --model. Leave at another time, raise --speed or choose another model."
            Outcome.noSolution $"No track was found that keeps the limits. The best breaks {breach}. {cure}"
        | None when not (isSound track) -> review request.Conditions plan |> Outcome.map (fun () -> track)
        | None -> Outcome.ok track

let private quickest (request: Request) (widen: float -> Task<Position> -> Task<Position>) (task: Task<Position>) =
    outcome {
        let! track = soonest request (spanning 0.0 0.7 (widen 1.0 task))
        let plan, time = planOf task track, track.End.Time
        do! review request.Conditions plan
        let about =
            { task with
                Spines = [ track.Points ]
                Settings = { task.Settings with Lanes = min 1 task.Settings.Lanes; Width = 0.04 }
            }
        let later = byArrival (spanning 0.7 1.0 about) (1.1 * time) (min (1.5 * time) request.Conditions.Deadline)
        return track, flatOutAlong task task.Spines.Head, curveOf request task time track.End later
    }

/// The refusal of an arrival that cannot be made, with the earliest that can.
let private tooSoon (c: Conditions) (arrival: Arrival) (earliest: float<s>) : Outcome<'T> =
    let rounded = ceil (earliest / 60.0<s>) * 60.0<s>
    let beyond =
        if earliest > c.Deadline then
            $" That is after the forecast ends at {dateText c c.Deadline}, and holds its last field."
        else
            ""
    Outcome.noSolution
        $"The ship cannot arrive by {dateText c arrival.Time}. The earliest possible arrival is {dateText c rounded}, {hoursText earliest} h after the departure.{beyond}"

let private cheapest
    (request: Request)
    (widen: float -> Task<Position> -> Task<Position>)
    (task: Task<Position>)
    (asked: Arrival)
    =
    let c, length = request.Conditions, LandPath.length task.Spines.Head
    let least, most = length / task.Ship.Fastest, length / task.Ship.Slowest
    // No ship dawdles for longer than this, however late she may arrive.
    let arrival = if asked.IsBy then Arrival.By(min asked.Time (2.0 * most)) else asked
    let due = arrival.Time
    let steadyAlong points =
        steadily task.Ocean task.Ship task.Settings.Step 0.0<s> points due |> Option.filter isSound
    let isKept (track: Track<Position>) = isSound track && arrival.Miss track.End.Time < 30.0<s>
    outcome {
        if min due most > c.Deadline + 1.0<s> then
            do!
                forecastEnds
                    c
                    $"the arrival asked for is {hoursText asked.Time} h after it, and the voyage needs at least {hoursText least} h"
        let isHopeful = due > (if c.Forecast.HasCurrent then 0.5 else 0.999) * least && due <= 2.0 * most
        let widened = if isHopeful then widen (due / least) task else task
        let tracks =
            if isHopeful then
                byArrival (spanning 0.0 0.6 widened) due (min (1.25 * due) (max due c.Deadline))
            else
                [||]
        let steady = if isHopeful then steadyAlong task.Spines.Head else None
        let! track =
            leastFuel (spanning 0.6 0.9 widened) arrival tracks (Option.toList steady)
            |> Option.filter isKept
            |> Check.givenOr (fun () ->
                soonest request (spanning 0.9 0.95 (widen 1.0 task))
                |> Outcome.bind (fun first ->
                    if first.End.Time > due + 1.0<s> then
                        tooSoon c asked first.End.Time
                    else
                        leastFuel (spanning 0.95 1.0 task) arrival [] [ first ]
                        |> Option.filter isKept
                        |> Check.givenOr (fun () ->
                            Outcome.noSolution
                                $"The ship cannot arrive as late as {dateText c due}: at her least speed the voyage takes about {hoursText most} h. Use --arrive, or lower --min-speed.")))
        let baseline = steady |> Option.orElseWith (fun () -> steadyAlong track.Points)
        if steady.IsNone && baseline.IsSome then
            do!
                Outcome.notice
                    "baseline"
                    "No constant speed on the shortest track arrives in time within the limits, so the baseline is a constant speed on the optimised track."
        let best =
            baseline
            |> Option.filter (fun plain -> isKept plain && plain.End.Fuel < track.End.Fuel)
            |> Option.defaultValue track
        do! review c (planOf task best)
        return best, baseline, curveOf request task 0.0<s> best.End tracks
    }

let private checkRequest (request: Request) (track: Position[]) : Outcome<unit> =
    let c, least = request.Conditions, LandPath.length track / request.Ship.Fastest
    outcome {
        do!
            Check.optional
                (fun (step: float<s>) ->
                    Check.between "--step-minutes" (max 0.1 (least / 6e6<s>)) 360.0 (step / 60.0<s>))
                request.Step
        if least > c.Deadline && not c.Forecast.HasCurrent || c.Deadline <= 0.0<s> then
            do! forecastEnds c $"the voyage needs at least {hoursText least} h"
        do! checkEnds c track[0] (Array.last track)
    }

let private solve
    (request: Request)
    (widen: float -> Task<Position> -> Task<Position>)
    (task: Task<Position>)
    : Outcome<Voyage> =
    outcome {
        do! checkRequest request task.Spines.Head
        let! track, plain, curve =
            match request.Arrival with
            | None -> quickest request widen task
            | Some arrival -> cheapest request widen task arrival
        let baseline =
            plain
            |> Option.filter (fun plain -> isSound plain && plain.End.Time <= request.Conditions.Deadline + 1.0<s>)
        if baseline.IsNone then
            do!
                Outcome.notice
                    "baseline"
                    "There is no baseline: a plain voyage breaks a limit, meets a closed area, or arrives too late or after the forecast ends."
        let own =
            {
                Duration = track.End.Time
                Fuel = track.End.Fuel
                Baseline =
                    baseline
                    |> Option.filter (fun plain -> abs (plain.End.Time - track.End.Time) < 60.0<s>)
                    |> Option.map _.End.Fuel
            }
        request.Progress 1.0
        return
            {
                Plan = planOf task track
                Baseline = Option.map (planOf task) baseline
                ByArrival = Array.append [| own |] curve |> Array.sortBy _.Duration
            }
    }

/// The best track and speeds between the ends of a sea path.
let plan (request: Request) (path: SeaPath) : Outcome<Voyage> =
    let pilot, c = path.Pilot, request.Conditions
    let way (a: Position) (b: Position) =
        if (canalOf pilot.Waters a b).IsSome then Way.Canal
        elif pilot.Chart.IsClear(markOf a, markOf b) then Way.Sea
        else Way.Barred
    // In calm, open water the shortest track is the best.
    solve request (withWeatherSpine path) (taskOf request way path.Track (c.Forecast.IsCalm && c.Closures.IsEmpty))

let private givenWay (waters: Waters) (a: Position) (b: Position) =
    if (canalOf waters a b).IsSome then Way.Canal else Way.Sea

/// A notice if a given track is not clear.
let private reviewTrack (waters: Waters) (track: Position[]) : Outcome<unit> =
    let touching (what: string) (regions: Land.Region list) =
        let touches (a, b) =
            (givenWay waters a b).IsSea && regions |> List.exists (fun region -> region.Touches(a, b, 0.0<m>))
        match Array.pairwise track |> Array.filter touches with
        | [||] -> Outcome.ok ()
        | legs ->
            Outcome.notice
                "not-clear"
                $"The route crosses {what} on {legs.Length} of its legs, first after {placeText (fst legs[0])}. It is sailed as given."
    outcome {
        if LandPath.length track < 20.0<m> then
            do! Outcome.badInput "The route has no length: its waypoints are all in one place."
        do! touching "land or shoals" waters.Land
        do! touching "a closed area" waters.Closed
    }

/// The best speeds along a given chain of rhumb lines.
let alongTrack (request: Request) (waters: Waters) (track: Position[]) : Outcome<Voyage> =
    reviewTrack waters track
    |> Outcome.bind (fun () -> solve request (fun _ task -> task) (taskOf request (givenWay waters) track true))

/// Sails a given chain of rhumb lines with an order for each leg. A broken limit is reported, not refused.
let evaluate (request: Request) (waters: Waters) (track: Position[]) (orders: Order[]) : Outcome<Voyage> =
    outcome {
        let c, task = request.Conditions, taskOf request (givenWay waters) track true
        do! reviewTrack waters track
        do! checkRequest request track
        let! sailed =
            follow task.Ocean task.Ship task.Settings.Step 0.0<s> track orders
            |> Check.givenOr (fun () ->
                Outcome.noSolution
                    "The route meets an area while it is closed, or a current stronger than the ship. Leave at another time, or change the route.")
        let plan = planOf task sailed
        do! review c plan
        do!
            breachText c plan
            |> Check.optional (fun breach ->
                Outcome.notice "limit-broken" $"At no speed in her range does the ship avoid {breach}.")
        match Array.last orders with
        | Order.Due time when abs (sailed.End.Time - time) > 60.0<s> + 0.002 * time ->
            do!
                Outcome.notice
                    "schedule"
                    $"The ship cannot keep the route's schedule: she arrives at {dateText c sailed.End.Time}, not {dateText c time}."
        | _ -> ()
        request.Progress 1.0
        return
            {
                Plan = plan
                Baseline = None
                ByArrival = [| { Duration = sailed.End.Time; Fuel = sailed.End.Fuel; Baseline = None } |]
            }
    }
