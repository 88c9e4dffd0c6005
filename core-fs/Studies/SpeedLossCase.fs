/// The five ships and eight seas of the speed-loss study, on the route from Barcelona to Civitavecchia.
[<RequireQualifiedAccess>]
module HybridNaval.Core.SpeedLossCase

type Vessel =
    {
        Id: string
        Name: string
        Kind: string
        Speed: float<m / s>
        Breadth: float<m>
        Draught: float<m>
        Deadweight: float<kg>
        /// With the study's own block coefficient and volume.
        Hull: Kwon.Hull
    }

/// A sea, and the intermediate values that the study used for it, slips included.
type Sea =
    {
        Number: int
        Height: float<m>
        /// Clockwise from north.
        WavesFrom: float<deg>
        UsedFeet: float
        UsedCell: Aertssen.Cell
        UsedMu: float
    }

let heading: float<deg> = 90.0<deg>
let gravity: float<m / s^2> = 9.80665<m / s^2>

let vessels: Vessel list =
    [
        "barcelona", "Cruise Barcelona", "ro-pax", 25.0, (225.0, 30.0, 7.0), 5000.0, 0.55, Kwon.Form.Container
        "mimmo", "Mimmo Ievoli", "chemical tanker", 11.0, (125.0, 20.0, 7.0), 9554.0, 0.82, Kwon.Form.Loaded
        "amstel", "Amstel Confidence", "bulk carrier", 13.0, (183.0, 30.0, 7.0), 38503.0, 0.82, Kwon.Form.Loaded
        "cinzia", "Cinzia A", "container ship", 18.0, (200.0, 30.0, 11.0), 33894.0, 0.70, Kwon.Form.Container
        "harmony", "Harmony of the Seas", "cruise ship", 19.0, (362.0, 47.0, 9.0), 20236.0, 0.81, Kwon.Form.Loaded
    ]
    |> List.map (fun (id, name, kind, knots, (lpp, breadth, draught), tonnes, block, form) ->
        {
            Id = id
            Name = name
            Kind = kind
            Speed = Units.ofKnots knots
            Breadth = breadth * 1.0<m>
            Draught = draught * 1.0<m>
            Deadweight = Units.ofTonnes tonnes
            Hull =
                {
                    Form = form
                    Lpp = lpp * 1.0<m>
                    BlockCoefficient = block
                    Volume = block * lpp * breadth * draught * 1.0<m^3>
                }
        })

let seas: Sea list =
    [
        4.37, 28.0, 14.3, (1400.0, 8.0), 0.45
        3.19, 62.0, 10.5, (1300.0, 6.0), 1.0
        4.31, 65.0, 14.4, (2100.0, 11.0), 1.0
        2.52, 138.0, 8.3, (700.0, 2.0), 0.83
        4.61, 250.0, 15.1, (400.0, 2.0), 0.18
        2.63, 287.0, 8.6, (100.0, 0.0), 0.06
        3.51, 355.0, 11.5, (1000.0, 5.0), 0.45
        7.49, 358.0, 24.6, (2300.0, 12.0), 0.33
    ]
    |> List.mapi (fun i (height, from, feet, (m, n), mu) ->
        {
            Number = i + 1
            Height = height * 1.0<m>
            WavesFrom = from * 1.0<deg>
            UsedFeet = feet
            UsedCell = { M = m * 1.0<m>; N = n }
            UsedMu = mu
        })

/// A vessel in waves of a height, with the force that the study reads from it.
let meeting (vessel: Vessel) (height: float<m>) (from: FromBow) : Encounter =
    {
        CalmSpeed = vessel.Speed
        Height = height
        Beaufort = Beaufort.ofWaveHeight Beaufort.scale height
        From = from
    }

let encounter (vessel: Vessel) (sea: Sea) : Encounter =
    meeting vessel sea.Height (Direction.fromBow heading sea.WavesFrom)

/// The study's four methods by name. Its Kwon has no Cu.
let formulas (vessel: Vessel) : (string * LossFormula) list =
    [
        "bowditch", Bowditch.formula Bowditch.published
        "aertssen", Aertssen.formula Aertssen.published vessel.Hull.Lpp
        "khokhlov", Khokhlov.formula Khokhlov.published vessel.Deadweight
        "kwon", Kwon.formula Kwon.withoutCu gravity vessel.Hull
    ]

/// The speed that a method gives with the study's own intermediate values.
let internal asUsed (method: string) (vessel: Vessel) (sea: Sea) : float<m / s> voption =
    let everywhere (value: 'T) = { Head = value; Bow = value; Beam = value; Following = value }
    let met = encounter vessel sea
    match method with
    | "bowditch" ->
        LossFormula.speed (Bowditch.formula Bowditch.published) { met with Height = sea.UsedFeet * Bowditch.foot }
    | "aertssen" ->
        LossFormula.speed (Aertssen.formula [ { Beaufort = 0; Cells = everywhere sea.UsedCell } ] vessel.Hull.Lpp) met
    | "kwon" ->
        let used =
            { Kwon.withoutCu with
                Directions = everywhere { Peak = 2.0 * sea.UsedMu; Curvature = 0.0; Centre = 0.0 }
            }
        LossFormula.speed (Kwon.formula used gravity vessel.Hull) met
    | _ -> LossFormula.speed (Map(formulas vessel)[method]) met
