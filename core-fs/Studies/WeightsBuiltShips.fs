/// Eight ships of about 1990 from Watson, Practical Ship Design (1998), tables 1.1 to 1.3, on which the general
/// method's error is measured. Their lightship is displacement less deadweight, not an inclining result.
module HybridNaval.Core.WeightsBuiltShips

/// A built ship beside the general method's estimate, which has no engine data and was not fitted to it.
type Comparison =
    {
        Ship: Ship
        Actual: float<kg>
        Estimate: float<kg>
    }

    /// As a share of the actual weight; positive when the estimate is high.
    member c.Error: float = c.Estimate / c.Actual - 1.0

let private built name shipType (length, breadth, depth, draught, block) knots tonnes =
    let metres (value: float) = Some(value * 1.0<m>)
    { Ship.Unknown with
        Name = name
        Type = Some shipType
        ServiceSpeed = Some(Units.ofKnots knots)
        Dimensions =
            { Dimensions.Unknown with
                Lpp = metres length
                Breadth = metres breadth
                Depth = metres depth
                Draught = metres draught
                BlockCoefficient = Some block
            }
    },
    Units.ofTonnes tonnes

// L, B, D, T and Cb; the speed, taken as 14.5 knots where none is printed; the lightship in tonnes.
let private ships =
    [
        built "Australia Sky" ShipType.Tanker (171.0, 26.8, 16.4, 10.67, 0.804) 14.5 7253.0
        built "Arabiyah" ShipType.Tanker (242.19, 43.28, 23.8, 15.62, 0.845) 14.5 21420.0
        built "Columbia" ShipType.Tanker (313.0, 56.6, 28.6, 19.44, 0.849) 14.5 42924.0
        built "Angel Feather" ShipType.BulkCarrier (172.0, 30.5, 15.8, 11.23, 0.823) 14.5 7491.0
        built "Achilles" ShipType.BulkCarrier (215.02, 32.2, 18.3, 13.2, 0.829) 14.5 14231.0
        built "Amelia" ShipType.BulkCarrier (250.02, 43.01, 23.42, 17.2, 0.838) 14.5 24562.0
        built "Dahlia" ShipType.BulkCarrier (300.0, 50.0, 25.7, 18.02, 0.852) 14.5 30201.0
        built "Cap Polonio" ShipType.Container (188.2, 32.3, 18.8, 12.0, 0.619) 18.5 13295.0
    ]

/// The eight ships, estimated with these coefficients.
let compare (coefficients: WeightCoefficients.Coefficients) : Outcome<Comparison[]> =
    ships
    |> List.map (fun (ship, actual) ->
        Lightship.weight coefficients WeightInputs.Inputs.Unknown ship
        |> Outcome.map (fun estimate -> { Ship = ship; Actual = actual; Estimate = estimate.Mass }))
    |> Outcome.all
