/// Calm-water resistance of a displacement hull in deep water, after Holtrop and Mennen (1982), "An approximate power
/// prediction method", and Holtrop (1984), "A statistical re-analysis of resistance and propulsion data".
/// Customary range: Cp 0.55 to 0.85, L/B 3.9 to 15, B/T 2.1 to 4. Symbols are the papers'.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Holtrop

open System

[<RequireQualifiedAccess>]
type Edition =
    | Of1982
    | Of1984

/// A wetted appendage and its factor 1 + k2.
type Appendage = { Area: float<m^2>; Factor: float }

/// The least and greatest 1 + k2 that the papers give for each kind of appendage.
let appendageFactors: (string * float * float) list =
    [
        "rudder-behind-skeg", 1.5, 2.0
        "rudder-behind-stern", 1.3, 1.5
        "twin-screw-balance-rudders", 2.8, 2.8
        "shaft-brackets", 3.0, 3.0
        "skeg", 1.5, 2.0
        "strut-bossings", 3.0, 3.0
        "hull-bossings", 2.0, 2.0
        "shafts", 2.0, 4.0
        "stabiliser-fins", 2.8, 2.8
        "dome", 2.7, 2.7
        "bilge-keels", 1.4, 1.4
    ]

/// The form parameters, all on the waterline length.
type Hull =
    {
        Length: float<m>
        Breadth: float<m>
        DraughtFore: float<m>
        DraughtAft: float<m>
        Volume: float<m^3>
        /// The centre of buoyancy forward of the middle of the waterline, in percent of its length.
        LcbPercent: float
        MidshipCoefficient: float
        WaterplaneCoefficient: float
        /// The bulb's section at the stem.
        BulbArea: float<m^2>
        /// The centre of that section above the keel.
        BulbHeight: float<m>
        /// Immersed at rest.
        TransomArea: float<m^2>
        /// Cstern: -25 for a pram with gondola, -10 for V sections, 0 normal, 10 for U sections with a Hogner stern.
        SternShape: float
        /// Of the bare hull; None for the papers' estimate.
        WettedArea: float<m^2> option
        /// Half the angle of the waterline at the bow; None for the papers' estimate.
        EntranceAngle: float<deg> option
        Appendages: Appendage list
        /// The sum of pi d^2 CBTO over the bow thruster tunnels.
        TunnelDragArea: float<m^2>
        /// Mean apparent amplitude. Only what exceeds 150 micrometres adds resistance.
        Roughness: float<m>
    }

    /// Mean draught.
    member h.Draught: float<m> = (h.DraughtFore + h.DraughtAft) / 2.0

    member h.Block: float = h.Volume / (h.Length * h.Breadth * h.Draught)
    member h.Prismatic: float = h.Block / h.MidshipCoefficient

/// The terms of the wave resistance that do not depend on speed.
type WaveTerms =
    {
        EntranceAngle: float<deg>
        C1: float
        C2: float
        C3: float
        C5: float
        C7: float
        C15: float
        C17: float
        M1: float
        M3: float
        Lambda: float
    }

/// A hull with all that does not depend on speed worked out. Copy it with `with` to try another form factor or CA.
type Model =
    {
        Edition: Edition
        Water: Water
        Hull: Hull
        WettedArea: float<m^2>
        /// The hull and its appendages.
        TotalArea: float<m^2>
        /// The sum of area times 1 + k2.
        AppendageDragArea: float<m^2>
        RunLength: float<m>
        /// 1 + k1.
        FormFactor: float
        /// CA, which covers still air and roughness.
        Correlation: float
        Wave: WaveTerms
    }

/// The parts of the resistance at one speed.
[<Struct>]
type Resistance =
    {
        /// Friction times the form factor.
        Viscous: float<N>
        /// Appendages and thruster tunnels.
        Appendages: float<N>
        Wave: float<N>
        Bulb: float<N>
        Transom: float<N>
        Correlation: float<N>
    }

    member r.Total: float<N> = r.Viscous + r.Appendages + r.Wave + r.Bulb + r.Transom + r.Correlation

/// The ITTC-57 line. It has a pole at Re = 100, so it is held below Re = 10,000, where a ship has all but stopped.
let frictionCoefficient (reynolds: float) : float = 0.075 / pown (log10 (max reynolds 1e4) - 2.0) 2

/// Refuses a hull that would put a number that is not positive under a fractional power.
let internal needs (expression: string) (value: float) : Outcome<unit> =
    if value > 0.0 then
        Outcome.ok ()
    else
        Outcome.badInput
            $"Holtrop's method cannot take this hull: {expression} is {Check.text value} and must be above 0. Check \
              block_coefficient, midship_coefficient, waterplane_coefficient and lcb_percent, or give a [speed_power] \
              curve."

let private check (edition: Edition) (h: Hull) : Outcome<unit> =
    outcome {
        do! Check.positive "lwl_m" h.Length
        do! Check.positive "breadth_m" h.Breadth
        do! Check.positive "The draught forward (draught_m and trim_m)" h.DraughtFore
        do! Check.positive "The draught aft (draught_m and trim_m)" h.DraughtAft
        do! Check.positive "volume_m3" h.Volume
        do! Check.between "block_coefficient" 0.1 1.000001 h.Block
        do! Check.between "midship_coefficient" 0.1 1.1 h.MidshipCoefficient
        do! Check.positive "waterplane_coefficient" h.WaterplaneCoefficient
        do! Check.finite "lcb_percent" h.LcbPercent
        do! Check.notNegative "resistance.bulb_area_m2" h.BulbArea
        do! Check.notNegative "resistance.bulb_height_m" h.BulbHeight
        do!
            Check.between
                "resistance.transom_area_m2"
                0.0<m^2>
                (1.1 * h.Breadth * h.Draught * h.MidshipCoefficient)
                h.TransomArea
        do! Check.between "resistance.stern_shape" (if edition = Edition.Of1982 then -10.0 else -25.0) 10.0 h.SternShape
        do! h.WettedArea |> Check.optional (Check.positive "resistance.wetted_area_m2")
        do! h.EntranceAngle |> Check.optional (Check.between "resistance.entrance_angle_deg" 1.0<deg> 89.0<deg>)
        do! Check.notNegative "The drag area of the thruster tunnels" h.TunnelDragArea
        do! Check.notNegative "resistance.roughness_um" (1e6 * h.Roughness)
        for appendage in h.Appendages do
            do! Check.notNegative "appendage.area_m2" appendage.Area
            do! Check.positive "appendage.factor" appendage.Factor
        do! needs "1 - Cp" (1.0 - h.Prismatic)
        do! needs "4 Cp - 1" (4.0 * h.Prismatic - 1.0)
        if edition = Edition.Of1982 then
            do! needs "0.95 - Cp" (0.95 - h.Prismatic)
            do! needs "1 - Cp + 0.0225 lcb" (1.0 - h.Prismatic + 0.0225 * h.LcbPercent)
        if h.EntranceAngle.IsNone then
            do! needs "1 - Cwp" (1.0 - h.WaterplaneCoefficient)
            do! needs "1 - Cp - 0.0225 lcb" (1.0 - h.Prismatic - 0.0225 * h.LcbPercent)
        if edition = Edition.Of1984 then
            do! needs "L/B - 2" (h.Length / h.Breadth - 2.0)
        do! Check.range "Holtrop" "Cp" 0.55 0.85 h.Prismatic
        do! Check.range "Holtrop" "L/B" 3.9 15.0 (h.Length / h.Breadth)
        do! Check.range "Holtrop" "B/T" 2.1 4.0 (h.Breadth / h.Draught)
    }

let private bulbImmersion (h: Hull) : float<m> = h.DraughtFore - h.BulbHeight - 0.25 * sqrt h.BulbArea

/// Drops a bulb that is out of the water, and lowers its centre to the 1984 paper's limit of 0.6 TF.
let private withEffectiveBulb (edition: Edition) (h: Hull) : Outcome<Hull> =
    if h.BulbArea > 0.0<m^2> && bulbImmersion h <= 0.0<m> then
        Outcome.notice "out-of-range" "Holtrop: the bulb is out of the water at this draught, so it is left out."
        |> Outcome.map (fun () -> { h with BulbArea = 0.0<m^2> })
    elif edition = Edition.Of1984 then
        Outcome.ok { h with BulbHeight = min h.BulbHeight (0.6 * h.DraughtFore) }
    else
        Outcome.ok h

let private wettedArea (h: Hull) : float<m^2> =
    let shape =
        0.453 + 0.4425 * h.Block - 0.2862 * h.MidshipCoefficient - 0.003467 * h.Breadth / h.Draught
        + 0.3696 * h.WaterplaneCoefficient
    h.Length * (2.0 * h.Draught + h.Breadth) * sqrt h.MidshipCoefficient * shape + 2.38 * h.BulbArea / h.Block

let private fullness (h: Hull) : float = h.Volume / (h.Length * h.Length * h.Length)

let internal c12 (h: Hull) : float =
    match h.Draught / h.Length with
    | ratio when ratio > 0.05 -> ratio ** 0.2228446
    | ratio when ratio > 0.02 -> 48.20 * (ratio - 0.02) ** 2.078 + 0.479948
    | _ -> 0.479948

let internal c13 (h: Hull) : float = 1.0 + 0.003 * h.SternShape

let private formFactor (edition: Edition) (h: Hull) (run: float<m>) : float =
    let cp = h.Prismatic
    match edition with
    | Edition.Of1982 ->
        let afterbody = (0.95 - cp) ** -0.521448 * (1.0 - cp + 0.0225 * h.LcbPercent) ** 0.6906
        c13 h * (0.93 + c12 h * (h.Breadth / run) ** 0.92497 * afterbody)
    | Edition.Of1984 ->
        let proportions = (h.Breadth / h.Length) ** 1.06806 * (h.Draught / h.Length) ** 0.46106
        let afterbody = (h.Length / run) ** 0.121563 * fullness h ** -0.36486 * (1.0 - cp) ** -0.604247
        0.93 + 0.487118 * (1.0 + 0.011 * h.SternShape) * proportions * afterbody

let private entranceAngle (h: Hull) (run: float<m>) : float<deg> =
    let forebody = (1.0 - h.WaterplaneCoefficient) ** 0.30484 * (1.0 - h.Prismatic - 0.0225 * h.LcbPercent) ** 0.6367
    let proportions =
        (h.Length / h.Breadth) ** 0.80856 * (run / h.Breadth) ** 0.34574 * (100.0 * fullness h) ** 0.16302
    1.0<deg> + 89.0<deg> * exp (-forebody * proportions)

let private waveTerms (h: Hull) (run: float<m>) : WaveTerms =
    let cp, beam, depth = h.Prismatic, h.Breadth / h.Length, h.Draught / h.Breadth
    let slenderness = fullness h ** (-1.0 / 3.0)
    let angle = h.EntranceAngle |> Option.defaultWith (fun () -> entranceAngle h run)
    let c7 =
        if beam < 0.11 then 0.229577 * beam ** 0.33333
        elif beam <= 0.25 then beam
        else 0.5 - 0.0625 / beam
    let c3 =
        if h.BulbArea > 0.0<m^2> then
            0.56 * h.BulbArea * sqrt h.BulbArea
            / (h.Breadth * h.Draught * (0.31 * sqrt h.BulbArea + h.DraughtFore - h.BulbHeight))
        else
            0.0
    let c16 =
        if cp < 0.8 then
            Numerics.polynomial [ 0.0; 8.07981; -13.8673; 6.984388 ] cp
        else
            1.73014 - 0.7067 * cp
    {
        EntranceAngle = angle
        C1 = 2223105.0 * c7 ** 3.78613 * depth ** 1.07961 * (90.0 - float angle) ** -1.37565
        C2 = exp (-1.89 * sqrt c3)
        C3 = c3
        C5 = 1.0 - 0.8 * h.TransomArea / (h.Breadth * h.Draught * h.MidshipCoefficient)
        C7 = c7
        C15 = Math.Clamp(-1.69385 + (slenderness - 8.0) / 2.36, -1.69385, 0.0)
        C17 = 6919.3 * h.MidshipCoefficient ** -1.3346 * fullness h ** 2.00977 * max 0.0 (1.0 / beam - 2.0) ** 1.40692
        M1 = 0.0140407 * h.Length / h.Draught - 1.75254 / slenderness - 4.79323 * beam - c16
        M3 = -7.2035 * beam ** 0.326869 * depth ** 0.605375
        Lambda = 1.446 * cp - 0.03 * min 12.0 (1.0 / beam)
    }

let private correlation (h: Hull) (c2: float) : float =
    let length = float h.Length
    let shallowBow = 0.003 * sqrt (length / 7.5) * pown h.Block 4 * c2 * (0.04 - min 0.04 (h.DraughtFore / h.Length))
    let rough = max 0.0 (0.105 * Math.Cbrt(float h.Roughness) - 0.005579) / Math.Cbrt length
    0.006 * (length + 100.0) ** -0.16 - 0.00205 + shallowBow + rough

/// Checks a hull and works out all that does not depend on speed.
let prepare (edition: Edition) (water: Water) (hull: Hull) : Outcome<Model> =
    outcome {
        do! check edition hull
        let! h = withEffectiveBulb edition hull
        let run = h.Length * (1.0 - h.Prismatic + 0.06 * h.Prismatic * h.LcbPercent / (4.0 * h.Prismatic - 1.0))
        do! needs "the length of the run, LR," (float run)
        let wave, area = waveTerms h run, h.WettedArea |> Option.defaultWith (fun () -> wettedArea h)
        do! needs "the wetted area" (float area)
        do! needs "-m1, which falls as L/T rises," -wave.M1
        return
            {
                Edition = edition
                Water = water
                Hull = h
                WettedArea = area
                TotalArea = area + (h.Appendages |> List.sumBy _.Area)
                AppendageDragArea = h.Appendages |> List.sumBy (fun a -> a.Area * a.Factor)
                RunLength = run
                FormFactor = formFactor edition h run
                Correlation = correlation h wave.C2
                Wave = wave
            }
    }

let internal froude (model: Model) (speed: float<m / s>) : float =
    Waves.froude model.Water.Gravity model.Hull.Length speed

let internal friction (model: Model) (speed: float<m / s>) : float =
    frictionCoefficient (speed * model.Hull.Length / model.Water.Viscosity)

let internal m2 (model: Model) (fn: float) : float =
    model.Wave.C15 * pown model.Hull.Prismatic 2 * exp (-0.1 / (fn * fn))

let private waveResistance (model: Model) (fn: float) : float<N> =
    let t = model.Wave
    let curve (c: float) (m: float) (humps: float) (fn: float) =
        c * exp (m * fn ** -0.9 + humps * cos (t.Lambda / (fn * fn)))
    let m4 (fn: float) = 0.4 * t.C15 * exp (-0.034 * fn ** -3.29)
    let slow fn = curve t.C1 t.M1 (m4 fn) fn
    let fast fn = curve t.C17 t.M3 (m4 fn) fn
    let share =
        match model.Edition with
        | _ when fn < 1e-6 -> 0.0
        | Edition.Of1982 -> curve t.C1 t.M1 (m2 model fn) fn
        | Edition.Of1984 when fn <= 0.4 -> slow fn
        | Edition.Of1984 when fn >= 0.55 -> fast fn
        | Edition.Of1984 -> slow 0.4 + (10.0 * fn - 4.0) * (fast 0.55 - slow 0.4) / 1.5
    share * t.C2 * t.C5 * model.Hull.Volume * model.Water.Density * model.Water.Gravity

/// 1 / PB, which stays finite where TF = 1.5 hB.
let internal bulbSubmergence (h: Hull) : float = (h.DraughtFore - 1.5 * h.BulbHeight) / (0.56 * sqrt h.BulbArea)

let internal bulbFroude (model: Model) (speed: float<m / s>) : float =
    speed / sqrt (model.Water.Gravity * bulbImmersion model.Hull + 0.15 * speed * speed)

let private bulbResistance (model: Model) (speed: float<m / s>) : float<N> =
    let h = model.Hull
    if h.BulbArea > 0.0<m^2> then
        let fn, weight =
            bulbFroude model speed, h.BulbArea * sqrt h.BulbArea * model.Water.Density * model.Water.Gravity
        0.11 * exp (-3.0 * pown (bulbSubmergence h) 2) * pown fn 3 * weight / (1.0 + fn * fn)
    else
        0.0<N>

let internal transomFroude (model: Model) (speed: float<m / s>) : float =
    let h = model.Hull
    speed / sqrt (2.0 * model.Water.Gravity * h.TransomArea / (h.Breadth * (1.0 + h.WaterplaneCoefficient)))

/// The resistance at a speed of zero or more.
let resistance (model: Model) (speed: float<m / s>) : Resistance =
    let h, pressure, cf = model.Hull, 0.5 * model.Water.Density * speed * speed, friction model speed
    {
        Viscous = pressure * model.WettedArea * cf * model.FormFactor
        Appendages = pressure * (model.AppendageDragArea * cf + 2.0 * h.TunnelDragArea)
        Wave = waveResistance model (froude model speed)
        Bulb = bulbResistance model speed
        Transom =
            if h.TransomArea > 0.0<m^2> then
                pressure * h.TransomArea * 0.2 * max 0.0 (1.0 - 0.2 * transomFroude model speed)
            else
                0.0<N>
        Correlation = pressure * model.TotalArea * model.Correlation
    }

/// The notice for a speed past the method's range. A hull planes above about Fn = 1.
let internal review (model: Model) (speed: float<m / s>) : Outcome<unit> =
    match model.Edition with
    | Edition.Of1982 -> Check.range "Holtrop and Mennen 1982" "Fn" 0.0 0.4 (froude model speed)
    | Edition.Of1984 -> Check.range "Holtrop 1984" "Fn" 0.0 1.0 (froude model speed)
