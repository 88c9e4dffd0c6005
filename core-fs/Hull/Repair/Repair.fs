/// Turns a mesh as found into a closed hull, or refuses it and names the defect. See docs/hulls.md.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Repair

open HybridNaval.Core.Facet

/// The most triangles that a hull may have.
[<Literal>]
let MaxTriangles: int = 3_000_000

let private maxPieces = 20_000

/// The share of the volume that all the lids together may leave in doubt.
let private maxDoubt = 0.002

let private report (count: int) (message: string) : Outcome<unit> =
    if count > 0 then Outcome.notice "hull-repaired" message else Outcome.ok ()

let private checkFaces (mesh: Mesh) : Outcome<unit> =
    let isSolid (low: Point, high: Point) = high.X > low.X && high.Y > low.Y && high.Z > low.Z
    if surface mesh > 0.0 && isSolid (Mesh.bounds mesh) then
        Outcome.ok ()
    else
        Outcome.badInput "Its faces enclose no volume. Export the hull's outer surface."

let private checkPieces (table: Edges.Table) : Outcome<unit> =
    match (fst (Edges.patches (fun _ _ -> true) table)).Length with
    | pieces when pieces > maxPieces ->
        Outcome.badInput
            $"Its faces fall into {pieces} loose pieces, and the limit is {maxPieces}. Join the surfaces before meshing them."
    | _ -> checkFaces table.Mesh

/// The vertices of the largest piece of a surface.
let private mainVertices (table: Edges.Table) =
    fst (Edges.patches (fun _ _ -> true) table)
    |> Array.maxBy (Array.sumBy (area table.Mesh))
    |> Seq.collect (fun face -> Seq.map table.From [ 3 * face .. 3 * face + 2 ])
    |> System.Collections.Generic.HashSet

let private closeOpenings (table: Edges.Table) : Outcome<Mesh * Point[]> =
    outcome {
        let lids = Lids.close table
        let closed =
            { table.Mesh with
                Triangles = Array.append table.Mesh.Triangles (lids |> Array.collect _.Faces)
            }
        let tree, allowed = lazy (Rays.Tree closed), maxDoubt * abs (volume closed)
        let matters (lid: Lids.Lid) = lid.IsOpening || lid.Doubt > 0.01 * allowed
        let main = lazy (mainVertices table)
        let isApart (lid: Lids.Lid) = lid.Faces |> Array.forall (fun t -> not (main.Value.Contains t.A))
        let buried, exposed =
            lids |> Array.partition (fun lid -> matters lid && isApart lid && Lids.isBuried tree.Value lid)
        if (exposed |> Array.sumBy _.Doubt) > allowed then
            let worst = exposed |> Array.maxBy _.Doubt
            do!
                Outcome.badInput
                    $"It has a hole of {Check.text worst.Area} m2 near {place worst.Centre} ({lids.Length} in all), too large to close without guessing the volume. Close it in the file, and check hull.up."
        let openings = exposed |> Array.filter _.IsOpening
        let holes = exposed |> Array.filter (_.IsOpening >> not) |> Array.append buried
        let total (some: Lids.Lid[]) = Check.text (some |> Array.sumBy _.Area)
        do! report holes.Length $"Holes were closed with flat patches: {holes.Length}, of {total holes} m2 in all."
        do! report openings.Length $"An open deck, end or keel was closed straight across ({total openings} m2)."
        return closed, Lids.openEdge closed openings
    }

/// The mesh of triangles given by three corners each. Where a file declares itself a half, it is mirrored.
let weld (isHalf: bool) (corners: Point[]) : Outcome<Mesh> =
    let mesh = ofCorners corners
    if mesh.Triangles.Length > MaxTriangles then
        Outcome.badInput $"It has more than the limit of {MaxTriangles} triangles. Export a coarser mesh."
    else
        checkFaces mesh
        |> Outcome.map (fun () -> if isHalf then Sides.mirrored mesh else mesh)
        |> Outcome.bind (fun whole -> checkFaces whole |> Outcome.map (fun () -> whole))

/// The hull that a mesh in metres describes, with a notice for each kind of repair. The ship's breadth, where it is
/// known, tells one half from a whole hull that lies off the centre plane.
let hull (breadth: float<m> option) (mesh: Mesh) : Outcome<Hull> =
    outcome {
        let welded = merged mesh
        let single = Seams.distinct welded
        do! checkFaces single
        let! whole = Sides.both breadth single
        do! checkFaces whole
        let found = Edges.Table whole
        let joined = Seams.close found
        do! checkPieces joined
        let skin, removed = Skin.extract joined
        let outward, turned = Skin.faceOutwards skin
        let repeated = welded.Triangles.Length - single.Triangles.Length + removed.Overlapping
        do! report (found.OpenSides.Length - joined.OpenSides.Length) "Cracks between faces were closed."
        do! report repeated $"Duplicate and overlapping faces were removed: {repeated}."
        do! report removed.Inner $"Faces inside the hull, such as decks and bulkheads, were removed: {removed.Inner}."
        do! report removed.Sheets $"Faces of plates without thickness were removed: {removed.Sheets}."
        do! report turned $"The winding was repaired: {turned} of {skin.Mesh.Triangles.Length} faces pointed inwards."
        let! closed, openEdge = closeOpenings outward
        let table =
            if closed.Triangles.Length = outward.Mesh.Triangles.Length then
                outward
            else
                Edges.Table closed
        let clean, piercing = Skin.removePiercing 0.001 table
        do!
            report
                piercing
                $"Small separate bodies that pierce the hull, under 0.1 %% of its volume, were left out ({piercing} faces)."
        let result = merged clean.Mesh
        do! checkFaces result
        do! CrossCheck.solid result
        if surface skin.Mesh < 0.9999 * surface joined.Mesh then
            do! CrossCheck.nothingLost whole result
        do! Sides.checkBalance result
        return { Mesh = result; OpenEdge = openEdge; DrawnDraught = None }
    }
