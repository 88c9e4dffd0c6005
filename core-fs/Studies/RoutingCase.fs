/// The toy ocean of the routing study: a plane with a block of land and a moving storm, a grid of stages and lanes, and
/// a ship that burns c V^3. It runs on the library's own search, with fixed times.
module HybridNaval.Core.RoutingCase

open System.Collections.Generic
open HybridNaval.Core.Ocean
open HybridNaval.Core.Closures
open HybridNaval.Core.Sailing
open HybridNaval.Core.Search

let miles (distance: float) : float<m> = distance * Units.nauticalMile
let hours (time: float) : float<s> = time * 3600.0<s>

/// A rectangle from its limits in nautical miles.
let box (west: float) (east: float) (south: float) (north: float) : Place list =
    [ for x, y in [ west, south; west, north; east, north; east, south ] -> { East = miles x; North = miles y } ]

/// Copy one with `with` to try another.
type Scenario =
    {
        Name: string
        Legs: int
        LegLength: float<m>
        /// On either side of the straight line.
        Lanes: int
        LaneSpacing: float<m>
        Land: Place list list
        Storm: Place list
        Drift: Drift
        /// c in tonnes an hour per knot cubed.
        Consumption: float
        /// The time of arrival that the study shows.
        Arrival: float<s>
    }

/// The study gives no fuel law: c is fitted to its baseline of Case I, 1014.54 t for 5536.377 nm in 264 h.
let printedOne: Scenario =
    {
        Name = "I-printed"
        Legs = 15
        LegLength = miles 360.0
        Lanes = 8
        LaneSpacing = miles 75.0
        Land = [ box 3000.0 4200.0 -60.0 420.0 ]
        Storm = box 3000.0 4200.0 -540.0 -60.0
        Drift = { Drift.Still with MovesFrom = hours 60.0; Northward = Units.ofKnots -3.0 }
        Consumption = 4.1667748e-4
        Arrival = hours 264.0
    }

/// Case II, whose storm moves north from the start.
let printedTwo: Scenario =
    { printedOne with
        Name = "II-printed"
        Storm = box 3000.0 4200.0 -900.0 -420.0
        Drift = { Drift.Still with Northward = Units.ofKnots 3.0 }
        Arrival = hours 278.0
    }

let private stillFor (time: float) (name: string) (scenario: Scenario) =
    { scenario with Name = name; Drift = { scenario.Drift with MovesFrom = hours time } }

/// The storm stands still for 146 h, which is fitted to the end of the printed window.
let retimedOne: Scenario = stillFor 146.0 "I-retimed" printedOne

/// The storm stands still for 95 h, which is fitted to the start of the printed window.
let retimedTwo: Scenario = stillFor 95.0 "II-retimed" printedTwo

let scenarios: Scenario list = [ printedOne; retimedOne; printedTwo; retimedTwo ]

let private shipOf (scenario: Scenario) = Steaming.cubic scenario.Consumption (Units.ofKnots 5.0) (Units.ofKnots 30.0)

let private oceanOf (scenario: Scenario) =
    { empty plane with
        Way = planeLand scenario.Land
        MeetsClosure = Some(onThePlane scenario.Storm scenario.Drift)
    }

/// The nodes of each stage, those on land too.
let grid (scenario: Scenario) : Place[][] =
    Array.init (scenario.Legs + 1) (fun k ->
        let each = if k = 0 || k = scenario.Legs then 0 else scenario.Lanes
        Lanes.across plane { East = float k * scenario.LegLength; North = 0.0<m> } 90.0<deg> scenario.LaneSpacing each)

/// The fuel of a steady run, as a function of its length and duration.
let private steadyFuel (scenario: Scenario) =
    let rate = ((shipOf scenario).Pace Unchecked.defaultof<_> 1.0<m / s>).FuelRate
    fun (length: float<m>) (duration: float<s>) ->
        rate * float (length * length * length) / float (duration * duration) * 1.0<s>

/// For each time of arrival, the shortest track of the grid that can be sailed at one speed, if there is one within
/// 4 % of the straight line. Whether the storm bars a track depends on its whole length, so each distinct length is
/// tried in rising order. Apply it to the scenario once.
let baseline (scenario: Scenario) : float<s> -> Track<Place> option =
    let ocean, ship, nodes = oceanOf scenario, shipOf scenario, grid scenario
    let meets, slack = ocean.MeetsClosure.Value, 0.04 * float scenario.Legs * scenario.LegLength
    let millimetres (length: float<m>) = int64 (round (length / 0.001<m>))
    // For each node, the distinct lengths that remain, each with the next lanes and lengths that make it up.
    let remaining: Dictionary<int64, (int * int64) list>[][] = Array.zeroCreate nodes.Length
    remaining[scenario.Legs] <- [| Dictionary(dict [ 0L, [] ]) |]
    for k in scenario.Legs - 1 .. -1 .. 0 do
        let longest = millimetres (float (scenario.Legs - k) * scenario.LegLength + slack)
        let waysFrom (node: Place) =
            seq {
                for lane, next in Array.indexed nodes[k + 1] do
                    if (ocean.Way node next).IsSea then
                        let leg = millimetres (plane.Length(node, next))
                        for rest in remaining[k + 1].[lane].Keys do
                            if leg + rest <= longest then
                                leg + rest, (lane, rest)
            }
            |> Seq.groupBy fst
            |> Seq.map (fun (length, ways) -> KeyValuePair(length, [ for _, way in ways -> way ]))
            |> Dictionary
        remaining[k] <- Array.map waysFrom nodes[k]
    let lengths = remaining[0].[0].Keys |> Seq.sort |> Array.ofSeq
    let ofLength (arrival: float<s>) (total: int64) =
        let tried, timeAt = HashSet(), fun (rest: int64) -> arrival * (1.0 - float rest / float total)
        let rec from (k: int) (lane: int) (rest: int64) =
            let here = nodes[k].[lane]
            let onwards (next: int, left: int64) =
                if meets here (timeAt rest) nodes[k + 1].[next] (timeAt left) then
                    None
                else
                    from (k + 1) next left
            if k = scenario.Legs then
                Some [ here ]
            elif tried.Add(struct (k, lane, rest)) then
                remaining[k].[lane].[rest] |> List.tryPick onwards |> Option.map (fun way -> here :: way)
            else
                None
        let speed = float total * 0.001<m> / arrival
        if speed < ship.Slowest || speed > ship.Fastest then
            None
        else
            from 0 0 total
            |> Option.bind (fun way ->
                follow
                    { ocean with MeetsClosure = None }
                    ship
                    scenario.LegLength
                    0.0<s>
                    (Array.ofList way)
                    (Array.create scenario.Legs (Order.Speed speed)))
    fun arrival -> lengths |> Array.tryPick (ofLength arrival)

/// One time of arrival by both methods.
type Comparison =
    {
        Arrival: float<s>
        Baseline: Track<Place> option
        Optimum: Track<Place> option
    }

    /// The optimum's saving as a share of the baseline's fuel.
    member c.Saving: float option =
        Option.map2
            (fun (plain: Track<Place>) (best: Track<Place>) -> 1.0 - best.End.Fuel / plain.End.Fuel)
            c.Baseline
            c.Optimum

/// The exact optimum of the grid for every arrival in one pass, with legs that take whole time steps, beside the
/// baseline. An arrival that is no whole number of steps has no optimum.
let compare (scenario: Scenario) (step: float<s>) (arrivals: float<s>[]) : Outcome<Comparison[]> =
    outcome {
        do! Check.between "the number of arrival times" 1.0 10000.0 (float arrivals.Length)
        do! Check.between "the number of time steps" 1.0 5000.0 (Array.max arrivals / step)
        do! Check.between "Legs" 1.0 100.0 (float scenario.Legs)
        do! Check.between "Lanes" 0.0 50.0 (float scenario.Lanes)
        for name, value in
            [
                "LegLength", float scenario.LegLength
                "LaneSpacing", float scenario.LaneSpacing
                "Consumption", scenario.Consumption
            ] do
            do! Check.positive name value
        let nodes, fuel, plain = grid scenario, steadyFuel scenario, Array.map (baseline scenario) arrivals
        let finish = nodes[scenario.Legs].[0]
        let times = { First = 0.0<s>; Step = step; Count = int (round (Array.max arrivals / step)) + 1 }
        let stages =
            nodes
            |> Array.map (fun lanes ->
                {
                    Nodes = lanes
                    Reach = 2 * scenario.Lanes
                    Times = times
                    Orders = [||]
                    TimePrice = 0.0<kg / s>
                })
        // A ship is given up if even a straight, steady run from there would exceed the budget of every arrival.
        let search (budgets: float<kg>[]) =
            let ceiling (at: Place) (time: float<s>) =
                let rest = plane.Length(at, finish)
                let mutable most = 0.0<kg>
                for i in 0 .. arrivals.Length - 1 do
                    if arrivals[i] + 1e-3<s> > time then
                        most <- max most (budgets[i] - fuel rest (arrivals[i] + 1e-3<s> - time))
                most
            let rules =
                {
                    Step = scenario.LegLength
                    FuelWeight = 1.0
                    BreachPrice = 0.0<kg / s>
                    Fixed = Some { Floor = fuel; Ceiling = ceiling }
                }
            let tracks = run (oceanOf scenario) (shipOf scenario) rules 0.0<s> stages ignore
            Array.map2
                (fun arrival budget ->
                    tracks
                    |> Array.tryFind (fun track -> abs (track.End.Time - arrival) < 1.0<s> && track.End.Fuel <= budget))
                arrivals
                budgets
        let unbounded = infinity * 1.0<kg>
        let allowance = 1.001 + 0.006 * pown (step / hours 1.0) 2
        let bounded = search (plain |> Array.map (Option.fold (fun _ track -> allowance * track.End.Fuel) unbounded))
        let best =
            if Array.forall Option.isSome bounded then
                bounded
            else
                search (Array.create arrivals.Length unbounded)
        return
            Array.map3
                (fun arrival plain best -> { Arrival = arrival; Baseline = plain; Optimum = best })
                arrivals
                plain
                best
    }
