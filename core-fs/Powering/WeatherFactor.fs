/// The IMO weather factor of MEPC.1/Circ.796 (2012): fw = V / V0 = a ln(capacity) + b. It holds for one sea only:
/// Beaufort 6 from ahead, with a wind of 12.6 m/s, Hs 3 m and a mean period of 6.7 s.
[<RequireQualifiedAccess>]
module HybridNaval.Core.WeatherFactor

type Line =
    {
        Types: ShipType list
        A: float
        B: float
        /// The share of the deadweight that the EEDI counts as capacity.
        CapacityShare: float
    }

/// The circular's three lines.
let published: Line list =
    [
        { Types = [ ShipType.BulkCarrier ]; A = 0.0429; B = 0.294; CapacityShare = 1.0 }
        {
            Types = [ ShipType.Tanker; ShipType.ChemicalTanker ]
            A = 0.0238
            B = 0.526
            CapacityShare = 1.0
        }
        { Types = [ ShipType.Container ]; A = 0.0208; B = 0.633; CapacityShare = 0.7 }
    ]

/// fw of a ship. A type without a line is refused.
let estimate (lines: Line list) (shipType: ShipType) (deadweight: float<kg>) : Outcome<float> =
    outcome {
        do! Check.between "deadweight_t" 1.0 1e6 (Units.toTonnes deadweight)
        match lines |> List.tryFind (fun line -> List.contains shipType line.Types) with
        | Some line -> return line.A * log (line.CapacityShare * Units.toTonnes deadweight) + line.B
        | None ->
            let known = lines |> List.collect _.Types |> List.map ShipType.name |> String.concat ", "
            return!
                Outcome.badInput
                    $"The IMO weather factor has no coefficients for type \"{ShipType.name shipType}\"; it has them \
                      for {known}."
    }
