/// The flow round a section that heaves, sways or rolls in the surface of deep water, by boundary elements.
/// With the normal n into the water, the potential per unit velocity has d(psi)/dn = N and satisfies
///     pi psi(P) + integral of psi dG/dn = integral of G N
/// on the contour. The same identity without its first term holds on the waterline inside the hull. Solving both by
/// least squares (Schenck 1968) leaves no irregular frequencies.
module HybridNaval.Core.SectionFlow

open System
open System.Numerics
open HybridNaval.Core.ComplexLanes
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

/// What the equations need of a vector of field points and a node, at any frequency: v / K, its logarithm, and its
/// largest size.
[<Struct; NoEquality; NoComparison>]
type private Pair = { Offset: Lanes; Logarithm: Lanes; Largest: float }

/// The integrals over a panel of ln R - ln R' and of its normal derivative, for a vector of field points.
[<Struct; NoEquality; NoComparison>]
type private Rankine = { Source: Vector<float>; Dipole: Vector<float> }

/// Field points on one side, with their terms by node and by panel.
[<NoEquality; NoComparison>]
type private Side = { Pairs: Pair[]; Rankine: Rankine[] }

/// As many equations as a vector has lanes. Each is the sum or the difference of the identity at a point to port and
/// at its mirror image. Lanes past the last equation have no weight.
[<NoEquality; NoComparison>]
type private Rows = { Points: Complex[]; Weights: Vector<float>; Port: Side; Starboard: Side }

/// A contour with the terms that do not depend on frequency.
[<NoEquality; NoComparison>]
type internal Geometry =
    private
        {
            Contour: Contour
            /// The height of the roll axis.
            Pole: float
            Rows: Rows[]
        }

/// Where the identity is imposed inside each stretch of waterline. No sloshing mode has a node at all of them.
let private lidFractions = [| 0.13; 0.41; 0.67; 0.88 |]

/// The weight of those equations: enough to fix a sloshing mode, too little to disturb the others.
let private lidWeight = 0.6

/// N for roll, starboard down, about the axis at height `pole`.
let inline internal rollNormal (pole: float) (p: Panel) : float =
    p.Middle.Real * p.Normal.Imaginary - (p.Middle.Imaginary - pole) * p.Normal.Real

/// `isOwn lane panel` says whether a lane's point lies on a panel.
let private sideOf (contour: Contour) (isOwn: int -> int -> bool) (points: Complex[]) : Side =
    let nodes, panels = contour.Nodes, contour.Panels
    let pairs, rankine = Array.zeroCreate nodes.Length, Array.zeroCreate panels.Length
    for n in 0 .. nodes.Length - 1 do
        let offset (lane: int) =
            Complex(-points[lane].Imaginary - nodes[n].Imaginary, nodes[n].Real - points[lane].Real)
        let mutable largest = 0.0
        for lane in 0 .. points.Length - 1 do
            largest <- max largest (squared (offset lane))
        pairs[n] <-
            {
                Offset = lanesOf offset
                Logarithm = lanesOf (offset >> Complex.Log)
                Largest = sqrt largest
            }
    for j in 0 .. panels.Length - 1 do
        let a, b = nodes[panels[j].Node], nodes[panels[j].Node + 1]
        let both =
            lanesOf (fun lane ->
                let struct (source, dipole) = WaveSource.logarithmic points[lane] a b
                let struct (imageSource, imageDipole) = WaveSource.logarithmic (Complex.Conjugate points[lane]) a b
                Complex(source - imageSource, (if isOwn lane j then Math.PI else dipole) - imageDipole))
        rankine[j] <- { Source = both.Re; Dipole = both.Im }
    { Pairs = pairs; Rankine = rankine }

let internal geometry (pole: float) (contour: Contour) : Geometry =
    let lid =
        contour.Waterline
        |> Array.filter (fun (inner, outer) -> outer > inner)
        |> Array.collect (fun (inner, outer) ->
            lidFractions |> Array.map (fun f -> Complex(inner + f * (outer - inner), 0.0)))
    let points, width = Array.append (Array.map _.Middle contour.Panels) lid, Vector<float>.Count
    let weight (row: int) =
        if row < contour.Panels.Length then 1.0
        elif row < points.Length then lidWeight
        else 0.0
    let rows (block: int) =
        let first = block * width
        let own = Array.init width (fun lane -> points[min (first + lane) (points.Length - 1)])
        {
            Points = own
            Weights = Vector<float>(Array.init width (fun lane -> weight (first + lane)))
            Port = sideOf contour (fun lane panel -> first + lane = panel) own
            Starboard = sideOf contour (fun _ _ -> false) (own |> Array.map (fun p -> -Complex.Conjugate p))
        }
    {
        Contour = contour
        Pole = pole
        Rows = Array.init ((points.Length + width - 1) / width) rows
    }

/// exp(K (z - i y)).
let private wave (number: float) (p: Complex) : Complex =
    Complex.FromPolarCoordinates(exp (number * p.Imaginary), -number * p.Real)

/// The integrals over each panel of G and of dG/dn, as seen from one side's points, at which conj(wave) is `atPoints`.
let private influence
    (panels: Panel[], side: Side)
    (number: float, atNodes: Complex[], atPoints: Lanes)
    (values: Lanes[], sources: Lanes[], dipoles: Lanes[])
    : unit =
    optimiseAtOnce ()
    let k, logK = Vector<float> number, Vector<float>(log number)
    for n in 0 .. atNodes.Length - 1 do
        let pair = &side.Pairs[n]
        let logarithm = { pair.Logarithm with Re = pair.Logarithm.Re + logK }
        let decay = atPoints *| Lanes.All atNodes[n]
        values[n] <- WaveSource.principalValue (pair.Offset.Times k) (number * pair.Largest) logarithm decay
    for j in 0 .. panels.Length - 1 do
        let n = panels[j].Node
        // Along the panel dv = -K n dl, and exp(-v) Ei(v) has the primitive ln v - exp(-v) Ei(v).
        let change, fall = values[n + 1] -| values[n], atPoints *| Lanes.All(atNodes[n + 1] - atNodes[n])
        let primitive = side.Pairs[n + 1].Logarithm -| side.Pairs[n].Logarithm -| change
        let along = Lanes.All(-2.0 / number *. Complex.Conjugate panels[j].Normal)
        sources[j] <-
            {
                Re = side.Rankine[j].Source + (primitive *| along).Re
                Im = (fall *| along).Re * -Math.PI
            }
        dipoles[j] <- { Re = side.Rankine[j].Dipole + change.Im * 2.0; Im = fall.Im * (2.0 * Math.PI) }

/// Fills the columns of the even problem (heave) and the odd one (sway, roll), with their right-hand sides last.
let private assemble (g: Geometry) (number: float) (atNodes: Complex[]) (even: Lanes[]) (odd: Lanes[]) : unit =
    optimiseAtOnce ()
    let panels, height, pool = g.Contour.Panels, g.Rows.Length, Buffers.ArrayPool<Lanes>.Shared
    let values, sources, dipoles = pool.Rent atNodes.Length, pool.Rent panels.Length, pool.Rent panels.Length
    let mirrorSources, mirrorDipoles = pool.Rent panels.Length, pool.Rent panels.Length
    for row in 0 .. height - 1 do
        let rows = g.Rows[row]
        let atPoints = lanesOf (fun lane -> wave number rows.Points[lane])
        influence (panels, rows.Port) (number, atNodes, atPoints.Conjugate) (values, sources, dipoles)
        influence (panels, rows.Starboard) (number, atNodes, atPoints) (values, mirrorSources, mirrorDipoles)
        let mutable heave = Lanes.Zero
        let mutable sway = Lanes.Zero
        let mutable roll = Lanes.Zero
        for j in 0 .. panels.Length - 1 do
            let panel, difference = panels[j], sources[j] -| mirrorSources[j]
            even[j * height + row] <- (dipoles[j] +| mirrorDipoles[j]).Times rows.Weights
            odd[j * height + row] <- (dipoles[j] -| mirrorDipoles[j]).Times rows.Weights
            heave <- heave +| (sources[j] +| mirrorSources[j]).Times(Vector<float> panel.Normal.Imaginary)
            sway <- sway +| difference.Times(Vector<float> panel.Normal.Real)
            roll <- roll +| difference.Times(Vector<float>(rollNormal g.Pole panel))
        let side = panels.Length * height + row
        even[side] <- heave.Times rows.Weights
        odd[side] <- sway.Times rows.Weights
        odd[side + height] <- roll.Times rows.Weights
    for rented in [| values; sources; dipoles; mirrorSources; mirrorDipoles |] do
        pool.Return rented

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
let internal solve (g: Geometry) (number: float) : Flow =
    let panels, height, pool = g.Contour.Panels, g.Rows.Length, Buffers.ArrayPool<Lanes>.Shared
    let size = height * (panels.Length + 2)
    let even, odd = pool.Rent size, pool.Rent size
    let atNodes = g.Contour.Nodes |> Array.map (wave number)
    assemble g number atNodes even odd
    let heave = (LeastSquares.solve height panels.Length 1 even)[0]
    let lateral = LeastSquares.solve height panels.Length 2 odd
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
let internal radiated (waves: Terms) : Terms =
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
