namespace HybridNaval.Core

/// How a hull lies in the water. It is heeled about its x axis, then trimmed about the horizontal transverse axis.
type Attitude =
    {
        /// Starboard down.
        Heel: float<rad>
        /// Bow down.
        Trim: float<rad>
        /// The height of the water above the hull's origin: the draught, when upright and level.
        Level: float<m>
    }

/// Conversions between hull axes and earth axes. Both have their origin at the hull's origin.
[<RequireQualifiedAccess>]
module Attitude =
    /// Upright and on an even keel.
    let level (draught: float<m>) : Attitude = { Heel = 0.0; Trim = 0.0; Level = draught }

    /// From hull axes to earth axes, in which the water lies at z = Level.
    let toEarth (attitude: Attitude) : Point -> Point =
        let struct (sinHeel, cosHeel) = System.Math.SinCos attitude.Heel
        let struct (sinTrim, cosTrim) = System.Math.SinCos attitude.Trim
        fun p ->
            let z = p.Y * sinHeel + p.Z * cosHeel
            {
                X = p.X * cosTrim + z * sinTrim
                Y = p.Y * cosHeel - p.Z * sinHeel
                Z = z * cosTrim - p.X * sinTrim
            }

    /// From earth axes to hull axes.
    let toHull (attitude: Attitude) (p: Point) : Point =
        p
        |> toEarth { attitude with Heel = 0.0; Trim = -attitude.Trim }
        |> toEarth { attitude with Heel = -attitude.Heel; Trim = 0.0 }

    /// The draught of an upright hull at x.
    let draughtAt (attitude: Attitude) (x: float<m>) : float<m> =
        attitude.Level / cos attitude.Trim + x * tan attitude.Trim

/// The immersed part of a hull. Centres are in hull axes.
type Hydrostatics =
    {
        Attitude: Attitude
        Volume: float<m^3>
        /// Centre of buoyancy.
        Buoyancy: Point
        WaterplaneArea: float<m^2>
        /// Centre of flotation.
        Flotation: Point
        /// The waterplane's second moment about the fore-and-aft axis through its centre.
        TransverseInertia: float<m^4>
        /// The waterplane's second moment about the transverse axis through its centre.
        LongitudinalInertia: float<m^4>
        WettedArea: float<m^2>
    }

    /// Transverse metacentric radius.
    member h.BmT: float<m> = h.TransverseInertia / h.Volume

    /// Longitudinal metacentric radius.
    member h.BmL: float<m> = h.LongitudinalInertia / h.Volume

    /// Height of the transverse metacentre above the baseline, for an upright hull.
    member h.KmT: float<m> = h.Buoyancy.Z + h.BmT * cos h.Attitude.Trim

    /// Height of the longitudinal metacentre above the baseline, for an upright hull.
    member h.KmL: float<m> = h.Buoyancy.Z + h.BmL * cos h.Attitude.Trim

/// Exact integrals over the clipped triangles of a closed mesh.
[<RequireQualifiedAccess>]
module Hydrostatics =
    /// Sums over wetted triangles, with z measured from the water. By the divergence theorem each volume integral is
    /// the vertical flux of a field that vanishes at z = 0, so the waterplane needs no triangles of its own.
    [<Sealed>]
    type internal Sums() =
        member val Volume = 0.0<m^3> with get, set
        member val VolumeX = 0.0<m^4> with get, set
        member val VolumeY = 0.0<m^4> with get, set
        member val VolumeZ = 0.0<m^4> with get, set
        member val Area = 0.0<m^2> with get, set
        member val AreaX = 0.0<m^3> with get, set
        member val AreaY = 0.0<m^3> with get, set
        member val AreaXX = 0.0<m^4> with get, set
        member val AreaYY = 0.0<m^4> with get, set
        member val Wetted = 0.0<m^2> with get, set

        member private sums.Add(a: Point, b: Point, c: Point) =
            let ux, uy, uz = b.X - a.X, b.Y - a.Y, b.Z - a.Z
            let vx, vy, vz = c.X - a.X, c.Y - a.Y, c.Z - a.Z
            let nx, ny, nz = (uy * vz - uz * vy) / 2.0, (uz * vx - ux * vz) / 2.0, (ux * vy - uy * vx) / 2.0
            let x, y, z = a.X + b.X + c.X, a.Y + b.Y + c.Y, a.Z + b.Z + c.Z
            let third, twelfth = nz * (1.0 / 3.0), nz * (1.0 / 12.0)
            sums.Volume <- sums.Volume + third * z
            sums.VolumeX <- sums.VolumeX + twelfth * (x * z + a.X * a.Z + b.X * b.Z + c.X * c.Z)
            sums.VolumeY <- sums.VolumeY + twelfth * (y * z + a.Y * a.Z + b.Y * b.Z + c.Y * c.Z)
            sums.VolumeZ <- sums.VolumeZ + twelfth * (z * z + a.Z * a.Z + b.Z * b.Z + c.Z * c.Z) / 2.0
            sums.Area <- sums.Area - nz
            sums.AreaX <- sums.AreaX - third * x
            sums.AreaY <- sums.AreaY - third * y
            sums.AreaXX <- sums.AreaXX - twelfth * (x * x + a.X * a.X + b.X * b.X + c.X * c.X)
            sums.AreaYY <- sums.AreaYY - twelfth * (y * y + a.Y * a.Y + b.Y * b.Y + c.Y * c.Y)
            sums.Wetted <- sums.Wetted + sqrt (nx * nx + ny * ny + nz * nz)

        /// A triangle whose first corner is alone on its side of the water.
        member private sums.AddCut(lone: Point, next: Point, last: Point) =
            let p, q = Mesh.crossing lone lone.Z next next.Z, Mesh.crossing lone lone.Z last last.Z
            if lone.Z < 0.0<m> then
                sums.Add(lone, p, q)
            else
                sums.Add(p, next, last)
                sums.Add(p, last, q)

        /// Adds the wet part of a triangle.
        member sums.AddClipped(a: Point, b: Point, c: Point) =
            let wetA, wetB, wetC = a.Z < 0.0<m>, b.Z < 0.0<m>, c.Z < 0.0<m>
            if wetA && wetB && wetC then
                sums.Add(a, b, c)
            elif wetA <> wetB && wetA <> wetC then
                sums.AddCut(a, b, c)
            elif wetB <> wetA && wetB <> wetC then
                sums.AddCut(b, c, a)
            elif wetC <> wetA then
                sums.AddCut(c, a, b)

        /// The result, for sums that were taken about a point on the water, given in earth axes.
        member sums.ToHydrostatics(attitude: Attitude, origin: Point) : Hydrostatics =
            let inHull (x, y, z) = Attitude.toHull attitude { X = origin.X + x; Y = origin.Y + y; Z = origin.Z + z }
            let perVolume = if sums.Volume > 0.0<m^3> then 1.0 / sums.Volume else 0.0<m^-3>
            let area = if sums.Area > 1e-10 * sums.Wetted then sums.Area else 0.0<m^2>
            let perArea = if area > 0.0<m^2> then 1.0 / area else 0.0<m^-2>
            {
                Attitude = attitude
                Volume = sums.Volume
                Buoyancy = inHull (sums.VolumeX * perVolume, sums.VolumeY * perVolume, sums.VolumeZ * perVolume)
                WaterplaneArea = area
                Flotation = inHull (sums.AreaX * perArea, sums.AreaY * perArea, 0.0<m>)
                TransverseInertia = (sums.AreaYY * area - sums.AreaY * sums.AreaY) * perArea
                LongitudinalInertia = (sums.AreaXX * area - sums.AreaX * sums.AreaX) * perArea
                WettedArea = sums.Wetted
            }

    /// Hydrostatics at any draught, heel and trim. A hull clear of the water has no volume, and one wholly under it
    /// no waterplane; the centre of what is absent is then a point on the water.
    let at (mesh: Mesh) (attitude: Attitude) : Hydrostatics =
        let toEarth = Attitude.toEarth attitude
        // Moments are taken near the hull, so that a distant origin costs no digits.
        let origin = { toEarth mesh.Vertices[0] with Z = attitude.Level }
        let points = System.Buffers.ArrayPool<Point>.Shared.Rent mesh.Vertices.Length
        for i in 0 .. mesh.Vertices.Length - 1 do
            let p = toEarth mesh.Vertices[i]
            points[i] <- { X = p.X - origin.X; Y = p.Y - origin.Y; Z = p.Z - origin.Z }
        let sums = Sums()
        for t in mesh.Triangles do
            sums.AddClipped(points[t.A], points[t.B], points[t.C])
        System.Buffers.ArrayPool<Point>.Shared.Return points
        sums.ToHydrostatics(attitude, origin)

    /// The whole volume that a closed mesh holds.
    let enclosedVolume (mesh: Mesh) : float<m^3> =
        (at mesh (Attitude.level ((snd (Mesh.bounds mesh)).Z + 1.0<m>))).Volume
