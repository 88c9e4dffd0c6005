/// The shortest way by sea for one ship, from which every voyage starts.
module internal HybridNaval.Core.SeaPath

open HybridNaval.Core.LandCanals
open HybridNaval.Core.LandWaters
open HybridNaval.Core.LandPath

/// A chain of rhumb lines, clear of land but for its canals.
[<Sealed>]
type SeaPath(pilot: Pilot, track: Position[]) =
    member _.Pilot: Pilot = pilot
    member _.Track: Position[] = Array.copy track

/// A position for a message.
let placeText (at: Position) : string =
    System.FormattableString.Invariant $"{float at.Latitude:F3},{float at.Longitude:F3}"

let milesText (length: float<m>) : string = Check.text (length / Units.nauticalMile)

let private offing (pilot: Pilot) (name: string) (at: Position) (other: Position) : Outcome<Position> =
    match pilot.Offing(at, other) with
    | _ when at.Latitude < pilot.Waters.South || at.Latitude > pilot.Waters.North ->
        Outcome.badInput
            $"The {name}, {placeText at}, is beyond the limits for ice, latitude {Check.text pilot.Waters.South} to {Check.text pilot.Waters.North}. Widen them with --min-latitude or --max-latitude."
    | _ when pilot.Waters.Closed |> List.exists (fun area -> area.Contains at) ->
        Outcome.noSolution $"The {name}, {placeText at}, is inside a closed area. Move it, or leave the area open."
    | None ->
        Outcome.badInput
            $"The {name}, {placeText at}, has no open water within {milesText harbourReach} nm. Check that the latitude comes first, and the signs; lakes and rivers count as land."
    | Some point when point = at -> Outcome.ok at
    | Some point ->
        Outcome.notice
            "moved"
            $"The {name}, {placeText at}, is not in open water, so it is moved {milesText (Geodesy.distance at point)} nm to {placeText point}."
        |> Outcome.map (fun () -> point)

/// A ship's length overall, breadth and draught.
type Size = { Length: float<m>; Breadth: float<m>; Draught: float<m> }

let private check (waters: Waters) : Outcome<unit> =
    outcome {
        do! Check.between "--clearance (nm)" 0.0 50.0 (waters.Clearance / Units.nauticalMile)
        do! Check.between "--max-latitude" -84.0<deg> 84.0<deg> waters.North
        do! Check.between "--min-latitude" -84.0<deg> waters.North waters.South
    }

/// The shortest path. An end that is not in open water moves to the nearest, and a canal too small for the ship is
/// closed, each with a notice. `progress` gets the share done, and may raise to cancel.
let rec find
    (waters: Waters)
    (size: Size option)
    (start: Position)
    (finish: Position)
    (progress: float -> unit)
    : Outcome<SeaPath> =
    outcome {
        do! check waters
        let pilot = Pilot waters
        let! first = offing pilot "start" start finish
        let! last = offing pilot "destination" finish first
        if Geodesy.distance first last < 20.0<m> then
            do!
                Outcome.badInput
                    $"The start and the destination are the same water, {placeText first}. Give two different positions."
        let! track =
            pilot.Shortest(first, last, progress)
            |> Check.givenOr (fun () ->
                Outcome.noSolution
                    $"No sea path joins {placeText first} and {placeText last} with a clearance of {milesText waters.Clearance} nm. Lower --clearance, or open a closed area, canal or latitude.")
        let used =
            track |> Array.pairwise |> Array.choose (fun (a, b) -> canalOf pilot.Waters a b) |> Array.distinctBy _.Name
        let isTooSmall (canal: Canal) =
            size
            |> Option.exists (fun ship ->
                ship.Length > canal.Length || ship.Breadth > canal.Breadth || ship.Draught > canal.Draught)
        match Array.tryFind isTooSmall used with
        | Some canal ->
            do!
                Outcome.notice
                    "canal"
                    $"The canal \"{canal.Name}\" would shorten the way, but takes no ship over {Check.text canal.Length} m long, {Check.text canal.Breadth} m broad or {Check.text canal.Draught} m deep."
            return!
                find
                    { waters with Canals = waters.Canals |> List.filter (fun c -> c.Name <> canal.Name) }
                    size
                    start
                    finish
                    progress
        | None -> return SeaPath(pilot, track)
    }
