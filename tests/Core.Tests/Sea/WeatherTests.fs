module WeatherTests

open System
open Expecto
open HybridNaval.Core
open HybridNaval.Core.WeatherGrid
open HybridNaval.Core.WeatherField
open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Weather

let private at = Geodesy.position
let private hours (count: float) = count * 3600.0<s>
let private degrees (xs: float list) = [| for x in xs -> x * 1.0<deg> |]
let private gridOf rows columns = Grid.Create(degrees rows, degrees columns) |> Outcome.get
let private square = gridOf [ 0.0; 1.0 ] [ 0.0; 1.0 ]

let private field quantity grid (frames: (float * float list) list) =
    let stored values =
        let numbers = [| for x in values -> float32 (x: float) |]
        if quantity = Quantity.WaveDirection then directionVectors numbers else numbers
    Field.Create(
        quantity,
        grid,
        [| for time, _ in frames -> hours time |],
        [| for _, values in frames -> stored values |]
    )
    |> Outcome.get

let private forecastOf (fields: Field list) = Forecast.Create(fields, Fallbacks.Default) |> Outcome.get
let private even quantity (values: float list) =
    field quantity square [ 0.0, List.collect id (List.replicate 4 values) ]
let private middleOf fields = (forecastOf fields).At(at 0.5 0.5, 0.0<s>)
let private heights grid frames = forecastOf [ field Quantity.WaveHeight grid frames ]

[<Tests>]
let interpolation =
    testList
        "weather/interpolation"
        [
            property "a trilinear sea is met exactly, on uneven axes across the antimeridian"
            <| fun a b c ->
                let rows, columns = [ -10.0; -9.5; 0.0; 20.0 ], [ 170.0; 171.0; 179.0; 185.0; 200.0 ]
                let exact y x t = (30.0 + y) * (x - 160.0) * (1.0 + t) / 1000.0
                let frames =
                    [
                        for t in [ 0.0; 1.0; 9.0 ] ->
                            t,
                            [
                                for y in rows do
                                    for x in columns -> exact y x t
                            ]
                    ]
                let y, x, t = inRange -10.0 20.0 a, inRange 170.0 200.0 b, inRange 0.0 9.0 c
                within
                    1e-6
                    (exact y x t * 1.0<m>)
                    ((heights (gridOf rows columns) frames).At(at y x, hours t).WaveHeight)
                    "Hs"

            test "directions average as angles" {
                let turning = field Quantity.WaveDirection square [ 0.0, [ 340.0; 10.0; 340.0; 10.0 ] ]
                near 1e-4<deg> 355.0<deg> (middleOf [ even Quantity.WaveHeight [ 2.0 ]; turning ]).WavesFrom "direction"
            }

            test "a global grid closes its seam, and a regional one does not" {
                let frame = [ 0.0, [ 1.0; 2.0; 3.0; 5.0 ] ]
                let globe = heights (gridOf [ 0.0 ] [ 0.0; 90.0; 180.0; 270.0 ]) frame
                near 1e-9<m> 3.0<m> (globe.At(at 0.0 -45.0, 0.0<s>).WaveHeight) "between 270 and 360"
                let region = heights (gridOf [ 0.0 ] [ 0.0; 10.0; 20.0; 30.0 ]) frame
                Expect.equal (region.At(at 0.0 -45.0, 0.0<s>).Caveats) Caveats.OutsideArea "outside"
            }

            test "beside land the corners with data share the weight" {
                let sample = (heights square [ 0.0, [ 3.0; nan; 1.0; nan ] ]).At(at 0.25 0.9, 0.0<s>)
                near 1e-9<m> 2.5<m> sample.WaveHeight "Hs"
                Expect.isFalse (sample.Has Caveats.NearestSea) "interpolated"
            }

            test "a harbour borrows the nearest sea within 30 nm, and beyond that is unknown" {
                let row = [ 4.0; 2.0; nan; nan; nan; nan; nan; nan; nan ]
                let coast = heights (gridOf [ 0.0; 0.1 ] [ 0.0..0.125..1.0 ]) [ 0.0, row @ row ]
                let harbour = coast.At(at 0.05 0.6, 0.0<s>)
                Expect.equal
                    (harbour.WaveHeight, harbour.Has Caveats.NearestSea, harbour.IsKnown)
                    (2.0<m>, true, true)
                    "28.7 nm"
                Expect.equal (coast.At(at 0.05 0.65, 0.0<s>).Caveats) Caveats.NoData "31.6 nm"
            }

            test "the finer grid wins where it has data" {
                let wide = field Quantity.WaveHeight (gridOf [ -5.0; 5.0 ] [ -5.0; 5.0 ]) [ 0.0, List.replicate 4 7.0 ]
                let both = forecastOf [ wide; even Quantity.WaveHeight [ 2.0 ] ]
                near 1e-9<m> 2.0<m> (both.At(at 0.5 0.5, 0.0<s>).WaveHeight) "inside"
                near 1e-9<m> 7.0<m> (both.At(at 3.0 0.5, 0.0<s>).WaveHeight) "outside"
            }

            test "fields a day apart are joined; past that and past the end the nearest is held and marked" {
                let steady time height = field Quantity.WaveHeight square [ time, List.replicate 4 height ]
                let forecast = forecastOf [ steady 0.0 1.0; steady 24.0 5.0; steady 72.0 9.0 ]
                let seen time =
                    let sample = forecast.At(at 0.5 0.5, hours time)
                    float sample.WaveHeight, sample.IsKnown
                Expect.equal
                    (List.map seen [ -1.0; 6.0; 30.0; 72.0; 73.0 ])
                    [ 1.0, false; 2.0, true; 5.0, false; 9.0, true; 9.0, false ]
                    "Hs"
                Expect.equal (forecast.Start, forecast.End) (0.0<s>, hours 72.0) "coverage"
            }

            test "a current at one time is frozen, and is 0 where only the waves reach" {
                let wide = field Quantity.WaveHeight (gridOf [ -5.0; 5.0 ] [ -5.0; 5.0 ]) [ 99.0, List.replicate 4 1.0 ]
                let forecast = forecastOf [ wide; even Quantity.Current [ 0.5; -1.0 ] ]
                let inside, beyond = forecast.At(at 0.5 0.5, hours 99.0), forecast.At(at 3.0 3.0, hours 99.0)
                Expect.equal
                    (inside.CurrentEast, inside.CurrentNorth, inside.IsKnown)
                    (0.5<m / s>, -1.0<m / s>, true)
                    "inside"
                Expect.equal
                    (beyond.CurrentEast, beyond.Has Caveats.NoCurrent, beyond.IsKnown)
                    (0.0<m / s>, true, true)
                    "beyond"
            }

            test "sampling allocates nothing" {
                let forecast =
                    forecastOf
                        [
                            field
                                Quantity.WaveHeight
                                square
                                [ 0.0, [ 3.0; nan; 1.0; nan ]; 1.0, [ nan; nan; 1.0; nan ] ]
                            even Quantity.Current [ 1.0; 1.0 ]
                        ]
                let run () =
                    let before = GC.GetAllocatedBytesForCurrentThread()
                    for i in 0..999 do
                        forecast.At(at (float i / 900.0) 1.0, float i * 5.0<s>).PeakPeriod |> ignore
                    GC.GetAllocatedBytesForCurrentThread() - before
                run () |> ignore
                Expect.equal (run ()) 0L "bytes"
            }
        ]

[<Tests>]
let fallbacks =
    testList
        "weather/fallbacks"
        [
            test "a westerly of Beaufort 6 alone raises 3 m from the west, with a fully developed period" {
                let sample = middleOf [ even Quantity.Wind [ 12.287; 0.0 ] ]
                near 1e-3<m> 3.0<m> sample.WaveHeight "Hs"
                near 1e-9<deg> 270.0<deg> sample.WavesFrom "direction"
                // Pierson and Moskowitz: U = sqrt(g Hs / 0.21) and Tp = 2 pi U / (0.877 g).
                within 0.003 (2.0<s> * Math.PI * sqrt (9.81 * 3.0 / 0.21) / (0.877 * 9.81)) sample.PeakPeriod "Tp"
                Expect.hasLength (notices sample.Caveats) 3 "each is stated"
            }

            test "waves alone get the wind of their Beaufort force, blowing with them" {
                let sample = middleOf [ even Quantity.WaveHeight [ 5.5 ]; even Quantity.WaveDirection [ 90.0 ] ]
                near 0.02<m / s> -18.9<m / s> sample.WindEast "Beaufort 8 from the east"
                Expect.equal
                    (sample.WindFromBow 90.0<deg>, sample.Has Caveats.WindFromWaves)
                    (FromBow 0.0<deg>, true)
                    "ahead"
            }

            test "with no direction at all, waves and wind come from ahead on any course" {
                let sample = middleOf [ even Quantity.WaveHeight [ 2.0 ] ]
                Expect.equal
                    (sample.WavesFromBow 123.0<deg>, sample.WindFromBow 45.0<deg>)
                    (FromBow 0.0<deg>, FromBow 0.0<deg>)
                    "ahead"
            }

            // The ratios of the two-parameter spectrum, as in DNV-RP-C205 and the ITTC's procedures.
            for kind, ratio in
                [ Quantity.EnergyPeriod, 0.857; Quantity.MeanPeriod, 0.772; Quantity.ZeroCrossingPeriod, 0.710 ] do
                test $"{kind} becomes a peak period" {
                    within
                        1e-3
                        10.0<s>
                        (middleOf [ even Quantity.WaveHeight [ 2.0 ]; even kind [ 10.0 * ratio ] ]).PeakPeriod
                        "Tp"
                }

            test "calm is known everywhere" {
                Expect.equal (Forecast.Calm.At(at 80.0 -170.0, 1e9<s>)) Sample.Calm "calm"
            }

            test "a function is tabulated, and bad ones are refused" {
                let area = { South = 0.0<deg>; North = 4.0<deg>; West = 178.0<deg>; East = 183.0<deg> }
                let storm (p: Position) (t: float<s>) =
                    Sample.Calm
                        .WithWaves(float p.Latitude * 1.0<m>, 225.0<deg>, 8.0<s> + t / 3600.0)
                        .WithWind(10.0<m / s>, 0.0<deg>)
                let sample =
                    (ofFunction area 1.0<deg> [| 0.0<s>; hours 2.0 |] storm |> Outcome.get).At(at 2.5 -179.5, hours 1.0)
                Expect.equal
                    (sample.WaveHeight, sample.Period, sample.WindNorth, sample.Caveats)
                    (2.5<m>, 9.0<s>, -10.0<m / s>, Caveats.None)
                    "values"
                refused "nodes times moments" (ofFunction area 1e-6<deg> [| 0.0<s> |] storm)
                refused "must rise" (ofFunction area 1.0<deg> [| 1.0<s>; 0.0<s> |] storm)
                refused "negative height" (ofFunction { area with South = -1.0<deg> } 1.0<deg> [| 0.0<s> |] storm)
            }
        ]

[<Tests>]
let depths =
    let axis = [ 0.0..0.125..2.0 ]
    let grid = gridOf axis axis
    let shoal = at 1.0 1.0
    let sea =
        DepthGrid.Depths.Create(
            grid,
            Array.init grid.Nodes (fun node -> if grid.PositionOf node = shoal then 3.0f else 40.0f)
        )
        |> Outcome.get
    let shoals = Land.ofShoals sea 10.0<m> |> Outcome.get
    testList
        "weather/depth"
        [
            property "a line through a shoal of one node meets it, from any side"
            <| fun a b ->
                let struct (east, north) = Math.SinCos(inRange 0.0 7.0 a)
                let far = inRange 0.1 3.0 b
                shoals.Touches(at (1.0 - north) (1.0 - east), at (1.0 + far * north) (1.0 + far * east), 0.0<m>)

            test "the shoal is the node's own cell, and off the grid the depth is unknown" {
                let crosses latitude = shoals.Touches(at latitude -1.0, at latitude 3.0, 0.0<m>)
                Expect.equal (List.map crosses [ 0.93; 0.94; 1.06; 1.07 ]) [ false; true; true; false ] "edges"
                Expect.equal
                    (sea.At(at 1.06 0.94), sea.At(at 1.07 1.0))
                    (ValueSome 3.0<m>, ValueSome 40.0<m>)
                    "nearest node"
                Expect.equal (sea.At(at 5.0 0.0)) ValueNone "outside"
            }
        ]
