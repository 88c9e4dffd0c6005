/// The roll damping of a skeg, deadwood or bar keel at rest: the drag of the plate, less the moment of the pressure
/// that it puts on the bottom. Source: Baharuddin, Katayama and Ikeda (2004), in ITTC procedure 7.5-02-07-04.5,
/// section 2.2.5.2. It was made for small fishing craft.
module HybridNaval.Core.IkedaSkeg

open System
open HybridNaval.Core.Stations

/// A plate of even height on the centreline, between two x in the hull's axes.
type Skeg =
    {
        Aft: float<m>
        Forward: float<m>
        /// From its root on the hull to its lower edge.
        Height: float<m>
        Thickness: float<m>
        /// Whether the hull's sections include it. If not, it hangs below them.
        InHull: bool
    }

/// The drag coefficient of a thin plate at the Keulegan-Carpenter number pi pa l / height. The published line falls to
/// zero at 18, which a bar keel passes, so it is held at 2.4, the limit of Ikeda's coefficient for bilge keels.
let private thinPlate (number: float) : float = if number <= 2.0 then 2.425 * number else max 2.4 (5.45 - 0.3 * number)

/// The quadratic coefficient B2 per metre of skeg at a roll amplitude, with G a depth `og` below the waterline.
/// For the levers, the bottom is a straight line with the deadrise that gives the section's area between upright sides.
/// The pressure ahead falls evenly to zero at the chine; the suction behind is even for half its length, then falls.
/// A skeg cannot feed the roll, so a section on which the pressure outweighs the drag counts as zero.
let damping (water: Water) (og: float<m>) (skeg: Skeg) (amplitude: float<rad>) (section: Station) : float<kg m> =
    let height = if skeg.InHull then min skeg.Height section.Depth else skeg.Height
    let depth, area =
        if skeg.InHull then
            section.Depth - height, section.Area - height * skeg.Thickness
        else
            section.Depth, section.Area
    if section.Breadth <= 0.0<m> || section.Depth <= 0.0<m> then
        0.0<kg m>
    else
        let rise = 2.0 * (depth - area / section.Breadth) |> min depth |> max 0.0<m>
        let bottom = sqrt (rise * rise + section.Breadth * section.Breadth / 4.0)
        let root = depth - og
        let tip = root + height
        let number = Math.PI * amplitude * abs tip / height
        let drag, pressure = thinPlate number * exp (-0.38 * skeg.Thickness / height), 1.2
        let suction = min bottom (1.65 * number ** (2.0 / 3.0) * height)
        let lever (fromRoot: float<m>) = fromRoot - root * rise / bottom
        let moment =
            drag * height * (root + height / 2.0) - 0.5 * pressure * bottom * lever (bottom / 3.0)
            + 0.75 * (pressure - drag) * suction * lever (7.0 / 18.0 * suction)
        0.5 * water.Density * tip * max 0.0<m^3> (tip * moment)

/// Refuses a skeg that cannot be, on a hull of this draught whose sections reach from one x to another.
let internal check (draught: float<m>) (stern: float<m>, bow: float<m>) (skeg: Skeg) : Outcome<unit> =
    outcome {
        let slack = 0.02 * (bow - stern)
        do! Check.between "skeg.aft_x_m" (stern - slack) bow skeg.Aft
        do! Check.between "skeg.forward_x_m" skeg.Aft (bow + slack) skeg.Forward
        do! Check.between "skeg.height_m" (1e-3 * draught) (2.0 * draught) skeg.Height
        do! Check.between "skeg.thickness_m" 0.0<m> draught skeg.Thickness
    }
