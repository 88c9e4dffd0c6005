/// Lays the nodes of a search along a spine: a great circle, a sea path, or the best track so far.
module internal HybridNaval.Core.Lanes

open HybridNaval.Core.Ocean

/// Lanes from starboard to port, `each` on either side of a point, square to a course.
let across (geometry: Geometry<'P>) (point: 'P) (course: float<deg>) (spacing: float<m>) (each: int) : 'P[] =
    [|
        for lane in -each .. each do
            if lane = 0 then
                point
            else
                geometry.Offset point (course - 90.0<deg>) (float lane * spacing)
    |]

/// The lanes at each point of a spine. They stand square to its course over a span on either side, so that those round
/// a headland do not cross. The ends and the points of a canal keep one node.
let along (ocean: Ocean<'P>) (spine: 'P[]) (span: float<m>) (spacing: float<m>) (each: int) : 'P[][] =
    let geometry = ocean.Geometry
    let sailed = distances geometry spine
    let isCanal = spine |> Array.pairwise |> Array.map (fun (a, b) -> (ocean.Way a b).IsCanal)
    let pointAt (distance: float<m>) =
        let struct (i, share) = Numerics.locate sailed distance
        geometry.Along spine[i] spine[i + 1] (max 0.0 (min 1.0 share))
    spine
    |> Array.mapi (fun k point ->
        if k = 0 || k = spine.Length - 1 || isCanal[k - 1] || isCanal[k] then
            [| point |]
        else
            let struct (_, course) = geometry.Leg (pointAt (sailed[k] - span)) (pointAt (sailed[k] + span))
            across geometry point course spacing each)

/// The shares of its length at which a leg is cut, so that no piece is longer than `longest`. A canal is not cut.
let cuts (ocean: Ocean<'P>) (longest: float<m>) (start: 'P) (finish: 'P) : float list =
    let pieces =
        if (ocean.Way start finish).IsCanal then
            1.0
        else
            ceil (ocean.Geometry.Length(start, finish) / longest - 1e-6)
    [ for i in 1.0 .. pieces - 1.0 -> i / pieces ]

/// The same track, with points added so that no leg is longer than `longest`.
let divided (ocean: Ocean<'P>) (longest: float<m>) (track: 'P[]) : 'P[] =
    [|
        track[0]
        for a, b in Array.pairwise track do
            yield! cuts ocean longest a b |> List.map (ocean.Geometry.Along a b)
            b
    |]

/// The track without the points that a clear leg of at most `longest` can pass with little change of length.
let thinned (ocean: Ocean<'P>) (longest: float<m>) (track: 'P[]) : 'P[] =
    let sailed = distances ocean.Geometry track
    let canSkip i j =
        let way = sailed[j] - sailed[i]
        way <= longest
        && ocean.Geometry.Length(track[i], track[j]) >= 0.98 * way
        && (ocean.Way track[i] track[j]).IsSea
    let rec from i =
        if i = track.Length - 1 then
            [ track[i] ]
        else
            track[i]
            :: from ([ track.Length - 1 .. -1 .. i + 2 ] |> List.tryFind (canSkip i) |> Option.defaultValue (i + 1))
    Array.ofList (from 0)
