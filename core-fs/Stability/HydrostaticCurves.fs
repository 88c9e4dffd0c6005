/// Hydrostatics over a range of draughts, and the sectional-area curve.
module HybridNaval.Core.HydrostaticCurves

open System

/// One row of the hydrostatic table, on an even keel.
type Row =
    {
        Draught: float<m>
        Hydrostatics: Hydrostatics
        /// On the waterline's length and breadth at this draught.
        Form: Stations.Form
    }

/// Mass per unit of sinkage.
let massPerSinkage (water: Water) (h: Hydrostatics) : float<kg / m> = water.Density * h.WaterplaneArea

/// The row at a draught above the baseline.
let at (mesh: Mesh) (draught: float<m>) : Outcome<Row> =
    outcome {
        do! Check.positive "draught_m" draught
        let! form = HullForm.measure mesh draught
        let h = form.Hydrostatics
        return
            {
                Draught = draught
                Hydrostatics = h
                Form = Stations.form (form.Length, form.Breadth, draught) h.Volume form.MidshipArea h.WaterplaneArea
            }
    }

/// Ten to twenty round draughts, from the keel to half as deep again as the ship floats, or to its top.
let internal usualDraughts (floating: Floating) : float<m>[] =
    let low, high = Mesh.bounds floating.Hull.Mesh
    let deepest = min high.Z (1.5 * floating.Draught) / 1.0<m>
    let decade = 10.0 ** floor (log10 (deepest / 10.0))
    let step = [ 5.0; 2.5; 2.0; 1.0 ] |> List.map ((*) decade) |> List.find (fun s -> s <= deepest / 9.99)
    [| for i in 1 .. int (deepest / step) -> Math.Round(float i * step, 10) * 1.0<m> |]
    |> Array.filter (fun draught -> draught > low.Z && draught <= high.Z)

/// Sections square to the water along the whole hull, with x in the hull's axes where each meets the waterline.
let sectionalAreas (count: int) (floating: Floating) : Stations.Station[] =
    let attitude = floating.Hydrostatics.Attitude
    let afloat = Mesh.map (Attitude.toEarth attitude) floating.Hull.Mesh
    let low, high = Mesh.bounds afloat
    let inHull (x: float<m>) = (Attitude.toHull attitude { X = x; Y = 0.0<m>; Z = attitude.Level }).X
    HullForm.sections count low.X high.X afloat
    |> Array.map (fun section -> { Stations.measure attitude.Level section with X = inHull section.Station })

/// The hull held at a heel and a trim, with the water crossing its centreline amidships at the draught.
let held (floating: Floating) (draught: float<m>) (heel: float<rad>) (trim: float<rad>) : Outcome<Hydrostatics> =
    outcome {
        for name, value in [ "The draught", float draught; "The heel", heel; "The trim", trim ] do
            do! Check.finite name value
        let turned = { Heel = heel; Trim = trim; Level = 0.0<m> }
        let pivot = Attitude.toEarth turned { X = floating.Midships; Y = 0.0<m>; Z = draught }
        let h = Hydrostatics.at floating.Hull.Mesh { turned with Level = pivot.Z }
        if h.WaterplaneArea <= 0.0<m^2> then
            do!
                Outcome.badInput
                    $"At a draught of {Check.text draught} m the hull is wholly above or under the water. Change the draught."
        return h
    }
