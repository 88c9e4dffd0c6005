/// Irregular seas: the JONSWAP spectrum (Hasselmann et al. 1973), of which the two-parameter spectrum of the ITTC
/// is the case gamma = 1, and cosine-power spreading.
module HybridNaval.Core.Spectrum

open System
open MathNet.Numerics

/// The ways to state a sea's period.
[<RequireQualifiedAccess>]
type PeriodKind =
    /// Of the spectrum's highest point.
    | Peak
    /// T1 = 2 pi m0 / m1.
    | Mean
    /// Tz = 2 pi sqrt(m0 / m2).
    | ZeroCrossing

/// The form of a sea, apart from its height and period.
type Shape =
    {
        /// JONSWAP's gamma, from 1 (the two-parameter spectrum) to 10.
        Peakedness: float
        /// n in cos^n, over 90 degrees either side of the main direction. None is a long-crested sea.
        Spreading: float option
    }

    /// The two-parameter (Bretschneider, ITTC) spectrum of the open ocean, long-crested.
    static member TwoParameter: Shape = { Peakedness = 1.0; Spreading = None }

    /// The mean JONSWAP spectrum of a growing sea, long-crested.
    static member Jonswap: Shape = { Peakedness = 3.3; Spreading = None }

/// An irregular sea.
type SeaState =
    {
        /// Significant height, 4 sqrt(m0).
        Height: float<m>
        PeakPeriod: float<s>
        Shape: Shape
    }

/// The two-parameter spectrum at x = w / wp, scaled to unit area.
let private developed (x: float) : float = if x < 0.2 then 0.0 else 5.0 / pown x 5 * exp (-1.25 / pown x 4)

let private enhancement (gamma: float) (x: float) : float =
    let width = if x <= 1.0 then 0.07 else 0.09
    if gamma = 1.0 || abs (x - 1.0) > 0.7 then
        1.0
    else
        gamma ** exp (-0.5 * pown ((x - 1.0) / width) 2)

/// The moment of order 0 to 3 in x: closed form for gamma = 1, plus the peak's own share by quadrature.
let private moment (gamma: float) (order: int) : float =
    let quarter = float order / 4.0
    let extra = Func<float, float>(fun x -> pown x order * developed x * (enhancement gamma x - 1.0))
    let peak () =
        Integrate.GaussLegendre(extra, 0.55, 1.0, 20) + Integrate.GaussLegendre(extra, 1.0, 1.55, 20)
    1.25 ** quarter * SpecialFunctions.Gamma(1.0 - quarter) + (if gamma = 1.0 then 0.0 else peak ())

/// A period of this kind over the peak period: 0.772 (mean) and 0.710 (zero-crossing) for the two-parameter spectrum.
let periodRatio (shape: Shape) (kind: PeriodKind) : float =
    let m = moment shape.Peakedness
    match kind with
    | PeriodKind.Peak -> 1.0
    | PeriodKind.Mean -> m 0 / m 1
    | PeriodKind.ZeroCrossing -> sqrt (m 0 / m 2)

/// The sea's period of any kind.
let period (kind: PeriodKind) (sea: SeaState) : float<s> = sea.PeakPeriod * periodRatio sea.Shape kind

/// Refuses a shape that is no sea.
let checkShape (shape: Shape) : Outcome<unit> =
    outcome {
        do! Check.between "gamma" 1.0 10.0 shape.Peakedness
        do! Check.optional (Check.between "spreading" 1.0 100.0) shape.Spreading
    }

/// The highest sea that can have this peak period: Hs is a tenth of the zero-crossing wavelength (DNV-RP-C205).
let steepest (shape: Shape) (peakPeriod: float<s>) : float<m> =
    0.1
    * Waves.length Water.Sea.Gravity (2.0 * Math.PI / (peakPeriod * periodRatio shape PeriodKind.ZeroCrossing))

/// A checked sea state. One steeper than real seas get has a notice.
let seaState (shape: Shape) (kind: PeriodKind) (height: float<m>) (period: float<s>) : Outcome<SeaState> =
    outcome {
        do! Check.notNegative "hs" height
        do! Check.positive "period" period
        do! checkShape shape
        let peak = period / periodRatio shape kind
        if height > steepest shape peak then
            do!
                Outcome.notice
                    "steep-sea"
                    $"A sea of hs = {Check.text height} m with a peak period of {Check.text peak} s is steeper than real seas get. Check the period."
        return { Height = height; PeakPeriod = peak; Shape = shape }
    }

/// S(w) = (Hs^2 / 16) (5 wp^4 / w^5) exp(-1.25 (wp / w)^4) gamma^r / A, with r = exp(-(w / wp - 1)^2 / (2 sigma^2)),
/// sigma 0.07 below the peak and 0.09 above, and A such that m0 = Hs^2 / 16. Apply it to the sea once, then to each w.
let density (sea: SeaState) : float<rad / s> -> float<m^2 s> =
    let gamma, peak = sea.Shape.Peakedness, 2.0 * Math.PI / sea.PeakPeriod
    let scale = sea.Height * sea.Height / 16.0 / peak / moment gamma 0
    fun frequency -> scale * developed (frequency / peak) * enhancement gamma (frequency / peak)

/// The sea as `count` bands of frequency, each with its variance S dw; a band's squared amplitude is twice that.
/// They span 0.5 to 12 times the peak frequency in equal ratios, which leaves out 0.006 % of the energy.
let bands (count: int) (sea: SeaState) : struct (float<rad / s> * float<m^2>)[] =
    let spectrum, step = density sea, log 24.0 / float count
    Array.init count (fun i ->
        let frequency = Math.PI / sea.PeakPeriod * exp ((float i + 0.5) * step)
        struct (frequency, spectrum frequency * frequency * step))

/// Angles off the main direction, `step` apart, each with its share of the energy. The shares add up to 1.
let directions (step: float<deg>) (shape: Shape) : struct (float<deg> * float)[] =
    match shape.Spreading with
    | None -> [| struct (0.0<deg>, 1.0) |]
    | Some power ->
        let reach = int (ceil (90.0<deg> / step - 1e-9)) - 1
        let angles = [| for i in -reach .. reach -> float i * step |]
        let weights = angles |> Array.map (fun angle -> Angle.cos angle ** power)
        let total = Array.sum weights
        Array.map2 (fun angle weight -> struct (angle, weight / total)) angles weights
