/// A search for parametric roll over tuning, wave height and speed. One run proves little: waves raise the mean roll
/// frequency, so a ship that stays calm at a tuning of exactly 2 may roll heavily just above it.
module HybridNaval.Core.RollSweep

open HybridNaval.Core.RollRun

/// One run of the search.
type Cell =
    {
        Speed: float<m / s>
        /// The encounter frequency over the natural roll frequency.
        Tuning: float
        /// The wave's own frequency.
        Frequency: float<rad / s>
        /// Crest to trough.
        Height: float<m>
        /// None where the wave is too steep to be run, or the run diverged.
        Amplitude: float<rad> option
        Ending: Ending option
        /// Whether the roll grew.
        Rolls: bool
    }

/// The search at one speed.
type Slice =
    {
        Speed: float<m / s>
        /// By tuning, then by height.
        Cells: Cell[]
        /// The lowest wave that makes the roll grow, to a 64th of the step in height.
        Onset: Cell option
    }

/// 1.8 to 2.6 in steps of 0.05.
let usualTunings: float list = [ for twentieths in 36..52 -> float twentieths / 20.0 ]

/// The usual tunings, or 1.3 to 3 for a ship with a tank, which splits the roll into a slower and a faster mode.
let tuningsFor (model: RollModel.Model) : float list =
    if model.Damping.Tank.IsSome then
        [ for twentieths in 26..60 -> float twentieths / 20.0 ]
    else
        usualTunings

/// Ten even steps up to the highest wave for which the equations are offered.
let usualHeights (model: RollModel.Model) : float<m> list =
    [ for i in 1..10 -> RollModel.highestWave model * float i / 10.0 ]

/// Five speeds from rest to the service speed, or else to a Froude number of 0.25.
let usualSpeeds (model: RollModel.Model) : Outcome<float<m / s> list> =
    let floating = model.Floating
    let guess () =
        0.25 * sqrt (model.Water.Gravity * floating.Lpp)
        |> Units.toKnots
        |> Check.estimated "service_speed_kn" "a Froude number of 0.25"
        |> Outcome.map Units.ofKnots
    floating.Ship.ServiceSpeed
    |> Check.givenOr guess
    |> Outcome.map (fun top -> Numerics.spaced 5 0.0<m / s> top |> Array.distinct |> List.ofArray)

/// The most speeds, tunings or heights in a search.
let private mostValues: int = 1000

/// The most runs in a search: its speeds times its tunings times its heights.
let private mostRuns: int = 100_000

/// Refuses a search of so many speeds, tunings and heights if it is empty or too large.
let internal checkSize (speeds: int) (tunings: int) (heights: int) : Outcome<unit> =
    outcome {
        for name, count in [ "speeds", speeds; "tunings", tunings; "wave heights", heights ] do
            do! Check.between $"The number of {name}" 1.0 (float mostValues) (float count)
        let runs = float (speeds * tunings * heights)
        do! Check.between "The number of runs, which is speeds times tunings times heights," 1.0 (float mostRuns) runs
    }

/// Refuses an impossible speed, tuning or height, and gives a notice for one outside the equations' range.
let internal check
    (model: RollModel.Model)
    (tunings: float list)
    (heights: float<m> list)
    (speed: float<m / s>)
    : Outcome<unit> =
    outcome {
        let! natural = RollModel.naturalFrequency model
        do! checkSize 1 tunings.Length heights.Length
        for tuning in tunings do
            do! Check.between "The tuning" 0.5 10.0 tuning
            do! RollModel.check model speed (Waves.headSeaFrequency model.Water.Gravity speed (tuning * natural)) 0.0<m>
        for height in heights do
            do! Check.positive "The wave height (m)" height
        do!
            Check.range
                "Parametric roll"
                "the wave height (m)"
                0.0<m>
                (RollModel.highestWave model * 1.000001)
                (List.max heights)
    }

/// Maps on all cores, a few items at a time. In between, `progress` gets the share done, and may raise to cancel.
let internal onAllCores (progress: float -> unit) (work: 'T -> 'U) (items: 'T[]) : 'U[] =
    let parts = Array.chunkBySize 32 items
    parts
    |> Array.mapi (fun i part ->
        let results = Array.Parallel.map work part
        progress (float (i + 1) / float parts.Length)
        results)
    |> Array.concat

/// One speed and tuning, for waves of any height.
type internal Column =
    {
        Speed: float<m / s>
        Tuning: float
        Frequency: float<rad / s>
        /// A higher wave is too steep to be run.
        Highest: float<m>
        Equations: Coupled.Equations
    }

let internal column (model: RollModel.Model) (natural: float<rad / s>) (speed: float<m / s>, tuning: float) : Column =
    let frequency = Waves.headSeaFrequency model.Water.Gravity speed (tuning * natural)
    {
        Speed = speed
        Tuning = tuning
        Frequency = frequency
        Highest = RollModel.steepestWave * Waves.length model.Water.Gravity frequency
        Equations = RollModel.equations model speed frequency 0.0<m>
    }

/// The cells of a column at rising heights.
let internal cells (model: RollModel.Model) (order: Order) (rising: float<m>[]) (column: Column) : Cell[] =
    let runs =
        rising
        |> Array.takeWhile (fun height -> height <= column.Highest)
        |> RollBatch.atHeights order model.Capsize column.Equations
    rising
    |> Array.mapi (fun i height ->
        let run = Array.tryItem i runs
        {
            Speed = column.Speed
            Tuning = column.Tuning
            Frequency = column.Frequency
            Height = height
            Amplitude = run |> Option.bind _.Amplitude
            Ending = run |> Option.map _.Ending
            Rolls = run |> Option.exists _.Grows
        })

/// Halves the gap between a calm height and cells of one height that roll, keeping the columns that roll lowest.
let rec private narrow
    (at: float<m> -> Column[] -> Cell[])
    (halvings: int)
    (calm: float<m>)
    (rolling: (Column * Cell)[])
    : Cell =
    let columns, known = Array.unzip rolling
    if halvings = 0 then
        known[0]
    else
        let middle = (calm + known[0].Height) / 2.0
        match at middle columns |> Array.zip columns |> Array.filter (fun (_, cell) -> cell.Rolls) with
        | [||] -> narrow at (halvings - 1) middle rolling
        | lower -> narrow at (halvings - 1) calm lower

/// Runs every tuning and height at one speed, on all cores. `progress` gets the share done, and may raise to cancel.
let atSpeed
    (progress: float -> unit)
    (model: RollModel.Model)
    (order: Order)
    (tunings: float list)
    (heights: float<m> list)
    (speed: float<m / s>)
    : Outcome<Slice> =
    outcome {
        let! natural = RollModel.naturalFrequency model
        do! check model tunings heights speed
        let rising = heights |> List.distinct |> List.sort |> Array.ofList
        let run (tuning: float) =
            let own = column model natural (speed, tuning)
            own, cells model order rising own
        let found = Array.ofList tunings |> onAllCores progress run
        let at (height: float<m>) = onAllCores (fun _ -> progress 1.0) (cells model order [| height |] >> Array.head)
        let onset (row: int) =
            match found |> Array.map (fun (own, cells) -> own, cells[row]) |> Array.filter (snd >> _.Rolls) with
            | [||] -> None
            | rolling -> Some(narrow at 6 (if row = 0 then 0.0<m> else rising[row - 1]) rolling)
        return
            {
                Speed = speed
                Cells = Array.collect snd found
                Onset = Seq.tryPick onset (seq { 0 .. rising.Length - 1 })
            }
    }

/// The cell that rolls most, in the lowest wave if several capsize; None if none rolls.
let worst (cells: Cell seq) : Cell option =
    cells |> Seq.filter _.Rolls |> Seq.sortBy (fun cell -> -cell.Amplitude.Value, cell.Height) |> Seq.tryHead
