/// A forecast: fields of waves, wind and current, from any number of grids, read at a place and time.
/// Times are seconds since 1970, UTC.
module HybridNaval.Core.Weather

open System
open HybridNaval.Core.WeatherGrid
open HybridNaval.Core.WeatherField
open HybridNaval.Core.WeatherSample

let timeOf (moment: DateTimeOffset) : float<s> = (moment - DateTimeOffset.UnixEpoch).TotalSeconds * 1.0<s>
let momentOf (time: float<s>) : DateTimeOffset = DateTimeOffset.UnixEpoch.AddSeconds(Math.Round(float time))

/// Fields no further apart in time than this are joined. Between others the weather is unknown.
let internal longestGap: float<s> = 86400.0<s>

/// A field, and a number that it shares with those on the same grid and times.
[<Struct>]
type private Layer = { Field: Field; Lattice: int }

/// What one sample has learnt so far: its caveats, and the stencil of the last field read.
[<Struct>]
type private Cursor =
    {
        At: Position
        Time: float<s>
        mutable Lattice: int
        mutable Stencil: Stencil
        mutable Caveats: Caveats
    }

let inline private cursorAt (at: Position) (time: float<s>) : Cursor =
    {
        At = at
        Time = time
        Lattice = -1
        Stencil = Unchecked.defaultof<Stencil>
        Caveats = Caveats.None
    }

/// At a time that no field covers: across the gap between two fields, or else held at the nearest.
let private offTime (layers: Layer[]) (cursor: byref<Cursor>) : Reading =
    let at, time = cursor.At, cursor.Time
    let mutable before = outside
    let mutable after = outside
    let mutable since = infinity * 1.0<s>
    let mutable until = infinity * 1.0<s>
    for { Field = field } in layers do
        if field.Grid.Contains at then
            if field.End < time && time - field.End < since then
                before <- field.Read(at, time)
                since <- time - field.End
            elif field.Start > time && field.Start - time < until then
                after <- field.Read(at, time)
                until <- field.Start - time
    if since + until <= longestGap then
        blend before after (since / (since + until))
    else
        let held = if since <= until then before else after
        if held.Found <> Found.Outside then
            cursor.Caveats <- cursor.Caveats ||| Caveats.OutsideTime
        held

/// The best reading of one quantity: that of the finest field with data here.
let private read (layers: Layer[]) (cursor: byref<Cursor>) : Reading =
    let mutable best = outside
    let mutable i = 0
    while i < layers.Length && best.Found <> Found.Interpolated do
        let layer = layers[i]
        if layer.Lattice = cursor.Lattice || layer.Field.Covers(cursor.At, cursor.Time) then
            if layer.Lattice <> cursor.Lattice then
                cursor.Stencil <- layer.Field.StencilOf(cursor.At, cursor.Time)
                cursor.Lattice <- layer.Lattice
            let reading = layer.Field.Read(&cursor.Stencil, cursor.At)
            if reading.Found < best.Found then
                best <- reading
        i <- i + 1
    if best.Found = Found.Outside && layers.Length > 0 then
        best <- offTime layers &cursor
    if best.Found = Found.Nearby then
        cursor.Caveats <- cursor.Caveats ||| Caveats.NearestSea
    if best.Found > Found.Nearby then { outside with Found = best.Found } else best

/// As `read`, for a quantity that has a fallback: one that is out of its times is absent, not held.
let private readOptional (layers: Layer[]) (cursor: byref<Cursor>) : Reading =
    let before = cursor.Caveats
    let reading = if layers.Length = 0 then outside else read layers &cursor
    if cursor.Caveats &&& ~~~before &&& Caveats.OutsideTime = Caveats.None then
        reading
    else
        cursor.Caveats <- before
        outside

let private lack (layers: Layer[]) (reading: Reading) : Caveats =
    if layers.Length = 0 || reading.Found <= Found.Nearby then Caveats.None
    elif reading.Found = Found.Masked then Caveats.NoData
    else Caveats.OutsideArea

/// One quantity as a forecast gives it: its number, or its east and north parts.
type internal Given = { First: float; Second: float; Lacks: Caveats }

/// Immutable, and safe to sample from many threads.
[<Sealed>]
type Forecast private (fields: Field[], fallbacks: Fallbacks) =
    let lattices = fields |> Array.map (fun field -> field.Grid.Axes, field.Times, field.IsFrozen)

    let finestFirst (quantity: Quantity) =
        fields
        |> Array.mapi (fun i field -> { Field = field; Lattice = lattices |> Array.findIndex ((=) lattices[i]) })
        |> Array.filter (fun layer -> layer.Field.Quantity = quantity)
        |> List.ofArray
        |> List.sortBy (fun layer -> Math.Round(float layer.Field.Grid.LatitudeStep, 4))
        |> Array.ofList

    let byQuantity = Enum.GetValues<Quantity>() |> Array.map finestFirst
    let layersOf (quantity: Quantity) = byQuantity[int quantity]
    let heights, directions = layersOf Quantity.WaveHeight, layersOf Quantity.WaveDirection
    let winds, currents = layersOf Quantity.Wind, layersOf Quantity.Current

    let periods =
        [| Quantity.PeakPeriod; Quantity.EnergyPeriod; Quantity.MeanPeriod; Quantity.ZeroCrossingPeriod |]
        |> Array.map layersOf
        |> Array.filter (Array.isEmpty >> not)

    let timed =
        [ heights; winds; currents ]
        |> List.filter (fun layers -> layers.Length > 0 && not (layers |> Array.exists _.Field.IsFrozen))

    /// Calm everywhere and always.
    static member val Calm: Forecast = Forecast([||], Fallbacks.Default)

    /// A forecast from fields. Where two hold the same quantity the finer grid wins, and then the earlier in the list.
    static member Create(fields: Field seq, fallbacks: Fallbacks) : Outcome<Forecast> =
        let speeds, heights = Array.copy fallbacks.WindSpeeds, Array.copy fallbacks.WaveHeights
        let rises (xs: float[]) =
            xs.Length > 1 && xs[0] >= 0.0 && xs |> Seq.pairwise |> Seq.forall (fun (a, b) -> b > a)
        outcome {
            do! Check.positive "PeriodFactor" fallbacks.PeriodFactor
            if
                not (
                    speeds.Length = heights.Length && rises (Array.map float speeds) && rises (Array.map float heights)
                )
            then
                do! Outcome.badInput "WindSpeeds and WaveHeights must rise from 0 or more, and be equally many."
            if fields |> Seq.exists _.IsFrozen then
                do! Outcome.notice "frozen-current" "The current is given at one time only, and is held at all times."
            return Forecast(Array.ofSeq fields, { fallbacks with WindSpeeds = speeds; WaveHeights = heights })
        }

    member _.Fields: Field list = List.ofArray fields
    member _.IsCalm: bool = fields.Length = 0
    member _.HasWaves: bool = heights.Length > 0
    member _.HasWind: bool = winds.Length > 0
    member _.HasCurrent: bool = currents.Length > 0

    /// The first time at which wave height, wind and current, as far as it has them, are all known.
    /// Minus infinity if nothing changes with time.
    member _.Start: float<s> =
        timed
        |> List.fold (fun start layers -> max start (layers |> Seq.map _.Field.Start |> Seq.min)) (-infinity * 1.0<s>)

    /// The last such time, or infinity.
    member _.End: float<s> =
        timed
        |> List.fold (fun last layers -> min last (layers |> Seq.map _.Field.End |> Seq.max)) (infinity * 1.0<s>)

    /// One quantity with no fallback, or None if the forecast does not have it. Within 0.001 degrees of a node it is
    /// the node's own value.
    member internal _.Given(quantity: Quantity, at: Position, time: float<s>) : Given option =
        match byQuantity[int quantity] with
        | [||] -> None
        | layers ->
            let grid = layers |> Seq.map _.Field.Grid |> Seq.tryFind (fun grid -> grid.Contains at)
            let mutable cursor = cursorAt (grid |> Option.fold (fun at grid -> grid.Snap at) at) time
            let reading = read layers &cursor
            Some { First = reading.X; Second = reading.Y; Lacks = cursor.Caveats ||| lack layers reading }

    /// The weather at a place and time, with fallbacks applied. It allocates nothing. Check `IsKnown`.
    member _.At(at: Position, time: float<s>) : Sample =
        let mutable cursor = cursorAt at time
        let height = if heights.Length = 0 then outside else read heights &cursor
        let wind = if winds.Length = 0 then outside else read winds &cursor
        let current = if currents.Length = 0 then outside else read currents &cursor
        let direction = readOptional directions &cursor
        let mutable period = outside
        let mutable kind = Quantity.PeakPeriod
        for layers in periods do
            if period.X <= 0.0 then
                period <- readOptional layers &cursor
                kind <- layers[0].Field.Quantity

        let mutable caveats = cursor.Caveats ||| lack heights height ||| lack winds wind
        if lack currents current <> Caveats.None then
            caveats <-
                caveats ||| (if heights.Length + winds.Length = 0 then lack currents current else Caveats.NoCurrent)

        let mutable windSpeed = sqrt (wind.X * wind.X + wind.Y * wind.Y) * 1.0<m / s>
        let mutable waveHeight = height.X * 1.0<m>
        if heights.Length = 0 && windSpeed > 0.0<m / s> && fallbacks.WavesFromWind then
            waveHeight <- Numerics.interpolate fallbacks.WindSpeeds fallbacks.WaveHeights windSpeed
            caveats <- caveats ||| Caveats.HeightFromWind

        let mutable east = 0.0
        let mutable north = 0.0
        let length = sqrt (direction.X * direction.X + direction.Y * direction.Y)
        if length > 1e-9 then
            east <- direction.X / length
            north <- direction.Y / length
        elif waveHeight > 0.0<m> && windSpeed > 0.0<m / s> then
            east <- -wind.X / float windSpeed
            north <- -wind.Y / float windSpeed
            caveats <- caveats ||| Caveats.DirectionFromWind
        elif waveHeight > 0.0<m> then
            caveats <- caveats ||| Caveats.NoDirection

        let estimateWind = winds.Length = 0 && waveHeight > 0.0<m> && fallbacks.WindFromWaves
        if estimateWind then
            windSpeed <- Numerics.interpolate fallbacks.WaveHeights fallbacks.WindSpeeds waveHeight
            caveats <- caveats ||| Caveats.WindFromWaves

        let estimatePeriod = period.X <= 0.0 && waveHeight > 0.0<m>
        {
            WaveHeight = waveHeight
            WavesFromEast = east
            WavesFromNorth = north
            Period = (if estimatePeriod then fallbacks.PeriodFactor * sqrt (float waveHeight) else period.X) * 1.0<s>
            PeriodKind = if estimatePeriod then Quantity.PeakPeriod else kind
            WindSpeed = windSpeed
            WindEast = if estimateWind then -east * windSpeed else wind.X * 1.0<m / s>
            WindNorth = if estimateWind then -north * windSpeed else wind.Y * 1.0<m / s>
            CurrentEast = current.X * 1.0<m / s>
            CurrentNorth = current.Y * 1.0<m / s>
            Caveats = if estimatePeriod then caveats ||| Caveats.PeriodFromHeight else caveats
        }

/// The most nodes times moments that `ofFunction` tabulates.
let private mostSamples: int = 20_000_000

/// Tabulates weather that a function describes, such as a synthetic storm, at nodes no more than `spacing` apart and
/// at the given times. A part that is 0 throughout is left out and gets its fallback.
let ofFunction
    (area: Area)
    (spacing: float<deg>)
    (times: float<s>[])
    (weather: Position -> float<s> -> Sample)
    : Outcome<Forecast> =
    let count (span: float<deg>) = ceil (span / spacing - 1e-9) + 1.0
    let rows, columns = count (area.North - area.South), count (area.East - area.West)
    outcome {
        do! Check.positive "The grid spacing" spacing
        do! Check.positive "The area's height" (area.North - area.South)
        do! Check.positive "The area's width" (area.East - area.West)
        do!
            Check.between
                "The number of nodes times moments"
                1.0
                (float mostSamples)
                (rows * columns * float times.Length)
        let! grid =
            Grid.Create(
                Numerics.spaced (int rows) area.South area.North,
                Numerics.spaced (int columns) area.West area.East
            )
        let parts =
            [|
                Quantity.WaveHeight, (fun (w: Sample) -> struct (float w.WaveHeight, 0.0))
                Quantity.WaveDirection, (fun w -> struct (w.WavesFromEast, w.WavesFromNorth))
                Quantity.PeakPeriod, (fun w -> struct (float w.PeakPeriod, 0.0))
                Quantity.Wind, (fun w -> struct (float w.WindEast, float w.WindNorth))
                Quantity.Current, (fun w -> struct (float w.CurrentEast, float w.CurrentNorth))
            |]
        let framesAt time =
            let samples = Array.init grid.Nodes (fun node -> weather (grid.PositionOf node) time)
            parts
            |> Array.map (fun (quantity, part) ->
                let width = width quantity
                Array.init (grid.Nodes * width) (fun i ->
                    let struct (x, y) = part samples[i / width]
                    float32 (if i % width = 0 then x else y)))
        let! fields =
            Array.zip parts (Array.transpose (Array.map framesAt times))
            |> Seq.filter (fun (_, frames) -> frames |> Array.exists (Array.exists (fun x -> x <> 0.0f)))
            |> Seq.map (fun ((quantity, _), frames) -> Field.Create(quantity, grid, times, frames))
            |> Outcome.all
        return! Forecast.Create(fields, Fallbacks.Default)
    }
