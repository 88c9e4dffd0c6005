/// Linear (Airy) waves in deep water, which holds where the depth exceeds half the wavelength.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Waves

open System

/// k = w^2 / g.
let number (gravity: float<m / s^2>) (frequency: float<rad / s>) : float<rad / m> = frequency * frequency / gravity

let length (gravity: float<m / s^2>) (frequency: float<rad / s>) : float<m> = 2.0 * Math.PI / number gravity frequency

let frequencyOfLength (gravity: float<m / s^2>) (wavelength: float<m>) : float<rad / s> =
    sqrt (2.0 * Math.PI * gravity / wavelength)

/// we = w - k U cos(heading). Negative when the ship overtakes the waves.
let encounter
    (gravity: float<m / s^2>)
    (speed: float<m / s>)
    (Heading heading: Heading)
    (frequency: float<rad / s>)
    : float<rad / s> =
    frequency - number gravity frequency * speed * Angle.cos heading

/// The frequency of the head sea that is met at the given encounter frequency.
let headSeaFrequency (gravity: float<m / s^2>) (speed: float<m / s>) (encounter: float<rad / s>) : float<rad / s> =
    2.0 * encounter / (1.0 + sqrt (1.0 + 4.0 * speed * encounter / gravity))

/// Fn = U / sqrt(g L).
let froude (gravity: float<m / s^2>) (length: float<m>) (speed: float<m / s>) : float = speed / sqrt (gravity * length)
