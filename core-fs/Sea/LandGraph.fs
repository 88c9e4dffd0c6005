/// A graph of the sea for one voyage. Its nodes stand off every headland, and on a lattice in open water. A quadtree,
/// split only where the search goes, says which are neighbours, so a strait is found however narrow it is.
module internal HybridNaval.Core.LandGraph

open System
open System.Collections.Generic
open HybridNaval.Core.LandOutline
open HybridNaval.Core.LandWaters

/// Adds the points that a ship rounds the ring's headlands by: one for a turn of up to 90 degrees, or else two.
let private addHeadlands (chart: Chart) (marks: ResizeArray<Mark>) (ring: Mark[]) =
    let direction (a: Mark) (b: Mark) =
        let x, y = near b.X a.X - a.X, b.Y - a.Y
        let length = sqrt (x * x + y * y)
        { X = x / length; Y = y / length }
    let mutable into = direction ring[ring.Length - 1] ring[0]
    for i in 0 .. ring.Length - 1 do
        let p = ring[i]
        let out = direction p ring[if i + 1 < ring.Length then i + 1 else 0]
        let cosine = into.X * out.X + into.Y * out.Y
        if chart.Covers p && (into.X * out.Y - into.Y * out.X < -1e-9 || cosine < -0.999999) then
            let off = (1.05 * float chart.Clearance + 10.0) * degreesPerMetre p.Y
            let inline add x y = marks.Add { X = near (p.X + off * x) 0.0; Y = p.Y + off * y }
            if cosine >= 0.0 then
                add (-(into.Y + out.Y) / (1.0 + cosine)) ((into.X + out.X) / (1.0 + cosine))
            else
                add (into.X - into.Y) (into.Y + into.X)
                add (-out.X - out.Y) (out.X - out.Y)
        into <- out

/// The points off all headlands, in their order along the shores.
let headlands (chart: Chart) : Mark[] =
    let marks = ResizeArray()
    for outline in chart.Outlines do
        for ring in outline.Rings do
            if ring.Length > 1 then
                addHeadlands chart marks ring
    marks.ToArray()

/// The distance between two points of the chart, to 0.5 %, on a sphere with the same Mercator ordinates.
[<Struct>]
type Spot(x: float, y: float, z: float) =
    new(mark: Mark) =
        let struct (sine, cosine) = Math.SinCos(mark.X * (Math.PI / 180.0))
        let growth = exp (mark.Y * (Math.PI / 180.0))
        let radius = 2.0 / (growth + 1.0 / growth)
        Spot(radius * cosine, radius * sine, radius * (growth - 1.0 / growth) / 2.0)

    member _.X: float = x
    member _.Y: float = y
    member _.Z: float = z

    member _.To(other: Spot) : float<m> =
        let dx, dy, dz = x - other.X, y - other.Y, z - other.Z
        let half = sqrt (dx * dx + dy * dy + dz * dz) / 2.0
        2.0 * Geodesy.radius * (if half < 0.02 then half + half * half * half / 6.0 else asin (min 1.0 half))

/// A square of the chart, with the nodes in it.
[<Sealed; AllowNullLiteral>]
type private Cell(west: float, south: float, size: float, nodes: int[]) =
    member _.West = west
    member _.South = south
    member _.Size = size
    member val Nodes = nodes with get, set
    member val Quarters: Cell[] = null with get, set
    member val Neighbours: int[] = null with get, set

/// A cell with more nodes than this is split.
[<Literal>]
let private Crowd = 5

/// What a search knows of a node.
[<Struct>]
type private Visit = { Spot: Spot; Cost: float; Parent: int; IsDone: bool }

/// How a search measures a way.
[<NoEquality; NoComparison>]
type Measure =
    {
        /// The cost on reaching the end of a clear leg of some length, from the cost at its start; or infinity.
        Extend: Mark -> Mark -> float<m> -> float -> float
        /// No metre costs less than this.
        LeastPerMetre: float
        /// Ways that would cost more than this are given up.
        Ceiling: float
    }

    static member Length: Measure =
        {
            Extend = (fun _ _ length cost -> cost + float length)
            LeastPerMetre = 1.0
            Ceiling = infinity
        }

/// The graph for one search from a start. `links` are tracks whose legs need not be clear, and `spacing` is the
/// largest distance between nodes near the start.
[<Sealed>]
type Graph(chart: Chart, headlands: Mark[], links: Mark[] list, start: Mark, finish: Mark, spacing: float<m>) =
    let marks = ResizeArray<Mark>(headlands)

    let add (mark: Mark) =
        marks.Add mark
        marks.Count - 1

    let source, target = add start, add finish
    let origin = Spot start

    let linked =
        links
        |> List.collect (Array.map add >> Array.pairwise >> List.ofArray)
        |> List.collect (fun (a, b) -> [ a, b; b, a ])

    let placed = marks.Count

    /// The inner points of the links, which lie on land and are reached along them alone.
    let inland = linked |> List.countBy fst |> List.filter (fun (_, count) -> count > 1) |> List.map fst |> HashSet

    let isClear (a: int) (b: int) =
        let isInland node = node > target && node < placed && inland.Contains node
        not (isInland a || isInland b) && chart.IsClear(marks[a], marks[b])

    let root = Cell(-180.0, -180.0, 360.0, Array.init placed id)

    let quarterOf (cell: Cell) (mark: Mark) =
        (if mark.X < cell.West + cell.Size / 2.0 then 0 else 1)
        + (if mark.Y < cell.South + cell.Size / 2.0 then 0 else 2)

    /// The width of a cell at a place: more with distance from the start, up to about 150 nm.
    let widthAt (mark: Mark) = min 300e3<m> (max spacing (origin.To(Spot mark) / 16.0))

    /// On the first visit, splits the cell or else gives it a node at its centre.
    let quartersOf (cell: Cell) =
        if isNull cell.Quarters then
            let half = cell.Size / 2.0
            let centre = { X = cell.West + half; Y = cell.South + half }
            let isWide = cell.Size > 3.0 || cell.Size > float (widthAt centre) * degreesPerMetre centre.Y
            if isWide || (cell.Nodes.Length > Crowd && cell.Size > 0.002) then
                let parts = Array.init 4 (fun _ -> ResizeArray())
                for node in cell.Nodes do
                    parts[quarterOf cell marks[node]].Add node
                cell.Quarters <-
                    Array.init 4 (fun q ->
                        Cell(
                            cell.West + half * float (q % 2),
                            cell.South + half * float (q / 2),
                            half,
                            parts[q].ToArray()
                        ))
                cell.Nodes <- null
            else
                cell.Quarters <- [||]
                cell.Nodes <- Array.append cell.Nodes [| add centre |]
        cell.Quarters

    let rec leafOf (cell: Cell) (mark: Mark) =
        let quarters = quartersOf cell
        if quarters.Length = 0 then cell else leafOf quarters[quarterOf cell mark] mark

    /// Gathers the nodes of the leaves that touch a square.
    let rec gather (found: ResizeArray<int>) (west: float) (south: float) (size: float) (cell: Cell) =
        if
            cell.West <= west + size
            && cell.West + cell.Size >= west
            && cell.South <= south + size
            && cell.South + cell.Size >= south
        then
            match quartersOf cell with
            | [||] -> found.AddRange cell.Nodes
            | quarters ->
                for quarter in quarters do
                    gather found west south size quarter

    let neighboursOf (node: int) =
        let leaf = leafOf root marks[node]
        if isNull leaf.Neighbours then
            let found = ResizeArray()
            for turn in -1 .. 1 do
                gather found (leaf.West + 360.0 * float turn) leaf.South leaf.Size root
            leaf.Neighbours <- found.ToArray()
        leaf.Neighbours

    /// A* with Nash and Koenig's short cut to the grandparent, from the start until `isGoal` holds for a node and its
    /// distance from the start. Now and then `progress` gets the least estimate so far.
    let explore (measure: Measure) (estimate: Spot -> float) (isGoal: int -> Spot -> bool) (progress: float -> unit) =
        let mutable visits: Visit[] = Array.zeroCreate (2 * placed + 1024)
        let queue = PriorityQueue<int, float>()
        let mutable found = None
        let mutable count, nearest = 0, infinity
        visits[source] <- { Spot = origin; Cost = Double.Epsilon; Parent = -1; IsDone = false }
        queue.Enqueue(source, 0.0)
        let relax (visits: Visit[]) (from: int) (node: int) (isLink: bool) =
            if visits[node].Cost = 0.0 then
                let cost = if node >= source || isClear node node then infinity else -1.0
                visits[node] <- { Spot = Spot marks[node]; Cost = cost; Parent = -1; IsDone = false }
            let here, there = visits[from], visits[node]
            let length = here.Spot.To there.Spot
            let isHopeful = here.Cost + float length * measure.LeastPerMetre < there.Cost
            if isHopeful && not there.IsDone && (isLink || (length < 900e3<m> && isClear from node)) then
                let cost = measure.Extend marks[from] marks[node] length here.Cost
                let total = cost + estimate there.Spot
                if cost < there.Cost && total <= measure.Ceiling then
                    visits[node] <- { there with Cost = cost; Parent = from }
                    queue.Enqueue(node, total)
        while found.IsNone && queue.Count > 0 do
            let node = queue.Dequeue()
            if not visits[node].IsDone then
                let parent = visits[node].Parent
                if parent >= 0 && visits[parent].Parent >= 0 then
                    if visits[visits[parent].Parent].Spot.To visits[node].Spot < 3.0 * widthAt marks[node] then
                        relax visits visits[parent].Parent node false
                visits[node] <- { visits[node] with IsDone = true }
                if isGoal node visits[node].Spot then
                    found <- Some node
                let neighbours = neighboursOf node
                if marks.Count > visits.Length then
                    Array.Resize(&visits, 2 * marks.Count)
                for next in neighbours do
                    if not visits[next].IsDone then
                        relax visits node next false
                if node < headlands.Length then
                    // Along the shore, which leads through a channel that is long beside its cells.
                    for next in max 0 (node - 2) .. min (headlands.Length - 1) (node + 2) do
                        relax visits node next false
                elif node < placed then
                    for a, b in linked do
                        if a = node then
                            relax visits a b true
                count <- count + 1
                nearest <- min nearest (estimate visits[node].Spot)
                if count % 4096 = 0 then
                    progress nearest
        let visits = visits
        found
        |> Option.map (Array.unfold (fun n -> if n < 0 then None else Some(marks[n], visits[n].Parent)) >> Array.rev)

    /// The cheapest way to the finish. `progress` gets the share of the distance that is made good, and may raise.
    member _.Search(measure: Measure, progress: float -> unit) : Mark[] option =
        let goal = Spot finish
        let estimate (spot: Spot) = float (spot.To goal) * measure.LeastPerMetre
        explore measure estimate (fun node _ -> node = target) (fun left -> progress (1.0 - left / estimate origin))

    /// Whether the start is joined to the finish, or to water more than a distance away.
    member _.Escapes(distance: float<m>) : bool =
        let isOut node (spot: Spot) = node = target || origin.To spot > distance
        (explore Measure.Length (fun spot -> -4.0 * float (origin.To spot)) isOut ignore).IsSome
