module MidshipsTests

open Expecto
open HybridNaval.Core

/// A hull 10 m wide with a transom at x = 0, whose bow has this profile of (x, z) from keel to deck.
let private withBow (profile: (float * float) list) : Mesh =
    let side (y: float) =
        let outline = [ 0.0, 0.0; yield! profile; 0.0, snd (List.last profile) ]
        [| for x, z in outline -> { X = x * 1.0<m>; Y = y * 1.0<m>; Z = z * 1.0<m> } |]
    let starboard, port = side -5.0, side 5.0
    [|
        starboard
        Array.rev port
        for i in 0 .. port.Length - 1 do
            let j = (i + 1) % port.Length
            [| port[i]; port[j]; starboard[j]; starboard[i] |]
    |]
    |> Array.collect Polygon.corners
    |> Facet.ofCorners

[<Tests>]
let tests =
    testList
        "midships"
        [
            for name, profile in
                [
                    "a raked stem", [ 97.0, 0.0; 103.0, 12.0 ]
                    "a bulb under water", [ 104.0, 0.0; 104.0, 4.0; 100.0, 5.0; 100.0, 6.0; 104.0, 12.0 ]
                    "a bulb that breaks the surface", [ 104.0, 0.0; 104.0, 6.2; 100.0, 6.6; 100.0, 7.5; 104.0, 12.0 ]
                    "the same under an upright stem", [ 104.0, 0.0; 104.0, 6.2; 100.0, 6.6; 100.0, 12.0 ]
                    "an inverted bow", [ 103.0, 0.0; 97.0, 12.0 ]
                    "an inverted bow with a low deck", [ 103.0, 0.0; 99.5, 7.0 ]
                ] do
                test $"lies half of Lpp abaft the forward perpendicular, with {name}" {
                    let ship = shipOn (withBow profile) 6.0 5.0
                    let described = { ship with Dimensions = { ship.Dimensions with Lpp = Some 96.0<m> } }
                    near 1e-9<m> 52.0<m> (Loading.floating described |> Outcome.get).Midships "midships"
                }
        ]
