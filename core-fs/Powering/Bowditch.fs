/// Speed loss after Bowditch, The American Practical Navigator: v = v0 - f Hs^2, in knots and feet.
/// It ignores the ship, and states no range.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Bowditch

/// f in knots per square foot.
type Coefficients =
    {
        /// Up to 45 degrees off the bow.
        Head: float
        Beam: float
        /// From 135 degrees off the bow.
        Following: float
    }

let published: Coefficients = { Head = 0.0248; Beam = 0.0165; Following = 0.0083 }

let internal foot: float<m> = 0.3048<m>

let internal factor (coefficients: Coefficients) (encounter: Encounter) : float =
    if encounter.OffBow <= 45.0<deg> then coefficients.Head
    elif encounter.OffBow < 135.0<deg> then coefficients.Beam
    else coefficients.Following

/// The formula, which always gives a result.
let formula (coefficients: Coefficients) : LossFormula =
    {
        Name = "Bowditch"
        Loss = fun e -> ValueSome(Units.ofKnots (factor coefficients e * pown (e.Height / foot) 2) / e.CalmSpeed)
        Review = fun _ -> Outcome.ok ()
    }
