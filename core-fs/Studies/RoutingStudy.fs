/// The printed results of the study of minimum-fuel routing by dynamic programming (2023), beside the library's.
module internal HybridNaval.Core.RoutingStudy

open HybridNaval.Core.Ocean
open HybridNaval.Core.Sailing
open HybridNaval.Core.RoutingCase

/// A scenario solved in steps of 1 h, for arrivals from 220 to 320 h.
type Solved =
    {
        Scenario: Scenario
        Curve: Comparison[]
    }

    /// At the arrival time that the study shows.
    member solved.Shown: Comparison = solved.Curve |> Array.minBy (fun c -> abs (c.Arrival - solved.Scenario.Arrival))

    /// The nearest arrivals on either side of that one at which varying the speed saves 0.25 % or less.
    /// None unless it saves 1 % there.
    member solved.Window: (float<s> * float<s>) option =
        let shown = solved.Shown
        let flat =
            solved.Curve
            |> Array.filter (fun c -> c.Saving |> Option.exists (fun saving -> saving <= 0.0025))
            |> Array.map _.Arrival
        if shown.Saving |> Option.exists (fun saving -> saving > 0.01) then
            Option.map2
                (fun first last -> first, last)
                (flat |> Array.tryFindBack (fun t -> t < shown.Arrival))
                (flat |> Array.tryFind (fun t -> t > shown.Arrival))
        else
            None

let solve (scenario: Scenario) : Outcome<Solved> =
    compare scenario (hours 1.0) (Array.map hours [| 220.0 .. 320.0 |])
    |> Outcome.map (fun curve -> { Scenario = scenario; Curve = curve })

/// What the study prints for a case.
type Printed =
    {
        Case: string
        Baseline: float<kg>
        Optimum: float<kg>
        SavingPercent: float
        WindowStart: float<s>
        WindowEnd: float<s>
        /// 1 for slow then fast, and -1 for fast then slow.
        Profile: float
    }

let private caseOne =
    {
        Case = "I"
        Baseline = Units.ofTonnes 1014.54
        Optimum = Units.ofTonnes 969.25
        SavingPercent = 4.5
        WindowStart = hours 233.0
        WindowEnd = hours 272.0
        Profile = 1.0
    }

let private caseTwo =
    {
        Case = "II"
        Baseline = Units.ofTonnes 898.0
        Optimum = Units.ofTonnes 852.0
        SavingPercent = 5.1
        WindowStart = hours 270.0
        WindowEnd = hours 303.0
        Profile = -1.0
    }

/// The printed figures that one of the four scenarios is compared with.
let printedFor (scenario: Scenario) : Printed = if scenario.Storm = printedOne.Storm then caseOne else caseTwo

/// The sign of the change in mean speed from before the land to after it; 0 if that is under 4 %.
let private profile (track: Track<Place>) : float =
    let sailed = distances plane track.Points
    let speed first last = (sailed[last] - sailed[first]) / (track.Tallies[last].Time - track.Tallies[first].Time)
    let change = speed 12 15 / speed 0 8 - 1.0
    if abs change < 0.04 then 0.0 else float (sign change)

let private row id quantity unit (printed: float) (computed: float option) (tolerance: float) (note: string) =
    { PrintedRows.sound id quantity unit printed tolerance 0.0 with
        Computed = computed
        Note = note
    }

let private tonnes (track: Track<Place> option) = track |> Option.map (_.End.Fuel >> Units.toTonnes)
let private percent (c: Comparison) = c.Saving |> Option.map ((*) 100.0)
let private profileUnit = "+1 slow then fast, -1 fast then slow, 0 constant"

let private asPrinted (solved: Solved) (why: string) : PublishedRow list =
    let printed, shown = printedFor solved.Scenario, solved.Shown
    let named (id: string) (quantity: string) =
        row $"{printed.Case}-{id}" $"Case {printed.Case} {quantity}, printed storm"
    [
        named "baseline" "constant-speed fuel" "t" (Units.toTonnes printed.Baseline) (tonnes shown.Baseline) 0.5 why
        named "optimum" "optimised fuel" "t" (Units.toTonnes printed.Optimum) (tonnes shown.Optimum) 0.5 why
        named "saving" "saving" "%" printed.SavingPercent (percent shown) 0.05 why
        named "profile" "speed profile" profileUnit printed.Profile (Option.map profile shown.Optimum) 0.0 why
        named
            "window"
            "width of the window in which varying speed pays"
            "h"
            ((printed.WindowEnd - printed.WindowStart) / hours 1.0)
            (Some(solved.Window |> Option.fold (fun _ (a, b) -> (b - a) / hours 1.0) 0.0))
            1.0
            why
    ]
    |> List.map (fun row -> { row with Standing = Standing.NotRebuildable })

/// `startIsFitted` tells which edge of the window the storm's delay was fitted to.
let private retimed (solved: Solved) (startIsFitted: bool) : PublishedRow list =
    let printed, shown = printedFor solved.Scenario, solved.Shown
    let still = Check.text (solved.Scenario.Drift.MovesFrom / hours 1.0)
    let named (id: string) (quantity: string) =
        row $"{printed.Case}-{id}-retimed" $"Case {printed.Case} {quantity}, storm still for {still} h"
    let rough =
        "The storm's delay and the fuel law are fitted; the study gives no power curve, nor its test for obstacles."
    let fuel (id: string) (quantity: string) (mass: float<kg>) track =
        named id quantity "t" (Units.toTonnes mass) (tonnes track) (0.02 * Units.toTonnes mass) rough
    let edge (side: string) (time: float<s>) pick (isFitted: bool) =
        let computed = solved.Window |> Option.map (fun window -> pick window / hours 1.0)
        named
            $"window-{side}"
            $"window {side}"
            "h"
            (time / hours 1.0)
            computed
            (if isFitted then 1.0 else 10.0)
            (if isFitted then $"This value sets the {still} h, so it is no evidence." else rough)
    let baseline = fuel "baseline" "constant-speed fuel" printed.Baseline shown.Baseline
    [
        if startIsFitted then
            baseline
        else
            { baseline with
                Tolerance = 0.01
                Note = "This value sets the fuel law's constant, so it is no evidence."
            }
        fuel "optimum" "optimised fuel" printed.Optimum shown.Optimum
        named "saving" "saving" "%" printed.SavingPercent (percent shown) 1.5 rough
        edge "start" printed.WindowStart fst startIsFitted
        edge "end" printed.WindowEnd snd (not startIsFitted)
        named "profile" "speed profile" profileUnit printed.Profile (Option.map profile shown.Optimum) 0.0 rough
    ]
    |> List.map (fun row -> { row with Fitted = true })

let private weatherFactor: PublishedRow list =
    [
        for id, shipType, a, b in
            [
                "bulk", ShipType.BulkCarrier, 0.0429, 0.294
                "tanker", ShipType.Tanker, 0.0238, 0.526
                "container", ShipType.Container, 0.0208, 0.633
            ] do
            let line = WeatherFactor.published |> List.find (fun line -> List.contains shipType line.Types)
            row $"fw-{id}-a" $"fw slope, {ShipType.name shipType}" "" a (Some line.A) 0.0 "Beside MEPC.1/Circ.796."
            row $"fw-{id}-b" $"fw intercept, {ShipType.name shipType}" "" b (Some line.B) 0.0 "Beside MEPC.1/Circ.796."
    ]

let private erratum (id: string) (quantity: string) (note: string) =
    { row id quantity "" 0.0 None 0.0 note with
        Printed = None
        Standing = Standing.Misprinted
    }

/// Every printed result, from the four scenarios as `solve` gives them.
let rows (solved: Scenario -> Solved) : PublishedRow list =
    let nodes = grid printedOne
    [
        row
            "grid-length"
            "Length of the straight track"
            "nm"
            5400.0
            (Some(plane.Length(nodes[0].[0], (Array.last nodes)[0]) / miles 1.0))
            1e-6
            "A degree is 60 nm; on WGS84 it is 5409.69 nm."
        for case in [ caseOne; caseTwo ] do
            row
                $"{case.Case}-saving-arithmetic"
                $"Case {case.Case} saving from the printed fuel"
                "%"
                case.SavingPercent
                (Some(100.0 * (1.0 - case.Optimum / case.Baseline)))
                0.05
                "Rounding."
        yield!
            asPrinted
                (solved printedOne)
                "The storm has left the short track after 65 h, and the ship cannot be there before 100 h."
        yield! asPrinted (solved printedTwo) "To pass ahead of the storm would take 36.6 kn, and the limit is 30."
        yield! retimed (solved retimedOne) false
        yield! retimed (solved retimedTwo) true
        { row
              "headline-upper"
              "Largest saving claimed in the conclusions"
              "%"
              6.0
              ((solved retimedOne).Curve |> Array.map percent |> Array.max)
              0.5
              "Neither printed case shows it; this is the peak of retimed Case I." with
            Fitted = true
        }
        yield! weatherFactor
        erratum
            "fw-argument"
            "Argument of the fw regression"
            "Printed as displacement; MEPC.1/Circ.796 uses the EEDI capacity."
        erratum
            "step4-limit"
            "Limit on the probabilities of motion"
            "Printed as Beaufort 2, which is no probability and would close nearly every sea."
    ]
