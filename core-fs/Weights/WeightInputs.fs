/// What a designer knows of a ship's weights. Positions are in the hull's axes.
module HybridNaval.Core.WeightInputs

open HybridNaval.Core.WeightSchedule

/// The arrangement that the itemised method counts.
type Arrangement =
    {
        /// Chain, windlasses and mooring gear, without the anchors.
        MooringGear: float<kg>
        /// Bowers and spares.
        Anchors: int
        WettedSurface: float<m^2> option
        /// 1 for zinc.
        AnodeFactor: float
        AnodeYears: float
        Crew: int
        AccommodationFloor: float<m^2>
        AccommodationDecks: int
        Rooms: OutfitWeight.Rooms
        Holds: int
        Tanks: int
        WinchHouses: int
        AccommodationLadder: float<m>
        /// All covers together.
        HatchCovers: float<m^2>
        EngineRoomLength: float<m>
        /// The length of shafting outside the engine room.
        Shafting: float<m>
        ShaftGenerator: float<W>
        PowerFactor: float
        Generators: MachineryWeight.Generators
        EmergencyGenerator: MachineryWeight.Generators option
    }

/// Every value is optional.
type Inputs =
    {
        /// With it the method is the itemised one; without it, the general one.
        Arrangement: Arrangement option
        /// Length times height of full-width erections.
        Erections: float<m^2> option
        /// Length times height of deckhouses.
        Houses: float<m^2> option
        Topsides: Windage.Description
        Plant: WeightCoefficients.Plant
        /// The middle of the engine room.
        EngineRoomX: float<m> option
        DeckhouseX: float<m> option
        /// The heights of the double bottom and of the top of the engine room.
        EngineRoomHeights: (float<m> * float<m>) option
        SteelCoefficient: float option
        OutfitCoefficient: float<kg / m^2> option
        MachineryCoefficient: float option
        /// Known masses of whole groups.
        Groups: (Group * float<kg>) list
        Changes: Change list
        MarginShare: float option
        MarginForward: float<m> option
        MarginUp: float<m> option
        /// A detailed design needs less margin on the height of its centre.
        Detailed: bool
        /// Displacement over moulded volume, shell and appendages included. The default is the water's density.
        DisplacementFactor: float<kg / m^3> option
        /// A known lightship, as from an inclining test. Each of the three replaces the estimate's.
        Lightship: float<kg> option
        Lcg: float<m> option
        Vcg: float<m> option
    }

    static member Unknown: Inputs =
        {
            Arrangement = None
            Erections = None
            Houses = None
            Topsides = Windage.Description.Unknown
            Plant = WeightCoefficients.Plant.Diesel
            EngineRoomX = None
            DeckhouseX = None
            EngineRoomHeights = None
            SteelCoefficient = None
            OutfitCoefficient = None
            MachineryCoefficient = None
            Groups = []
            Changes = []
            MarginShare = None
            MarginForward = None
            MarginUp = None
            Detailed = false
            DisplacementFactor = None
            Lightship = None
            Lcg = None
            Vcg = None
        }

    member internal inputs.Known(group: Group) : float<kg> option =
        inputs.Groups |> List.tryFind (fun (g, _) -> g = group) |> Option.map snd
