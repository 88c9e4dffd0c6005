namespace HybridNaval.Core

/// A ship meeting a sea, as the empirical speed-loss formulas see it.
[<Struct>]
type Encounter =
    {
        /// The speed that the same engine setting gives in calm water.
        CalmSpeed: float<m / s>
        /// Significant wave height.
        Height: float<m>
        Beaufort: int
        From: FromBow
    }

    /// The angle off the bow, rounded so that the last digit of a subtraction cannot cross a sector's edge.
    member internal e.OffBow: float<deg> = System.Math.Round(float (Direction.offBow e.From), 9) * 1.0<deg>

/// A value for each of the four sectors of Aertssen and Kwon.
type BySector<'T> =
    {
        /// Up to 30 degrees off the bow.
        Head: 'T
        /// Above 30 and up to 60 degrees.
        Bow: 'T
        /// Above 60 and up to 150 degrees.
        Beam: 'T
        /// Above 150 degrees.
        Following: 'T
    }

    /// The value for the sector that the sea comes from.
    member sectors.At(encounter: Encounter) : 'T =
        let angle = encounter.OffBow
        if angle <= 30.0<deg> then sectors.Head
        elif angle <= 60.0<deg> then sectors.Bow
        elif angle <= 150.0<deg> then sectors.Beam
        else sectors.Following

/// An empirical speed-loss formula, set up for one ship.
[<NoEquality; NoComparison>]
type LossFormula =
    {
        Name: string
        /// The loss as a fraction of the calm-water speed, which may pass 1; ValueNone where there is no result.
        Loss: Encounter -> float voption
        /// The notices of the formula's range, or the reason why it gives no result.
        Review: Encounter -> Outcome<unit>
    }

/// A speed in a seaway.
type SpeedLoss =
    {
        /// Never below zero.
        Speed: float<m / s>
        /// The formula's loss as a fraction of the calm-water speed, which may pass 1.
        RawLoss: float
    }

/// Evaluates empirical speed-loss formulas.
[<RequireQualifiedAccess>]
module LossFormula =
    let private remaining (encounter: Encounter) (loss: float) = encounter.CalmSpeed * max 0.0 (1.0 - loss)

    /// The speed alone, with no checks or notices, for inner loops.
    let speed (formula: LossFormula) (encounter: Encounter) : float<m / s> voption =
        formula.Loss encounter |> ValueOption.map (remaining encounter)

    /// The speed and loss, with the input checked and the notices of the formula's range.
    let estimate (formula: LossFormula) (encounter: Encounter) : Outcome<SpeedLoss> =
        outcome {
            let (FromBow angle) = encounter.From
            do! Check.positive "speed_kn" (Units.toKnots encounter.CalmSpeed)
            do! Check.between "hs_m" 0.0<m> 30.0<m> encounter.Height
            do! Check.between "beaufort" 0.0 12.0 (float encounter.Beaufort)
            do! Check.finite "waves_from_deg" angle
            do! formula.Review encounter
            match formula.Loss encounter with
            | ValueNone -> return! Outcome.noSolution $"{formula.Name} gives no result for this ship and sea."
            | ValueSome loss ->
                if loss > 1.0 then
                    do!
                        Outcome.notice
                            "out-of-range"
                            $"{formula.Name}: the formula gives a loss of {Check.text (100.0 * loss)} %%, which is \
                              reported as zero speed."
                return { Speed = remaining encounter loss; RawLoss = loss }
        }
