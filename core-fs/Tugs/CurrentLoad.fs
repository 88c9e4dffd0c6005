/// The current's load on a ship, by the chosen coefficients.
module HybridNaval.Core.CurrentLoad

open HybridNaval.Core.ShipLoad

[<RequireQualifiedAccess>]
type Method =
    /// With k in kgf s2/m4, or else from the water depth.
    | Hensen of k: float option
    | Ufc of UfcCurrent.Constants
    /// Tables by water depth over draught. The forces are on L T, and the moment on L^2 T.
    | Tables of (float * CoefficientTable) list

let private hensenConstant (constants: Hensen.Constants) (given: float option) (depthRatio: float) : Outcome<float> =
    outcome {
        do! given |> Check.optional (Check.between "tugs.current_constant" 1.0 1000.0)
        let shallowest = fst constants.Current.Head
        if given.IsNone && depthRatio < shallowest - 1e-12 then
            do!
                Outcome.notice
                    "out-of-range"
                    $"The water is {Check.text depthRatio} draughts deep and the current table ends at \
                      {Check.text shallowest}, so the load is underestimated."
        return defaultArg given (Hensen.currentConstant constants depthRatio)
    }

/// Linear in draught over depth between the tables.
let private fromTables (tables: (float * CoefficientTable) list) (depthRatio: float) (angle: float<deg>) =
    outcome {
        let key = "tugs.current_coefficients"
        if tables.IsEmpty then
            do! Check.missing key
        for ratio, same in List.groupBy fst tables do
            do! Check.between $"{key}: depth_ratio" 1.0 1e6 ratio
            do! checkTable key (snd same.Head)
            if same.Length > 1 then
                do! Outcome.badInput $"{key}: depth_ratio = {Check.text ratio} is listed twice. Remove one."
        let ratios, deepestFirst = tables |> List.sortByDescending fst |> Array.ofList |> Array.unzip
        // Water of six draughts is deep, so a table for that depth holds for any greater one.
        if depthRatio < Array.last ratios || min depthRatio 6.0 > ratios[0] then
            do!
                Outcome.notice
                    "out-of-range"
                    $"{key} covers water of {Check.text (Array.last ratios)} to {Check.text ratios[0]} draughts. \
                      The depth is outside that, so the nearest table is used."
        let rows = deepestFirst |> Array.map (fun table -> lookUp table angle)
        let column (pick: Coefficients -> float) =
            Numerics.interpolate
                (ratios |> Array.map (fun ratio -> 1.0 / ratio))
                (Array.map pick rows)
                (1.0 / depthRatio)
        return { X = column _.X; Y = column _.Y; N = column _.N }
    }

/// The bare load. The depth ratio is the water depth over the draught: above 1, and infinite in deep water.
let load
    (constants: Hensen.Constants)
    (method: Method)
    (ship: Ship)
    (depthRatio: float)
    (speed: float<m / s>)
    (from: FromBow)
    : Outcome<Load> =
    outcome {
        let particulars = Particulars.inCondition ship
        let! lpp = particulars.Lpp
        let! draught = particulars.Draught
        match method with
        | Method.Hensen given ->
            let! k = hensenConstant constants given depthRatio
            return Hensen.current constants ship.Water.Density k (lpp * draught) speed from
        | Method.Ufc ufc ->
            let! lwl = particulars.Lwl
            let! breadth = particulars.Breadth
            let! volume = particulars.Volume
            let! midship = particulars.MidshipCoefficient
            do! Check.range "UFC 4-159-03" "the current in knots" 0.0 (Units.toKnots 1.5<m / s>) (Units.toKnots speed)
            let shape: UfcCurrent.Shape =
                {
                    Type = ship.Type
                    Lwl = lwl
                    Breadth = breadth
                    Draught = draught
                    Volume = volume
                    MidshipCoefficient = midship
                }
            return UfcCurrent.load ufc ship.Water shape depthRatio speed from
        | Method.Tables tables ->
            let force = 0.5 * ship.Water.Density * speed * speed * lpp * draught
            return!
                fromTables tables depthRatio (Direction.offBow from)
                |> Outcome.map (ofCoefficients force force lpp from)
    }
