/// Fourth-order Runge-Kutta for `RollTerms`, with one run in each lane of a vector. Every lane does the same fused
/// operations in the same order, so neither a run's neighbours nor the width of the vector can change its result.
///
/// Time is counted in half steps, which turns most of the method's multiplications into additions. The second and third
/// evaluations share an instant, as do the fourth and the next step's first, and the places of each pair are known
/// before either is made. So each pair shares its coefficients, and only the damping is taken in turn.
module internal HybridNaval.Core.RollKernel

// The loop works through pointers, so that vectors are aligned to the cache and need no bounds check.
#nowarn "9"

open System
open System.Numerics
open System.Runtime.InteropServices
open System.Runtime.Intrinsics
open Microsoft.FSharp.NativeInterop
open HybridNaval.Core.RollTerms

/// The vectors that carry the runs.
type Width =
    /// `Vector<float>`, of whatever size the runtime gives it.
    | Portable
    /// `Vector512<float>`, which is emulated, slowly, where the processor lacks it.
    | Wide

    static member Fastest: Width = if Vector512.IsHardwareAccelerated then Wide else Portable

/// The additions and multiplications of one run's step, a fused pair counting as two: 62 in each of the four
/// evaluations, 24 for the wave at each of two instants, and 18 to combine each of the three motions.
[<Literal>]
let OperationsPerStep = 350

/// No ship pitches a radian.
let pitchLimit: float = 1.0

/// The most runs in a batch whose state stays in the first cache.
[<Literal>]
let MostRuns = 128

/// The places of the vectors that all runs share. The three rows of calm coefficients come first.
[<RequireQualifiedAccess>]
module private Shared =
    [<Literal>]
    let PerRow = 11

    /// What a wave of unit amplitude adds now to four coefficients of heave, four of pitch and three of roll, and then
    /// the term in A^2.
    [<Literal>]
    let Wave = 33

    /// The real and imaginary parts of each of those twelve.
    [<Literal>]
    let Harmonics = 45

    [<Literal>]
    let SecondMean = 69

    [<Literal>]
    let PitchLimit = 70

    [<Literal>]
    let Capsize = 71

    /// The weight of the fourth evaluation.
    [<Literal>]
    let LastWeight = 72

    [<Literal>]
    let Count = 73

/// The places of the vectors of one group of runs. The first five are each followed by pitch and roll.
[<RequireQualifiedAccess>]
module private Own =
    [<Literal>]
    let Place = 0

    /// Between the two halves of a step, the new rate but for the fourth evaluation.
    [<Literal>]
    let Rate = 3

    /// Between the two halves of a step, the rate of the fourth evaluation.
    [<Literal>]
    let Acceleration = 6

    /// The place of the second evaluation, and then of the fourth.
    [<Literal>]
    let Even = 9

    /// The place of the third evaluation.
    [<Literal>]
    let Third = 12

    [<Literal>]
    let Largest = 15

    [<Literal>]
    let Amplitude = 16

    [<Literal>]
    let HeaveLimit = 17

    [<Literal>]
    let Count = 18

/// What the loop works on: the shared vectors, and then each group's.
[<NoEquality; NoComparison>]
type private Work =
    {
        /// Pinned. Its vectors begin at `First`.
        Memory: float[]
        First: int
        /// exp(i we t), and its change in half a step.
        mutable Phase: Complex
        Turn: Complex
        mutable Groups: int
    }

let inline private get (vectors: nativeptr< ^V >) (i: int) : ^V = NativePtr.get vectors i
let inline private set (vectors: nativeptr< ^V >) (i: int) (value: ^V) : unit = NativePtr.set vectors i value
let inline private add (a: ^V) (b: ^V) : ^V = a + b
let inline private times (a: ^V) (b: ^V) : ^V = a * b

/// Works out what a wave of unit amplitude adds to the coefficients when exp(i we t) is `phase`.
let inline private setWave
    ([<InlineIfLambda>] every: float -> ^V)
    ([<InlineIfLambda>] fma: ^V -> ^V -> ^V -> ^V)
    (shared: nativeptr< ^V >)
    (phase: Complex)
    : unit =
    let inline harmonic (i: int) (real: ^V) (imaginary: ^V) =
        let parts = NativePtr.add shared (Shared.Harmonics + 2 * i)
        fma (get parts 0) real (times (get parts 1) imaginary)
    let x, y = phase.Real, phase.Imaginary
    let real, imaginary = every x, every -y
    for i in 0..10 do
        set shared (Shared.Wave + i) (harmonic i real imaginary)
    let second = harmonic 11 (every (x * x - y * y)) (every (-2.0 * x * y))
    set shared (Shared.Wave + 11) (add second (get shared Shared.SecondMean))

/// Two evaluations of one group at one instant: a at the even place, and b at the `other`. For each motion, `firstRate`
/// gives a's rate, `secondRate` gives b's from a's acceleration, and `finish` takes those two and b's acceleration.
let inline private evaluate
    ([<InlineIfLambda>] fma: ^V -> ^V -> ^V -> ^V)
    ([<InlineIfLambda>] size: ^V -> ^V)
    (shared: nativeptr< ^V >, own: nativeptr< ^V >, other: int)
    ([<InlineIfLambda>] firstRate: int -> ^V)
    ([<InlineIfLambda>] secondRate: int -> ^V -> ^V)
    ([<InlineIfLambda>] finish: int -> ^V -> ^V -> ^V -> unit)
    : unit =
    let inline calm (row: int) (i: int) = get shared (Shared.PerRow * row + i)
    let inline wave (row: int) (i: int) = get shared (Shared.Wave + 4 * row + i)
    let za, ta, zb, tb = get own Own.Even, get own (Own.Even + 1), get own other, get own (other + 1)
    let amplitude = get own Own.Amplitude
    let inline now (row: int) (i: int) = fma (wave row i) amplitude (calm row i)
    let inline plane (row: int) (i: int) (byHeave: int) =
        let c, cz = now row i, calm row byHeave
        let a, b = fma za cz c, fma zb cz c
        let ct = calm row (byHeave + 1)
        fma ta ct a, fma tb ct b
    let inline quadric (row: int) (c0: ^V) =
        let c2, c6 = now row 2, calm row 6
        let a, b = fma (fma ta c6 c2) ta c0, fma (fma tb c6 c2) tb c0
        let byA, byB = plane row 1 4
        fma byA za a, fma byB zb b
    let qa, qb = quadric 2 (fma (fma (wave 2 3) amplitude (wave 2 0)) amplitude (calm 2 0))
    let pa, pb = get own (Own.Even + 2), get own (other + 2)
    let sa, sb = times pa pa, times pb pb
    let inline restored (q: ^V) (s: ^V) (p: ^V) = times (fma (fma (fma s (calm 2 8) (calm 2 7)) s (calm 2 3)) s q) p
    let inline rolling (undamped: ^V) (dp: ^V) = fma (fma (size dp) (calm 2 10) (calm 2 9)) dp undamped
    let ra, rb = restored qa sa pa, restored qb sb pb
    let rollA = rolling ra (firstRate 2)
    let dp = secondRate 2 rollA
    finish 2 rollA dp (rolling rb dp)
    let inline vertical (row: int) =
        let a, b = quadric row (now row 0)
        let byA, byB = plane row 3 7
        fma byA sa a, fma byB sb b
    let inline damped (row: int) (undamped: ^V) (dz: ^V) (dt: ^V) = fma dt (calm row 10) (fma dz (calm row 9) undamped)
    let ha, hb = vertical 0
    let ma, mb = vertical 1
    let dza, dta = firstRate 0, firstRate 1
    let heaveA, pitchA = damped 0 ha dza dta, damped 1 ma dza dta
    let dz, dt = secondRate 0 heaveA, secondRate 1 pitchA
    let heaveB, pitchB = damped 0 hb dz dt, damped 1 mb dz dt
    finish 0 heaveA dz heaveB
    finish 1 pitchA dt pitchB

/// Takes steps until a run passes a limit, in any kind of vector, and says how many. With none to take, it only works
/// out from the places and rates what the first step needs.
let inline private advance
    ([<InlineIfLambda>] every: float -> ^V)
    ([<InlineIfLambda>] fma: ^V -> ^V -> ^V -> ^V)
    ([<InlineIfLambda>] size: ^V -> ^V)
    ([<InlineIfLambda>] larger: ^V -> ^V -> ^V)
    ([<InlineIfLambda>] allWithin: ^V -> ^V -> bool)
    (work: Work)
    (steps: int)
    : int =
    // The runtime optimises a loop beside a stack allocation at once, where it would otherwise start with slow code.
    NativePtr.stackalloc<byte> 1 |> ignore
    let shared = NativePtr.ofNativeInt< ^V>(Marshal.UnsafeAddrOfPinnedArrayElement(work.Memory, work.First))
    let groups = NativePtr.add shared Shared.Count
    let mutable taken = 0
    let mutable goesOn = true
    while goesOn do
        if steps > 0 then
            work.Phase <- work.Phase * work.Turn
            setWave every fma shared work.Phase
            for group in 0 .. work.Groups - 1 do
                let own = NativePtr.add groups (Own.Count * group)
                evaluate
                    fma
                    size
                    (shared, own, Own.Third)
                    (fun i -> add (get own (Own.Rate + i)) (get own (Own.Acceleration + i)))
                    (fun i a2 -> add (get own (Own.Rate + i)) a2)
                    (fun i a2 rate3 a3 ->
                        let rate, middle = get own (Own.Rate + i), add a2 a3
                        let sum = add middle (get own (Own.Acceleration + i))
                        let place4 = fma rate3 (every 2.0) (get own (Own.Place + i))
                        set own (Own.Place + i) (fma sum (every (2.0 / 3.0)) (add rate (get own (Own.Even + i))))
                        set own (Own.Even + i) place4
                        set own (Own.Acceleration + i) (fma a3 (every 2.0) rate)
                        set own (Own.Rate + i) (fma (add sum middle) (every (1.0 / 3.0)) rate))
            work.Phase <- work.Phase * work.Turn
            taken <- taken + 1
        goesOn <- taken < steps
        setWave every fma shared work.Phase
        set shared Shared.LastWeight (every (if steps > 0 then 1.0 / 3.0 else 0.0))
        for group in 0 .. work.Groups - 1 do
            let own = NativePtr.add groups (Own.Count * group)
            evaluate
                fma
                size
                (shared, own, Own.Place)
                (fun i -> get own (Own.Acceleration + i))
                (fun i a4 -> fma a4 (get shared Shared.LastWeight) (get own (Own.Rate + i)))
                (fun i _ rate a1 ->
                    let place2 = add rate (get own (Own.Place + i))
                    set own (Own.Rate + i) rate
                    set own (Own.Acceleration + i) a1
                    set own (Own.Even + i) place2
                    set own (Own.Third + i) (add place2 a1))
            let roll = size (get own (Own.Place + 2))
            set own Own.Largest (larger roll (get own Own.Largest))
            if not (allWithin roll (get shared Shared.Capsize)) then
                goesOn <- false
            if not (allWithin (size (get own Own.Place)) (get own Own.HeaveLimit)) then
                goesOn <- false
            if not (allWithin (size (get own (Own.Place + 1))) (get shared Shared.PitchLimit)) then
                goesOn <- false
    GC.KeepAlive work
    taken

let private advancePortable (work: Work) (steps: int) : int =
    advance
        (fun value -> Vector<float> value)
        (fun a b c -> Vector.FusedMultiplyAdd(a, b, c))
        Vector.Abs
        (fun a b -> Vector.MaxNative(a, b))
        (fun a limit -> Vector.LessThanOrEqualAll(a, limit))
        work
        steps

let private advanceWide (work: Work) (steps: int) : int =
    advance
        Vector512.Create
        (fun a b c -> Vector512.FusedMultiplyAdd(a, b, c))
        Vector512.Abs
        (fun a b -> Vector512.MaxNative(a, b))
        (fun a limit -> Vector512.LessThanOrEqualAll(a, limit))
        work
        steps

/// Why a run was stopped.
type Stop =
    | Capsize
    | RunAway

/// One run at t = 0: the wave's amplitude, the motions, and the heave at which it has run away.
type Start = { Amplitude: float<m>; State: Coupled.State; HeaveLimit: float }

/// Runs of one set of terms, which advance together from t = 0. Those that go on are kept in the first lanes, and
/// a spare lane is all zeros, which it stays. It is not for sharing between threads.
[<Sealed>]
type Batch(width: Width, terms: Terms, step: float<s>, capsize: float<rad>, starts: Start[]) =
    let lanes, half = (if width.IsWide then Vector512<float>.Count else Vector<float>.Count), float step / 2.0
    let groupsFor (runs: int) = (runs + lanes - 1) / lanes
    let memory = GC.AllocateArray<float>(8 + lanes * (Shared.Count + Own.Count * groupsFor starts.Length), true)
    let work =
        {
            Memory = memory
            First = int (-Marshal.UnsafeAddrOfPinnedArrayElement(memory, 0) &&& 63n) / sizeof<float>
            Phase = Complex.One
            Turn = Complex.FromPolarCoordinates(1.0, float terms.Encounter * half)
            Groups = groupsFor starts.Length
        }
    let at (lane: int) (own: int) =
        work.First + lanes * (Shared.Count + Own.Count * (lane / lanes) + own) + lane % lanes
    let runIn, laneOf = Array.init starts.Length id, Array.init starts.Length id
    let stops: Stop option[] = Array.create starts.Length None
    let mutable running = starts.Length

    /// Stops each run that has passed a limit, and gives its lane to the last. The comparisons are false for NaN.
    let retire () =
        for lane in running - 1 .. -1 .. 0 do
            let inline size (own: int) = abs memory[at lane own]
            let afloat = size Own.Place <= size Own.HeaveLimit && size (Own.Place + 1) <= pitchLimit
            if not (afloat && size (Own.Place + 2) <= capsize) then
                stops[runIn[lane]] <- Some(if afloat && Double.IsFinite(size (Own.Place + 2)) then Capsize else RunAway)
                running <- running - 1
                runIn[lane] <- runIn[running]
                laneOf[runIn[lane]] <- lane
                for own in 0 .. Own.Count - 1 do
                    memory[at lane own] <- memory[at running own]
                    memory[at running own] <- 0.0
        work.Groups <- groupsFor running

    let take (steps: int) =
        let taken = if width.IsWide then advanceWide work steps else advancePortable work steps
        retire ()
        taken

    do
        let share (i: int) (value: float) = Array.Fill(memory, value, work.First + lanes * i, lanes)
        for i, row in Array.indexed [| terms.Heave; terms.Pitch; terms.Roll |] do
            for j in 0 .. Shared.PerRow - 1 do
                let scale =
                    if j < 9 then half * half
                    elif i = 2 && j = 10 then 1.0
                    else half
                share (Shared.PerRow * i + j) (scale * row.Calm[j])
        Array.concat [ terms.Heave.Wave; terms.Pitch.Wave; terms.Roll.Wave; [| terms.SecondSwing |] ]
        |> Array.iteri (fun i w ->
            share (Shared.Harmonics + 2 * i) (half * half * w.Real)
            share (Shared.Harmonics + 2 * i + 1) (half * half * w.Imaginary))
        share Shared.SecondMean (half * half * terms.SecondMean)
        share Shared.PitchLimit pitchLimit
        share Shared.Capsize capsize
        for lane, start in Array.indexed starts do
            for i, motion in Array.indexed [| start.State.Z; start.State.Theta; start.State.Phi |] do
                memory[at lane (Own.Place + i)] <- motion.Value
                memory[at lane (Own.Rate + i)] <- half * motion.Rate
            memory[at lane Own.Amplitude] <- float start.Amplitude
            memory[at lane Own.HeaveLimit] <- start.HeaveLimit
        take 0 |> ignore

    member _.IsRunning: bool = running > 0

    /// Takes so many steps in each run that has not stopped.
    member _.Advance(steps: int) : unit =
        let mutable left = steps
        while left > 0 && running > 0 do
            left <- left - take left

    member _.Stop(run: int) : Stop option = stops[run]

    /// The motions now; all zero once the run has stopped.
    member _.State(run: int) : Coupled.State =
        let swing (i: int) : Hill.Swing =
            if stops[run].IsSome then
                { Value = 0.0; Rate = 0.0 }
            else
                {
                    Value = memory[at laneOf[run] (Own.Place + i)]
                    Rate = memory[at laneOf[run] (Own.Rate + i)] / half
                }
        { Z = swing 0; Theta = swing 1; Phi = swing 2 }

    /// Each run's largest roll since this was last asked; 0 once it has stopped.
    member _.TakeLargest() : float<rad>[] =
        let largest = Array.zeroCreate starts.Length
        for lane in 0 .. running - 1 do
            largest[runIn[lane]] <- memory[at lane Own.Largest]
            memory[at lane Own.Largest] <- 0.0
        largest
