/// The Beaufort scale (WMO), and the change of wind speed with height.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Beaufort

/// One force of the scale.
type Force =
    {
        Number: int
        Name: string
        /// The least mean wind of this force, 10 m above the sea.
        WindFrom: float<m / s>
        /// The probable wave height in the open sea.
        ProbableHeight: float<m>
        /// The greatest significant height that is read as this force: midway across the gap to the next band.
        HeightUpTo: float<m>
    }

/// Forces 0 to 12, in order.
let scale: Force list =
    [
        "calm", 0.0, 0.0, 0.05
        "light air", 0.3, 0.1, 0.15
        "light breeze", 1.6, 0.2, 0.45
        "gentle breeze", 3.4, 0.6, 1.0
        "moderate breeze", 5.5, 1.0, 1.75
        "fresh breeze", 8.0, 2.0, 2.75
        "strong breeze", 10.8, 3.0, 4.0
        "near gale", 13.9, 4.0, 5.5
        "gale", 17.2, 5.5, 7.5
        "strong gale", 20.8, 7.0, 10.0
        "storm", 24.5, 9.0, 12.5
        "violent storm", 28.5, 11.5, 16.0
        "hurricane", 32.7, 14.0, infinity
    ]
    |> List.mapi (fun number (name, wind, probable, upTo) ->
        {
            Number = number
            Name = name
            WindFrom = wind * 1.0<m / s>
            ProbableHeight = probable * 1.0<m>
            HeightUpTo = upTo * 1.0<m>
        })

/// The highest force that a mean wind at 10 m reaches. An edge belongs to the higher force, also after a
/// conversion from knots has changed its last digit.
let ofWind (scale: Force list) (wind: float<m / s>) : int =
    let mutable found = 0
    for force in scale do
        if force.WindFrom <= wind + 1e-12<m / s> then
            found <- force.Number
    found

/// The first force whose band holds a significant wave height. An edge belongs to the lower force.
let rec ofWaveHeight (scale: Force list) (height: float<m>) : int =
    if height <= scale.Head.HeightUpTo || scale.Tail.IsEmpty then
        scale.Head.Number
    else
        ofWaveHeight scale.Tail height

/// The wind in the middle of a force: V = 0.836 BN^1.5.
let wind (number: float) : float<m / s> = 0.836<m / s> * number ** 1.5

/// A wind measured at one height, at another. The exponent is 1/7 in ISO 15016:2015 and 1/9 in the ITTC procedure.
let windAtHeight (exponent: float) (measuredAt: float<m>) (wanted: float<m>) (wind: float<m / s>) : float<m / s> =
    wind * (wanted / measuredAt) ** exponent
