/// The wind's load on a ship, by the chosen coefficients.
module HybridNaval.Core.WindLoad

open HybridNaval.Core.ShipLoad

[<RequireQualifiedAccess>]
type Method =
    | Hensen
    /// With a row of Blendermann's table, or else that of the ship's type.
    | Blendermann of row: Blendermann.Row option
    /// With the groups of masts or king posts, if known.
    | Isherwood of table: Isherwood.Row list * masts: int option
    /// On the frontal area, the lateral area, and that times Loa.
    | Table of CoefficientTable

/// A ship made ready for winds of any speed and direction.
[<NoEquality; NoComparison>]
type Model =
    {
        Lateral: float<m^2>
        Frontal: float<m^2>
        /// The bare load of a wind at 10 m.
        Load: float<m / s> -> FromBow -> Load
        /// The height above the water at which the lateral force acts, where the method gives it.
        HeelingLever: float<m> option
    }

let private rowOfType (ship: Ship) : Outcome<Blendermann.Row> =
    outcome {
        let! shipType = Check.required "type (or tugs.wind_type)" ship.Type
        let name = Blendermann.rowName ship.Condition.Ballast shipType
        match Blendermann.table |> List.tryFind (fun row -> Some row.Name = name) with
        | Some row ->
            do! Outcome.notice "estimated" $"tugs.wind_type is not given, so Blendermann's \"{row.Name}\" is used."
            return row
        | None ->
            let names = Blendermann.table |> List.map _.Name |> String.concat ", "
            return!
                Outcome.badInput
                    $"type = \"{ShipType.name shipType}\" has no coefficients in Blendermann's table. \
                      Set tugs.wind_type to the nearest of: {names}."
    }

let private centroid (loa: float<m>) (profile: Windage.Profile) : Outcome<float<m>> =
    outcome {
        let! x = profile.CentroidX
        do! Check.between "windage.centroid_forward_m" (-loa / 2.0) (loa / 2.0) x
        return x
    }

let private isherwood table (masts: int option) (ship: Ship) (particulars: Particulars) (profile: Windage.Profile) =
    outcome {
        let! loa = particulars.Loa
        let! breadth = particulars.Breadth
        let! lateral = profile.Lateral
        let! frontal = profile.Frontal
        let! superstructure = profile.AboveDeck
        let! perimeter = profile.Perimeter
        let! x = centroid loa profile
        let! masts =
            masts
            |> Check.givenOr (fun () -> Check.estimated "tugs.masts" "one forward, one aft" 2.0 |> Outcome.map int)
        do! Check.between "tugs.masts" 0.0 20.0 (float masts)
        let coefficients =
            Isherwood.coefficients
                table
                {
                    Loa = loa
                    Breadth = breadth
                    Lateral = lateral
                    Frontal = frontal
                    Superstructure = superstructure
                    Perimeter = perimeter
                    Centroid = loa / 2.0 - x
                    Masts = masts
                }
        do! Check.range "Isherwood" "the coefficient in a beam wind" 0.5 1.2 (lookUp coefficients 90.0<deg>).Y
        match ship.Type with
        | Some(ShipType.Container | ShipType.Passenger | ShipType.RoroFerry) ->
            do!
                Outcome.notice
                    "out-of-range"
                    "Isherwood's ships predate today's container, car and cruise ships. Prefer Blendermann."
        | _ -> ()
        return lookUp coefficients
    }

/// Sets a method up for a ship in its condition. Windage that is not given is estimated, with a notice.
let model (constants: Hensen.Constants) (method: Method) (topsides: Windage.Description) (ship: Ship) : Outcome<Model> =
    outcome {
        let particulars = Particulars.inCondition ship
        let profile = Windage.profile ship particulars topsides
        let! lateral = profile.Lateral
        let! frontal = profile.Frontal
        do! Check.positive "windage.lateral_area_m2" lateral
        do! Check.positive "windage.frontal_area_m2" frontal
        let along (length: float<m>) (lever: float<m> option) (coefficients: float<deg> -> Coefficients) =
            let load (speed: float<m / s>) (from: FromBow) =
                let pressure = 0.5 * constants.AirDensity * speed * speed
                ofCoefficients
                    (pressure * frontal)
                    (pressure * lateral)
                    length
                    from
                    (coefficients (Direction.offBow from))
            { Lateral = lateral; Frontal = frontal; Load = load; HeelingLever = lever }
        match method with
        | Method.Hensen ->
            let plain = along 0.0<m> None (Hensen.windCoefficients constants)
            return { plain with Load = fun speed from -> { plain.Load speed from with Turning = None } }
        | Method.Blendermann given ->
            let! row = given |> Check.givenOr (fun () -> rowOfType ship)
            let! loa = particulars.Loa
            let! x = centroid loa profile
            let! height = profile.CentroidHeight
            let shape: Blendermann.Shape = { Loa = loa; Lateral = lateral; Frontal = frontal; CentroidX = x }
            let lever = Blendermann.heeling row shape height 90.0<deg> / row.Transverse * lateral / loa
            return along loa (Some lever) (Blendermann.coefficients row shape)
        | Method.Isherwood(table, masts) ->
            let! loa = particulars.Loa
            return! isherwood table masts ship particulars profile |> Outcome.map (along loa None)
        | Method.Table table ->
            do!
                if table.IsEmpty then
                    Check.missing "tugs.wind_coefficients"
                else
                    checkTable "tugs.wind_coefficients" table
            let! loa = particulars.Loa
            return along loa None (lookUp table)
    }
