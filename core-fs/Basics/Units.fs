namespace HybridNaval.Core

open System

[<Measure>]
type m = FSharp.Data.UnitSystems.SI.UnitNames.metre

[<Measure>]
type s = FSharp.Data.UnitSystems.SI.UnitNames.second

[<Measure>]
type kg = FSharp.Data.UnitSystems.SI.UnitNames.kilogram

[<Measure>]
type N = kg m / s^2

[<Measure>]
type W = N m / s

/// Radians are a ratio of lengths: the name documents a value and cancels in arithmetic.
[<Measure>]
type rad = 1

[<Measure>]
type deg

/// Conversions between SI and the units that users meet.
[<RequireQualifiedAccess>]
module Units =
    /// The international nautical mile.
    let nauticalMile: float<m> = 1852.0<m>

    let ofKnots (knots: float) : float<m / s> = knots * nauticalMile / 3600.0<s>
    let toKnots (speed: float<m / s>) : float = speed * 3600.0<s> / nauticalMile
    let ofTonnes (tonnes: float) : float<kg> = tonnes * 1000.0<kg>
    let toTonnes (mass: float<kg>) : float = mass / 1000.0<kg>
    let toRadians (angle: float<deg>) : float<rad> = angle / 180.0<deg> * Math.PI
    let toDegrees (angle: float<rad>) : float<deg> = angle / Math.PI * 180.0<deg>

/// Sines and cosines of degrees. They are exact at right angles, so that a head sea has no part across the ship.
[<RequireQualifiedAccess>]
module internal Angle =
    let sin (angle: float<deg>) : float = Double.SinPi(angle / 180.0<deg>)
    let cos (angle: float<deg>) : float = Double.CosPi(angle / 180.0<deg>)
    let sinCos (angle: float<deg>) : struct (float * float) = Double.SinCosPi(angle / 180.0<deg>)
