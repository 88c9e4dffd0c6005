/// Checks a closed mesh by a second route. Hydrostatics sums fluxes through faces, which trusts their winding and
/// counts shared space twice; here the same solid is measured along rays across the ship, which does neither.
module internal HybridNaval.Core.CrossCheck

open HybridNaval.Core.Facet

/// A stretch of a ray, with the number of times that the flux sum counts it.
type private Stretch = { Middle: Point; Length: float; Count: int }

let private stretch (origin: Point) (first: float) (last: float) (count: int) =
    {
        Middle = moved origin (times ((first + last) / 2.0) Rays.toPort)
        Length = last - first
        Count = count
    }

let private stretches (origin: Point) (hits: Rays.Hit[]) : Stretch[] =
    let counts = hits |> Array.scan (fun count hit -> if hit.Enters then count + 1 else count - 1) 0
    Array.init (max 0 (hits.Length - 1)) (fun i -> stretch origin hits[i].Along hits[i + 1].Along counts[i + 1])

let private meets (tree: Rays.Tree) (rise: float) (s: Stretch) = tree.Cast(s.Middle, { zero with W = rise }).Length > 0
let private percent (share: float) = Check.text (System.Math.Round(100.0 * share, 2))
let private longest (found: Stretch[]) = place (Array.maxBy _.Length found).Middle
let private rayCount = 2000

/// The share of the volume by which the two routes may differ.
let private tolerance = 0.002

/// Refuses a mesh whose parts overlap or are inside out, or which is only the plating of a hull.
let solid (mesh: Mesh) : Outcome<unit> =
    let tree = Rays.Tree mesh
    let all =
        Rays.athwartships rayCount (Mesh.bounds mesh)
        |> Array.collect (fun p -> stretches p (tree.Cast(p, Rays.toPort)))
    let held = all |> Array.sumBy (fun s -> if s.Count <> 0 then s.Length else 0.0)
    let share (found: Stretch[]) = Array.sumBy _.Length found / held
    let twice, negative = all |> Array.filter (fun s -> s.Count > 1), all |> Array.filter (fun s -> s.Count < 0)
    let wells = all |> Array.filter (fun s -> s.Count = 0 && s.Length > 0.0 && meets tree -1.0 s)
    outcome {
        if not (held > 1e-9 * size mesh * float rayCount) then
            do! Outcome.badInput "Its faces enclose no volume. Export the hull's outer surface."
        if share twice + 2.0 * share negative > tolerance then
            let defect, where =
                if share twice > share negative then
                    "solids overlap", twice
                else
                    "the surface passes through itself", negative
            do!
                Outcome.badInput
                    $"Its volume by flux and by rays differ by {percent (share twice + 2.0 * share negative)} %%, because {defect} near {longest where}. Unite the parts into one surface that does not cross itself."
        if share wells > 1.0 then
            do!
                Outcome.badInput
                    $"It is hollow near {longest wells}: the faces enclose the plating, not the ship. Export the outer surface alone, or close the deck."
        if share wells > 0.05 then
            do!
                Outcome.notice
                    "hull-doubtful"
                    $"A well or hold near {longest wells}, {percent (share wells)} %% of the hull's volume, counts as open to the sea. If it stays dry, close it in the file."
    }

/// Refuses a repair that gave up space which the faces as found held from below and from both sides. Space behind low
/// bulwarks, which is open to the sky, is rightly given up.
let nothingLost (found: Mesh) (repaired: Mesh) : Outcome<unit> =
    let before, after = Rays.Tree found, Rays.Tree repaired
    let origins = Rays.athwartships rayCount (Mesh.bounds found)
    let span (tree: Rays.Tree) (p: Point) =
        let hits = tree.Cast(p, Rays.toPort)
        if hits.Length < 2 then None else Some(hits[0].Along, (Array.last hits).Along)
    let spans = origins |> Array.map (fun p -> p, span before p, span after p)
    let held = spans |> Array.sumBy (fun (_, _, kept) -> kept |> Option.fold (fun _ (a, b) -> b - a) 0.0)
    let onDeck, lost =
        spans
        |> Array.collect (function
            | p, Some(a, b), Some(c, d) -> [| stretch p a c 0; stretch p d b 0 |]
            | p, Some(a, b), None -> [| stretch p a b 0 |]
            | _ -> [||])
        |> Array.filter (fun s -> s.Length > 1e-9 * held && meets before -1.0 s)
        |> Array.partition (fun s -> meets after -1.0 s && not (meets before 1.0 s))
    let share (part: Stretch[]) = Array.sumBy _.Length part / held
    if share lost > tolerance || share onDeck > 0.2 then
        let all = Array.append lost onDeck
        Outcome.badInput
            $"Its outer skin cannot be told from its inner faces near {longest all}: a repair would lose {percent (share all)} %% of the volume. Export the outer surface alone."
    elif share onDeck > tolerance then
        Outcome.notice
            "hull-repaired"
            $"The sides above the deck near {longest onDeck} are taken as bulwarks, which give no buoyancy. If they are watertight, close their top in the file."
    else
        Outcome.ok ()
