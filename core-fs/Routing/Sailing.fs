/// Sails legs in short steps, each in the weather at its middle. The search, the plan and the check of a given route
/// all use this one integration.
module HybridNaval.Core.Sailing

open System
open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Ocean
open HybridNaval.Core.Steaming

/// What is asked of the ship on a leg. The engine and the limits may hold her back.
[<Struct; RequireQualifiedAccess>]
type Order =
    /// A speed over the ground. Infinity is as fast as she can.
    | Speed of speed: float<m / s>
    /// The steady speed that reaches the end of the leg at this time, made up as far as it can be after a delay.
    | Due of time: float<s>

let flatOut: Order = Order.Speed(infinity * 1.0<m / s>)

/// A leg cut into steps.
type internal Leg<'P> =
    {
        Length: float<m>
        Course: float<deg>
        /// The parts of the course's unit vector.
        East: float
        North: float
        /// The ends and middles of the steps, in turn.
        Points: 'P[]
        IsSheltered: bool
    }

/// None if the leg is barred. In calm water one step is exact.
let internal legOf (ocean: Ocean<'P>) (step: float<m>) (start: 'P) (finish: 'P) : Leg<'P> option =
    match ocean.Way start finish with
    | Way.Barred -> None
    | way ->
        let struct (length, course) = ocean.Geometry.Leg start finish
        let struct (east, north) = Angle.sinCos course
        let isSheltered = way.IsCanal || ocean.Weather.IsNone
        let halves = if isSheltered then 2 else 2 * max 1 (int (ceil (length / step - 1e-6)))
        let along, points = ocean.Geometry.Along start finish, Array.create (halves + 1) start
        points[halves] <- finish
        for i in 1 .. halves - 1 do
            // Only closures ask for the ends of steps.
            if i % 2 = 1 || ocean.MeetsClosure.IsSome then
                points[i] <- along (float i / float halves)
        Some
            {
                Length = length
                Course = course
                East = east
                North = north
                Points = points
                IsSheltered = isSheltered
            }

/// How far a voyage has come.
[<Struct>]
type Tally =
    {
        Time: float<s>
        Fuel: float<kg>
        /// The time spent breaking a limit, or in shunned weather.
        Breach: float<s>
    }

    static member Start(time: float<s>) : Tally = { Time = time; Fuel = 0.0<kg>; Breach = 0.0<s> }

/// One step as it was sailed.
type internal Step = { Length: float<m>; Duration: float<s>; Weather: Sample; Reaction: Reaction }

/// A ship that the weather stops is taken to creep at this speed, in breach, so that the search can steer away.
let private creep = 0.1<m / s>

/// The tally at the end of a leg. ValueNone if the ship meets a closed area or cannot stem the current.
let internal sail
    (ocean: Ocean<'P>)
    (ship: ShipModel)
    (log: ResizeArray<Step> voption)
    (leg: Leg<'P>)
    (order: Order)
    (start: Tally)
    : Tally voption =
    let steps = leg.Points.Length / 2
    let length = leg.Length / float steps
    let mutable tally = start
    let mutable ceiling = ship.Fastest
    let mutable i = if leg.Length > 0.0<m> then 0 else steps
    while i < steps do
        let wanted =
            match order with
            | Order.Speed speed -> speed
            | Order.Due time -> length * float (steps - i) / max 1e-9<s> (time - tally.Time)
        let weather =
            match ocean.Weather with
            | Some at when not leg.IsSheltered ->
                at leg.Points[2 * i + 1] (tally.Time + 0.5 * length / min wanted ceiling)
            | _ -> Sample.Calm
        let fair = weather.CurrentEast * leg.East + weather.CurrentNorth * leg.North
        let toStarboard = weather.CurrentEast * leg.North - weather.CurrentNorth * leg.East
        let ahead = max 0.0<m / s> (wanted - fair)
        let throughWater, heading =
            if toStarboard = 0.0<m / s> then
                ahead, leg.Course
            else
                let speed = sqrt (ahead * ahead + toStarboard * toStarboard)
                let crab = Math.Clamp(toStarboard / max ship.Slowest (min speed ship.Fastest), -1.0, 1.0)
                speed, leg.Course - Units.toDegrees (asin crab)
        let reaction = respond ship (Exposure.Of(weather, heading)) throughWater
        let speed = max creep reaction.Pace.Speed
        let overGround = fair + sqrt (speed * speed - toStarboard * toStarboard)
        let duration = length / overGround
        let isClosed =
            match ocean.MeetsClosure with
            | Some meets -> meets leg.Points[2 * i] tally.Time leg.Points[2 * i + 2] (tally.Time + duration)
            | None -> false
        if overGround > 0.0<m / s> && not isClosed then
            let isBreach = reaction.IsBreach || weather.Has ocean.Shunned
            tally <-
                {
                    Time = tally.Time + duration
                    Fuel = tally.Fuel + reaction.Pace.FuelRate * duration
                    Breach = if isBreach then tally.Breach + duration else tally.Breach
                }
            if log.IsSome then
                log.Value.Add { Length = length; Duration = duration; Weather = weather; Reaction = reaction }
            ceiling <- if reaction.HeldBy.IsSome then overGround else ship.Fastest
            i <- i + 1
        else
            i <- Int32.MaxValue
    if i = steps then ValueSome tally else ValueNone

/// A way with its orders, as sailed.
type Track<'P> =
    {
        Points: 'P[]
        /// One for each leg.
        Orders: Order[]
        /// One for each point.
        Tallies: Tally[]
    }

    member track.End: Tally = Array.last track.Tallies

let private legsOf (ocean: Ocean<'P>) (step: float<m>) (points: 'P[]) : Leg<'P>[] option =
    let legs = points |> Array.pairwise |> Array.choose (fun (a, b) -> legOf ocean step a b)
    if legs.Length = points.Length - 1 then Some legs else None

let private sailAll ocean ship (departure: float<s>) (points: 'P[]) (legs: Leg<'P>[]) (orders: Order[]) =
    let next tally (leg, order) = tally |> ValueOption.bind (sail ocean ship ValueNone leg order)
    let tallies = Array.zip legs orders |> Array.scan next (ValueSome(Tally.Start departure))
    if (Array.last tallies).IsSome then
        Some { Points = points; Orders = orders; Tallies = Array.map ValueOption.get tallies }
    else
        None

/// Sails given points and orders in steps of at most a length. None if that cannot be done.
let follow
    (ocean: Ocean<'P>)
    (ship: ShipModel)
    (step: float<m>)
    (departure: float<s>)
    (points: 'P[])
    (orders: Order[])
    : Track<'P> option =
    legsOf ocean step points |> Option.bind (fun legs -> sailAll ocean ship departure points legs orders)

/// The baseline: the one ordered speed over the ground that arrives at a time, or before it at the least speed.
/// Apply it to the points once, and to as many times as are wanted.
let steadily
    (ocean: Ocean<'P>)
    (ship: ShipModel)
    (step: float<m>)
    (departure: float<s>)
    (points: 'P[])
    : float<s> -> Track<'P> option =
    match legsOf ocean step points with
    | None -> fun _ -> None
    | Some legs ->
        let at ocean speed = sailAll ocean ship departure points legs (Array.create legs.Length (Order.Speed speed))
        let unclosed = { ocean with MeetsClosure = None }
        fun arrival ->
            let isInTime speed = at unclosed speed |> Option.exists (fun track -> track.End.Time <= arrival + 1e-3<s>)
            let mean = (legs |> Array.sumBy _.Length) / (arrival - departure)
            if isInTime mean then
                at ocean mean
            elif isInTime (2.0 * ship.Fastest) then
                at ocean (snd (Numerics.bisect 20 isInTime (mean, 2.0 * ship.Fastest)))
            else
                None
