/// A made-up storm, for trying the router with no forecast. It is a test pattern, and no model of a real storm.
module internal HybridNaval.Core.SyntheticStorm

open HybridNaval.Core.WeatherSample

type Storm =
    {
        /// At the start.
        Centre: Position
        /// The significant wave height at the centre.
        Height: float<m>
        /// The distance at which the waves have fallen to 1 / e of that.
        Radius: float<m>
        Course: float<deg>
        Speed: float<m / s>
    }

/// Hs = H exp(-(r / R)^2). Wind and waves circle the centre as round a low, with the wind and period of a developed sea.
let private weather (storm: Storm) (centre: Position) (at: Position) : Sample =
    let struct (distance, towardsCentre) = Geodesy.inverse at centre
    let height = storm.Height * exp -(pown (distance / storm.Radius) 2)
    let comesFrom = towardsCentre - (if storm.Centre.Latitude >= 0.0<deg> then 90.0<deg> else -90.0<deg>)
    let usual = Fallbacks.Default
    Sample.Calm
        .WithWaves(height, comesFrom, usual.PeriodFactor * sqrt (max 0.1 (float height)) * 1.0<s>)
        .WithWind(Numerics.interpolate usual.WaveHeights usual.WindSpeeds height, comesFrom)

/// The storm as a forecast of an area, from a time in seconds since 1970 and for a duration.
let forecast
    (storm: Storm)
    (area: WeatherGrid.Area)
    (start: float<s>)
    (duration: float<s>)
    : Outcome<Weather.Forecast> =
    outcome {
        do! Check.between "--storm-hs" 0.1<m> 20.0<m> storm.Height
        do! Check.between "--storm-radius (nm)" 5.0 3000.0 (storm.Radius / Units.nauticalMile)
        do! Check.between "--storm-speed (knots)" 0.0 60.0 (Units.toKnots storm.Speed)
        do! Check.finite "--storm-course" storm.Course
        // Six nodes to the radius, and a field for each half radius that the storm moves.
        let spacing = Units.toDegrees (storm.Radius / Geodesy.radius) / 6.0
        let fields = 2.0 + floor (2.0 * storm.Speed * duration / storm.Radius)
        let nodes = (area.North - area.South) * (area.East - area.West) / (spacing * spacing)
        if nodes * fields > 5e6 then
            do!
                Outcome.badInput
                    "The storm is too small or too fast for a voyage this long. Raise --storm-radius, or lower --storm-speed."
        let at (position: Position) (time: float<s>) =
            let struct (centre, _) = Geodesy.direct storm.Centre storm.Course (storm.Speed * (time - start))
            weather storm centre position
        do! Outcome.notice "synthetic" "The weather is a synthetic storm, and no forecast."
        return! Weather.ofFunction area spacing (Numerics.spaced (int fields) start (start + duration)) at
    }
