namespace HybridNaval.Core

/// The extent of a hull at a level waterline.
type HullForm =
    {
        Hydrostatics: Hydrostatics
        /// x of the waterline's aft end.
        Aft: float<m>
        /// x of the waterline's fore end.
        Fore: float<m>
        /// x of the forward perpendicular: the waterline's fore end, or the stem behind a bulb that breaks the surface.
        Stem: float<m>
        /// Greatest breadth on the waterline.
        Breadth: float<m>
        /// Greatest immersed section area.
        MidshipArea: float<m^2>
    }

    /// Waterline length.
    member form.Length: float<m> = form.Fore - form.Aft

/// Measures a hull's form.
[<RequireQualifiedAccess>]
module HullForm =
    /// The ends of the segments that make up a level waterline.
    let internal waterline (mesh: Mesh) (draught: float<m>) : Point[] =
        Mesh.slice (fun p -> p.Z - draught) mesh |> Array.collect (fun (struct (p, q)) -> [| p; q |])

    /// Evenly spaced sections from aft to fore. The end ones lie just inside, so that a flat transom is cut.
    let internal sections (count: int) (aft: float<m>) (fore: float<m>) (mesh: Mesh) : Section[] =
        let inset = 1e-6 * (fore - aft)
        Numerics.spaced count (aft + inset) (fore - inset) |> Section.cutAll mesh

    /// Refuses a draught at which the hull is dry or wholly under water.
    let internal checkDraught (mesh: Mesh) (draught: float<m>) : Outcome<unit> =
        let low, high = Mesh.bounds mesh
        if draught > high.Z then
            Outcome.badInput
                $"draught_m = {Check.text draught} is above the deck: the top of the hull is at {Check.text high.Z} m. Lower the draught, or check the hull's units, scale and z_origin."
        elif draught > low.Z then
            Outcome.ok ()
        else
            Outcome.badInput
                $"draught_m = {Check.text draught} leaves the hull dry: its lowest point is at {Check.text low.Z} m. Raise the draught, or check the hull's up and z_origin."

    /// A bulb that breaks the surface shows in the profile: within half a draught above the water, the bow steps back by
    /// 0.2 to 6 % of the length and then rises upright or raked forward. An inverted bow goes on falling back.
    let private stem (mesh: Mesh) (draught: float<m>) (aft: float<m>) (fore: float<m>) : float<m> =
        let length, profile = fore - aft, Mesh.slice _.Y mesh
        let foremost (z: float<m>) =
            let mutable x = aft
            for struct (p, q) in profile do
                if (p.Z < z) <> (q.Z < z) then
                    x <- max x (Mesh.crossing p (p.Z - z) q (q.Z - z)).X
            x
        // The profile is followed up to the deck, where it jumps aft.
        let bow =
            Numerics.spaced 51 draught (draught + 0.5 * abs draught)
            |> Array.map foremost
            |> Array.takeWhile (fun x -> x > fore - 0.06 * length)
        if bow.Length < 6 then
            fore
        else
            let notch = Array.min bow
            if notch < bow[0] - 0.002 * length && Array.min bow[.. bow.Length - 6] < notch + 1e-6 * length then
                notch
            else
                fore

    /// The form at a level draught.
    let measure (mesh: Mesh) (draught: float<m>) : Outcome<HullForm> =
        outcome {
            do! checkDraught mesh draught
            let hydrostatics = Hydrostatics.at mesh (Attitude.level draught)
            let outline = waterline mesh draught
            if outline.Length = 0 || hydrostatics.WaterplaneArea <= 0.0<m^2> then
                do!
                    Outcome.badInput
                        $"The hull has no waterplane at draught_m = {Check.text draught}. Check the draught and the hull file."
            let low, high = Mesh.bounds { mesh with Vertices = outline }
            return
                {
                    Hydrostatics = hydrostatics
                    Aft = low.X
                    Fore = high.X
                    Stem = stem mesh draught low.X high.X
                    Breadth = high.Y - low.Y
                    MidshipArea = sections 41 low.X high.X mesh |> Array.map (Section.area draught) |> Array.max
                }
        }
