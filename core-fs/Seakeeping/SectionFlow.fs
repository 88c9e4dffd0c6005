/// The flow round a section that heaves, sways or rolls in the surface of deep water, by boundary elements.
/// With the normal n into the water, the potential per unit velocity has d(psi)/dn = N and satisfies
///     pi psi(P) + integral of psi dG/dn = integral of G N
/// on the contour. The same identity without its first term holds on the waterline inside the hull. Solving both by
/// least squares (Schenck 1968) leaves no irregular frequencies.
module HybridNaval.Core.SectionFlow

open System
open System.Numerics
open System.Runtime.CompilerServices
open HybridNaval.Core.Contour
open HybridNaval.Core.Scaling

/// Values per unit length and density, of one kind, for each motion of a section.
[<Struct>]
type internal Terms =
    {
        Heave: float
        Sway: float
        SwayRoll: float
        Roll: float
    }

    static member inline Zero: Terms = { Heave = 0.0; Sway = 0.0; SwayRoll = 0.0; Roll = 0.0 }

    /// These plus a factor times others.
    member inline a.Plus(factor: float, b: Terms) : Terms =
        {
            Heave = a.Heave + factor * b.Heave
            Sway = a.Sway + factor * b.Sway
            SwayRoll = a.SwayRoll + factor * b.SwayRoll
            Roll = a.Roll + factor * b.Roll
        }

/// One section at one frequency. Potentials are per panel of the port side.
type internal Flow =
    {
        HeavePotential: Complex[]
        SwayPotential: Complex[]
        RollPotential: Complex[]
        AddedMass: Terms
        /// The far waves' amplitude per unit motion, over K. Roll's is signed against sway's; SwayRoll is unused.
        Waves: Terms
    }

/// What the equations need of a field point and a node, at any frequency: v / K with its size and logarithm.
[<Struct>]
type private Pair = { Offset: Complex; Size: float; Logarithm: Complex }

/// A contour with the terms that do not depend on frequency. Field points come in pairs: to port, then mirrored.
type internal Geometry =
    private
        {
            Contour: Contour
            /// The height of the roll axis.
            Pole: float
            Points: Complex[]
            /// By field point, then node.
            Pairs: Pair[]
            /// The integrals of ln R - ln R' and of its normal derivative, by field point, then panel.
            Rankine: struct (float * float)[]
        }

/// Where the identity is imposed inside each stretch of waterline. No sloshing mode has a node at all of them.
let private lidFractions = [| 0.13; 0.41; 0.67; 0.88 |]

/// The weight of those equations: enough to fix a sloshing mode, too little to disturb the others.
let private lidWeight = 0.6

/// N for roll, starboard down, about the axis at height `pole`.
let inline internal rollNormal (pole: float) (p: Panel) : float =
    p.Middle.Real * p.Normal.Imaginary - (p.Middle.Imaginary - pole) * p.Normal.Real

let internal geometry (pole: float) (contour: Contour) : Geometry =
    let nodes, panels = contour.Nodes, contour.Panels
    let lid =
        contour.Waterline
        |> Array.filter (fun (inner, outer) -> outer > inner)
        |> Array.collect (fun (inner, outer) ->
            lidFractions |> Array.map (fun f -> Complex(inner + f * (outer - inner), 0.0)))
    let points =
        Array.append (Array.map _.Middle panels) lid |> Array.collect (fun p -> [| p; -Complex.Conjugate p |])
    let pair (index: int) =
        let p, q = points[index / nodes.Length], nodes[index % nodes.Length]
        let offset = Complex(-p.Imaginary - q.Imaginary, q.Real - p.Real)
        { Offset = offset; Size = offset.Magnitude; Logarithm = Complex.Log offset }
    let rankine (index: int) =
        let i, j = index / panels.Length, index % panels.Length
        let a, b = nodes[panels[j].Node], nodes[panels[j].Node + 1]
        let struct (source, dipole) = WaveSource.logarithmic points[i] a b
        let struct (imageSource, imageDipole) = WaveSource.logarithmic (Complex.Conjugate points[i]) a b
        struct (source - imageSource, (if i = 2 * j then Math.PI else dipole) - imageDipole)
    {
        Contour = contour
        Pole = pole
        Points = points
        Pairs = Array.init (points.Length * nodes.Length) pair
        Rankine = Array.init (points.Length * panels.Length) rankine
    }

/// exp(K (z - i y)).
let private wave (number: float) (p: Complex) : Complex =
    Complex.FromPolarCoordinates(exp (number * p.Imaginary), -number * p.Real)

/// Fills the columns of the even problem (heave) and the odd one (sway, roll), with their right-hand sides last.
[<MethodImpl(MethodImplOptions.AggressiveOptimization)>]
let private assemble (g: Geometry) (number: float) (atNodes: Complex[]) (even: Complex[]) (odd: Complex[]) : unit =
    let panels, nodes, rows = g.Contour.Panels, atNodes.Length, g.Points.Length / 2
    let count, logNumber, perNumber = panels.Length, log number, 1.0 / number
    let decay, value = Array.zeroCreate<Complex> nodes, Array.zeroCreate<Complex> nodes
    for point in 0 .. g.Points.Length - 1 do
        let row, first = point / 2, point * nodes
        let weight = if row < count then 1.0 else lidWeight
        let oddWeight = if point % 2 = 0 then weight else -weight
        let atPoint = Complex.Conjugate(wave number g.Points[point])
        for n in 0 .. nodes - 1 do
            let pair = g.Pairs[first + n]
            decay[n] <- atPoint * atNodes[n]
            value[n] <-
                WaveSource.principalValue
                    (number *. pair.Offset)
                    (number * pair.Size)
                    (logNumber + pair.Logarithm)
                    decay[n]
        let mutable heave = Complex.Zero
        let mutable sway = Complex.Zero
        let mutable roll = Complex.Zero
        for j in 0 .. count - 1 do
            let panel = panels[j]
            let n = panel.Node
            let struct (rankineSource, rankineDipole) = g.Rankine[point * count + j]
            // Along the panel dv = -K n dl, and exp(-v) Ei(v) has the primitive ln v - exp(-v) Ei(v).
            let change, fall = value[n + 1] - value[n], decay[n + 1] - decay[n]
            let primitive = g.Pairs[first + n + 1].Logarithm - g.Pairs[first + n].Logarithm - change
            let along = -2.0 * perNumber *. Complex.Conjugate panel.Normal
            let source = Complex(rankineSource + (primitive * along).Real, -Math.PI * (fall * along).Real)
            let dipole = Complex(rankineDipole + 2.0 * change.Imaginary, 2.0 * Math.PI * fall.Imaginary)
            even[j * rows + row] <- even[j * rows + row] + weight *. dipole
            odd[j * rows + row] <- odd[j * rows + row] + oddWeight *. dipole
            heave <- heave + panel.Normal.Imaginary *. source
            sway <- sway + panel.Normal.Real *. source
            roll <- roll + rollNormal g.Pole panel *. source
        let side = count * rows + row
        even[side] <- even[side] + weight *. heave
        odd[side] <- odd[side] + oddWeight *. sway
        odd[side + rows] <- odd[side + rows] + oddWeight *. roll

/// -(integral of psi N) over both sides: added mass - i damping / w, per unit density.
let inline private pressure (panels: Panel[]) (potential: Complex[]) ([<InlineIfLambda>] normal: Panel -> float) =
    let mutable sum = Complex.Zero
    for j in 0 .. panels.Length - 1 do
        sum <- sum - 2.0 * normal panels[j] * panels[j].Length *. potential[j]
    sum

/// Kochin's function, the integral of (phi N - psi d(phi)/dn), where phi is a part of exp(K (z - i y)).
let inline private kochin
    (panels: Panel[])
    (number: float)
    (atNodes: Complex[])
    ([<InlineIfLambda>] part: Complex -> float)
    (potential: Complex[])
    ([<InlineIfLambda>] normal: Panel -> float)
    : Complex =
    let mutable sum = Complex.Zero
    for j in 0 .. panels.Length - 1 do
        let p = panels[j]
        let change = atNodes[p.Node + 1] - atNodes[p.Node]
        let mean = part (change * Complex.Conjugate p.Normal) / number
        sum <- sum + 2.0 *. (mean * normal p - part (Complex(change.Imaginary, -change.Real)) *. potential[j])
    sum

/// Solves a section at the wave number K = w^2 / g.
[<MethodImpl(MethodImplOptions.AggressiveOptimization)>]
let internal solve (g: Geometry) (number: float) : Flow =
    let panels, rows, pool = g.Contour.Panels, g.Points.Length / 2, Buffers.ArrayPool<Complex>.Shared
    let size = rows * (panels.Length + 2)
    let even, odd = pool.Rent size, pool.Rent size
    Array.Clear(even, 0, size)
    Array.Clear(odd, 0, size)
    let atNodes = g.Contour.Nodes |> Array.map (wave number)
    assemble g number atNodes even odd
    let heave = (LeastSquares.solve rows panels.Length 1 even)[0]
    let lateral = LeastSquares.solve rows panels.Length 2 odd
    pool.Return even
    pool.Return odd
    let sway, roll = lateral[0], lateral[1]
    let swayWave = kochin panels number atNodes _.Imaginary sway _.Normal.Real
    let rollWave = kochin panels number atNodes _.Imaginary roll (rollNormal g.Pole)
    {
        HeavePotential = heave
        SwayPotential = sway
        RollPotential = roll
        AddedMass =
            {
                Heave = (pressure panels heave _.Normal.Imaginary).Real
                Sway = (pressure panels sway _.Normal.Real).Real
                SwayRoll = (pressure panels sway (rollNormal g.Pole) + pressure panels roll _.Normal.Real).Real / 2.0
                Roll = (pressure panels roll (rollNormal g.Pole)).Real
            }
        Waves =
            {
                Heave = (kochin panels number atNodes _.Real heave _.Normal.Imaginary).Magnitude
                Sway = swayWave.Magnitude
                SwayRoll = 0.0
                Roll = Math.CopySign(rollWave.Magnitude, (rollWave * Complex.Conjugate swayWave).Real)
            }
    }

/// Damping over density and frequency, from the energy that the waves carry away, so that it is never negative.
let inline internal radiated (waves: Terms) : Terms =
    {
        Heave = waves.Heave * waves.Heave
        Sway = waves.Sway * waves.Sway
        SwayRoll = waves.Sway * waves.Roll
        Roll = waves.Roll * waves.Roll
    }

/// The same from the pressure on the contour. The two agree as far as the panels resolve the flow.
let internal dissipated (g: Geometry) (flow: Flow) : Terms =
    let panels = g.Contour.Panels
    {
        Heave = -(pressure panels flow.HeavePotential _.Normal.Imaginary).Imaginary
        Sway = -(pressure panels flow.SwayPotential _.Normal.Real).Imaginary
        SwayRoll = -(pressure panels flow.RollPotential _.Normal.Real).Imaginary
        Roll = -(pressure panels flow.RollPotential (rollNormal g.Pole)).Imaginary
    }

/// Added mass and damping per unit length. 2 is sway, 3 heave and 4 roll.
type Coefficients =
    {
        A22: float<kg / m>
        A33: float<kg / m>
        A24: float<kg>
        A44: float<kg m>
        B22: float<kg / (m s)>
        B33: float<kg / (m s)>
        B24: float<kg / s>
        B44: float<kg m / s>
    }

let internal dimensional (water: Water) (frequency: float<rad / s>) (mass: Terms) (damping: Terms) : Coefficients =
    let rho, rate = water.Density, water.Density * abs frequency
    {
        A22 = rho * mass.Sway * 1.0<m^2>
        A33 = rho * mass.Heave * 1.0<m^2>
        A24 = rho * mass.SwayRoll * 1.0<m^3>
        A44 = rho * mass.Roll * 1.0<m^4>
        B22 = rate * damping.Sway * 1.0<m^2>
        B33 = rate * damping.Heave * 1.0<m^2>
        B24 = rate * damping.SwayRoll * 1.0<m^3>
        B44 = rate * damping.Roll * 1.0<m^4>
    }

/// The coefficients of a symmetric section whose waterline is z = 0, at each frequency, with about `panels` panels
/// a side and the roll axis at the height `rollAxis`. The section may be submerged or in pieces.
let coefficients
    (water: Water)
    (panels: int)
    (rollAxis: float<m>)
    (section: Section)
    (frequencies: float<rad / s>[])
    : Outcome<Coefficients[]> =
    outcome {
        do! Check.between "panels" 6.0 200.0 (float panels)
        for frequency in frequencies do
            do! Check.between "omega" 1e-4<rad / s> 1e3<rad / s> frequency
        let g = ofSection panels (Section.depth 0.0<m> section) section |> geometry (float rollAxis)
        return
            frequencies
            |> Array.map (fun frequency ->
                let flow = solve g (float (Waves.number water.Gravity frequency))
                dimensional water frequency flow.AddedMass (radiated flow.Waves))
    }
