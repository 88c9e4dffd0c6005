/// How much bilge keel, or how much GM, keeps a ship upright in every wave of a search for parametric roll.
/// Each size is tested by Floquet's method. One that passes is then simulated in every wave, because that test
/// takes heave and pitch as linear, which misplaces the unstable zone in high waves.
module internal HybridNaval.Core.RollCure

/// The waves of the search: at each speed, those met at each multiple of the roll frequency, at each height.
type Search =
    {
        Order: RollRun.Order
        Speeds: float<m / s> list
        Tunings: float list
        Heights: float<m> list
    }

/// One size of a cure.
type Trial =
    {
        /// The keels' width, or GM.
        Size: float<m>
        /// The lowest wave that still starts the roll; None if none does.
        Onset: float<m> option
    }

/// The model with other bilge keels. Damping from a decay record changes by what Ikeda's method gives for the change.
let private withKeels (keels: Ikeda.Keels) (natural: float<rad / s>) (model: RollModel.Model) : RollModel.Model =
    let before, after = model.Damping, RollDamping.withKeels (Some keels) model.Damping
    let ikeda (damping: RollDamping.Model) =
        RollDamping.coefficients { damping with Measured = None } 0.0<m / s> natural 0.0<kg m^2 / s>
    let changed (measured: RollDamping.Coefficients) : RollDamping.Coefficients =
        let was, is = ikeda before, ikeda after
        {
            Linear = measured.Linear + is.Linear - was.Linear
            Quadratic = measured.Quadratic + is.Quadratic - was.Quadratic
        }
    { model with Damping = { after with Measured = Option.map changed before.Measured } }

/// The model with G lowered, which adds `gain` sin p to GZ. An inertia that came from a period is held.
let private withLowerG (gain: float<m>) (model: RollModel.Model) : RollModel.Model =
    let added = model.Floating.Mass * model.Water.Gravity * gain
    let sine = [ 1.0; -1.0 / 6.0; 1.0 / 120.0; -1.0 / 5040.0 ]
    let righting =
        sine |> List.mapi (fun i term -> defaultArg (List.tryItem i model.Righting) 0.0<N m> + term * added)
    { model with
        Righting = righting
        Inertia =
            match model.Inertia with
            | RollModel.Period period -> RollModel.Period(period * sqrt (model.Righting.Head / righting.Head))
            | other -> other
        Lowered = model.Lowered + gain
        Damping = RollDamping.withKg (model.Damping.Form.Kg - gain) model.Damping
    }

/// The equation at the heart of the first zone, if that lies within `reach` of its encounter frequency. A lightly
/// excited zone is narrower than the step in tuning, and would slip between two of them.
let private centred (reach: float<rad / s>) (hill: Hill.Equation) : Hill.Equation =
    let stiffness = hill.Oscillator.K1 + hill.Excitation.E0 * 1.0<N m>
    let heart = 2.0 * sqrt (stiffness / hill.Oscillator.Inertia)
    if abs (heart - hill.Encounter) <= reach then { hill with Encounter = heart } else hill

/// Every speed and tuning of the search.
let private columns
    (progress: float -> unit)
    (search: Search)
    (natural: float<rad / s>)
    (model: RollModel.Model)
    : RollSweep.Column[] =
    List.allPairs search.Speeds search.Tunings
    |> Array.ofList
    |> RollSweep.onAllCores progress (RollSweep.column model natural)

/// The lowest wave that fails Floquet's test in any column. `pulse` may raise to cancel.
let private lowestUnstable
    (pulse: unit -> unit)
    (search: Search)
    (natural: float<rad / s>)
    (columns: RollSweep.Column[])
    : float<m> option =
    let units =
        columns
        |> Array.map (fun c -> c.Highest, RollRun.reduced search.Order { c.Equations with Amplitude = 1.0<m> })
    let fails (height: float<m>) =
        pulse ()
        units
        |> Array.exists (fun (highest, unit) ->
            let hill = { unit with Excitation = unit.Excitation.Times(float height / 2.0) }
            height <= highest && Hill.floquet (centred (0.025 * natural) hill) > 1.0)
    0.0<m> :: List.sort search.Heights
    |> List.pairwise
    |> List.tryFind (snd >> fails)
    |> Option.map (Numerics.bisect 8 fails >> snd)

/// The lowest of the search's waves that rolls the ship when it is simulated.
let private lowestRolling
    (pulse: unit -> unit)
    (search: Search)
    (model: RollModel.Model)
    (columns: RollSweep.Column[])
    : float<m> option =
    let rising = search.Heights |> List.sort |> Array.ofList
    let stillCalm (heights: float<m>[]) (some: RollSweep.Column[]) =
        pulse ()
        let found = Array.Parallel.map (RollSweep.cells model search.Order heights) some
        Array.take (found |> Array.map (Array.takeWhile (_.Rolls >> not) >> Array.length) |> Array.min) heights
    Array.tryItem (Array.chunkBySize 16 columns |> Array.fold stillCalm rising).Length rising

/// The lowest wave in which Floquet's test finds the upright unstable, to a 256th of the step in height.
/// Here and below, `progress` gets the share done, and may raise to cancel.
let unstable (progress: float -> unit) (search: Search) (model: RollModel.Model) : Outcome<float<m> option> =
    RollModel.naturalFrequency model
    |> Outcome.map (fun natural ->
        columns progress search natural model |> lowestUnstable (fun () -> progress 1.0) search natural)

/// Tries rising sizes, and stops after the first at which no wave is unstable, or rolls when simulated.
/// `change` gives the model at a size, with its natural frequency and its columns.
let private trials
    (progress: float -> unit)
    (search: Search)
    (change: (unit -> unit) -> float<m> -> RollModel.Model * float<rad / s> * RollSweep.Column[])
    (sizes: float<m> list)
    : Trial list =
    List.indexed sizes
    |> List.unfold (function
        | [] -> None
        | (i, size) :: larger ->
            let pulse () = progress (float i / float sizes.Length)
            let model, natural, columns = change pulse size
            let onset =
                lowestUnstable pulse search natural columns
                |> Option.orElseWith (fun () -> lowestRolling pulse search model columns)
            Some({ Size = size; Onset = onset }, (if onset.IsNone then [] else larger)))

/// The length of the keels that are tried: a third of Lpp, or the ship's own if they are longer.
let keelLength (model: RollModel.Model) : float<m> =
    max (model.Floating.Lpp / 3.0) (List.sumBy snd model.Damping.Keeled)

/// Keels wider than the ship's own, in steps of 0.5 % of B up to 6 %, where Ikeda's method ends.
let keels (progress: float -> unit) (search: Search) (model: RollModel.Model) : Outcome<Trial list> =
    RollModel.naturalFrequency model
    |> Outcome.map (fun natural ->
        let own = columns (fun _ -> progress 0.0) search natural model
        // Keels change the damping of roll, and nothing else.
        let change (pulse: unit -> unit) (width: float<m>) =
            let keeled = withKeels { Length = keelLength model; Width = width } natural model
            let damped (c: RollSweep.Column) =
                { c with
                    Equations.Roll = RollModel.oscillator keeled c.Speed (c.Equations.Encounter / 2.0)
                }
            keeled, natural, RollSweep.onAllCores (ignore >> pulse) damped own
        [ for i in 1..12 -> 0.005 * float i * model.Floating.Breadth ]
        |> List.filter (fun width -> width > model.Damping.KeelWidth)
        |> trials progress search change)

/// GM above the ship's own, in steps of 1 % of B up to 10 %, with KG no less than halved.
let gm (progress: float -> unit) (search: Search) (model: RollModel.Model) : Outcome<Trial list> =
    let loading = model.Strips.Loading
    let change (pulse: unit -> unit) (gm: float<m>) =
        let stiffer = withLowerG (gm - loading.Gm) model
        let natural = RollModel.naturalFrequency stiffer |> Outcome.get
        stiffer, natural, columns (ignore >> pulse) search natural stiffer
    RollModel.naturalFrequency model
    |> Outcome.map (fun _ ->
        [ for i in 1..10 -> 0.01 * float i * model.Floating.Breadth ]
        |> List.filter (fun gain -> gain <= loading.Gravity.Z / 2.0)
        |> List.map ((+) loading.Gm)
        |> trials progress search change)
