/// A list of weights with their positions: how it is changed by hand, summed and given its margins.
module HybridNaval.Core.WeightSchedule

open System

/// Steel is hull, superstructure, funnel and structural tanks. Machinery is propulsion, generating plant and
/// engine-room systems. Outfit is the rest, hatch covers included.
[<RequireQualifiedAccess>]
type Group =
    | Steel
    | Outfit
    | Machinery

/// The dimensions on which the weight formulas are built. The length is Lpp.
type Size = { Length: float<m>; Breadth: float<m>; Depth: float<m>; Draught: float<m>; Block: float }

/// A mass and its centre: x forward, z above the baseline.
type Weight = { Mass: float<kg>; X: float<m>; Z: float<m> }

/// One line of the schedule.
type Item =
    {
        Group: Group
        Name: string
        Weight: Weight
        /// The formula that gave the mass; None when the user gave it.
        Formula: string option
    }

/// Replaces values of the item with this name. Under a new name, and with a group, it adds an item.
type Change =
    {
        Name: string
        Group: Group option
        Mass: float<kg> option
        X: float<m> option
        Z: float<m> option
    }

/// Allowances for what an estimate forgets.
type internal Margins =
    {
        /// A share of the items' sum. It sits at their centre, so it never moves the centre by itself.
        Share: float
        Forward: float<m>
        Up: float<m>
    }

/// An estimated item. Its mass may be a problem, which matters only if the user gives none in its place.
type internal Proposal =
    {
        Of: Group
        Title: string
        Estimate: Outcome<float<kg>>
        By: string
        At: float<m> * float<m>
    }

let internal propose group title (formula: string) (at: float<m> * float<m>) (mass: Outcome<float<kg>>) : Proposal =
    { Of = group; Title = title; Estimate = mass; By = formula; At = at }

/// The limits are far past any ship, and keep every sum finite.
let internal checkMass (key: string) (mass: float<kg>) : Outcome<unit> = Check.between key 0.0 5e6 (Units.toTonnes mass)

let internal checkPosition (key: string) (position: float<m>) : Outcome<unit> =
    Check.between key -5000.0<m> 5000.0<m> position

let internal checkSize (size: Size) : Outcome<unit> =
    outcome {
        do! Check.positive "dimensions.lpp_m" size.Length
        do! Check.positive "dimensions.breadth_m" size.Breadth
        do! Check.positive "dimensions.depth_m" size.Depth
        do! Check.positive "dimensions.draught_m" size.Draught
        do! Check.positive "dimensions.block_coefficient" size.Block
        do! Check.between "dimensions.block_coefficient" 0.0 1.0 size.Block
        if size.Draught >= size.Depth then
            do!
                Outcome.badInput
                    $"draught_m = {Check.text size.Draught} leaves no freeboard: depth_m is {Check.text size.Depth}. \
                      Lower the draught or correct the depth."
    }

/// The total mass at its centre. The masses must not sum to zero.
let sum (weights: Weight list) : Weight =
    let mass = weights |> List.sumBy _.Mass
    {
        Mass = mass
        X = (weights |> List.sumBy (fun w -> w.Mass * w.X)) / mass
        Z = (weights |> List.sumBy (fun w -> w.Mass * w.Z)) / mass
    }

let internal withMargins (margins: Margins) (weight: Weight) : Weight =
    {
        Mass = weight.Mass * (1.0 + margins.Share)
        X = weight.X + margins.Forward
        Z = weight.Z + margins.Up
    }

/// The mass of one group.
let massOf (group: Group) (items: Item list) : float<kg> =
    items |> List.sumBy (fun item -> if item.Group = group then item.Weight.Mass else 0.0<kg>)

let private plain (name: string) = String.filter Char.IsLetterOrDigit (name.ToLowerInvariant())

let internal changeOf (changes: Change list) (name: string) : Change option =
    changes |> List.tryFind (fun change -> plain change.Name = plain name)

let private groupName (group: Group) =
    match group with
    | Group.Steel -> "steel"
    | Group.Outfit -> "outfit"
    | Group.Machinery -> "machinery"

let private checkChanges (changes: Change list) : Outcome<unit> =
    outcome {
        for _, same in List.groupBy (fun (change: Change) -> plain change.Name) changes do
            let change = same.Head
            let key (field: string) = $"weights.item \"{change.Name}\": {field}"
            if same.Length > 1 then
                do! Outcome.badInput $"weights.item \"{change.Name}\" is listed twice. Join the two, or rename one."
            do! change.Mass |> Check.optional (checkMass (key "weight_t"))
            do! change.X |> Check.optional (checkPosition (key "lcg_m"))
            do! change.Z |> Check.optional (checkPosition (key "vcg_m"))
    }

let private changed (changes: Change list) (proposal: Proposal) : Outcome<Item> =
    let given (field: Change -> 'T option) = changeOf changes proposal.Title |> Option.bind field
    given _.Mass
    |> Check.givenOr (fun () -> proposal.Estimate)
    |> Outcome.map (fun mass ->
        {
            Group = defaultArg (given _.Group) proposal.Of
            Name = proposal.Title
            Weight =
                {
                    Mass = mass
                    X = defaultArg (given _.X) (fst proposal.At)
                    Z = defaultArg (given _.Z) (snd proposal.At)
                }
            Formula = if (given _.Mass).IsSome then None else Some proposal.By
        })

/// A new item must name its group, so that a misspelt override is never counted as a second item.
let private added (proposals: Proposal list) (change: Change) : Outcome<Item> =
    match change.Group, change.Mass, change.X, change.Z with
    | Some group, Some mass, Some x, Some z ->
        Outcome.ok
            {
                Group = group
                Name = change.Name
                Weight = { Mass = mass; X = x; Z = z }
                Formula = None
            }
    | _ ->
        let names = proposals |> List.map _.Title |> String.concat ", "
        Outcome.badInput
            $"weights.item \"{change.Name}\" is not in the schedule. \
              To add it, give its group, weight_t, lcg_m and vcg_m. To change an item, use its name: {names}."

/// One item of a known mass in place of a group's, at their centre.
let private replaced
    (changes: Change list)
    (group: Group)
    (mass: float<kg>)
    (proposals: Proposal list)
    : Outcome<Item> =
    outcome {
        let key = $"weights.{groupName group}_t"
        do! checkMass key mass
        for proposal in proposals do
            if changeOf changes proposal.Title |> Option.exists _.Mass.IsSome then
                do! Outcome.notice "overridden" $"{key} replaces its whole group, \"{proposal.Title}\" included."
        let weights = proposals |> List.choose (changed changes >> Outcome.toOption) |> List.map _.Weight
        let! centre =
            if weights |> List.exists (fun w -> w.Mass > 0.0<kg>) then
                Outcome.ok (sum weights)
            else
                changed changes { proposals.Head with Estimate = Outcome.ok mass } |> Outcome.map _.Weight
        return
            {
                Group = group
                Name = groupName group
                Weight = { centre with Mass = mass }
                Formula = None
            }
    }

/// The items after the user's changes and known group masses. All that is missing is asked for in one message.
let internal settle (changes: Change list) (known: Group -> float<kg> option) (proposals: Proposal list) =
    outcome {
        do! checkChanges changes
        let isNew (change: Change) = proposals |> List.forall (fun p -> plain p.Title <> plain change.Name)
        let items =
            [
                for group, members in List.groupBy _.Of proposals do
                    match known group with
                    | Some mass -> replaced changes group mass members
                    | None -> yield! List.map (changed changes) members
                yield! changes |> List.filter isNew |> List.map (added proposals)
            ]
        let wanted =
            items
            |> List.choose (function
                | Error(BadInput message) -> Some message
                | _ -> None)
        if not wanted.IsEmpty then
            do! Outcome.badInput (wanted |> List.distinct |> String.concat " ")
        return! Outcome.all items |> Outcome.map (List.ofArray >> List.sortBy (fun (item: Item) -> item.Group))
    }
