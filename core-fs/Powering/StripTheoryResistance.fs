/// The added resistance of strip theory as a speed-loss method. It is solved on a grid of speeds and directions, each
/// point when it is first needed, and is linear between them.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.StripTheoryResistance

/// Abaft the beam Gerritsma and Beukelman's method gives a thrust that real ships do not get.
let private angles: float<deg>[] = Numerics.spaced 7 0.0<deg> 90.0<deg>

let private covers (offBow: float<deg>) : bool = offBow <= Array.last angles + 1e-9<deg>

/// Steps of a fifth of the service speed, so that it is on the grid, up to twice that speed.
let private speedsFor (vessel: Vessel.Vessel) : float<m / s>[] =
    let ship = vessel.Floating.Ship
    Numerics.spaced
        11
        0.0<m / s>
        (2.0 * defaultArg ship.ServiceSpeed (0.25 * sqrt (ship.Water.Gravity * vessel.Floating.Lpp)))

let private transfer (vessel: Vessel.Vessel) : AddedResistance.Transfer =
    let speeds, frequencies = speedsFor vessel, SeaGrid.frequencies vessel
    let wavesFrom (angle: float<deg>) =
        lazy (frequencies |> Array.map (Excitation.incident vessel.Strips (Direction.toHeading (FromBow angle))))
    let solve (speed: float<m / s>) (waves: Lazy<Excitation.Incident[]>) =
        lazy (waves.Value |> Array.map (fun wave -> (Motions.undamped vessel wave speed).Response.AddedResistance))
    let waves = Array.map wavesFrom angles
    let grid = speeds |> Array.map (fun speed -> Array.map (solve speed) waves)
    let neighbours (nodes: float<'U>[]) (x: float<'U>) =
        let struct (i, along) = Numerics.locate nodes x
        [ i, 1.0 - min 1.0 along; i + 1, min 1.0 along ] |> List.filter (fun (_, weight) -> weight > 1e-9)
    fun speed offBow ->
        let blend = Array.create frequencies.Length 0.0<N / m^2>
        if covers offBow then
            for i, bySpeed in neighbours speeds speed do
                for j, byAngle in neighbours angles offBow do
                    (grid[i][j]).Value |> Array.iteri (fun k value -> blend[k] <- blend[k] + bySpeed * byAngle * value)
        Numerics.interpolate frequencies blend

/// The method on a vessel that is prepared already, whose solved sections it shares. Her roll plays no part.
let ofVessel (prepared: Vessel.Vessel) : AddedResistance.Method =
    let vessel = { prepared with Rolling = None; Tank = None }
    let review (from: FromBow) (speed: float<m / s>) =
        let speeds, headings = [| speed |], [| Direction.toHeading from |]
        Motions.checkCourses vessel speeds headings
        |> Outcome.bind (fun () -> Motions.checkResistance vessel speeds headings)
    {
        Name = "Strip theory"
        Covers = Direction.offBow >> covers
        Mean = AddedResistance.mean (transfer vessel)
        Review = fun _ -> review
    }

/// The method on the ship's hull, or on the one generated from its dimensions.
let method (ship: Ship) : Outcome<AddedResistance.Method> =
    Loading.floating ship |> Outcome.bind (Vessel.vertical Strips.Options.Default) |> Outcome.map ofVessel
