/// The coefficients of the lightship methods, as data that a caller can replace.
module HybridNaval.Core.WeightCoefficients

/// One ship type. Steel and machinery are from Watson, Practical Ship Design (1998), table 4.1 and section 4.5; outfit
/// is the middle of the ranges in Schneekluth and Bertram, Ship Design for Efficiency and Economy (1998).
type TypeRow =
    {
        Type: ShipType
        /// Watson's K.
        Steel: float
        /// Half the range of K.
        SteelSpread: float option
        /// The numerals of the ships behind K.
        Numerals: (float<m^2> * float<m^2>) option
        /// Outfit over L B, by length: linear between the points, constant outside. Empty where none is published.
        Outfit: (float<m> * float<kg / m^2>) list
        /// Watson's Cm.
        Machinery: float option
    }

/// The kind of main machinery. `Diesel` is weighed by its rpm, the next four by their rating.
[<RequireQualifiedAccess>]
type Plant =
    | Diesel
    | SlowSpeedDiesel
    | MediumSpeedDiesel
    | HighSpeedDiesel
    | GasTurbine
    | DieselElectric

type Coefficients =
    {
        Types: TypeRow list
        Anchors: Anchoring.Equipment list
        Outfit: OutfitWeight.Rates
        /// Watson's constant for the weight of a diesel.
        Diesel: float
        /// Watson's dry weights by rating.
        DryWeights: (Plant * float<kg / W>) list
        /// The itemised method's constant for a diesel. It looks like one for horsepower, but is used with kW.
        ItemisedDiesel: float
        /// The itemised method's constant for the rest of the propulsion plant, likewise.
        ItemisedRemainder: float
        /// What erections and houses add to Watson's numeral when neither is known.
        Superstructure: float<m^2>
    }

let private row shipType steel spread (low: float<m^2>) (high: float<m^2>) outfit machinery =
    {
        Type = shipType
        Steel = steel
        SteelSpread = Some spread
        Numerals = Some(low, high)
        Outfit = outfit
        Machinery = machinery
    }

let private types =
    let tankers = [ 150.0<m>, 280.0<kg / m^2>; 300.0<m>, 170.0<kg / m^2> ]
    let bulkCarriers = [ 140.0<m>, 235.0<kg / m^2>; 250.0<m>, 175.0<kg / m^2> ]
    let cargoShips = [ 0.0<m>, 425.0<kg / m^2> ]
    [
        row ShipType.Tanker 0.032 0.003 1500.0<m^2> 40000.0<m^2> tankers (Some 0.72)
        row ShipType.ChemicalTanker 0.036 0.001 1900.0<m^2> 2500.0<m^2> tankers (Some 0.72)
        row ShipType.BulkCarrier 0.031 0.002 3000.0<m^2> 15000.0<m^2> bulkCarriers (Some 0.69)
        row ShipType.Container 0.036 0.003 6000.0<m^2> 13000.0<m^2> [ 0.0<m>, 360.0<kg / m^2> ] (Some 0.69)
        row ShipType.Refrigerated 0.034 0.002 4000.0<m^2> 6000.0<m^2> [] (Some 0.69)
        row ShipType.Coaster 0.030 0.002 1000.0<m^2> 2000.0<m^2> cargoShips (Some 0.69)
        row ShipType.GeneralCargo 0.033 0.004 2000.0<m^2> 7000.0<m^2> cargoShips (Some 0.69)
        row ShipType.OffshoreSupply 0.045 0.005 800.0<m^2> 1300.0<m^2> [] None
        row ShipType.Tug 0.044 0.002 350.0<m^2> 450.0<m^2> [] None
        row ShipType.Research 0.045 0.002 1300.0<m^2> 1500.0<m^2> [] None
        row ShipType.RoroFerry 0.031 0.006 2000.0<m^2> 5000.0<m^2> [] (Some 0.83)
        row ShipType.Passenger 0.038 0.001 5000.0<m^2> 15000.0<m^2> [] (Some 0.83)
        {
            Type = ShipType.Frigate
            Steel = 0.023
            SteelSpread = None
            Numerals = None
            Outfit = []
            Machinery = Some 0.19
        }
    ]

/// The sources' figures, to copy with `with`.
let published: Coefficients =
    {
        Types = types
        Anchors = Anchoring.iacs
        Outfit = OutfitWeight.rates
        Diesel = 12.0
        DryWeights =
            [
                Plant.SlowSpeedDiesel, 0.037<kg / W>
                Plant.MediumSpeedDiesel, 0.013<kg / W>
                Plant.HighSpeedDiesel, 0.0035<kg / W>
                Plant.GasTurbine, 0.001<kg / W>
            ]
        ItemisedDiesel = 9.38
        ItemisedRemainder = 0.56
        Superstructure = 250.0<m^2>
    }
