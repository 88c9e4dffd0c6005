/// A ship's added mass, damping and stiffness about G, by the strip theory of Salvesen, Tuck and Faltinsen (1970).
/// It holds for slender hulls, up to a Froude number of about 0.4, in deep water.
module HybridNaval.Core.Radiation

open System
open System.Numerics
open HybridNaval.Core.Modes
open HybridNaval.Core.Scaling
open HybridNaval.Core.SectionFlow
open HybridNaval.Core.Strips

/// The force on a ship that oscillates in calm water is -(AddedMass x'' + Damping x').
type Matrices = { AddedMass: ModeMatrix; Damping: ModeMatrix }

/// A mode moves the section at x by Offset + Slope x, in the section's own heave, sway or roll.
[<Struct>]
type internal Shape = { Mode: Mode; Offset: float; Slope: float }

let private heaving =
    [| { Mode = Mode.Heave; Offset = 1.0; Slope = 0.0 }; { Mode = Mode.Pitch; Offset = 0.0; Slope = -1.0 } |]
let private swaying =
    [| { Mode = Mode.Sway; Offset = 1.0; Slope = 0.0 }; { Mode = Mode.Yaw; Offset = 0.0; Slope = 1.0 } |]
let private rolling = [| { Mode = Mode.Roll; Offset = 1.0; Slope = 0.0 } |]

/// Surge added mass over displacement: Lamb's (1932, article 114) for the spheroid with the length and volume of the
/// hull and its image.
let internal surgeInertia (strips: Strips) : float =
    let length, volume = Array.last strips.X - strips.X[0], float strips.Loading.Floating.Hydrostatics.Volume
    let squared = max 0.01 (1.0 - 12.0 * volume / (Math.PI * pown length 3))
    let e = sqrt squared
    let alpha = 2.0 * (1.0 - squared) / (squared * e) * (Math.Atanh e - e)
    alpha / (2.0 - alpha)

/// A sectional value's integrals along the ship, of order 0 to 2 in x, and its value where the flow leaves the stern.
[<Struct>]
type private Moments = { Whole: Terms; First: Terms; Second: Terms; Shed: Terms }

let private moments (strips: Strips) (values: Terms[]) : Moments =
    let mutable whole = Terms.Zero
    let mutable first = Terms.Zero
    let mutable second = Terms.Zero
    for i in 0 .. values.Length - 1 do
        let x, length = strips.X[i], strips.Lengths[i]
        whole <- whole.Plus(length, values[i])
        first <- first.Plus(x * length, values[i])
        second <- second.Plus(x * x * length, values[i])
    {
        Whole = whole
        First = first
        Second = second
        Shed = if strips.Options.Transom then values[strips.Stern] else Terms.Zero
    }

/// With m = a - i b / w and the shapes T, the force per unit motion is -Z, where
///     Z = -w^2 A + i w B = integral of (i w Ti + U Ti') m (i w Tj - U Tj') dx + [U Ti m (i w Tj - U Tj')] at the stern.
/// Written out, these are the paper's coefficients, the last being its end terms.
let internal ofBlend (strips: Strips) (blend: Blend) (speed: float<m / s>) (encounter: float<rad / s>) : Matrices =
    let u, w, rho, stern = float speed, float encounter, float strips.Water.Density, strips.X[strips.Stern]
    let a, b = moments strips blend.AddedMass, moments strips blend.Damping
    let added, damping = Array.zeroCreate 36, Array.zeroCreate 36
    let couple (term: Terms -> float) (rows: Shape[]) (columns: Shape[]) =
        let inline both (mass: Terms) (loss: Terms) = Complex(rho * term mass, -Math.CopySign(rho, w) * term loss)
        let m0, m1, m2 = both a.Whole b.Whole, both a.First b.First, both a.Second b.Second
        let atStern = both a.Shed b.Shed
        for row in rows do
            for column in columns do
                let p0, p1 = Complex(u * row.Slope, w * row.Offset), Complex(0.0, w * row.Slope)
                let q0, q1 = Complex(-u * column.Slope, w * column.Offset), Complex(0.0, w * column.Slope)
                let ends = u * (row.Offset + row.Slope * stern) *. atStern * (q0 + stern *. q1)
                let z = p0 * q0 * m0 + (p0 * q1 + p1 * q0) * m1 + p1 * q1 * m2 + ends
                added[ModeMatrix.Index(row.Mode, column.Mode)] <- -z.Real / (w * w)
                damping[ModeMatrix.Index(row.Mode, column.Mode)] <- z.Imaginary / w
    couple _.Heave heaving heaving
    couple _.Sway swaying swaying
    couple _.SwayRoll swaying rolling
    couple _.SwayRoll rolling swaying
    couple _.Roll rolling rolling
    added[ModeMatrix.Index(Mode.Surge, Mode.Surge)] <- surgeInertia strips * float strips.Loading.Floating.Mass
    { AddedMass = ModeMatrix.Of added; Damping = ModeMatrix.Of damping }

/// Added mass and wave damping at a speed and an encounter frequency, which must not be zero.
/// At zero speed the roll entries are the added inertia and the potential wave damping about G.
let matrices (strips: Strips) (speed: float<m / s>) (encounter: float<rad / s>) : Matrices =
    ofBlend strips (Blend(strips, encounter)) speed encounter

/// The hydrostatic stiffness about G, from the exact hull. Roll's includes the free-surface correction.
let restoring (loading: Loading) : ModeMatrix =
    let h, water, place = loading.Floating.Hydrostatics, loading.Floating.Ship.Water, Loading.toMotionAxes loading
    let weight, flotation = water.Density * water.Gravity, (place h.Flotation).X
    let coupling = float (-weight * h.WaterplaneArea * flotation)
    let inertia = h.LongitudinalInertia + h.WaterplaneArea * flotation * flotation
    let pitch = weight * (inertia + h.Volume * ((place h.Buoyancy).Z - (place loading.Gravity).Z))
    ModeMatrix.Zero
        .With(Mode.Heave, Mode.Heave, float (weight * h.WaterplaneArea))
        .With(Mode.Heave, Mode.Pitch, coupling)
        .With(Mode.Pitch, Mode.Heave, coupling)
        .With(Mode.Pitch, Mode.Pitch, float pitch)
        .With(Mode.Roll, Mode.Roll, float (weight * h.Volume * loading.Gm))
