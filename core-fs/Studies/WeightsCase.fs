/// The ship of Carral Amenedo, Bulkcarrier Neopanamax 120.000 TPM (project 18-12, booklet 2): a gearless bulk carrier
/// with seven holds. Its table of dimensions is lost, so these come from the figures put into its formulas.
module HybridNaval.Core.WeightsCase

open HybridNaval.Core.WeightSchedule

let size: Size =
    {
        Length = 245.05<m>
        Breadth = 42.4<m>
        Depth = 21.55<m>
        Draught = 14.86<m>
        Block = 0.894
    }

let ship: Ship =
    { Ship.Unknown with
        Name = "Neopanamax bulk carrier"
        Type = Some ShipType.BulkCarrier
        ServiceSpeed = Some(Units.ofKnots 14.0)
        Deadweight = Some(Units.ofTonnes 120000.0)
        Dimensions =
            { Dimensions.Unknown with
                Lpp = Some size.Length
                Breadth = Some size.Breadth
                Depth = Some size.Depth
                Draught = Some size.Draught
                BlockCoefficient = Some size.Block
            }
        LateralWindage = Some 1753.0<m^2>
        Mcr = Some 21.6e6<W>
        EngineSpeed = Some(86.0 / 60.0<s>)
    }

let arrangement: WeightInputs.Arrangement =
    {
        MooringGear = Units.ofTonnes 420.0
        Anchors = 3
        WettedSurface = Some 15873.0<m^2>
        AnodeFactor = 1.0
        AnodeYears = 2.0
        Crew = 30
        AccommodationFloor = 1375.0<m^2>
        AccommodationDecks = 6
        Rooms = { Bathrooms = 7; Suites = 9; Singles = 7; Doubles = 7; Others = 10 }
        Holds = 7
        Tanks = 46
        WinchHouses = 0
        AccommodationLadder = 15.0<m>
        HatchCovers = 297.0<m^2> + 6.0 * 409.0<m^2>
        EngineRoomLength = 25.95<m>
        Shafting = 5.1<m>
        ShaftGenerator = 750e3<W>
        PowerFactor = 0.8
        Generators = { Count = 3; Power = 950e3<W>; Speed = 750.0 / 60.0<s>; Dry = 32600.0<kg> }
        EmergencyGenerator = Some { Count = 1; Power = 200e3<W>; Speed = 1500.0 / 60.0<s>; Dry = 3150.0<kg> }
    }

/// With these, `Lightship.estimate` gives the study's chain without its slips.
let inputs: WeightInputs.Inputs =
    { WeightInputs.Inputs.Unknown with
        Arrangement = Some arrangement
        Houses = Some 1350.0<m^2>
        Topsides = { Windage.Description.Unknown with HouseHeight = Some(3.6<m> + 5.0 * 2.9<m> + 3.6<m>) }
        EngineRoomX = Some 26.0<m>
        SteelCoefficient = Some 0.032
        Changes =
            [
                {
                    Name = "main engine"
                    Group = None
                    Mass = Some(Units.ofTonnes 561.0)
                    X = None
                    Z = None
                }
            ]
        DisplacementFactor = Some 1030.0<kg / m^3>
    }

/// The study rates the engine at 21,660 kW here and at 21,600 kW for its weight. Which is right is not known.
let voyage: Deadweight.Voyage =
    {
        Range = 12000.0 * Units.nauticalMile
        Rating = Some 21.66e6<W>
        MainConsumption = 163.2<kg> / 3.6e9<W s>
        AuxiliaryConsumption = 182.0<kg> / 3.6e9<W s>
        AuxiliaryPower = 1.9e6<W>
        Load = 0.85
        TimeInPort = 3.0 * 8.0 * 86400.0<s>
        Crew = 30
        Stores = Units.ofTonnes 60.0
    }

/// The weight of each item as the study prints it, in tonnes.
let internal printedItems: (string * float) list =
    [
        "structure", 18215.0
        "paint", 103.0
        "cathodic protection", 12.0
        "anchoring and mooring", 464.0
        "navigation", 2.0
        "steering gear", 11.1
        "life-saving", 13.0
        "fire-fighting", 29.0
        "electrical installation", 2.85
        "hull piping and pumps", 117.4
        "accommodation", 176.0
        "access hatches", 2.85
        "manholes and ladders", 14.36
        "steel doors", 4.48
        "windows", 3.6
        "outside stairs", 5.4
        "railings", 9.04
        "accommodation ladder", 2.25
        "hatch covers", 679.0
        "main engine", 561.0
        "rest of propulsion plant", 574.0
        "rest of engine room", 395.0
        "shaft generator", 4.6
        "generator sets", 114.9
        "emergency generator", 3.75
        "shafting outside the engine room", 45.99
    ]
