module LoftTests

open Expecto
open HybridNaval.Core
open DamageFixtures

let private prism (outline: (float * float) list) =
    [| for x in [ 0; 100 ] -> [| for y, z in outline -> point x y z |] |]
let private volumeOf (hull: Outcome<Hull>) = Hydrostatics.enclosedVolume (Outcome.get hull).Mesh
let private asHull (faces: Face[]) = { Mesh = meshOf faces; OpenEdge = [||]; DrawnDraught = None }

[<Tests>]
let tests =
    testList
        "lofting and placing"
        [
            test "a section reads the same for either side or both, in either direction" {
                let port = [ 0.0, 0.0; 6.0, 1.0; 10.0, 10.0 ]
                let starboard = port |> List.map (fun (y, z) -> -y, z)
                for outline in [ port; starboard; List.rev starboard @ port; port @ List.rev starboard ] do
                    for ordered in [ outline; List.rev outline ] do
                        within 1e-9 15000.0<m^3> (volumeOf (Loft.hull true (prism ordered))) $"%A{ordered}"
            }

            test "sections with unequal numbers of points keep their corners" {
                let aft = [| point 0 0 0; point 0 10 0; point 0 10 10 |]
                let fore = [| for y, z in [ 0, 0; 1, 0; 2, 0; 5, 0; 5, 1; 5, 8; 5, 10 ] -> point 100 y z |]
                within 1e-9 15000.0<m^3> (volumeOf (Loft.hull true [| aft; fore |])) "a wedge"
            }

            test "twin hulls have no web between them" {
                let hull = Loft.hull true (prism [ 6, 10; 6, 0; 10, 0; 10, 10 ]) |> Outcome.get
                within 1e-9 5760.0 (Facet.surface hull.Mesh) "surface"
            }

            test "points out of order are refused" {
                Loft.hull true (prism [ 0, 0; 10, 10; 5, 1; 9, 8; 7, 3 ]) |> refused "in order"
            }

            test "a coarse table of a Wigley hull is faired to its block coefficient of 4/9" {
                let xs, zs = Numerics.spaced 11 -50.0<m> 50.0<m>, Numerics.spaced 6 0.0<m> 5.0<m>
                let halfBreadth x z = 5.0<m> * (1.0 - pown (x / 50.0<m>) 2) * (1.0 - pown (1.0 - z / 5.0<m>) 2)
                let sections = Loft.faired xs zs [| for x in xs -> Array.map (halfBreadth x) zs |]
                // Straight lines would lose 2 %.
                within 0.003 (5000.0<m^3> * 4.0 / 9.0) (volumeOf (Loft.hull true sections)) "volume"
            }

            test "offsets taken off a hull with a bulb give it back" {
                let hull = asHull bulbShip
                within
                    0.002
                    (Hydrostatics.enclosedVolume hull.Mesh)
                    (Offsets.take 101 hull |> Outcome.bind (Loft.hull true) |> volumeOf)
                    "volume"
            }

            test "a V of two points a side is one hull, not twins" {
                within 1e-12 10000.0<m^3> (prism [ 0.0, 0.0; 10.0, 10.0 ] |> Loft.hull true |> volumeOf) "volume"
            }

            test "offsets cannot describe twin hulls" {
                (dict goodHulls).["twin hull"] |> asHull |> Offsets.take 21 |> refused "STL"
            }

            test "a hull is cut and closed where it stops being watertight" {
                let cut = Placement.watertightTo 7.0<m> (asHull transomShip) |> Outcome.get
                within
                    1e-9
                    (Hydrostatics.at (meshOf transomShip) (Attitude.level 7.0<m>)).Volume
                    (Hydrostatics.enclosedVolume cut.Mesh)
                    "volume"
                Expect.isEmpty (Edges.rims (Edges.Table cut.Mesh)) "open rims"
            }

            test "a hull that stops at its waterline says so" {
                let endsAt draught =
                    (Loading.floating (shipOn (boxMesh 100.0 20.0 5.0) draught 1.0) |> Outcome.get).EndsAtWaterline
                Expect.equal (endsAt 5.0, endsAt 4.5) (true, false) "at and under its top"
            }
        ]
