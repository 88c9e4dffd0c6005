/// Tells a hull's outer skin from the other faces in its file, and its outside from its inside, by what can be seen.
module internal HybridNaval.Core.Skin

open System
open HybridNaval.Core.Facet

/// A patch as a mesh, with the faces reversed that are marked so.
let private wound (mesh: Mesh) (reverse: bool[]) (patch: int[]) : Mesh =
    { mesh with
        Triangles = patch |> Array.map (fun f -> if reverse[f] then reversed mesh.Triangles[f] else mesh.Triangles[f])
    }

/// Points spread over a patch by area, each with its face's unit normal as the patch is wound.
let private samples (mesh: Mesh) (reverse: bool[]) (patch: int[]) : (Point * Vector)[] =
    let upTo = patch |> Array.scan (fun sum face -> sum + area mesh face) 0.0
    let count = Math.Clamp(8 * patch.Length, 48, 240)
    [|
        for i in 0 .. count - 1 do
            let struct (k, _) = Numerics.locate upTo ((float i + 0.5) / float count * Array.last upTo)
            let t = mesh.Triangles[patch[k]]
            let a, n = mesh.Vertices[t.A], normal mesh.Vertices t
            let struct (u, v) = spread i
            let along = add (times (1.0 - v) (towards a mesh.Vertices[t.B])) (times v (towards a mesh.Vertices[t.C]))
            if norm n > 0.0 then
                moved a (times (sqrt u) along), times ((if reverse[patch[k]] then -1.0 else 1.0) / norm n) n
    |]

/// Of the rays that leave one side of a patch downwards or nearly level, the share that reach the open sea. Rays to
/// the sky do not count, or the inside of a hull without a deck would look like an outside.
let private exposure (tree: Rays.Tree) (clearance: float) (points: (Point * Vector)[]) (side: float) : float =
    let direction (i: int) =
        let struct (turn, height) = spread i
        let rise = 1.2 * height - 1.0
        let level = sqrt (1.0 - rise * rise)
        { U = level * Double.CosPi(2.0 * turn); V = level * Double.SinPi(2.0 * turn); W = rise }
    let escapes (i: int) (p: Point, n: Vector) =
        Seq.init 60 (fun k -> direction (61 * i + k))
        |> Seq.tryFind (fun d -> side * dot d n > 0.02)
        |> Option.exists (fun d -> tree.Cast(moved p (times (side * clearance) n), d).Length = 0)
    float (points |> Array.mapi escapes |> Array.filter id).Length / float (max 1 points.Length)

/// The faces that are not skin, counted by kind.
type Removed = { Inner: int; Overlapping: int; Sheets: int }

let private all (_: int) (_: int) = true

/// Removes, smallest first, the patches that `judge` condemns. It is told which faces have gone so far.
let private remove joins (judge: bool[] -> bool[] -> int[] -> bool) (table: Edges.Table) : Edges.Table * int =
    let patches, reverse = Edges.patches joins table
    let gone = Array.zeroCreate<bool> table.Mesh.Triangles.Length
    let mutable count = 0
    let bySize =
        if patches.Length > 1 then
            Array.sortBy (Array.sumBy (area table.Mesh)) patches
        else
            patches
    for patch in Array.take (patches.Length - 1) bySize do
        if judge gone reverse patch then
            count <- count + patch.Length
            for face in patch do
                gone[face] <- true
    (if count = 0 then table else Edges.Table(keep (fun face -> not gone[face]) table.Mesh)), count

/// Decks, bulkheads and tanks: the sea reaches neither side. Where `bySmoothness`, patches also end at creases, which
/// parts a deck from the side that a hole has left it joined to.
let private removeInner (bySmoothness: bool) (table: Edges.Table) =
    let mesh = table.Mesh
    let tree, clearance = lazy (Rays.Tree mesh), 1e-5 * size mesh
    let smooth (side: int) (twin: int) =
        let a, b = normal mesh.Vertices mesh.Triangles[side / 3], normal mesh.Vertices mesh.Triangles[twin / 3]
        (if table.From side = table.From twin then -1.0 else 1.0) * dot a b >= 0.9 * norm a * norm b
    let isInner _ (reverse: bool[]) (patch: int[]) =
        let hidden (limit: float) =
            let points = samples mesh reverse patch
            [ 1.0; -1.0 ] |> List.forall (fun side -> exposure tree.Value clearance points side < limit)
        if Edges.anySide (fun side -> table.Valence side > 2) patch then
            hidden 0.3
        else
            not bySmoothness && hidden 0.2
    remove (if bySmoothness then smooth else all) isInner table

/// Patches that lie on other faces.
let private removeOverlapping (table: Edges.Table) =
    let mesh = table.Mesh
    let tree, gap = lazy (Rays.Tree mesh), 3e-4 * size mesh
    let isCovered (gone: bool[]) (reverse: bool[]) (patch: int[]) =
        let own = Collections.Generic.HashSet patch
        let covered (p: Point, n: Vector) =
            tree.Value.Cast(moved p (times -gap n), n)
            |> Array.exists (fun hit -> hit.Along < 2.0 * gap && not gone[hit.Face] && not (own.Contains hit.Face))
        let points = samples mesh reverse patch
        20 * (Array.filter covered points).Length >= 19 * points.Length
    remove all isCovered table

/// Plates without thickness, such as bilge keels and bulwarks: they have an open edge, and leave none when they go.
let private removeSheets (table: Edges.Table) =
    let whole = surface table.Mesh
    let isSheet (gone: bool[]) (reverse: bool[]) (patch: int[]) =
        let own = Collections.Generic.HashSet patch
        let share = Array.sumBy (area table.Mesh) patch / whole
        let others (side: int) =
            table.SidesOn(table.EdgeOf side)
            |> Seq.filter (fun s -> not (gone[s / 3] || own.Contains(s / 3)))
            |> Seq.length
        let isAttached = Edges.anySide (fun side -> table.Valence side > 2) patch
        // A loose piece that holds a volume, such as a deckhouse without a floor, is a body and not a plate.
        let isFlat () = abs (volume (wound table.Mesh reverse patch)) < 0.02 * (share * whole) ** 1.5
        (if isAttached then share < 0.2 else share < 0.02 && isFlat ())
        && Edges.anySide (fun side -> table.Valence side = 1) patch
        && not (Edges.anySide (fun side -> table.Valence side > 2 && others side = 1) patch)
    remove all isSheet table

/// The outer skin, and what was removed to leave it.
let extract (table: Edges.Table) : Edges.Table * Removed =
    let isBranched (t: Edges.Table) = Seq.exists (fun edge -> t.SidesOn(edge).Count > 2) (seq { 0 .. t.Count - 1 })
    let rec peel (rounds: int) (found: Edges.Table) (sum: Removed) =
        let single, overlapping = removeOverlapping found
        let outer, inner = removeInner false single
        let outer, creased = if isBranched outer then removeInner true outer else outer, 0
        // Seams that the removed faces hid are closed first, so that no piece of skin is taken for a loose sheet.
        let joined = if overlapping + inner + creased > 0 then Seams.close outer else outer
        let skin, sheets = removeSheets joined
        let sum =
            {
                Inner = sum.Inner + inner + creased
                Overlapping = sum.Overlapping + overlapping
                Sheets = sum.Sheets + sheets
            }
        if rounds > 1 && not (obj.ReferenceEquals(skin, found)) then
            peel (rounds - 1) skin sum
        else
            skin, sum
    peel 4 table { Inner = 0; Overlapping = 0; Sheets = 0 }

/// Turns every face towards the sea, and counts those that were turned.
let faceOutwards (table: Edges.Table) : Edges.Table * int =
    let mesh = table.Mesh
    let patches, reverse = Edges.patches all table
    let tree, clearance = lazy (Rays.Tree mesh), 1e-5 * size mesh
    for patch in patches do
        let isInsideOut =
            if Edges.anySide (fun side -> table.Valence side <> 2) patch then
                let points = samples mesh reverse patch
                exposure tree.Value clearance points -1.0 > exposure tree.Value clearance points 1.0
            else
                volume (wound mesh reverse patch) < 0.0
        for face in patch do
            reverse[face] <- reverse[face] <> isInsideOut
    match (Array.filter id reverse).Length with
    | 0 -> table, 0
    | turned -> Edges.Table(wound mesh reverse (Array.init reverse.Length id)), turned

/// Removes separate small bodies that pierce the hull, such as a rudder or a shaft, as sections could not be cut
/// cleanly through both. Together they hold at most `share` of the volume.
let removePiercing (share: float) (table: Edges.Table) : Edges.Table * int =
    let mesh = table.Mesh
    let tree, budget = lazy (Rays.Tree mesh), ref (share * volume mesh)
    let clearance = 1e-5 * size mesh
    let pierces _ (reverse: bool[]) (patch: int[]) =
        let isBuried (p: Point, n: Vector) = tree.Value.Holds(moved p (times clearance n))
        let held = volume (wound mesh reverse patch)
        let goes =
            abs held < budget.Value
            && not (Edges.anySide (fun side -> table.Valence side <> 2) patch)
            && Array.exists isBuried (samples mesh reverse patch)
        if goes then
            budget.Value <- budget.Value - abs held
        goes
    remove all pierces table
