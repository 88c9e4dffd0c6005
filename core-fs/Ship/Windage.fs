/// What the wind sees of a ship: given values, or else the hull's side with one block on deck for houses and cargo.
module HybridNaval.Core.Windage

open HybridNaval.Core

/// What is known of the ship above the water, beside its two projected areas.
type Description =
    {
        /// The draught at which the ship's given areas hold. Without it they are used as given at any draught.
        AreasDraught: float<m> option
        HouseLength: float<m> option
        HouseWidth: float<m> option
        /// Above the deck.
        HouseHeight: float<m> option
        /// The centroid of the lateral area, forward of midships.
        CentroidX: float<m> option
        /// The centroid of the lateral area, above the water.
        CentroidHeight: float<m> option
        /// The outline of the side profile, without the waterline and masts.
        Perimeter: float<m> option
    }

    static member Unknown: Description =
        {
            AreasDraught = None
            HouseLength = None
            HouseWidth = None
            HouseHeight = None
            CentroidX = None
            CentroidHeight = None
            Perimeter = None
        }

/// Refuses lengths that no ship has.
let internal validate (given: Description) : Outcome<Description> =
    outcome {
        for key, low, value in
            [
                "areas_draught_m", 0.0<m>, given.AreasDraught
                "house_length_m", 0.0<m>, given.HouseLength
                "house_width_m", 0.0<m>, given.HouseWidth
                "house_height_m", 0.0<m>, given.HouseHeight
                "centroid_forward_m", -5000.0<m>, given.CentroidX
                "centroid_height_m", 0.0<m>, given.CentroidHeight
                "perimeter_m", 0.0<m>, given.Perimeter
            ] do
            do! value |> Check.optional (Check.between $"windage.{key}" low 5000.0<m>)
        return given
    }

/// The ship above one waterline. As in `Particulars`, an analysis binds only what it needs.
type Profile =
    {
        Lateral: Outcome<float<m^2>>
        Frontal: Outcome<float<m^2>>
        /// The part of the lateral area that lies above the deck.
        AboveDeck: Outcome<float<m^2>>
        HouseHeight: Outcome<float<m>>
        /// Forward of midships.
        CentroidX: Outcome<float<m>>
        /// Above the water.
        CentroidHeight: Outcome<float<m>>
        Perimeter: Outcome<float<m>>
    }

/// The usual block on deck: its length and its centre forward of midships, as fractions of Lpp, and its height over
/// the breadth. These are this project's round figures, not a published regression.
let private usualBlock (shipType: ShipType option) : float * float * float =
    match shipType with
    | Some ShipType.Container -> 0.8, -0.03, 0.45
    | Some(ShipType.RoroFerry | ShipType.Passenger) -> 0.85, 0.0, 0.6
    | Some ShipType.OffshoreSupply -> 0.3, 0.3, 0.65
    | Some(ShipType.Tug | ShipType.Research | ShipType.Frigate | ShipType.Fishing) -> 0.4, 0.08, 0.5
    | _ -> 0.12, -0.39, 0.5

/// The profile at the draught of the particulars.
let profile (ship: Ship) (particulars: Particulars) (given: Description) : Profile =
    let lengthShare, centre, heightShare = usualBlock ship.Type
    let orShare (share: float) (whole: Outcome<float<m>>) =
        Check.givenOr (fun () -> whole |> Outcome.map (fun size -> share * size))
    let length = given.HouseLength |> orShare lengthShare particulars.Lpp
    let width = given.HouseWidth |> orShare 0.87 particulars.Breadth
    let height = given.HouseHeight |> orShare heightShare particulars.Breadth
    let freeboard =
        outcome {
            let! depth = particulars.Depth
            let! draught = particulars.Draught
            return max 0.0<m> (depth - draught)
        }
    let area key (stated: float<m^2> option) (hullSpan: Outcome<float<m>>) (houseSpan: Outcome<float<m>>) described =
        outcome {
            match stated, given.AreasDraught with
            | Some area, None -> return area
            | Some area, Some reference ->
                let! span = hullSpan
                let! draught = particulars.Draught
                let now = area + span * (reference - draught)
                do! Check.positive $"{key}, corrected to a draught of {Check.text draught} m," now
                return now
            | None, _ ->
                let! span = hullSpan
                let! side = freeboard
                let! house = houseSpan
                let! top = height
                let total = span * side + house * top
                if described && given.HouseHeight.IsSome then
                    return total
                else
                    return! Check.estimated key "the freeboard, with the usual houses and deck cargo of the type" total
        }
    let lateral = area "windage.lateral_area_m2" ship.LateralWindage particulars.Lpp length given.HouseLength.IsSome
    /// Lpp, the height of the hull's side, and the share of the lateral area that lies above it.
    let split =
        outcome {
            let! lpp = particulars.Lpp
            let! total = lateral
            do! Check.positive "windage.lateral_area_m2" total
            let! side = freeboard |> Outcome.map (min (total / lpp))
            return lpp, side, max 0.0 (1.0 - lpp * side / total)
        }
    let derived key (formula: float<m> -> float<m> -> float -> float<m> -> float<m>) =
        Check.givenOr (fun () ->
            outcome {
                let! lpp, side, above = split
                let! top = height
                return! Check.estimated key "the hull's side with one block on deck" (formula lpp side above top)
            })
    {
        Lateral = lateral
        Frontal = area "windage.frontal_area_m2" ship.FrontalWindage particulars.Breadth width given.HouseWidth.IsSome
        AboveDeck = split |> Outcome.bind (fun (_, _, above) -> lateral |> Outcome.map (fun total -> above * total))
        HouseHeight =
            given.HouseHeight
            |> Check.givenOr (fun () ->
                height |> Outcome.bind (Check.estimated "windage.house_height_m" "usual for the type and breadth"))
        CentroidX = given.CentroidX |> derived "windage.centroid_forward_m" (fun lpp _ above _ -> above * centre * lpp)
        CentroidHeight =
            given.CentroidHeight
            |> derived "windage.centroid_height_m" (fun _ side above top -> (side + above * (side + top)) / 2.0)
        Perimeter = given.Perimeter |> derived "windage.perimeter_m" (fun lpp side _ top -> lpp + 2.0 * (side + top))
    }
