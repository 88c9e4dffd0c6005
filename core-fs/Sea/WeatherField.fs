/// One quantity on a grid over time: bilinear in space and linear in time. Times are seconds since 1970, UTC.
module HybridNaval.Core.WeatherField

open System
open HybridNaval.Core.WeatherGrid

/// What a field holds. Wind, current and direction have two numbers at each node, and the others one.
type Quantity =
    /// Significant height in metres.
    | WaveHeight = 0
    /// East and north parts of the unit vector towards where the waves come from: see `directionVectors`.
    | WaveDirection = 1
    /// Seconds, of the spectrum's peak.
    | PeakPeriod = 2
    /// Seconds, 2 pi m(-1) / m0: ERA5's mean wave period.
    | EnergyPeriod = 3
    /// Seconds, 2 pi m0 / m1.
    | MeanPeriod = 4
    /// Seconds, 2 pi sqrt(m0 / m2).
    | ZeroCrossingPeriod = 5
    /// East and north velocity of the air at 10 m, in m/s.
    | Wind = 6
    /// East and north velocity of the surface water, in m/s.
    | Current = 7

/// How a reading was come by.
type internal Found =
    | Interpolated = 0
    /// From the nearest node that has a value.
    | Nearby = 1
    /// In the field, but with no value within reach.
    | Masked = 2
    /// Outside the field's area or times.
    | Outside = 3

/// One or two numbers.
[<Struct>]
type internal Reading = { X: float; Y: float; Found: Found }

/// Where a position and time fall in a field. Fields on the same grid and times share it.
[<Struct>]
type internal Stencil = { Cell: Cell; Frame: int; Later: float }

/// The numbers at each node of a quantity.
let width (quantity: Quantity) : int = if quantity = Quantity.WaveDirection || quantity >= Quantity.Wind then 2 else 1

/// Compass directions in degrees as unit vectors, so that 350 and 10 average to 0.
let directionVectors (degrees: float32[]) : float32[] =
    let vectors = Array.zeroCreate (2 * degrees.Length)
    for i in 0 .. degrees.Length - 1 do
        let struct (east, north) = Angle.sinCos (float degrees[i] * 1.0<deg>)
        vectors[2 * i] <- float32 east
        vectors[2 * i + 1] <- float32 north
    vectors

/// What turns a wind at a height into the wind at 10 m, by the ITTC's 1/9 power law.
let internal toTenMetres (height: float<m>) : float =
    float (Beaufort.windAtHeight (1.0 / 9.0) height 10.0<m> 1.0<m / s>)

/// How far a value is borrowed when the cell has none: 30 nautical miles, or a row and a half on a coarse grid.
let internal reach (grid: Grid) : float<deg> = max 0.5<deg> (1.5 * grid.LatitudeStep)

let internal outside: Reading = { X = 0.0; Y = 0.0; Found = Found.Outside }

/// The reading a fraction of the way from one to another. It is as doubtful as the worse of them.
let inline internal blend (a: Reading) (b: Reading) (fraction: float) : Reading =
    {
        X = a.X + fraction * (b.X - a.X)
        Y = a.Y + fraction * (b.Y - a.Y)
        Found = if a.Found > b.Found then a.Found else b.Found
    }

/// One of the `width` numbers of each node, across a cell. NaN if a corner has no value.
let inline private bilinear (values: float32[]) (cell: inref<Cell>) (width: int) (part: int) : float =
    let west, east = 1.0 - cell.East, cell.East
    let lower =
        float values[cell.SouthWest * width + part] * west + float values[cell.SouthEast * width + part] * east
    let upper =
        float values[cell.NorthWest * width + part] * west + float values[cell.NorthEast * width + part] * east
    lower * (1.0 - cell.North) + upper * cell.North

/// A quantity on one grid at rising times. NaN marks a node with no value, such as land.
[<Sealed>]
type Field private (quantity: Quantity, grid: Grid, times: Axis, frames: float32[][]) =
    let width = width quantity

    /// Shares the weights among the corners that have data, and failing that takes the nearest node that has.
    let besideGap (values: float32[]) (cell: Cell) (at: Position) =
        let mutable x = 0.0
        let mutable y = 0.0
        let mutable total = 0.0
        for corner in 0..3 do
            let isEast, isNorth = corner % 2 = 1, corner >= 2
            let node =
                if isNorth then (if isEast then cell.NorthEast else cell.NorthWest)
                elif isEast then cell.SouthEast
                else cell.SouthWest
            let weight =
                (if isEast then cell.East else 1.0 - cell.East) * (if isNorth then cell.North else 1.0 - cell.North)
            if not (Single.IsNaN values[node * width]) then
                x <- x + weight * float values[node * width]
                y <- y + weight * float values[node * width + width - 1]
                total <- total + weight
        // Next to no weight means that the position is on a missing node, give or take the rounding of coordinates.
        if total > 1e-3 then
            { X = x / total; Y = y / total; Found = Found.Interpolated }
        else
            match grid.Nearest(values, width, at, reach grid) with
            | -1 -> { X = 0.0; Y = 0.0; Found = Found.Masked }
            | node ->
                {
                    X = float values[node * width]
                    Y = float values[node * width + width - 1]
                    Found = Found.Nearby
                }

    let inFrame (values: float32[]) (cell: inref<Cell>) (at: Position) =
        let x = bilinear values &cell width 0
        if Double.IsNaN x then
            besideGap values cell at
        else
            {
                X = x
                Y = (if width = 2 then bilinear values &cell 2 1 else x)
                Found = Found.Interpolated
            }

    /// A field from one frame of node values for each time. It keeps the frames, which are too large to copy:
    /// do not change them afterwards.
    static member Create(quantity: Quantity, grid: Grid, times: float<s>[], frames: float32[][]) : Outcome<Field> =
        let width = width quantity
        let sound (frame: float32[]) =
            let mutable ok = frame.Length = grid.Nodes * width
            for node in 0 .. (if ok then grid.Nodes - 1 else -1) do
                let x, y = frame[node * width], frame[node * width + width - 1]
                let possible = Single.IsFinite x && Single.IsFinite y && (width = 2 || x >= 0.0f)
                ok <- ok && (possible || Single.IsNaN x)
            ok
        let rising = times |> Seq.pairwise |> Seq.forall (fun (a, b) -> b > a)
        if times.Length = 0 || not (rising && times |> Array.forall (float >> Double.IsFinite)) then
            Outcome.badInput "A weather field needs at least one time, and its times must rise."
        elif frames.Length <> times.Length || not (Array.forall sound frames) then
            Outcome.badInput
                $"A field of {quantity} needs {width} finite value(s) for each node and time, and no negative height or period."
        else
            Outcome.ok (Field(quantity, grid, Axis(Array.map float times), Array.copy frames))

    member _.Quantity: Quantity = quantity
    member _.Grid: Grid = grid
    member _.Start: float<s> = times.First * 1.0<s>
    member _.End: float<s> = times.Last * 1.0<s>
    member _.Times: float<s>[] = times.Points |> Array.map ((*) 1.0<s>)

    /// A current given at one time only holds at all times.
    member _.IsFrozen: bool = quantity = Quantity.Current && frames.Length = 1

    member internal field.Covers(at: Position, time: float<s>) : bool =
        (time >= field.Start && time <= field.End || field.IsFrozen) && grid.Contains at

    /// Before the first time and after the last, it is that of the nearest frame.
    member internal _.StencilOf(at: Position, time: float<s>) : Stencil =
        let struct (frame, later) = times.Locate(float time)
        { Cell = grid.CellOf at; Frame = frame; Later = later }

    member internal _.Read(stencil: inref<Stencil>, at: Position) : Reading =
        if stencil.Later <= 0.0 then
            inFrame frames[stencil.Frame] &stencil.Cell at
        elif stencil.Later >= 1.0 - 1e-12 then
            inFrame frames[stencil.Frame + 1] &stencil.Cell at
        else
            let before, after, later = frames[stencil.Frame], frames[stencil.Frame + 1], stencil.Later
            let first = bilinear before &stencil.Cell width 0
            let x = first + later * (bilinear after &stencil.Cell width 0 - first)
            if Double.IsNaN x then
                blend (inFrame before &stencil.Cell at) (inFrame after &stencil.Cell at) later
            elif width = 1 then
                { X = x; Y = x; Found = Found.Interpolated }
            else
                let second = bilinear before &stencil.Cell 2 1
                let y = second + later * (bilinear after &stencil.Cell 2 1 - second)
                { X = x; Y = y; Found = Found.Interpolated }

    member internal field.Read(at: Position, time: float<s>) : Reading =
        let stencil = field.StencilOf(at, time)
        field.Read(&stencil, at)
