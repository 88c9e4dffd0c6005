/// Speed loss after Kwon (2008): loss % = mu Cu Cform. Range: Cb 0.55 to 0.85, Fn 0.05 to 0.30, up to Beaufort 8.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Kwon

/// Which of the three head-sea formulas applies.
[<RequireQualifiedAccess>]
type Form =
    | Loaded
    | Ballast
    | Container

/// Cform = Linear BN + BN^6.5 / (Divisor volume^(2/3)), in percent, fitted between two block coefficients.
type FormTerms = { Linear: float; Divisor: float; LeastBlock: float; GreatestBlock: float }

/// 2 mu = Peak - Curvature (BN - Centre)^2.
type DirectionTerms = { Peak: float; Curvature: float; Centre: float }

/// Cu = C0 + C1 Fn + C2 Fn^2 at one block coefficient.
type CuRow =
    {
        Ballast: bool
        Block: float
        C0: float
        C1: float
        C2: float
        /// The sources disagree on the sign of C2.
        Doubtful: bool
    }

type Coefficients =
    {
        Forms: Map<Form, FormTerms>
        Directions: BySector<DirectionTerms>
        /// In rising block coefficient. With no rows Cu is 1.
        Cu: CuRow list
    }

/// The complete method, with Cu as it is usually reprinted.
let reprinted: Coefficients =
    let direction peak curvature centre = { Peak = peak; Curvature = curvature; Centre = centre }
    {
        Forms =
            Map
                [
                    Form.Loaded, { Linear = 0.5; Divisor = 2.7; LeastBlock = 0.75; GreatestBlock = 0.85 }
                    Form.Ballast, { Linear = 0.7; Divisor = 2.7; LeastBlock = 0.75; GreatestBlock = 0.85 }
                    Form.Container, { Linear = 0.7; Divisor = 22.0; LeastBlock = 0.55; GreatestBlock = 0.70 }
                ]
        Directions =
            {
                Head = direction 2.0 0.0 0.0
                Bow = direction 1.7 0.03 4.0
                Beam = direction 0.9 0.06 6.0
                Following = direction 0.4 0.03 8.0
            }
        Cu =
            [
                false, 0.55, 1.7, -1.4, -7.4, false
                false, 0.60, 2.2, -2.5, -9.7, false
                false, 0.65, 2.6, -3.7, -11.6, false
                false, 0.70, 3.1, -5.3, -12.4, false
                false, 0.75, 2.4, -10.6, -9.5, true
                false, 0.80, 2.6, -13.1, -15.1, true
                false, 0.85, 3.1, -18.7, 28.0, false
                true, 0.75, 2.6, -12.5, -13.5, true
                true, 0.80, 3.0, -16.3, -21.6, true
                true, 0.85, 3.4, -20.9, 31.8, false
            ]
            |> List.map (fun (ballast, block, c0, c1, c2, doubtful) ->
                { Ballast = ballast; Block = block; C0 = c0; C1 = c1; C2 = c2; Doubtful = doubtful })
    }

/// The four doubtful signs taken as plus, which brings those rows to about 1 at service speed, like the rest.
let plus: Coefficients =
    { reprinted with
        Cu = reprinted.Cu |> List.map (fun row -> if row.Doubtful then { row with C2 = abs row.C2 } else row)
    }

/// Cu = 1.
let withoutCu: Coefficients = { reprinted with Cu = [] }

/// What the method needs of a ship.
type Hull = { Form: Form; Lpp: float<m>; BlockCoefficient: float; Volume: float<m^3> }

/// Cform: the loss in a head sea before Cu, in percent.
let headSeaLoss (coefficients: Coefficients) (hull: Hull) (beaufort: int) : float =
    let terms, force = coefficients.Forms[hull.Form], float beaufort
    terms.Linear * force + force ** 6.5 / (terms.Divisor * float hull.Volume ** (2.0 / 3.0))

/// mu, which the parabolas take below zero far from their centres.
let directionFactor (coefficients: Coefficients) (encounter: Encounter) : float =
    let terms = coefficients.Directions.At encounter
    (terms.Peak - terms.Curvature * pown (float encounter.Beaufort - terms.Centre) 2) / 2.0

/// The rows that enter Cu, with their weights: linear in Cb, and the end row beyond the table.
let private weightedRows (coefficients: Coefficients) (hull: Hull) : (float * CuRow) list =
    match coefficients.Cu |> List.filter (fun row -> row.Ballast = (hull.Form = Form.Ballast)) |> Array.ofList with
    | [||] -> []
    | [| only |] -> [ 1.0, only ]
    | rows ->
        let struct (i, along) = Numerics.locate (rows |> Array.map _.Block) hull.BlockCoefficient
        let share = System.Math.Clamp(along, 0.0, 1.0)
        [ 1.0 - share, rows[i]; share, rows[i + 1] ] |> List.filter (fun (weight, _) -> weight > 1e-12)

/// Cu as a function of the Froude number.
let speedFactor (coefficients: Coefficients) (hull: Hull) : float -> float =
    match weightedRows coefficients hull with
    | [] -> fun _ -> 1.0
    | rows ->
        let blend (pick: CuRow -> float) = rows |> List.sumBy (fun (weight, row) -> weight * pick row)
        let c0, c1, c2 = blend _.C0, blend _.C1, blend _.C2
        fun froude -> c0 + froude * (c1 + froude * c2)

/// There is no result where Cu is not positive, and no loss where mu is negative.
let formula (coefficients: Coefficients) (gravity: float<m / s^2>) (hull: Hull) : LossFormula =
    let cu = speedFactor coefficients hull
    let froude (e: Encounter) = Waves.froude gravity hull.Lpp e.CalmSpeed
    let loss (e: Encounter) =
        let factor = cu (froude e)
        if factor > 0.0 then
            ValueSome(
                max 0.0 (directionFactor coefficients e) * factor * headSeaLoss coefficients hull e.Beaufort / 100.0
            )
        else
            ValueNone
    let review (e: Encounter) =
        outcome {
            let terms, block = coefficients.Forms[hull.Form], System.Math.Round(hull.BlockCoefficient, 9)
            do! Check.positive "lpp_m" hull.Lpp
            do! Check.positive "volume_m3" hull.Volume
            do! Check.between "block_coefficient" 0.1 1.0 block
            if cu (froude e) <= 0.0 then
                do!
                    Outcome.noSolution
                        $"Kwon gives no result: Cu = {Check.text (cu (froude e))} at Cb = {Check.text block} and Fn = \
                          {Check.text (froude e)}. Try the variant plus or without-cu."
            do! Check.range "Kwon" "Cb for this form" terms.LeastBlock terms.GreatestBlock block
            do! Check.range "Kwon" "Fn" 0.05 0.30 (froude e)
            do! Check.range "Kwon" "Beaufort" 0.0 8.0 (float e.Beaufort)
            if directionFactor coefficients e < 0.0 then
                do!
                    Outcome.notice
                        "out-of-range"
                        $"Kwon: the direction factor is negative at Beaufort {e.Beaufort} from this sector, so the \
                          loss is taken as zero."
            if weightedRows coefficients hull |> List.exists (fun (_, row) -> row.Doubtful) then
                do!
                    Outcome.notice
                        "doubtful-source"
                        "Kwon: the sign of the Fn^2 term of Cu is in doubt for Cb 0.75 and 0.80. \
                         Compare the variants reprinted and plus."
        }
    { Name = "Kwon"; Loss = loss; Review = review }
