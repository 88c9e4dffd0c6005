/// Mean added resistance in a regular wave from the strips, over the wave amplitude squared.
module internal HybridNaval.Core.StripResistance

open System
open System.Numerics
open MathNet.Numerics
open HybridNaval.Core.Modes
open HybridNaval.Core.Scaling
open HybridNaval.Core.Strips

/// The integral of (b33 - U da33/dx) |V|^2 dx over the density, where V is a strip's vertical velocity relative to the
/// water that it feels: for the moving ship, and for the ship held still.
let private radiatedPower
    (strips: Strips)
    (blend: Blend)
    (wave: Excitation.Incident)
    (u: float)
    (w: float)
    (motion: Amplitudes)
    =
    let last = strips.X.Length - 1
    let mass = blend.AddedMass
    let mutable moving = 0.0
    let mutable still = 0.0
    for i in 0..last do
        let orbit = float wave.Frequency * wave.Felt[i]
        let strip = Complex(0.0, w) * (motion.Heave - strips.X[i] *. motion.Pitch) + u *. motion.Pitch
        let velocity = strip - Complex(0.0, orbit) * wave.Phases[i]
        // The added mass starts from nothing ahead of the bow. Aft it is shed, unless the flow is taken to close.
        let ahead = if i = last then 0.0 else (mass[i].Heave + mass[i + 1].Heave) / 2.0
        let astern = if i = 0 then 0.0 else (mass[i].Heave + mass[i - 1].Heave) / 2.0
        let shed = if strips.Options.Transom && i = strips.Stern then mass[i].Heave else 0.0
        let damping = abs w * blend.Damping[i].Heave * strips.Lengths[i] + u * (astern + shed - ahead)
        moving <- moving + damping * squared velocity
        still <- still + damping * orbit * orbit
    struct (moving, still)

/// The share of a wave's energy that a wall reflects, from its draught times the wave number (Ursell 1947).
let reflected (depth: float) : float =
    if depth > 20.0 then
        1.0
    else
        let i1, k1 = Math.PI * SpecialFunctions.BesselI1 depth, SpecialFunctions.BesselK1 depth
        i1 * i1 / (i1 * i1 + k1 * k1)

/// The resistance of a waterline that reflects the whole wave (Fujii and Takahashi 1975), with the speed term of
/// Tsujimoto et al. (2008): R = rho g B Bf (1 + CU Fn) / 2, where CU = sign(Bf) max(10, 68 - 310 |Bf|).
let private reflection (floating: Floating) (bluntness: float) (speed: float<m / s>) : float<N / m^2> =
    let water, advance = floating.Ship.Water, Math.CopySign(max 10.0 (68.0 - 310.0 * abs bluntness), bluntness)
    let atRest = 0.5 * water.Density * water.Gravity * floating.Breadth * bluntness
    atRest * (1.0 + advance * Waves.froude water.Gravity floating.Lpp speed)

/// A wave met at less than this share of its own frequency is all but keeping pace with the ship.
let slowEncounter: float = 0.25

/// Gerritsma and Beukelman's (1972) resistance, -k cos(heading) / (2 we) times the radiated power, and its short-wave
/// correction. The first has a pole at zero encounter frequency, through which it is faded to zero. In the reflected
/// share of the wave, the correction puts the waterline's resistance in place of what the first gives a still ship.
let at
    (strips: Strips)
    (blend: Blend)
    (wave: Excitation.Incident)
    (speed: float<m / s>)
    (encounter: float<rad / s>)
    (motion: Amplitudes)
    : struct (float<N / m^2> * float<N / m^2>) =
    let (Heading angle), water, w = wave.Heading, strips.Water, float encounter
    let struct (moving, still) = radiatedPower strips blend wave (float speed) w motion
    let number = -Waves.number water.Gravity wave.Frequency * Angle.cos angle
    let slowest = max (abs w) (slowEncounter * float wave.Frequency)
    let perPower = float (water.Density * number) * w / (2.0 * slowest * slowest) * 1.0<N / m^2>
    let share = reflected (Waves.number water.Gravity encounter * strips.Draught)
    let replaced = perPower * Math.Clamp(still, min moving 0.0, max moving 0.0)
    struct (perPower * moving, share * (reflection strips.Loading.Floating wave.Bluntness speed - replaced))
