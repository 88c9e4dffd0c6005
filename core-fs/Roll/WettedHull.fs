/// Weight, buoyancy and the Froude-Krylov force on the part of a hull that is wet at one instant, about G, in SI.
/// Under a surface of elevation zeta, Wheeler's (1970) stretched pressure lifts a volume at depth D by
/// rho g (1 - k zeta exp(-k D)). Across each slice the surface is taken as straight, and that factor as linear in D.
module internal HybridNaval.Core.WettedHull

open System
open System.Numerics

/// A value for each of heave (of G, up), roll (starboard down) and pitch (bow down).
[<Struct>]
type Triple =
    {
        Heave: float
        Roll: float
        Pitch: float
    }

    static member Zero: Triple = { Heave = 0.0; Roll = 0.0; Pitch = 0.0 }

    /// This plus a factor times a change.
    member inline a.Moved(change: Triple, factor: float) : Triple =
        {
            Heave = a.Heave + factor * change.Heave
            Roll = a.Roll + factor * change.Roll
            Pitch = a.Pitch + factor * change.Pitch
        }

/// A length of hull, X forward of G, with its breadth on the calm waterline.
type Slice = { X: float; Length: float; Breadth: float; Table: SliceTable.Table }

/// A loaded hull in slices.
[<ReferenceEquality>]
type Body =
    {
        Slices: Slice[]
        /// rho g.
        SpecificWeight: float
        /// Of the slices in calm water.
        Volume: float
        /// Of G above the calm water.
        Height: float
        /// The depth of the centre of buoyancy, about which the wave's pressure is expanded.
        MeanDepth: float
        /// A rise of G in roll alone: the free-surface correction, and the slices' own small error in GM.
        Rise: float
    }

/// The water at a slice is four numbers: the elevation, its slope to port, and the loss of lift a + b D.
[<Literal>]
let PerSlice = 4

/// The force and the moments at a position, in water that is given slice by slice.
let forces (body: Body) (water: float[]) (position: Triple) : Triple =
    let struct (sinRoll, cosRoll) = Math.SinCos position.Roll
    let struct (sinPitch, cosPitch) = Math.SinCos position.Pitch
    let secant = 1.0 / cosPitch
    let mutable sum = Triple.Zero
    for i in 0 .. body.Slices.Length - 1 do
        let slice, slope = body.Slices[i], water[PerSlice * i + 1]
        let kept, lostPerDepth = 1.0 - water[PerSlice * i + 2], water[PerSlice * i + 3]
        let cosSlope = 1.0 / sqrt (1.0 + slope * slope)
        let heel = if slope = 0.0 then position.Roll else position.Roll - atan slope
        let sinHeel, cosHeel = cosSlope * (sinRoll - slope * cosRoll), cosSlope * (cosRoll + slope * sinRoll)
        let aboveG = (water[PerSlice * i] - body.Height - position.Heave + slice.X * sinPitch) * secant * cosSlope
        let wet = SliceTable.at slice.Table heel (aboveG + body.Height * cosHeel)
        let lift = kept * wet.Volume - lostPerDepth * wet.Depth
        sum <-
            {
                Heave = sum.Heave + lift
                Roll = sum.Roll + kept * wet.Side - lostPerDepth * wet.SideDepth + body.Height * sinHeel * lift
                Pitch = sum.Pitch - slice.X * cosPitch * lift - sinPitch * (aboveG * lift - kept * wet.Depth)
            }
    {
        Heave = body.SpecificWeight * (sum.Heave - body.Volume)
        Roll = body.SpecificWeight * (cosPitch * sum.Roll + body.Volume * body.Rise * sinRoll)
        Pitch = body.SpecificWeight * sum.Pitch
    }

/// Calm water at every slice.
let calm (body: Body) : float[] = Array.zeroCreate (PerSlice * body.Slices.Length)

/// The water at every slice in a wave of unit amplitude and number k, whose crest is at G. Elevation and slope are
/// those of the straight line that best fits the wave over the slice's waterplane.
let wave (body: Body) (k: float) (Heading angle: Heading) : Complex[] =
    let struct (sine, cosine) = Angle.sinCos angle
    let mean (u: float) = if abs u < 1e-3 then 1.0 else sin u / u
    let tilt (u: float) = if abs u < 1e-3 then 1.0 else 3.0 * (sin u - u * cos u) / (u * u * u)
    let decay = k * exp (-k * body.MeanDepth)
    body.Slices
    |> Array.collect (fun slice ->
        let centre = mean (k * cosine * slice.Length / 2.0) * Complex.FromPolarCoordinates(1.0, -k * cosine * slice.X)
        let across = k * sine * slice.Breadth / 2.0
        let elevation = mean across * centre
        [|
            elevation
            Complex(0.0, -k * sine * tilt across) * centre
            decay * (1.0 + k * body.MeanDepth) * elevation
            -decay * k * elevation
        |])

/// The part of `forces` on the upright ship that is linear in a wave: heave, roll and pitch.
let linearForces (body: Body) (water: Complex[]) : Complex * Complex * Complex =
    let small = 1e-5 * body.MeanDepth
    let slope (part: Complex -> float) =
        let at (size: float) = forces body (water |> Array.map (fun w -> size * part w)) Triple.Zero
        Triple.Zero.Moved((at small).Moved(at -small, -1.0), 0.5 / small)
    let re, im = slope _.Real, slope _.Imaginary
    Complex(re.Heave, im.Heave), Complex(re.Roll, im.Roll), Complex(re.Pitch, im.Pitch)

/// Forty slices, shorter towards the ends, each the mean of eight cuts.
let private slices (mesh: Mesh) : Slice[] =
    let low, high = Mesh.bounds mesh
    Numerics.spaced 41 0.0 1.0
    |> Array.map (fun t -> low.X + (high.X - low.X) * (0.4 * t + 0.3 * (1.0 - cos (Math.PI * t))))
    |> Array.pairwise
    |> Array.Parallel.map (fun (aft, fore) ->
        let cuts = Array.init 8 (fun i -> Section.cut mesh (aft + (fore - aft) * (float i + 0.5) / 8.0))
        {
            X = float (aft + fore) / 2.0
            Length = float (fore - aft)
            Breadth = cuts |> Array.averageBy (Section.breadth 0.0<m> >> float)
            Table = SliceTable.ofSections (fore - aft) cuts
        })

/// Slices the hull. The weight and its centre are those of the slices' own buoyancy, so the ship rests in calm water.
let ofLoading (loading: Loading) : Body =
    let water, parts = loading.Floating.Ship.Water, slices (Loading.body loading)
    let total (part: Slice -> SliceTable.Immersed -> float) =
        parts |> Array.sumBy (fun slice -> part slice (SliceTable.at slice.Table 0.0 0.0))
    let volume = total (fun _ wet -> wet.Volume)
    let centre = total (fun slice wet -> slice.X * wet.Volume) / volume
    let body =
        {
            Slices = parts |> Array.map (fun slice -> { slice with X = slice.X - centre })
            SpecificWeight = float (water.Density * water.Gravity)
            Volume = volume
            Height = float (Loading.toMotionAxes loading loading.Gravity).Z
            MeanDepth = total (fun _ wet -> wet.Depth) / volume
            Rise = 0.0
        }
    let small = 1e-4
    let gm =
        -(forces body (calm body) { Triple.Zero with Roll = small }).Roll / (small * body.SpecificWeight * volume)
    { body with Rise = gm - float loading.Gm }
