/// Forward dynamic programming over stage, lane and time (Wei and Zhou 2012). One pass gives the cheapest way to the
/// last stage for every time of arrival.
module internal HybridNaval.Core.Search

open System
open HybridNaval.Core.Ocean
open HybridNaval.Core.Steaming
open HybridNaval.Core.Sailing

/// Evenly spaced times. Legs are aimed at each. A ship that is held back arrives between two, and keeps her exact time
/// in the bin of the later one; one more bin takes all that are later than the last.
type Times = { First: float<s>; Step: float<s>; Count: int }

type Stage<'P> =
    {
        /// An odd number of lanes, from starboard to port.
        Nodes: 'P[]
        /// The most lanes that the leg to this stage may cross.
        Reach: int
        Times: Times
        /// Orders to try on that leg, besides aiming at the times.
        Orders: Order[]
        /// The worth of a second in fuel. It decides between two ships in one bin, or the later would always win.
        TimePrice: float<kg / s>
    }

/// Lets the search skip what cannot lead to an optimum.
[<NoEquality; NoComparison>]
type Bounds<'P> =
    {
        /// No leg of this length and duration burns less.
        Floor: float<m> -> float<s> -> float<kg>
        /// A ship that has burnt more by this place and time is given up.
        Ceiling: 'P -> float<s> -> float<kg>
    }

[<NoEquality; NoComparison>]
type Rules<'P> =
    {
        /// The longest step of the integration.
        Step: float<m>
        /// 1 to count fuel, and 0 for least time.
        FuelWeight: float
        /// The cost of a second in breach.
        BreachPrice: float<kg / s>
        /// With bounds, times are fixed: a leg takes whole steps or is refused, so the result is the grid's exact optimum.
        Fixed: Bounds<'P> option
    }

/// The best way found into one bin of one node.
[<Struct>]
type private State = { Tally: Tally; Order: Order; Lane: int; Bin: int }

/// The bins of one node.
[<Sealed>]
type private Node<'P>(stage: Stage<'P>, rules: Rules<'P>, departure: float<s>, merits: float<kg>[]) =
    let states: State voption[] = Array.zeroCreate merits.Length

    member _.States: State voption[] = states
    member _.Merits: float<kg>[] = merits

    member _.Offer(state: State) : unit =
        let tally, times = state.Tally, stage.Times
        let bin = int (Math.Clamp(ceil ((tally.Time - times.First) / times.Step - 1e-6), 0.0, float times.Count))
        let merit =
            rules.FuelWeight * tally.Fuel
            + stage.TimePrice * (tally.Time - departure)
            + rules.BreachPrice * tally.Breach
        if merit < merits[bin] then
            merits[bin] <- merit
            states[bin] <- ValueSome state

let private timeOf (times: Times) (bin: int) = times.First + float bin * times.Step

/// The bins that a leg can be aimed at, to arrive between two times.
let private binsBetween (times: Times) (earliest: float<s>) (latest: float<s>) =
    let place (time: float<s>) = Math.Clamp((time - times.First) / times.Step, -1.0, float times.Count)
    struct (max 0 (int (ceil (place earliest - 1e-9))), min (times.Count - 1) (int (floor (place latest + 1e-9))))

let private tryFixed
    ocean
    (ship: ShipModel)
    (bounds: Bounds<'P>)
    (times: Times)
    (leg: Leg<'P>)
    (node: Node<'P>)
    (from: State)
    =
    let start = from.Tally
    let struct (first, last) =
        binsBetween times (start.Time + leg.Length / ship.Fastest) (start.Time + leg.Length / ship.Slowest)
    let merits = node.Merits
    for bin in first..last do
        let due = timeOf times bin
        if start.Fuel < merits[bin] && start.Fuel + bounds.Floor leg.Length (due - start.Time) < merits[bin] then
            match sail ocean ship ValueNone leg (Order.Due due) start with
            | ValueSome tally when tally.Breach = 0.0<s> && abs (tally.Time - due) < 1e-3<s> ->
                node.Offer { from with Tally = { tally with Time = due }; Order = Order.Due due }
            | _ -> ()

let private tryFloating ocean (ship: ShipModel) (stage: Stage<'P>) (leg: Leg<'P>) (node: Node<'P>) (from: State) =
    let start = from.Tally
    let attempt (order: Order) =
        let result = sail ocean ship ValueNone leg order start
        if result.IsSome then
            node.Offer { from with Tally = result.Value; Order = order }
        result
    for order in stage.Orders do
        attempt order |> ignore
    let earliest =
        match attempt flatOut with
        | ValueSome tally -> tally.Time
        | ValueNone -> start.Time + leg.Length / ship.Fastest
    let struct (first, last) = binsBetween stage.Times earliest (start.Time + 2.0 * leg.Length / ship.Slowest)
    let mutable bin = first
    while bin <= last do
        let due = timeOf stage.Times bin
        // Once she is early even at her least speed, later aims give the same.
        let isEarly = attempt (Order.Due due) |> ValueOption.exists (fun tally -> tally.Time < due - 1.0<s>)
        bin <- if isEarly then last + 1 else bin + 1

/// The best track into each bin of the last stage that has one, earliest first. The first and last stage have one node.
/// `progress` gets the share done, and may raise to cancel.
let run
    (ocean: Ocean<'P>)
    (ship: ShipModel)
    (rules: Rules<'P>)
    (departure: float<s>)
    (stages: Stage<'P>[])
    (progress: float -> unit)
    : Track<'P>[] =
    let reach (before: Stage<'P>) (sources: State voption[][]) (stage: Stage<'P>) (lane: int) =
        let point = stage.Nodes[lane]
        let merits =
            match rules.Fixed with
            | Some bounds -> Array.init (stage.Times.Count + 1) (timeOf stage.Times >> bounds.Ceiling point)
            | None -> Array.create (stage.Times.Count + 1) (infinity * 1.0<kg>)
        let node = Node(stage, rules, departure, merits)
        for origin in 0 .. before.Nodes.Length - 1 do
            let crossed = abs (lane - stage.Nodes.Length / 2 - origin + before.Nodes.Length / 2)
            if crossed <= stage.Reach && sources[origin] |> Array.exists _.IsSome then
                for leg in legOf ocean rules.Step before.Nodes[origin] point |> Option.toArray do
                    for bin in 0 .. sources[origin].Length - 1 do
                        if sources[origin].[bin].IsSome then
                            let from = { sources[origin].[bin].Value with Lane = origin; Bin = bin }
                            match rules.Fixed with
                            | Some bounds -> tryFixed ocean ship bounds stage.Times leg node from
                            | None -> tryFloating ocean ship stage leg node from
        node.States
    let states = Array.zeroCreate stages.Length
    states[0] <- [| [| ValueSome { Tally = Tally.Start departure; Order = flatOut; Lane = 0; Bin = 0 } |] |]
    for k in 1 .. stages.Length - 1 do
        states[k] <- Array.Parallel.init stages[k].Nodes.Length (reach stages[k - 1] states[k - 1] stages[k])
        progress (float k / float (stages.Length - 1))
    let trace (bin: int) =
        let back (k, lane, bin) =
            if k < 0 then
                None
            else
                let state = states[k].[lane].[bin].Value
                Some((stages[k].Nodes[lane], state.Order, state.Tally), (k - 1, state.Lane, state.Bin))
        let points, orders, tallies = Array.unfold back (stages.Length - 1, 0, bin) |> Array.rev |> Array.unzip3
        { Points = points; Orders = Array.tail orders; Tallies = tallies }
    let arrivals = (Array.last states)[0]
    [|
        for bin in 0 .. arrivals.Length - 1 do
            if arrivals[bin].IsSome then
                trace bin
    |]
