/// A ship's roll damping by Ikeda's components, from its own sections and the wave damping of potential theory,
/// or else from a decay record, and that of its anti-roll tank.
module HybridNaval.Core.RollDamping

open System
open System.Numerics
open MathNet.Numerics
open HybridNaval.Core.Ikeda
open HybridNaval.Core.Stations

/// The damping moment B1 p' + B2 p' |p'|.
type Coefficients = { Linear: float<kg m^2 / s>; Quadratic: float<kg m^2> }

/// A free roll at rest, p'' + 2 Ratio w p' + Quadratic p'|p'| + w^2 p = 0, with w = 2 pi / Period.
type Decay = { Period: float<s>; Ratio: float; Quadratic: float }

/// What damps a ship's roll besides its bare hull, and what was measured of it.
type Devices =
    {
        Keels: Keels option
        Skegs: IkedaSkeg.Skeg list
        Tank: UTube.Shape option
        /// Of the ship with its keels and skegs, but with the tank out of use.
        Decay: Decay option
    }

    static member Bare: Devices = { Keels = None; Skegs = []; Tank = None; Decay = None }

/// A hull prepared for the method.
type Model =
    {
        Water: Water
        Form: Ikeda.Form
        /// The immersed sections, in order along x.
        Stations: Station[]
        /// The x on which bilge keels are centred.
        Middle: float<m>
        /// The bare hull's quadratic damping at rest.
        Eddy: float<kg m^2>
        KeelWidth: float<m>
        /// The sections that carry bilge keels, each with its length of keel.
        Keeled: (Station * float<m>) list
        /// Each skeg, with the sections that carry it.
        Skegs: (IkedaSkeg.Skeg * (Station * float<m>) list) list
        Tank: UTube.Tank option
        /// The whole damping at rest but the tank's, where it was measured. It serves at every frequency.
        Measured: Coefficients option
    }

/// The wet sections between two x, each with the length that it stands for.
let private between (aft: float<m>) (forward: float<m>) (stations: Station[]) : (Station * float<m>) list =
    [
        for i, station in Array.indexed stations do
            let edge (j: int) = (station.X + stations[Math.Clamp(j, 0, stations.Length - 1)].X) / 2.0
            let length = min forward (max (edge (i - 1)) (edge (i + 1))) - max aft (min (edge (i - 1)) (edge (i + 1)))
            if length > 0.0<m> && station.Breadth > 0.0<m> && station.Depth > 0.0<m> then
                station, length
    ]

/// The model with other bilge keels, or none.
let internal withKeels (keels: Keels option) (model: Model) : Model =
    let pair = defaultArg keels { Length = 0.0<m>; Width = 0.0<m> }
    { model with
        KeelWidth = pair.Width
        Keeled = between (model.Middle - pair.Length / 2.0) (model.Middle + pair.Length / 2.0) model.Stations
    }

/// The model with G at another height.
let internal withKg (kg: float<m>) (model: Model) : Model =
    let form = { model.Form with Kg = kg }
    let eddies = model.Stations |> Array.map (IkedaSections.eddy model.Water form.Og)
    let moved (tank: UTube.Tank) =
        { tank with
            Coupling = tank.Coupling + tank.Stiffness / model.Water.Gravity * (kg - model.Form.Kg)
        }
    { model with
        Form = form
        Eddy = Numerics.trapezoid (Array.map _.X model.Stations) eddies
        Tank = Option.map moved model.Tank
    }

/// The model from a ship's immersed sections, in order along x, and the x on which any bilge keels are centred.
let ofStations
    (water: Water)
    (form: Ikeda.Form)
    (keels: Keels option)
    (middle: float<m>)
    (stations: Station[])
    : Model =
    {
        Water = water
        Form = form
        Stations = stations
        Middle = middle
        Eddy = 0.0<kg m^2>
        KeelWidth = 0.0<m>
        Keeled = []
        Skegs = []
        Tank = None
        Measured = None
    }
    |> withKg form.Kg
    |> withKeels keels

/// A decay's coefficients, times the inertia that gives its period at the loading's GM.
let private measured (loading: Loading) (decay: Decay) : Coefficients =
    let frequency, floating = 2.0 * Math.PI / decay.Period, loading.Floating
    let inertia = floating.Mass * floating.Ship.Water.Gravity * loading.Gm / (frequency * frequency)
    {
        Linear = 2.0 * decay.Ratio * frequency * inertia
        Quadratic = decay.Quadratic * inertia
    }

/// Says where the damping comes from, and how far Ikeda's method is to be trusted for this form.
let private describe (devices: Devices) (form: Ikeda.Form) : Outcome<unit> =
    outcome {
        if devices.Decay.IsSome then
            do!
                Outcome.notice
                    "roll-decay"
                    "The roll period and the damping at rest are those of the decay record, and hold for the loading in which it was made. Ikeda's lift is added at speed."
        else
            if devices.Keels.IsNone then
                do! Outcome.notice "estimated" "[bilge_keels] is not given, so the ship is taken to have none."
            if form.Block < 0.5 || form.Midship < 0.9 then
                let advice =
                    if devices.Skegs.IsEmpty then
                        "If it has a bar keel or skeg, give [[skeg]], or the damping is understated."
                    else
                        "A roll_decay record would be surer."
                do!
                    Outcome.notice
                        "out-of-range"
                        $"Ikeda's roll damping was made for cargo ships (Cb from 0.5, Cm from 0.9), and this hull has Cb = {Check.text form.Block} and Cm = {Check.text form.Midship}. {advice}"
    }

/// The model of a loaded ship with its devices.
let prepareWith (devices: Devices) (loading: Loading) : Outcome<Model> =
    outcome {
        let floating = loading.Floating
        let length, breadth, draught = floating.Lpp, floating.Breadth, floating.Draught
        let stations = HydrostaticCurves.sectionalAreas 41 floating
        let h, largest = floating.Hydrostatics, stations |> Array.map _.Area |> Array.max
        let ratios = Stations.form (length, breadth, draught) h.Volume largest h.WaterplaneArea
        for pair in Option.toList devices.Keels do
            do! Check.between "bilge_keels.length_m" 0.0<m> length pair.Length
            do! Check.between "bilge_keels.width_m" 0.0<m> (breadth / 4.0) pair.Width
            do! Check.range "Ikeda's bilge keels" "width / B" 0.005 0.06 (pair.Width / breadth)
        for skeg in devices.Skegs do
            do! IkedaSkeg.check draught (stations[0].X, (Array.last stations).X) skeg
        if devices.Decay.IsSome then
            do! Check.positive "With roll_decay, GM (m)" loading.Gm
        let form: Ikeda.Form =
            {
                Length = length
                Breadth = breadth
                Draught = draught
                Block = ratios.Block
                Midship = ratios.Midship
                Kg = loading.Gravity.Z
            }
        do! describe devices form
        let! tanks = devices.Tank |> Option.toList |> List.map (UTube.prepare loading) |> Outcome.all
        return
            { ofStations floating.Ship.Water form devices.Keels floating.Midships stations with
                Skegs = [ for skeg in devices.Skegs -> skeg, between skeg.Aft skeg.Forward stations ]
                Tank = Array.tryHead tanks
                Measured = Option.map (measured loading) devices.Decay
            }
    }

/// The model of a loaded ship with no device but its bilge keels, if it has any.
let prepare (keels: Keels option) (loading: Loading) : Outcome<Model> =
    prepareWith { Devices.Bare with Keels = keels } loading

/// The moment of any anti-roll tank per unit roll.
let internal tankImpedance (model: Model) (frequency: float<rad / s>) : Complex =
    model.Tank |> Option.fold (fun _ tank -> UTube.impedance tank frequency) Complex.Zero

/// A tank's moment in phase with the roll.
type Reaction = { Inertia: float<kg m^2>; Stiffness: float<N m> }

/// That moment at a frequency above 0, for equations in time. At that frequency a loss of stiffness is the same as a
/// gain of inertia, and it is given as one, so that neither can turn negative.
let reaction (model: Model) (frequency: float<rad / s>) : Reaction =
    let stiffness = (tankImpedance model frequency).Real * 1.0<N m>
    {
        Inertia = max 0.0<N m> -stiffness / (frequency * frequency)
        Stiffness = max 0.0<N m> stiffness
    }

/// The equivalent linear damping by component, at a frequency above 0. `wave` is the potential damping at rest.
let components
    (model: Model)
    (speed: float<m / s>)
    (frequency: float<rad / s>)
    (amplitude: float<rad>)
    (wave: float<kg m^2 / s>)
    : Components =
    // The keels' drag coefficient grows as 1 / amplitude, so their damping has a finite limit at zero.
    let least = max amplitude 1e-6
    let keeled (station: Station, length: float<m>) =
        let radius = IkedaSections.bilgeRadius station
        let parts = IkedaSections.keels model.Water model.Form.Og model.KeelWidth radius least station
        (parts.NormalForce + parts.HullPressure) * length
    let skegged (skeg: IkedaSkeg.Skeg, sections: (Station * float<m>) list) =
        sections
        |> List.sumBy (fun (station, length) ->
            IkedaSkeg.damping model.Water model.Form.Og skeg amplitude station * length)
    let atRest =
        match model.Measured with
        | Some b -> { Components.Zero with Measured = b.Linear + equivalent frequency amplitude b.Quadratic }
        | None ->
            { Components.Zero with
                Wave = wave
                Friction = friction model.Water model.Form (model.Form.Length * girth model.Form) frequency
                Eddy = equivalent frequency amplitude model.Eddy
                BilgeKeel = equivalent frequency least (List.sumBy keeled model.Keeled)
                Skeg = equivalent frequency amplitude (List.sumBy skegged model.Skegs)
            }
    { atRest with Tank = (tankImpedance model frequency).Imaginary * 1.0<N m> / frequency }
    |> atSpeed model.Water model.Form speed frequency

/// The sum of the components. The sign of the frequency does not matter.
let total
    (model: Model)
    (speed: float<m / s>)
    (frequency: float<rad / s>)
    (amplitude: float<rad>)
    (wave: float<kg m^2 / s>)
    : float<kg m^2 / s> =
    if frequency = 0.0<rad / s> then
        wave + lift model.Water model.Form speed
    else
        (components model speed (abs frequency) amplitude wave).Total

/// B1 is the damping of the smallest rolls, which decides whether a roll starts. B2 is the slope of a straight line from
/// there through the equivalent damping at amplitudes of 1 to 25 degrees. For a bare hull that line is exact.
let coefficients
    (model: Model)
    (speed: float<m / s>)
    (frequency: float<rad / s>)
    (wave: float<kg m^2 / s>)
    : Coefficients =
    let amplitudes = Numerics.spaced 7 1.0<deg> 25.0<deg> |> Array.map Units.toRadians
    let at (amplitude: float<rad>) = total model speed frequency amplitude wave
    let linear = at 0.0
    let slope =
        Fit.LineThroughOrigin(
            amplitudes |> Array.map (fun a -> float (equivalent frequency a 1.0<kg m^2>)),
            amplitudes |> Array.map (fun a -> float (at a - linear))
        )
    { Linear = linear; Quadratic = slope * 1.0<kg m^2> }
