/// The classical fourth-order Runge-Kutta method, for equations whose time enters through one regular wave.
module internal HybridNaval.Core.RungeKutta

open System.Numerics

/// Re[amplitude * wave], the present value of a harmonic quantity.
let inline now (amplitude: Complex) (wave: Complex) : float =
    amplitude.Real * wave.Real - amplitude.Imaginary * wave.Imaginary

/// Takes up to `count` steps of length h from t = 0, and gives the last state. `moved` is state + factor * change.
/// `drive` gets t and exp(i w t), which is advanced by rotation, and works out once for each instant what `rates` needs
/// of the wave. `proceed` sees the number and state of each step, the start included, and can stop the run.
let inline integrateDriven
    ([<InlineIfLambda>] moved: 'State -> 'State -> float -> 'State)
    ([<InlineIfLambda>] drive: float<s> -> Complex -> 'Drive)
    ([<InlineIfLambda>] rates: 'Drive -> 'State -> 'State)
    (frequency: float<rad / s>)
    (h: float<s>)
    (count: int)
    (start: 'State)
    ([<InlineIfLambda>] proceed: int -> 'State -> bool)
    : 'State =
    let dt, halfTurn = float h, Complex.FromPolarCoordinates(1.0, frequency * h / 2.0)
    let mutable state = start
    let mutable wave = Complex.One
    let mutable driving = drive 0.0<s> wave
    let mutable step = 0
    while proceed step state && step < count do
        let k1 = rates driving state
        wave <- wave * halfTurn
        driving <- drive ((float step + 0.5) * h) wave
        let k2 = rates driving (moved state k1 (dt / 2.0))
        let k3 = rates driving (moved state k2 (dt / 2.0))
        step <- step + 1
        wave <- wave * halfTurn
        driving <- drive (float step * h) wave
        let k4 = rates driving (moved state k3 dt)
        state <- moved state (moved (moved k1 k4 1.0) (moved k2 k3 1.0) 2.0) (dt / 6.0)
    state

/// state + factor * change, for any state with that as its member Moved.
let inline moved (state: ^State) (change: ^State) (factor: float) : ^State =
    (^State: (member Moved: ^State * float -> ^State) (state, change, factor))

/// `integrateDriven` for such a state, where `rates` gets exp(i w t) itself.
let inline integrate
    ([<InlineIfLambda>] rates: Complex -> ^State -> ^State)
    (frequency: float<rad / s>)
    (h: float<s>)
    (count: int)
    (start: ^State)
    ([<InlineIfLambda>] proceed: int -> ^State -> bool)
    : ^State =
    integrateDriven moved (fun _ wave -> wave) rates frequency h count start proceed
