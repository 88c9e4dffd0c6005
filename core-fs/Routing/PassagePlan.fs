/// A sailed track as legs that can be steered and exported: each has one course and one speed.
module internal HybridNaval.Core.PassagePlan

open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Ocean
open HybridNaval.Core.Steaming
open HybridNaval.Core.Sailing

/// A rhumb line to a waypoint.
type PlanLeg =
    {
        Finish: Position
        /// Since the departure.
        Arrival: float<s>
        Duration: float<s>
        Length: float<m>
        Course: float<deg>
        /// The mean brake power.
        Power: float<W>
        Fuel: float<kg>
        /// Where the waves were highest.
        Worst: Sample
        /// Those of all its weather.
        Caveats: Caveats
        /// What kept the ship below her ordered speed, or what she broke.
        HeldBy: string option
        IsBreach: bool
    }

    /// Over the ground.
    member leg.Speed: float<m / s> = leg.Length / leg.Duration

    /// Whether the forecast does not cover it.
    member leg.IsAssumed: bool = not { Sample.Calm with Caveats = leg.Caveats }.IsKnown

type Plan = { Start: Position; Legs: PlanLeg[] }

/// A leg is cut where its speed has changed by this share.
[<Literal>]
let private SpeedChange = 0.04

let private groups (steps: Step seq) : Step[] list =
    let kind (step: Step) = step.Reaction.HeldBy, step.Reaction.IsBreach, step.Weather.IsKnown
    let join (groups: Step list list) (step: Step) =
        match groups with
        | group :: rest when
            kind group.Head = kind step && abs (step.Duration / (List.last group).Duration - 1.0) < SpeedChange
            ->
            (step :: group) :: rest
        | _ -> [ step ] :: groups
    Seq.fold join [] steps |> List.rev |> List.map (List.rev >> Array.ofList)

/// The plan of a track that was sailed in steps of this length. A leg is cut where its speed or its limit changes.
let ofTrack (ocean: Ocean<Position>) (ship: ShipModel) (step: float<m>) (track: Track<Position>) : Plan =
    let legsOf (k: int) (order: Order) =
        let start, finish, log = track.Points[k], track.Points[k + 1], ResizeArray()
        let leg = (legOf ocean step start finish).Value
        sail ocean ship (ValueSome log) leg order track.Tallies[k] |> ignore
        let describe (sailed: int, time: float<s>) (steps: Step[]) =
            let sailed, duration = sailed + steps.Length, steps |> Array.sumBy _.Duration
            {
                Finish =
                    if sailed = log.Count then
                        finish
                    else
                        ocean.Geometry.Along start finish (float sailed / float log.Count)
                Arrival = time + duration
                Duration = duration
                Length = steps |> Array.sumBy _.Length
                Course = leg.Course
                Power = (steps |> Array.sumBy (fun s -> s.Reaction.Pace.Power * s.Duration)) / duration
                Fuel = steps |> Array.sumBy (fun s -> s.Reaction.Pace.FuelRate * s.Duration)
                Worst = (steps |> Array.maxBy _.Weather.WaveHeight).Weather
                Caveats = steps |> Array.fold (fun all s -> all ||| s.Weather.Caveats) Caveats.None
                HeldBy = ValueOption.toOption steps[0].Reaction.HeldBy
                IsBreach = steps[0].Reaction.IsBreach
            },
            (sailed, time + duration)
        groups log |> List.mapFold describe (0, track.Tallies[k].Time) |> fst
    {
        Start = track.Points[0]
        Legs = track.Orders |> Seq.mapi legsOf |> Seq.concat |> Array.ofSeq
    }
