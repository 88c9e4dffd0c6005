/// The shortest way by sea between two places, as a chain of rhumb lines that follows geodesics between headlands.
module internal HybridNaval.Core.LandPath

open HybridNaval.Core.LandOutline
open HybridNaval.Core.LandWaters
open HybridNaval.Core.LandGraph

/// How far a start or end may be moved to reach open water.
let harbourReach: float<m> = 60.0 * Units.nauticalMile

/// The ends of rhumb lines along a geodesic, after its start. None is longer than 120 nm, or turns by more than 2
/// degrees, which makes the chain 0.005 % longer than the geodesic.
let chords (start: Position) (finish: Position) : Position seq =
    let struct (length, course) = Geodesy.inverse start finish
    let turn = abs (Geodesy.wrapLongitude (finish.Longitude - start.Longitude))
    let count = ceil (max (length / (120.0 * Units.nauticalMile)) (turn / 2.0<deg>))
    seq {
        for i in 1.0 .. count - 1.0 do
            let struct (point, _) = Geodesy.direct start course (i / count * length)
            point
        finish
    }

let private sees (chart: Chart) (start: Position) (finish: Position) =
    Seq.append [ start ] (chords start finish) |> Seq.map markOf |> Seq.pairwise |> Seq.forall chart.IsClear

/// Pulls a track tight from its start: each stretch goes by the geodesic to the last waypoint in sight, and if
/// `slides`, on along the next leg for as far as that stays in sight.
let private pull (chart: Chart) (slides: bool) (track: Position[]) : Position[] =
    let pulled = ResizeArray [ track[0] ]
    let mutable next = 1
    while next < track.Length do
        let anchor = pulled[pulled.Count - 1]
        let mutable last = next - 1
        let mutable j = next
        while j < track.Length && j <= last + 6 do
            if sees chart anchor track[j] then
                last <- j
            j <- j + 1
        if last < next then
            pulled.Add track[next]
            next <- next + 1
        else
            let mutable reached = track[last]
            if slides && last + 1 < track.Length then
                let mutable share = 0.0
                for halving in 1..10 do
                    let further = share + 0.5 ** float halving
                    let point = Geodesy.alongRhumb track[last] track[last + 1] further
                    if sees chart anchor point && chart.IsClear(markOf point, markOf track[last + 1]) then
                        share <- further
                        reached <- point
            pulled.AddRange(chords anchor reached)
            next <- last + 1
    pulled.ToArray()

let private tighten (chart: Chart) (track: Position[]) : Position[] =
    let there slides = pull chart slides >> Array.rev
    List.fold (fun track slides -> track |> there slides |> there slides) track [ false; true; true; true; false ]

/// The length of a chain of rhumb lines.
let length (track: Position[]) : float<m> =
    track
    |> Array.pairwise
    |> Array.sumBy (fun (a, b) ->
        let struct (length, _) = Geodesy.rhumb a b
        length)

/// Finds ways through one body of waters.
[<Sealed>]
type Pilot(waters: Waters) =
    let exact = Chart waters
    // A little wider, so that a part of a leg that just clears a headland is never refused for its rounding.
    let chart = Chart(waters, 1.01 * waters.Clearance + 1.0<m>)
    let headlands = lazy (headlands chart)

    /// Each canal's track, lengthened where the clearance keeps a ship off its mouth.
    let canals =
        waters.Canals
        |> List.choose (fun canal ->
            let off (mouth: Position) = chart.Around(mouth, harbourReach / 3.0) |> Seq.tryHead
            let isShut (region: Land.Region) =
                canal.Track |> Array.pairwise |> Array.exists (fun (a, b) -> region.Touches(a, b, 0.0<m>))
            match off canal.Track[0], off (Array.last canal.Track) with
            | Some first, Some last when not (List.exists isShut waters.Closed) ->
                Some { canal with Track = Array.distinct [| first; yield! canal.Track; last |] }
            | _ -> None)

    let usable = { waters with Canals = canals }

    let graph (start: Position) (finish: Position) (spacing: float<m>) =
        let links = canals |> List.map (_.Track >> Array.map markOf)
        Graph(chart, headlands.Value, links, markOf start, markOf finish, max 500.0<m> spacing)

    /// The track with each stretch between canals changed.
    let outsideCanals (change: Position[] -> Position[]) (track: Position[]) =
        let cuts =
            [
                for i in 1 .. track.Length - 1 do
                    if (canalOf usable track[i - 1] track[i]).IsSome then
                        i
            ]
        0 :: cuts @ [ track.Length ]
        |> List.pairwise
        |> List.map (fun (a, b) -> change track[a .. b - 1])
        |> Array.concat

    let trackOf (start: Position) (finish: Position) (marks: Mark[]) =
        [| start; yield! Array.map positionOf marks[1 .. marks.Length - 2]; finish |]

    /// The waters, with the canals as they are sailed.
    member _.Waters: Waters = usable

    member _.Chart: Chart = exact

    /// The nearest place that is afloat and not cut off from the sea or from the voyage's other end.
    member _.Offing(at: Position, other: Position) : Position option =
        let hasSeaRoom (point: Position) =
            [ 0.0..15.0..345.0 ]
            |> List.exists (fun course ->
                let struct (far, _) = Geodesy.direct point (course * 1.0<deg>) harbourReach
                chart.IsClear(markOf point, markOf far))
        let pockets = ResizeArray<Mark>()
        let isOpen (point: Position) =
            if pockets.Exists(fun pocket -> chart.IsClear(pocket, markOf point)) then
                false
            else
                let escapes = hasSeaRoom point || (graph point other (harbourReach / 10.0)).Escapes harbourReach
                if not escapes then
                    pockets.Add(markOf point)
                escapes
        chart.Around(at, harbourReach) |> Seq.tryFind isOpen

    /// The shortest track between two places afloat. It is the same both ways.
    member pilot.Shortest(start: Position, finish: Position, progress: float -> unit) : Position[] option =
        if start > finish then
            pilot.Shortest(finish, start, progress) |> Option.map Array.rev
        elif sees chart start finish then
            Some [| start; yield! chords start finish |]
        else
            (graph start finish (Geodesy.distance start finish / 16.0)).Search(Measure.Length, progress)
            |> Option.map (trackOf start finish >> outsideCanals (tighten chart))

    /// A rough track that is cheap by another measure, such as the time taken in the weather.
    member _.Cheapest(shortest: Position[], measure: Measure, progress: float -> unit) : Position[] option =
        let start, finish = shortest[0], Array.last shortest
        (graph start finish (length shortest / 20.0)).Search(measure, progress) |> Option.map (trackOf start finish)
