/// The places on board at which seakeeping is judged.
module HybridNaval.Core.Places

/// Points in the hull's axes.
type Places =
    {
        /// The forward perpendicular, for its vertical acceleration.
        Bow: Point
        /// The bottom that slams.
        Keel: Point
        /// The deck edge that gets wet. None for a hull that ends at the waterline.
        Deck: Point option
        /// For accelerations and seasickness.
        Bridge: Point
        /// The propeller counts as emerged when the water falls to this point, a quarter of its diameter below the tips.
        Propeller: Point
    }

/// What a ship file says of them. Positions are in the hull's axes.
type Given =
    {
        /// Above the baseline, at the forward perpendicular.
        BowHeight: float<m> option
        BridgeX: float<m> option
        BridgeZ: float<m> option
        /// Above the baseline.
        ShaftHeight: float<m> option
        PropellerDiameter: float<m> option
    }

    static member Unknown: Given =
        {
            BowHeight = None
            BridgeX = None
            BridgeZ = None
            ShaftHeight = None
            PropellerDiameter = None
        }

let private onCentreline (x: float<m>) (z: float<m>) : Point = { X = x; Y = 0.0<m>; Z = z }

/// The lowest and highest points of the hull at x.
let private heights (floating: Floating) (x: float<m>) : (float<m> * float<m>) option =
    match [| for struct (p, _) in (Section.cut floating.Hull.Mesh x).Segments -> p.Z |] with
    | [||] -> None
    | zs -> Some(Array.min zs, Array.max zs)

/// Refuses a point that is far from the ship, which is the mark of a wrong origin or unit.
let internal check (name: string) (floating: Floating) (point: Point) : Outcome<unit> =
    outcome {
        let reach = floating.Lpp
        do! Check.between $"{name} x" (floating.Midships - reach) (floating.Midships + reach) point.X
        do! Check.between $"{name} y" -reach reach point.Y
        do! Check.between $"{name} z" -reach (2.0 * reach) point.Z
    }

/// The places, from the hull and from what is given. Slamming is judged 0.1 Lpp abaft the forward perpendicular, as
/// Ochi did, on the hull's bottom but not below the baseline. The deck is the top of the stem, or the depth if higher.
let ofFloating (given: Given) (floating: Floating) : Outcome<Places> =
    outcome {
        let lpp, dimensions = floating.Lpp, floating.Ship.Dimensions
        let fore, designDraught = floating.Midships + lpp / 2.0, defaultArg dimensions.Draught floating.Draught
        let topAt (x: float<m>) = heights floating x |> Option.map snd |> Option.defaultValue floating.Draught
        let stemHead = max (topAt (fore - 0.01 * lpp)) (defaultArg dimensions.Depth 0.0<m>)
        let bowHeight = defaultArg given.BowHeight stemHead
        let bowDraught = Attitude.draughtAt floating.Hydrostatics.Attitude fore
        let hasDeck = given.BowHeight.IsSome || not floating.EndsAtWaterline || bowHeight > 1.02 * bowDraught
        if not hasDeck then
            do!
                Outcome.notice
                    "no-deck"
                    "The hull ends at the waterline, so deck wetness is not judged. Give seakeeping.bow_height_m to get it."
        let orEstimate (key: string) (basis: string) (value: float<m>) =
            Check.givenOr (fun () -> Check.estimated key basis value)
        let! bridgeX = given.BridgeX |> orEstimate "seakeeping.bridge_x_m" "0.25 Lpp abaft midships" (fore - 0.75 * lpp)
        let deck = defaultArg dimensions.Depth (topAt floating.Midships)
        let! bridgeZ =
            given.BridgeZ |> orEstimate "seakeeping.bridge_z_m" "0.5 B above the deck" (deck + 0.5 * floating.Breadth)
        let! diameter =
            given.PropellerDiameter |> orEstimate "propeller.diameter_m" "0.65 of the draught" (0.65 * designDraught)
        let! shaft =
            given.ShaftHeight
            |> orEstimate "seakeeping.shaft_height_m" "0.55 of the propeller's diameter" (0.55 * diameter)
        do! check "seakeeping: the bridge's" floating (onCentreline bridgeX bridgeZ)
        do! Check.between "seakeeping.shaft_height_m" -lpp lpp shaft
        do! Check.optional (Check.between "seakeeping.bow_height_m" bowDraught (bowDraught + lpp)) given.BowHeight
        let bottom = heights floating (fore - 0.1 * lpp) |> Option.map fst |> Option.defaultValue 0.0<m>
        return
            {
                Bow = onCentreline fore bowHeight
                Keel = onCentreline (fore - 0.1 * lpp) (max bottom 0.0<m>)
                Deck = if hasDeck then Some(onCentreline fore bowHeight) else None
                Bridge = onCentreline bridgeX bridgeZ
                Propeller = onCentreline (fore - 0.98 * lpp) (shaft + diameter / 4.0)
            }
    }
