namespace HybridNaval.Core

open System

/// A place on the WGS84 ellipsoid. North and east are positive.
[<Struct>]
type Position = { Latitude: float<deg>; Longitude: float<deg> }

/// Distances and courses on WGS84. Courses are clockwise from true north.
[<RequireQualifiedAccess>]
module Geodesy =
    /// The equatorial radius.
    let radius: float<m> = 6378137.0<m>

    let private flattening = 1.0 / 298.257223563
    let private polarRadius = radius * (1.0 - flattening)
    let private eccentricity = sqrt (flattening * (2.0 - flattening))

    /// The same longitude, from -180 up to but excluding 180.
    let wrapLongitude (longitude: float<deg>) : float<deg> =
        if longitude >= -180.0<deg> && longitude < 180.0<deg> then
            longitude
        else
            Direction.wrap (longitude + 180.0<deg>) - 180.0<deg>

    /// A position from plain degrees, with its longitude wrapped.
    let position (latitude: float) (longitude: float) : Position =
        { Latitude = latitude * 1.0<deg>; Longitude = wrapLongitude (longitude * 1.0<deg>) }

    /// The compass direction of a vector.
    let internal courseOf (east: float) (north: float) : float<deg> =
        Direction.wrap (Units.toDegrees (atan2 east north))

    /// The sine and cosine of the reduced latitude.
    let private reduced (latitude: float<deg>) =
        let struct (sine, cosine) = Math.SinCos(Units.toRadians latitude)
        let y = (1.0 - flattening) * sine
        let norm = sqrt (y * y + cosine * cosine)
        struct (y / norm, cosine / norm)

    /// Vincenty's series A and B, from the squared cosine of the course at the equator.
    let private series (cos2Alpha: float) =
        let u2 = cos2Alpha * (1.0 / ((1.0 - flattening) * (1.0 - flattening)) - 1.0)
        struct (1.0 + u2 / 16384.0 * (4096.0 + u2 * (-768.0 + u2 * (320.0 - 175.0 * u2))),
                u2 / 1024.0 * (256.0 + u2 * (-128.0 + u2 * (74.0 - 47.0 * u2))))

    /// By how much the arc on the auxiliary sphere exceeds the scaled distance.
    let private arcExcess (b: float) (sine: float) (cosine: float) (middle: float) =
        let third = b / 6.0 * middle * (4.0 * sine * sine - 3.0) * (4.0 * middle * middle - 3.0)
        b * sine * (middle + b / 4.0 * (cosine * (2.0 * middle * middle - 1.0) - third))

    /// By how much the longitude on the auxiliary sphere exceeds the true one.
    let private longitudeExcess (sinAlpha: float) (arc: float) (sine: float) (cosine: float) (middle: float) =
        let cos2Alpha = 1.0 - sinAlpha * sinAlpha
        let c = flattening / 16.0 * cos2Alpha * (4.0 + flattening * (4.0 - 3.0 * cos2Alpha))
        (1.0 - c) * flattening * sinAlpha * (arc + c * sine * (middle + c * cosine * (2.0 * middle * middle - 1.0)))

    /// The end of the geodesic that leaves on a course, and the course on arrival. Vincenty (1975), good to 0.1 mm.
    let direct (start: Position) (course: float<deg>) (distance: float<m>) : struct (Position * float<deg>) =
        let struct (sinU, cosU) = reduced start.Latitude
        let struct (sinCourse, cosCourse) = Math.SinCos(Units.toRadians course)
        let fromEquator = atan2 sinU (cosU * cosCourse)
        let sinAlpha = cosU * sinCourse
        let struct (a, b) = series (1.0 - sinAlpha * sinAlpha)
        let scaled = distance / (polarRadius * a)
        let mutable arc = scaled
        // Each pass gains nearly three digits.
        for _ in 1..4 do
            arc <- scaled + arcExcess b (sin arc) (cos arc) (cos (2.0 * fromEquator + arc))
        let struct (sine, cosine) = Math.SinCos arc
        let north = cosU * cosine * cosCourse - sinU * sine
        let latitude =
            atan2 (sinU * cosine + cosU * sine * cosCourse) ((1.0 - flattening) * Double.Hypot(sinAlpha, north))
        let turn =
            atan2 (sine * sinCourse) (cosU * cosine - sinU * sine * cosCourse)
            - longitudeExcess sinAlpha arc sine cosine (cos (2.0 * fromEquator + arc))
        struct ({
                    Latitude = Units.toDegrees latitude
                    Longitude = wrapLongitude (start.Longitude + Units.toDegrees turn)
                },
                courseOf sinAlpha north)

    /// Vincenty's iteration, which does not settle for points that are nearly opposite.
    let private vincenty (start: Position) (finish: Position) =
        let struct (sin1, cos1) = reduced start.Latitude
        let struct (sin2, cos2) = reduced finish.Latitude
        let turn = Units.toRadians (wrapLongitude (finish.Longitude - start.Longitude))
        let rec iterate (lambda: float) (passes: int) =
            let struct (sinLambda, cosLambda) = Math.SinCos lambda
            let east, north = cos2 * sinLambda, cos1 * sin2 - sin1 * cos2 * cosLambda
            let sine, cosine = sqrt (east * east + north * north), sin1 * sin2 + cos1 * cos2 * cosLambda
            let arc = atan2 sine cosine
            let sinAlpha = if sine = 0.0 then 0.0 else cos1 * east / sine
            let cos2Alpha = 1.0 - sinAlpha * sinAlpha
            let middle = if cos2Alpha < 1e-15 then 0.0 else cosine - 2.0 * sin1 * sin2 / cos2Alpha
            let next = turn + longitudeExcess sinAlpha arc sine cosine middle
            if abs (next - lambda) <= 1e-13 * abs lambda then
                let struct (a, b) = series cos2Alpha
                ValueSome(struct (polarRadius * a * (arc - arcExcess b sine cosine middle), courseOf east north))
            elif passes = 0 then
                ValueNone
            else
                iterate next (passes - 1)
        iterate turn 100

    /// Between nearly opposite points: the course that makes the way through a point half way along shortest.
    let private throughMiddle (start: Position) (finish: Position) =
        let half = 1e7<m>
        let length (course: float<deg>) =
            let struct (middle, _) = direct start course half
            let struct (rest, _) = (vincenty middle finish).Value
            half + rest
        let narrow (course: float<deg>) (step: float<deg>) =
            [ -36.0 .. 36.0 ] |> List.map (fun i -> course + i * step) |> List.minBy length
        let course = List.fold narrow 0.0<deg> [ 5.0<deg>; 0.2<deg>; 0.01<deg>; 0.0005<deg> ]
        struct (length course, Direction.wrap course)

    /// The length of the geodesic (the "great circle") between two positions, and its initial course.
    let inverse (start: Position) (finish: Position) : struct (float<m> * float<deg>) =
        match vincenty start finish with
        | ValueSome solution -> solution
        | ValueNone -> throughMiddle start finish

    /// The length of the geodesic.
    let distance (start: Position) (finish: Position) : float<m> =
        let struct (length, _) = inverse start finish
        length

    /// The point at a fraction of the geodesic's length.
    let along (start: Position) (finish: Position) (fraction: float) : Position =
        let struct (length, course) = inverse start finish
        let struct (point, _) = direct start course (fraction * length)
        point

    /// A third of the cost of Math.Atanh, which differs only in its last digits near 0.
    let inline private atanh (x: float) = 0.5 * log ((1.0 + x) / (1.0 - x))

    /// The Mercator ordinate, on the scale of longitude. A rhumb line is straight in longitude and this.
    let isometric (latitude: float<deg>) : float<deg> =
        let sine = sin (Units.toRadians (max -89.9999<deg> (min 89.9999<deg> latitude)))
        Units.toDegrees (atanh sine - eccentricity * atanh (eccentricity * sine))

    /// The latitude of a Mercator ordinate.
    let ofIsometric (ordinate: float<deg>) : float<deg> =
        let psi = Units.toRadians ordinate
        let mutable sine = tanh psi
        // Each pass gains two digits.
        for _ in 1..6 do
            sine <- tanh (psi + eccentricity * atanh (eccentricity * sine))
        Units.toDegrees (asin sine)

    /// The radius of the parallel of latitude: the metres in a radian of longitude.
    let private parallelRadius (latitude: float<deg>) : float<m> =
        let struct (_, cosine) = reduced latitude
        radius * cosine

    /// The distance along a meridian from the equator, by Helmert's series.
    let private meridianArc (latitude: float<deg>) =
        let n, twice = flattening / (2.0 - flattening), 2.0 * Units.toRadians latitude
        let n2, sine, cosine = n * n, sin twice, cos twice
        let sine4, sine6 = 2.0 * sine * cosine, sine * (3.0 - 4.0 * sine * sine)
        let periodic =
            1.5 * n * (n2 / 8.0 - 1.0) * sine + 15.0 / 16.0 * n2 * (1.0 - n2 / 4.0) * sine4
            - 35.0 / 48.0 * n2 * n * sine6
        radius / (1.0 + n) * ((1.0 + n2 / 4.0 + n2 * n2 / 64.0) * twice / 2.0 + periodic)

    /// The length of the rhumb line between two positions, the short way round, and its course.
    let rhumb (start: Position) (finish: Position) : struct (float<m> * float<deg>) =
        let east = Units.toRadians (wrapLongitude (finish.Longitude - start.Longitude))
        let north = Units.toRadians (isometric finish.Latitude - isometric start.Latitude)
        let scale =
            if abs north < 1e-6 then
                parallelRadius ((start.Latitude + finish.Latitude) / 2.0)
            else
                (meridianArc finish.Latitude - meridianArc start.Latitude) / north
        struct (scale * Double.Hypot(east, north), courseOf east north)

    /// A rhumb line, ready to give many of its points.
    [<Sealed>]
    type internal RhumbLine(start: Position, finish: Position) =
        let first, last = meridianArc start.Latitude, meridianArc finish.Latitude
        let foot = isometric start.Latitude
        let rise, east = isometric finish.Latitude - foot, wrapLongitude (finish.Longitude - start.Longitude)

        member _.At(fraction: float) : Position =
            let mutable latitude = start.Latitude + fraction * (finish.Latitude - start.Latitude)
            let mutable change = 1.0<deg>
            // The meridian's curvature is within 1 % of the equator's, so each pass gains two digits.
            while abs change > 1e-8<deg> * (1.0 + abs fraction) do
                change <- Units.toDegrees ((first + fraction * (last - first) - meridianArc latitude) / radius)
                latitude <- latitude + change
            let share = if abs rise < 1e-4<deg> then fraction else (isometric latitude - foot) / rise
            { Latitude = latitude; Longitude = wrapLongitude (start.Longitude + share * east) }

    /// The point at a fraction of the rhumb line's length.
    let alongRhumb (start: Position) (finish: Position) (fraction: float) : Position =
        RhumbLine(start, finish).At fraction
