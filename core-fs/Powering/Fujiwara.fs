/// Wind resistance by the regression of Fujiwara, Ueno and Ikeda (2005), as in ISO 15016 and ITTC 7.5-04-01-01.1.
/// It was fitted to merchant ships and states no range.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Fujiwara

/// The ship above the water.
type Profile =
    {
        Loa: float<m>
        Breadth: float<m>
        FrontalArea: float<m^2>
        LateralArea: float<m^2>
        /// The part of the lateral area that stands on deck.
        DeckArea: float<m^2>
        /// The centre of the lateral area forward of midships.
        CentreForward: float<m>
        /// The centre of the lateral area above the water.
        CentreHeight: float<m>
        /// The top of the bridge above the water.
        BridgeHeight: float<m>
    }

/// The regression's constants for one half of the compass, each list in the order of its printed terms.
type Terms = { Flow: float list; Lift: float list; Correction: float list }

type Coefficients = { Ahead: Terms; Astern: Terms; AirDensity: float<kg / m^3> }

let published: Coefficients =
    {
        Ahead =
            {
                Flow = [ 0.922; -0.507; -1.162 ]
                Lift = [ -0.458; -3.245; 2.313 ]
                Correction = [ 0.585; 0.906; -3.239 ]
            }
        Astern =
            {
                Flow = [ -0.018; 5.091; -10.367; 3.011; 0.341 ]
                Lift = [ 1.901; -12.727; -24.407; 40.310; 5.481 ]
                Correction = [ 0.314; 1.117 ]
            }
        AirDensity = 1.225<kg / m^3>
    }

/// C_DA as a function of the apparent wind's angle off the bow; positive is resistance. The two regressions are
/// joined by a straight line from 80 to 100 degrees.
let coefficient (coefficients: Coefficients) (p: Profile) : float<deg> -> float =
    let regression (terms: Terms) (flow: float list) (lift: float list) (correction: float list) =
        let fit (constants: float list) (ratios: float list) = List.sum (List.map2 (*) constants (1.0 :: ratios))
        let clf, cxli, calf = fit terms.Flow flow, fit terms.Lift lift, fit terms.Correction correction
        fun (angle: float<deg>) ->
            let struct (sine, cosine) = Angle.sinCos angle
            clf * cosine + cxli * (sine - 0.5 * sine * cosine * cosine) * sine * cosine + calf * sine * pown cosine 3
    let side, front = p.LateralArea / (p.Loa * p.BridgeHeight), p.FrontalArea / (p.Breadth * p.BridgeHeight)
    let beam, deck = p.Breadth / p.Loa, p.DeckArea / p.LateralArea
    let ahead =
        regression
            coefficients.Ahead
            [ p.LateralArea / (p.Loa * p.Breadth); p.CentreForward / p.Loa ]
            [ side; front ]
            [ deck; beam ]
    let astern =
        regression
            coefficients.Astern
            [ beam; p.CentreHeight / p.Loa; p.DeckArea / (p.Loa * p.Loa); p.FrontalArea / (p.Breadth * p.Breadth) ]
            [ side; p.FrontalArea / p.LateralArea; beam; front ]
            [ deck ]
    let before, abaft = ahead 80.0<deg>, astern 100.0<deg>
    fun angle ->
        if angle <= 80.0<deg> then ahead angle
        elif angle >= 100.0<deg> then astern angle
        else before + (abaft - before) * (angle - 80.0<deg>) / 20.0<deg>

/// The resistance above that of still air, which the calm-water resistance already holds, as a function of the
/// speed over the ground, the true wind and where it comes from.
let resistance (coefficients: Coefficients) (profile: Profile) : float<m / s> -> float<m / s> -> FromBow -> float<N> =
    let drag = coefficient coefficients profile
    let stillAir = drag 0.0<deg>
    fun speed wind from ->
        let struct (sine, cosine) = Angle.sinCos (Direction.offBow from)
        let along, across = speed + wind * cosine, wind * sine
        let apparent = drag (Units.toDegrees (atan2 across along)) * (along * along + across * across)
        0.5 * coefficients.AirDensity * profile.FrontalArea * (apparent - stillAir * speed * speed)
