module GeneratedHullTests

open Expecto
open HybridNaval.Core

let private concept (block: float) =
    { Ship.Unknown with
        Dimensions =
            { Dimensions.Unknown with
                Lpp = Some 134.0<m>
                Breadth = Some 22.5<m>
                Depth = Some 11.3<m>
                Draught = Some 8.2<m>
                BlockCoefficient = Some block
            }
    }

let private expectTargets (ship: Ship) =
    let wanted, hull = Particulars.design ship, Loading.hull ship |> Outcome.get
    let length, breadth, draught = Outcome.get wanted.Lpp, Outcome.get wanted.Breadth, Outcome.get wanted.Draught
    let form = HullForm.measure hull.Mesh draught |> Outcome.get
    let h = form.Hydrostatics
    within 1e-4 (Outcome.get wanted.BlockCoefficient) (h.Volume / (length * breadth * draught)) "Cb"
    within 1e-4 (Outcome.get wanted.MidshipCoefficient) (form.MidshipArea / (breadth * draught)) "Cm"
    within 1e-4 (Outcome.get wanted.WaterplaneCoefficient) (h.WaterplaneArea / (length * breadth)) "Cw"
    near 1e-4 (Outcome.get wanted.LcbFraction) (h.Buoyancy.X / length - 0.5) "LCB"
    near 1e-6<m> 0.0<m> form.Aft "aft perpendicular"
    near 1e-6<m> length form.Fore "fore perpendicular"
    near 1e-6<m> breadth form.Breadth "breadth"
    near 1e-9<m> (Outcome.get wanted.Depth) (snd (Mesh.bounds hull.Mesh)).Z "depth"

[<Tests>]
let tests =
    testList
        "generated hull"
        [
            for block in [ 0.45; 0.5; 0.6; 0.7; 0.8; 0.85; 0.88 ] do
                test $"meets its targets at a block coefficient of {block}" { expectTargets (concept block) }

            property "meets any ordinary set of targets"
            <| fun (a, b, c, d, e) ->
                let block = inRange 0.45 0.88 a
                let ship, room = concept block, 1.0 - block
                let midship = 1.0 - inRange 0.02 0.35 b * room
                expectTargets
                    { ship with
                        Dimensions =
                            { ship.Dimensions with
                                Breadth = Some(inRange 14.0 40.0 c * 1.0<m>)
                                MidshipCoefficient = Some midship
                                WaterplaneCoefficient =
                                    Some(block / midship + inRange 0.15 0.55 d * (1.0 - block / midship))
                                LcbFraction = Some(inRange -0.03 0.03 e * min 1.0 (5.0 * room))
                            }
                    }

            test "is a closed surface with flare" {
                let mesh = (Loading.hull (concept 0.66) |> Outcome.get).Mesh
                let table, bow = Edges.Table mesh, Section.cut mesh 125.0<m>
                Expect.all
                    (seq { 0 .. table.Count - 1 })
                    (fun edge -> table.SidesOn(edge).Count = 2)
                    "two faces an edge"
                Expect.isEmpty (Edges.rims table) "open rims"
                Expect.isGreaterThan (Section.breadth 11.0<m> bow) (1.3 * Section.breadth 8.2<m> bow) "flare"
            }

            test "has at the deck the transom that its style names" {
                let deck =
                    (Loading.hull (concept 0.66) |> Outcome.get).Mesh.Vertices
                    |> Array.filter (fun p -> p.Z > 11.299<m>)
                let stern = deck |> Array.map _.X |> Array.min
                let half = deck |> Array.filter (fun p -> p.X < stern + 1e-6<m>) |> Array.map _.Y |> Array.max
                near 1e-6<m> (GeneratedHull.Style.Merchant.Transom * 22.5<m>) (2.0 * half) "breadth"
            }

            test "floats with a notice, and is no real hull to the particulars" {
                let afloat = Loading.floating (concept 0.66)
                Expect.exists (noticesOf afloat) (fun notice -> notice.Code = "generated-hull") "notice"
                Expect.isNone (Outcome.get afloat).Particulars.Form "form"
                near 1e-6<m> 67.0<m> (Outcome.get afloat).Midships "midships"
            }

            test "off the design draught the particulars and the hydrostatics agree" {
                let light = { Condition.Design with Ballast = true }
                for condition in [ { light with Draught = Some 5.0<m> }; { light with Displacement = Some 9e6<kg> } ] do
                    let afloat = Loading.floating { concept 0.66 with Condition = condition } |> Outcome.get
                    within 1e-8 afloat.Hydrostatics.Volume (Outcome.get afloat.Particulars.Volume) "volume"
                    near 1e-6<m> afloat.Draught (Outcome.get afloat.Particulars.Draught) "draught"
                    Expect.isLessThan (Outcome.get afloat.Particulars.BlockCoefficient) 0.66 "finer when light"
                    Expect.isNone afloat.Particulars.Form "form"
            }

            test "the LCB follows Schneekluth and Bertram's line" {
                let ship = concept 0.7
                let given = { ship with Dimensions = { ship.Dimensions with MidshipCoefficient = Some 0.875 } }
                near 1e-9 0.0202 (Outcome.get (Particulars.design given).LcbFraction) "-13.5 + 19.4 x 0.8"
            }

            test "coefficients that no hull has are refused" {
                let ship = concept 0.8
                Loading.hull { ship with Dimensions = { ship.Dimensions with WaterplaneCoefficient = Some 0.6 } }
                |> refused "waterplane_coefficient"
                Loading.hull { ship with Dimensions = { ship.Dimensions with LcbFraction = Some 0.12 } }
                |> refused "lcb_percent"
            }
        ]
