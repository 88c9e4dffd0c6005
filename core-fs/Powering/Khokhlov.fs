/// Speed loss after Khokhlov, as given by Lubkovsky (2009): v = v0 - (a - b angle) Hs (1 - c deadweight v0), in
/// knots, radians off the bow, metres and tonnes. Range: 4,000 to 20,000 t and 9 to 20 knots.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Khokhlov

type Coefficients = { A: float; B: float; C: float }

let published: Coefficients = { A = 0.745; B = 0.245; C = 1.35e-6 }

/// There is no result where the last factor is not positive, for a head sea would then speed the ship up.
let formula (coefficients: Coefficients) (deadweight: float<kg>) : LossFormula =
    let tonnes = Units.toTonnes deadweight
    let sizeFactor (e: Encounter) = 1.0 - coefficients.C * tonnes * Units.toKnots e.CalmSpeed
    let loss (e: Encounter) =
        let knots = (coefficients.A - coefficients.B * Units.toRadians e.OffBow) * float e.Height * sizeFactor e
        if sizeFactor e > 0.0 then ValueSome(Units.ofKnots knots / e.CalmSpeed) else ValueNone
    let review (e: Encounter) =
        outcome {
            do! Check.positive "deadweight_t" tonnes
            if sizeFactor e <= 0.0 then
                do!
                    Outcome.noSolution
                        $"Khokhlov gives no result: deadweight_t times the speed in knots is \
                          {Check.text (1.0 / coefficients.C)} or more, where the formula turns a loss into a gain. \
                          Use another method."
            do! Check.range "Khokhlov" "deadweight_t" 4000.0 20000.0 tonnes
            do! Check.range "Khokhlov" "speed_kn" 9.0 20.0 (System.Math.Round(Units.toKnots e.CalmSpeed, 9))
        }
    { Name = "Khokhlov"; Loss = loss; Review = review }
