/// Wind coefficients of Blendermann, Parameter identification of wind loads on ships (1994), as tabulated in Fossen's
/// Marine Systems Simulator. They are wind-tunnel fits for an upright ship of the named type.
module HybridNaval.Core.Blendermann

open System
open HybridNaval.Core.ShipLoad

type Row =
    {
        Name: string
        /// Drag in a beam wind, on the lateral area.
        Transverse: float
        /// Drag in a head wind, on the frontal area.
        Bow: float
        /// Drag in a following wind, on the frontal area.
        Stern: float
        CrossForce: float
        /// The height of the lateral force over that of the lateral area's centroid.
        Rolling: float
    }

let private row name transverse bow stern crossForce rolling =
    {
        Name = name
        Transverse = transverse
        Bow = bow
        Stern = stern
        CrossForce = crossForce
        Rolling = rolling
    }

/// The drilling vessel's longitudinal values are the middles of published ranges.
let table: Row list =
    [
        row "car-carrier" 0.95 0.55 0.6 0.8 1.2
        row "cargo-vessel-loaded" 0.85 0.65 0.55 0.4 1.7
        row "cargo-vessel-containers-on-deck" 0.85 0.55 0.5 0.4 1.4
        row "container-ship-loaded" 0.9 0.55 0.55 0.4 1.4
        row "destroyer" 0.85 0.6 0.65 0.65 1.1
        row "diving-support-vessel" 0.9 0.6 0.8 0.55 1.7
        row "drilling-vessel" 1.0 0.85 0.925 0.1 1.7
        row "ferry" 0.9 0.45 0.5 0.8 1.1
        row "fishing-vessel" 0.95 0.7 0.7 0.4 1.1
        row "lng-tanker" 0.7 0.6 0.65 0.5 1.1
        row "offshore-supply-vessel" 0.9 0.55 0.8 0.55 1.2
        row "passenger-liner" 0.9 0.4 0.4 0.8 1.2
        row "research-vessel" 0.85 0.55 0.65 0.6 1.4
        row "speed-boat" 0.9 0.55 0.6 0.6 1.1
        row "tanker-loaded" 0.7 0.9 0.55 0.4 3.1
        row "tanker-in-ballast" 0.7 0.75 0.55 0.4 2.2
        row "tender" 0.85 0.55 0.55 0.65 1.1
    ]

/// The name of the row for a ship type, where the table has one.
let internal rowName (ballast: bool) (shipType: ShipType) : string option =
    match shipType with
    | ShipType.Tanker
    | ShipType.ChemicalTanker -> Some(if ballast then "tanker-in-ballast" else "tanker-loaded")
    | ShipType.Container -> Some "container-ship-loaded"
    | ShipType.GeneralCargo
    | ShipType.Coaster
    | ShipType.Refrigerated -> Some "cargo-vessel-loaded"
    | ShipType.OffshoreSupply -> Some "offshore-supply-vessel"
    | ShipType.Research -> Some "research-vessel"
    | ShipType.RoroFerry -> Some "ferry"
    | ShipType.Passenger -> Some "passenger-liner"
    | ShipType.Frigate -> Some "destroyer"
    | ShipType.Fishing -> Some "fishing-vessel"
    | ShipType.BulkCarrier
    | ShipType.Tug -> None

/// The ship above the water.
type Shape =
    {
        Loa: float<m>
        Lateral: float<m^2>
        Frontal: float<m^2>
        /// The centroid of the lateral area, forward of midships.
        CentroidX: float<m>
    }

/// At an angle off the bow from 0 to 180. X is on the frontal area, Y on the lateral, and N on that times Loa.
let coefficients (row: Row) (shape: Shape) (angle: float<deg>) : Coefficients =
    let drag = if angle <= 90.0<deg> then row.Bow else row.Stern
    let slender = 1.0 - drag * shape.Frontal / (row.Transverse * shape.Lateral)
    let denominator = 1.0 - row.CrossForce / 2.0 * slender * pown (Angle.sin (2.0 * angle)) 2
    let lateral = row.Transverse * Angle.sin angle / denominator
    {
        X = -drag * Angle.cos angle / denominator
        Y = lateral
        N = (shape.CentroidX / shape.Loa - 0.18 * (Units.toRadians angle - Math.PI / 2.0)) * lateral
    }

/// The heeling moment about the waterline, on the lateral area times its mean height, which is the area over Loa.
let heeling (row: Row) (shape: Shape) (centroidHeight: float<m>) (angle: float<deg>) : float =
    row.Rolling * centroidHeight * shape.Loa / shape.Lateral * (coefficients row shape angle).Y
