/// Least time and least fuel on any geometry: a search of a wide grid about each spine, then of ever finer grids about
/// the best track until it stops improving. A broken limit is priced, not refused, so that a track which breaks one can
/// still be mended, and the caller can say what could not be kept.
module HybridNaval.Core.Router

open HybridNaval.Core.Ocean
open HybridNaval.Core.Steaming
open HybridNaval.Core.Sailing
open HybridNaval.Core.Search

/// The wide grid, and the integration.
type Settings =
    {
        /// Legs along a spine, besides those that headlands add.
        Legs: int
        /// Lanes on either side. With 0 the spine is kept and only its speeds are chosen.
        Lanes: int
        /// The distance of the outermost lane, as a share of the spine's length.
        Width: float
        /// Times at a stage for each leg's duration.
        TimesPerLeg: int
        /// The longest step of the integration.
        Step: float<m>
    }

    /// The step of a wide search over times, which has far more legs to sail.
    member settings.WideStep: float<m> = 6.0 * settings.Step

    /// For a voyage of some length: 250 steps, of 10 nm at most.
    static member For(length: float<m>) : Settings =
        {
            Legs = 16
            Lanes = 6
            Width = 0.3
            TimesPerLeg = 8
            Step = min (length / 250.0) (10.0 * Units.nauticalMile)
        }

[<NoEquality; NoComparison>]
type Task<'P> =
    {
        Ocean: Ocean<'P>
        Ship: ShipModel
        Departure: float<s>
        /// Ways from the start to the end to search about, the shortest first.
        Spines: 'P[] list
        Settings: Settings
        /// Gets the share done, and may raise to cancel.
        Progress: float -> unit
    }

[<RequireQualifiedAccess>]
type Arrival =
    | By of float<s>
    | At of float<s>

    member arrival.Time: float<s> =
        match arrival with
        | By time
        | At time -> time

    /// By how much a time misses it.
    member arrival.Miss(time: float<s>) : float<s> =
        match arrival with
        | By due -> max 0.0<s> (time - due - 0.01<s>)
        | At due -> max 0.0<s> (abs (time - due) - 0.01<s>)

/// A second in breach, or off the arrival time, costs as much as this many seconds of steaming.
[<Literal>]
let private Penalty = 1000.0

/// What a search minimises.
[<NoEquality; NoComparison>]
type private Goal =
    {
        /// None for least time.
        Arrival: Arrival option
        /// The fuel that a second more would save.
        TimePrice: float<kg / s>
    }

    static member Soonest: Goal = { Arrival = None; TimePrice = 1.0<kg / s> }

    member goal.Score(departure: float<s>, tally: Tally) : float<kg> =
        match goal.Arrival with
        | Some arrival -> tally.Fuel + Penalty * goal.TimePrice * (tally.Breach + arrival.Miss tally.Time)
        | None -> goal.TimePrice * (tally.Time - departure + Penalty * tally.Breach)

let private lengthOf (task: Task<'P>) (points: 'P[]) = Array.last (distances task.Ocean.Geometry points)

let internal spanning (first: float) (last: float) (task: Task<'P>) =
    { task with Progress = fun share -> task.Progress(first + share * (last - first)) }

let private best (task: Task<'P>) (goal: Goal) (tracks: Track<'P> seq) : Track<'P> option =
    tracks |> Seq.sortBy (fun track -> goal.Score(task.Departure, track.End)) |> Seq.tryHead

/// Fuel goes as the cube of speed, so a second more saves twice what is burnt in a second.
let private leastFuelGoal (task: Task<'P>) (arrival: Arrival) =
    let speed = lengthOf task task.Spines.Head / (arrival.Time - task.Departure)
    let calm = Exposure.Of(WeatherSample.Sample.Calm, 0.0<deg>)
    let pace = task.Ship.Pace calm (max task.Ship.Slowest (min task.Ship.Fastest speed))
    { Arrival = Some arrival; TimePrice = 2.0 * pace.FuelRate }

let private noTimes = { First = 0.0<s>; Step = 1.0<s>; Count = 0 }

/// Searches lanes about a spine. `timing` gives each stage's times and further orders.
let private pass
    (task: Task<'P>)
    (goal: Goal)
    (step: float<m>)
    (spine: 'P[])
    (spacing: float<m>)
    (each: int)
    (timing: int -> Times * Order[])
    =
    let sailed = distances task.Ocean.Geometry spine
    let span = min (Array.last sailed / float task.Settings.Legs) (4.0 * spacing)
    let stages =
        Lanes.along task.Ocean spine span spacing each
        |> Array.mapi (fun k nodes ->
            let times, orders = timing k
            {
                Nodes = nodes
                Reach = max 1 (int ((sailed[k] - sailed[max 0 (k - 1)]) / spacing + 0.6))
                Times = times
                Orders = orders
                TimePrice = if k = spine.Length - 1 && goal.Arrival.IsSome then 0.0<kg / s> else goal.TimePrice
            })
    let rules =
        {
            Step = step
            FuelWeight = (if goal.Arrival.IsSome then 1.0 else 0.0)
            BreachPrice = Penalty * goal.TimePrice
            Fixed = None
        }
    run task.Ocean task.Ship rules task.Departure stages task.Progress

/// Times for the wide grid: those from which a ship can arrive by the horizon, laid so that the steady speed that
/// arrives at `nominal` meets one at every stage.
let private wideTimes (task: Task<'P>) (spine: 'P[]) (nominal: float<s>) (horizon: float<s>) : int -> Times * Order[] =
    let sailed = distances task.Ocean.Geometry spine
    let length, duration = Array.last sailed, nominal - task.Departure
    let usualLeg = (sailed |> Array.pairwise |> Array.sumBy (fun (a, b) -> (b - a) * (b - a))) / length
    let step = duration * max (1.0 / 800.0) (usualLeg / length / float task.Settings.TimesPerLeg)
    // A fair current may add to her speed.
    let fastest = 1.1 * task.Ship.Fastest
    fun k ->
        let steady = task.Departure + duration * (sailed[k] / length)
        let before = max 0.0 (floor ((steady - task.Departure - sailed[k] / fastest) / step))
        let after = max 0.0 (floor ((horizon - (length - sailed[k]) / fastest - steady) / step))
        { First = steady - before * step; Step = step; Count = int (before + after) + 1 },
        [| Order.Speed(length / duration) |]

/// The tracks of the wide grid about every spine.
let private wide
    (task: Task<'P>)
    (goal: Goal)
    (step: float<m>)
    (each: int)
    (timing: 'P[] -> int -> Times * Order[])
    : Track<'P>[] =
    let settings, count = task.Settings, float task.Spines.Length
    task.Spines
    |> List.mapi (fun i points ->
        let length = lengthOf task points
        let leg = length / float settings.Legs
        let thinned = if each = 0 then points else Lanes.thinned task.Ocean leg points
        // Legs that are near the wanted length already are left whole.
        let spine = Lanes.divided task.Ocean (if points.Length = 2 then leg else 1.5 * leg) thinned
        let part = spanning (float i / count) (float (i + 1) / count) task
        pass part goal step spine (max 1.0<m> (settings.Width * length / float (max 1 each))) each (timing spine))
    |> Array.concat

/// The track sailed in fine steps, with legs no longer than `longest`.
let private resailed (task: Task<'P>) (longest: float<m>) (track: Track<'P>) : Track<'P> option =
    let orders =
        [|
            for k, order in Array.indexed track.Orders do
                for share in Lanes.cuts task.Ocean longest track.Points[k] track.Points[k + 1] do
                    match order with
                    | Order.Due time -> Order.Due(track.Tallies[k].Time + share * (time - track.Tallies[k].Time))
                    | Order.Speed _ -> order
                order
        |]
    follow task.Ocean task.Ship task.Settings.Step task.Departure (Lanes.divided task.Ocean longest track.Points) orders

/// Searches one lane and one time on either side of a track, again and again. Both spacings are halved whenever a pass
/// gains less than 0.02 %.
let private descend
    (task: Task<'P>)
    (goal: Goal)
    (step: float<m>)
    (scale: float)
    (halvings: int)
    (start: Track<'P>)
    : Track<'P> =
    let score (track: Track<'P>) = goal.Score(task.Departure, track.End)
    let settings = task.Settings
    let isTimed = goal.Arrival.IsSome || start.Orders |> Array.exists ((<>) flatOut)
    let spacing = settings.Width * lengthOf task start.Points / float (max 1 settings.Lanes)
    let interval = (start.End.Time - task.Departure) / float (settings.Legs * settings.TimesPerLeg)
    let rec improve (track: Track<'P>) (scale: float) (halved: int) (passes: int) =
        let pulse _ = task.Progress(float halved / float halvings)
        let timing k =
            let shift = scale * interval
            let own = { First = track.Tallies[k].Time - shift; Step = shift; Count = 3 }
            match goal.Arrival with
            | _ when not isTimed || k = 0 -> noTimes, [||]
            | Some arrival when k = track.Orders.Length && track.End.Time > arrival.Time - 2.0 * shift ->
                { own with First = arrival.Time - 2.0 * shift }, [| track.Orders[k - 1] |]
            | _ -> own, [| track.Orders[k - 1] |]
        if halved = halvings || passes = 0 then
            track
        else
            let each = min settings.Lanes (if isTimed then 1 else 2)
            let found = pass { task with Progress = pulse } goal step track.Points (scale * spacing) each timing
            let next = (best task goal (Array.append [| track |] found)).Value
            if score next < 0.9998 * score track then
                improve next scale halved (passes - 1)
            else
                improve next (scale / 2.0) (halved + 1) (passes - 1)
    improve start scale 0 (6 * halvings)

/// Refines a track of the wide grid: first on its own legs, then on shorter ones in fine steps.
let private refine (task: Task<'P>) (goal: Goal) (track: Track<'P>) : Track<'P> option =
    let length, step = lengthOf task track.Points, task.Settings.Step
    let longest = min (length / float (2 * task.Settings.Legs)) (150.0 * Units.nauticalMile)
    let rough = descend (spanning 0.0 0.3 task) goal (if goal.Arrival.IsSome then 3.0 * step else step) 0.5 4 track
    // A track that was held back within a step may meet a moving area when the steps are finer.
    [ rough; track ]
    |> List.tryPick (resailed task longest)
    |> Option.map (descend (spanning 0.3 1.0 task) goal step 0.125 5)

/// The refined track, or a plainer rival that is as good.
let private unlessRivalled (task: Task<'P>) (goal: Goal) (rivals: Track<'P> list) (refined: Track<'P> option) =
    let score (track: Track<'P>) = goal.Score(task.Departure, track.End)
    refined
    |> Option.filter (fun track -> rivals |> List.forall (fun rival -> score track < 0.99999 * score rival))
    |> Option.orElse (best task goal rivals)

/// The soonest arrival. None if every track meets land, a closed area or too strong a current.
let leastTime (task: Task<'P>) : Track<'P> option =
    let goal, each = Goal.Soonest, 2 * task.Settings.Lanes
    let hurry (task: Task<'P>) = wide task goal task.Settings.Step each (fun _ _ -> noTimes, [||])
    let hurried = hurry (spanning 0.0 0.3 task)
    let soonest (tracks: Track<'P>[]) =
        tracks
        |> Array.fold (fun least track -> min least (goal.Score(task.Departure, track.End))) (infinity * 1.0<kg>)
    let isDelayed =
        task.Ocean.MeetsClosure.IsSome
        && soonest hurried >
            1.001 * soonest (hurry (spanning 0.3 0.3 { task with Ocean = { task.Ocean with MeetsClosure = None } }))
    // To be first at a node is best, unless the way ahead is closed for a while.
    let patient =
        if isDelayed || hurried |> Array.forall (fun track -> track.End.Breach > 0.0<s>) then
            let least = lengthOf task task.Spines.Head / task.Ship.Fastest
            let timing spine = wideTimes task spine (task.Departure + 1.25 * least) (task.Departure + 2.5 * least)
            wide (spanning 0.3 0.6 task) goal task.Settings.WideStep task.Settings.Lanes timing
        else
            [||]
    let direct =
        task.Spines
        |> List.choose (fun spine ->
            follow
                task.Ocean
                task.Ship
                task.Settings.Step
                task.Departure
                spine
                (Array.create (spine.Length - 1) flatOut))
    let refined = best task goal (Array.append hurried patient) |> Option.bind (refine (spanning 0.6 1.0 task) goal)
    unlessRivalled task goal direct refined

/// The least fuel for each time of arrival up to a horizon, from one pass. One of the times is `nominal`. That pass can
/// afford few lanes, so the spines are first bent to the cheapest tracks at a steady speed, on many more.
let byArrival (task: Task<'P>) (nominal: float<s>) (horizon: float<s>) : Track<'P>[] =
    let goal, settings = leastFuelGoal task (Arrival.By nominal), task.Settings
    let bend (spine: 'P[]) =
        let steady = [| Order.Speed(lengthOf task spine / (nominal - task.Departure)) |]
        wide
            (spanning 0.0 0.0 { task with Spines = [ spine ] })
            goal
            (3.0 * settings.Step)
            (4 * settings.Lanes)
            (fun _ _ -> noTimes, steady)
        |> Array.tryHead
    let bent = List.map bend task.Spines
    let cost (track: Track<'P>) = track.End.Fuel + goal.TimePrice * track.End.Time
    let spines =
        match bent |> List.choose id |> List.filter (fun track -> track.End.Breach = 0.0<s>) with
        // Where nothing bars a steady ship, the cheapest is enough. Otherwise another speed may open any of them.
        | free when free.Length = bent.Length -> [ (List.minBy cost free).Points ]
        | _ -> List.map2 (Option.fold (fun _ (track: Track<'P>) -> track.Points)) task.Spines bent
    let each = (2 * settings.Lanes + 2) / 3
    let narrower = { settings with Width = settings.Width * float each / float (max 1 settings.Lanes) }
    wide { task with Spines = spines; Settings = narrower } goal settings.WideStep each (fun spine ->
        wideTimes task spine nominal horizon)

/// Refines the best of some tracks, such as those of `byArrival`, for an arrival. Each of `rivals`, sailed in fine
/// steps, is a candidate too. The result may still be late or in breach.
let leastFuel (task: Task<'P>) (arrival: Arrival) (seeds: Track<'P> seq) (rivals: Track<'P> list) : Track<'P> option =
    let goal = leastFuelGoal task arrival
    best task goal (Seq.append seeds rivals) |> Option.bind (refine task goal) |> unlessRivalled task goal rivals
