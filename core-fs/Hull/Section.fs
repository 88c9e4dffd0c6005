namespace HybridNaval.Core

/// A transverse cut of a hull, both sides, as unordered segments that run anticlockwise in the (y, z) plane.
/// It may be in several pieces, or empty.
type Section = { Station: float<m>; Segments: struct (Point * Point)[] }

/// Cuts hulls into sections and measures them.
[<RequireQualifiedAccess>]
module Section =
    /// The section at x.
    let cut (mesh: Mesh) (x: float<m>) : Section = { Station = x; Segments = Mesh.slice (fun p -> p.X - x) mesh }

    /// The sections at rising x, for little more than the cost of one.
    let internal cutAll (mesh: Mesh) (xs: float<m>[]) : Section[] =
        Mesh.slices _.X xs mesh |> Array.mapi (fun i segments -> { Station = xs[i]; Segments = segments })

    /// The part of the outline below a height. It is left open along that waterline.
    let below (height: float<m>) (section: Section) : Section =
        let kept = ResizeArray section.Segments.Length
        for struct (p, q) in section.Segments do
            let inline meet () = { Mesh.crossing p (p.Z - height) q (q.Z - height) with Z = height }
            if p.Z < height then
                kept.Add(struct (p, (if q.Z < height then q else meet ())))
            elif q.Z < height then
                kept.Add(struct (meet (), q))
        { section with Segments = kept.ToArray() }

    /// The immersed area below a height.
    let area (height: float<m>) (section: Section) : float<m^2> =
        (below height section).Segments |> Array.sumBy (fun (struct (p, q)) -> (p.Y + q.Y) / 2.0 * (q.Z - p.Z))

    /// The breadth of solid just under a height, both sides together. A tunnel does not count.
    let breadth (height: float<m>) (section: Section) : float<m> =
        section.Segments
        |> Array.sumBy (fun (struct (p, q)) ->
            if (p.Z < height) = (q.Z < height) then
                0.0<m>
            else
                float (sign (q.Z - p.Z)) * (Mesh.crossing p (p.Z - height) q (q.Z - height)).Y)

    /// How far the lowest point lies below a height; 0 for a dry section.
    let depth (height: float<m>) (section: Section) : float<m> =
        section.Segments |> Array.fold (fun deepest (struct (p, q)) -> max deepest (height - min p.Z q.Z)) 0.0<m>
