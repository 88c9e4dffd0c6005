/// The waves of a simulation, as a sum of regular ones.
module HybridNaval.Core.WaveTrain

open System
open MathNet.Numerics.Random

/// What a ship is run in.
type Sea =
    /// One wave, with its own frequency. At time 0 a crest is at G.
    | Regular of amplitude: float<m> * frequency: float<rad / s>
    /// One realisation of a sea state. The same seed gives the same waves.
    | Irregular of state: Spectrum.SeaState * seed: int

/// At G, its elevation is Amplitude cos(we t + Phase).
type Wave = { Amplitude: float<m>; Frequency: float<rad / s>; Heading: Heading; Phase: float<rad> }

/// An irregular sea has this many waves, from 0.55 to 4 times the peak frequency. That leaves out 0.5 % of the energy,
/// and puts them 0.8 % apart, within the width of a lightly damped roll resonance.
let private count, lowest, highest = 240, 0.55, 4.0

/// The waves of a sea that travels along a heading. Each has a random phase and a random frequency within its band,
/// so the sea never repeats. In a short-crested sea, neighbouring bands take turns at the directions.
let waves (Heading main as heading: Heading) (sea: Sea) : Wave[] =
    match sea with
    | Regular(amplitude, frequency) ->
        [| { Amplitude = amplitude; Frequency = frequency; Heading = heading; Phase = 0.0 } |]
    | Irregular(state, seed) ->
        let random, density, step =
            MersenneTwister(seed, false), Spectrum.density state, log (highest / lowest) / float count
        let directions = Spectrum.directions 5.0<deg> state.Shape
        let below = directions |> Array.scan (fun sum (struct (_, share)) -> sum + share) 0.0
        let firstTurn, goldenRatio = random.NextDouble(), (sqrt 5.0 - 1.0) / 2.0
        Array.init count (fun i ->
            let frequency = 2.0 * Math.PI / state.PeakPeriod * lowest * exp ((float i + random.NextDouble()) * step)
            let struct (turn, _) = Numerics.locate below ((firstTurn + float i * goldenRatio) % 1.0)
            let struct (offset, _) = directions[turn]
            {
                Amplitude = sqrt (2.0 * density frequency * frequency * step)
                Frequency = frequency
                Heading = Heading(main + offset)
                Phase = 2.0 * Math.PI * random.NextDouble()
            })

/// The frequency of a regular wave, or of a spectrum's peak.
let frequency (sea: Sea) : float<rad / s> =
    match sea with
    | Regular(_, frequency) -> frequency
    | Irregular(state, _) -> 2.0 * Math.PI / state.PeakPeriod

/// The frequency of the longest wave that is met at an encounter frequency above 0. In a following sea that is a wave
/// that overtakes the ship if there is one, and otherwise one that the ship overtakes.
let frequencyMetAt
    (gravity: float<m / s^2>)
    (speed: float<m / s>)
    (Heading angle: Heading)
    (encounter: float<rad / s>)
    : float<rad / s> =
    let following = 4.0 * speed * Angle.cos angle * encounter / gravity
    if following <= 1.0 then
        2.0 * encounter / (1.0 + sqrt (1.0 - following))
    else
        2.0 * encounter * (1.0 + sqrt (1.0 + following)) / following
