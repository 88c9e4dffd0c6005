/// Level 2 for parametric roll (IMO MSC.1/Circ.1627, 2020): C1 from the swing of GM in 16 waves, and C2 from roll in
/// head and following seas. Passing either clears the ship. It is not checked against the circular's own text.
module HybridNaval.Core.LevelTwoRoll

open System
open System.Numerics
open HybridNaval.Core.ImoShip
open HybridNaval.Core.Requirements

/// The circular's figures.
type Standards =
    {
        Waves: ImoSeas.WaveCase list
        LargestC1: float
        Seas: Operability.Scatter
        /// A sea's wave height in standard deviations of its effective wave: the mean of the highest third.
        HeightFactor: float
        /// Shares of the service speed, each run in head and in following seas. Rest is added to them.
        SpeedFactors: float list
        StartHeel: float<deg>
        LargestRoll: float<deg>
        LargestC2: float
    }

let published: Standards =
    {
        Waves = ImoSeas.waveCases
        LargestC1 = 0.06
        Seas = ImoSeas.scatter
        HeightFactor = 4.0043
        SpeedFactors = [ for i in 0..11 -> Math.Round(Angle.cos (7.5<deg> * float i), 3) ]
        StartHeel = 5.0<deg>
        LargestRoll = 25.0<deg>
        LargestC2 = 0.025
    }

/// GM over ten crests of one wave.
type GmInWave =
    {
        Wave: ImoSeas.WaveCase
        Mean: float<m>
        /// Half the range.
        Swing: float<m>
        Least: float<m>
        /// The speed at which the wave is met twice in each roll. None without a positive GM.
        ResonantSpeed: float<m / s> option
        Passes: bool
    }

/// A wave passes if GM swings by less than R_PR, or if the ship cannot reach the resonant speed.
let gmInWave
    (speed: float<m / s>)
    (ship: Subject)
    (body: HullInWaves.Body)
    (wave: ImoSeas.WaveCase)
    : Outcome<GmInWave> =
    let at (i: int) =
        HullInWaves.gm body { Length = wave.Length; Height = wave.Height; Crest = float i / 10.0 }
    match List.choose at [ 0..9 ] with
    | gms when gms.Length < 10 ->
        Outcome.noSolution
            $"No trim balances the ship on a wave {Check.text wave.Length} m long and {Check.text wave.Height} m high: it founders. Check lcg_m and the freeboard."
    | gms ->
        let mean, swing = List.average gms, (List.max gms - List.min gms) / 2.0
        let celerity =
            Waves.frequencyOfLength ship.Floating.Ship.Water.Gravity wave.Length * wave.Length / (2.0 * Math.PI)
        let resonant =
            rollPeriod ship
            |> Option.filter (fun _ -> mean > 0.0<m>)
            |> Option.map (fun period -> abs (2.0 * wave.Length / period * sqrt (mean / ship.Loading.Gm) - celerity))
        Outcome.ok
            {
                Wave = wave
                Mean = mean
                Swing = swing
                Least = List.min gms
                ResonantSpeed = resonant
                Passes = resonant |> Option.exists (fun v -> swing / mean < LevelOne.allowedSwingOf ship || v > speed)
            }

/// p'' + Linear p' + Cubic p'^3 + w^2 GZ(p, t) / GM = 0, with w the natural frequency.
type Equation = { Frequency: float<rad / s>; Gm: float<m>; Linear: float<1 / s>; Cubic: float<s> }

/// The largest roll in 100 natural periods from a heel at rest, or the last heel if the ship rolls past it.
/// `levers` is GZ by crest and heel, and the crest starts amidships and moves forward at the signed frequency `passing`.
let largestRoll
    (equation: Equation)
    (heels: float<rad>[])
    (levers: float<m>[][])
    (passing: float<rad / s>)
    (start: float<rad>)
    : float<rad> =
    let last, crests = Array.last heels, levers.Length
    let stiffness = float (equation.Frequency * equation.Frequency / equation.Gm)
    let inline drive (time: float<s>) (_: Complex) =
        let turns = passing * time / (2.0 * Math.PI)
        let along = (turns - floor turns) * float crests
        struct (levers[int along % crests], levers[(int along + 1) % crests], along - floor along)
    let inline rates (struct (aft: float<m>[], fore: float<m>[], share: float)) (roll: Hill.Swing) : Hill.Swing =
        let across = (if abs roll.Value < last then abs roll.Value else last) / heels[1]
        let i = min (int across) (heels.Length - 2)
        let inline lever (curve: float<m>[]) = float (curve[i] + (across - float i) * (curve[i + 1] - curve[i]))
        let gz = (lever aft + share * (lever fore - lever aft)) * Math.CopySign(1.0, roll.Value)
        let damping = float equation.Linear + float equation.Cubic * roll.Rate * roll.Rate
        { Value = roll.Rate; Rate = -damping * roll.Rate - stiffness * gz }
    // With little GM, the roll at large angles is much quicker than the natural one.
    let mutable steepest = 0.0
    for curve in levers do
        for i in 1 .. curve.Length - 1 do
            steepest <- max steepest (float (curve[i] - curve[i - 1]))
    let fastest = max (max equation.Frequency (abs passing)) (sqrt (stiffness * steepest / heels[1]) * 1.0<1 / s>)
    let count = int (min 1e5 (100.0 * 24.0 * fastest / equation.Frequency))
    let largest = ref 0.0
    let inline watch (_: int) (roll: Hill.Swing) =
        largest.Value <- if abs roll.Value < last then max largest.Value (abs roll.Value) else last
        largest.Value < last
    let rest: Hill.Swing = { Value = start; Rate = 0.0 }
    let step = 2.0 * Math.PI / fastest / 24.0
    RungeKutta.integrateDriven RungeKutta.moved drive rates passing step count rest watch |> ignore
    largest.Value

/// The equivalent linear damping by speed and amplitude. It is that of the simplified Ikeda method, unless the ship is
/// outside its range or has a skeg or a decay record. An anti-roll tank gets no credit.
let damping
    (devices: RollDamping.Devices)
    (ship: Subject)
    (frequency: float<rad / s>)
    : Outcome<float<m / s> -> float<rad> -> float<kg m^2 / s>> =
    let own = RollDamping.prepareWith { devices with Tank = None } ship.Loading
    let simplified (model: RollDamping.Model) =
        IkedaRegression.components IkedaRegression.published model.Water model.Form devices.Keels
    let suits (model: RollDamping.Model) =
        let trial = simplified model 0.0<m / s> frequency (Units.toRadians 25.0<deg>)
        devices.Skegs.IsEmpty && devices.Decay.IsNone && Result.exists (fun found -> found.Notices.IsEmpty) trial
    match Outcome.toOption own with
    | Some model when suits model ->
        Outcome.ok (fun speed amplitude -> (Outcome.get (simplified model speed frequency amplitude)).Total)
    | _ ->
        outcome {
            do!
                Outcome.notice
                    "criteria"
                    "The simplified Ikeda method does not cover this ship, so C2 takes its damping from the hull's sections, or from the decay record if there is one."
            let! model = own
            let! strips = Strips.prepare Strips.Options.Classical ship.Loading
            let wave = snd (RollModel.potential strips frequency)
            return fun speed amplitude -> RollDamping.total model speed frequency amplitude wave
        }

/// The equation whose linear and cubic damping take as much energy as the given one at 1 and at 25 degrees.
let equation (loading: Loading) (frequency: float<rad / s>) (equivalent: float<rad> -> float<kg m^2 / s>) : Equation =
    let inertia = loading.Floating.Mass * loading.Floating.Ship.Water.Gravity * loading.Gm / (frequency * frequency)
    let small, large = Units.toRadians 1.0<deg>, Units.toRadians 25.0<deg>
    let weight (amplitude: float<rad>) = 0.75 * frequency * frequency * amplitude * amplitude
    let cubic = max 0.0<s> ((equivalent large - equivalent small) / inertia / (weight large - weight small))
    {
        Frequency = frequency
        Gm = loading.Gm
        Linear = equivalent small / inertia - cubic * weight small
        Cubic = cubic
    }

/// One speed and heading of C2.
type Run =
    {
        Speed: float<m / s>
        HeadSeas: bool
        /// The largest roll at each of `ImoSeas.steepnesses`.
        Rolls: float<deg>[]
        /// Of the seas in which the roll passes its limit.
        Share: float
    }

/// The runs of C2, from the service speed in following seas to the same in head seas.
let private runs
    (standards: Standards)
    (speed: float<m / s>)
    (ship: Subject)
    (table: ImoSeas.LeverTable)
    (equationAt: float<m / s> -> Equation)
    : Run[] =
    let f = ship.Floating
    let gravity, share = f.Ship.Water.Gravity, ImoSeas.exposure standards.Seas standards.HeightFactor f
    let run (headSeas: bool, factor: float) =
        let met (heading: Heading) =
            Waves.encounter gravity (factor * speed) heading (Waves.frequencyOfLength gravity f.Lpp)
        let passing = if headSeas then -(met Direction.headSeas) else met (Heading 0.0<deg>)
        let roll, start = equationAt (factor * speed), Units.toRadians standards.StartHeel
        let rolls =
            table.Levers
            |> Array.map (fun levers -> Units.toDegrees (largestRoll roll table.Heels levers passing start))
        {
            Speed = factor * speed
            HeadSeas = headSeas
            Rolls = rolls
            Share = share (fun angle -> angle > standards.LargestRoll) rolls
        }
    let falling = standards.SpeedFactors @ [ 0.0 ]
    [|
        for factor in falling -> false, factor
        for factor in List.rev falling -> true, factor
    |]
    |> Array.Parallel.map run

/// The mean share over the speeds, in which the two runs at rest count as one.
let private c2 (runs: Run[]) : float =
    let atRest = runs[runs.Length / 2 - 1].Share + runs[runs.Length / 2].Share
    (Array.sumBy _.Share runs - atRest / 2.0) / float (runs.Length - 1)

/// Both checks, and what lies behind them.
type Assessment = { Waves: GmInWave[]; Runs: Run[]; Finding: LevelOne.Finding }

/// C1 and C2 at a service speed. A ship without a positive GM has no roll period, and fails both.
let assess
    (standards: Standards)
    (speed: float<m / s>)
    (devices: RollDamping.Devices)
    (ship: Subject)
    (body: HullInWaves.Body)
    (table: ImoSeas.LeverTable)
    : Outcome<Assessment> =
    outcome {
        let! waves = standards.Waves |> Seq.map (gmInWave speed ship body) |> Outcome.all
        let! found =
            match rollPeriod ship with
            | None -> Outcome.ok [||]
            | Some period ->
                let frequency = 2.0 * Math.PI / period
                damping devices ship frequency
                |> Outcome.map (fun b -> runs standards speed ship table (b >> equation ship.Loading frequency))
        let requirements =
            [
                Some(waves |> Array.sumBy (fun wave -> if wave.Passes then 0.0 else wave.Wave.Weight))
                |> atMost standards.LargestC1 ("c1", "share of waves that can excite the roll", "")
                (if found.Length = 0 then None else Some(c2 found))
                |> atMost
                    standards.LargestC2
                    ("c2", $"share of seas and speeds with a roll past {Check.text standards.LargestRoll}°", "")
            ]
        return
            {
                Waves = waves
                Runs = found
                Finding = LevelOne.decided (requirements |> List.exists _.Passes) requirements
            }
    }
