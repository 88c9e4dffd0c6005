/// Steel weight and its centre. Murray, García Garcés, Taggart and Schneekluth are as given by Carral Amenedo,
/// Bulkcarrier Neopanamax 120.000 TPM; Watson is from Practical Ship Design (1998), section 4.2.
module HybridNaval.Core.SteelWeight

open HybridNaval.Core.WeightSchedule

/// Bulk carriers only: 0.0328 L^1.65 (B + D + T/2) (0.5 Cb + 0.4) tonnes.
let murray (size: Size) : float<kg> =
    let girth = float (size.Breadth + size.Depth + size.Draught / 2.0)
    Units.ofTonnes (0.0328 * float size.Length ** 1.65 * girth * (0.5 * size.Block + 0.4))

/// Bulk carriers only: 0.0243 L^1.5 B D^0.5 tonnes, with its centre from the aft perpendicular.
let garciaGarces (size: Size) : Weight =
    {
        Mass = Units.ofTonnes (0.0243 * float size.Length ** 1.5 * float size.Breadth * sqrt (float size.Depth))
        X = 0.482 * size.Length + 0.12<m>
        Z = 0.416 * size.Depth + 1.73<m>
    }

/// The block coefficient at a height above the baseline: Cb + (1 - Cb) (height - T) / (3 T).
let blockAt (height: float<m>) (size: Size) : float =
    size.Block + (1.0 - size.Block) * (height - size.Draught) / (3.0 * size.Draught)

/// What full-width erections and deckhouses add to Watson's numeral. Each area is a sum of length times height.
let superstructureTerm (erections: float<m^2>) (houses: float<m^2>) : float<m^2> = 0.85 * erections + 0.75 * houses

/// Watson's numeral: E = L (B + T) + 0.85 L (D - T) + the superstructure term.
let numeral (superstructure: float<m^2>) (size: Size) : float<m^2> =
    size.Length * (size.Breadth + size.Draught)
    + 0.85 * size.Length * (size.Depth - size.Draught)
    + superstructure

/// K E^1.36 (0.65 + 0.5 Cb') tonnes, with Cb' the block coefficient at 0.8 D. K describes all-mild-steel ships.
let watson (coefficient: float) (numeral: float<m^2>) (block: float) : float<kg> =
    Units.ofTonnes (coefficient * float numeral ** 1.36 * (0.65 + 0.5 * block))

/// (0.725 - 0.000728 L) D.
let taggartHeight (size: Size) : float<m> = (0.725 - 0.000728 * float size.Length) * size.Depth

/// (0.44 + 0.00155 (0.85 - Cb at the depth) (L/D)^2) D.
let schneekluthHeight (blockAtDepth: float) (size: Size) : float<m> =
    (0.44 + 0.00155 * (0.85 - blockAtDepth) * pown (size.Length / size.Depth) 2) * size.Depth

/// Parsons, Parametric Design: 0.01 D (46.6 + 0.135 (0.81 - Cb) (L/D)^2), plus 0.008 D (L/B - 6.5) up to L = 120 m.
let parsonsHeight (size: Size) : float<m> =
    let small = if size.Length <= 120.0<m> then 0.008 * (size.Length / size.Breadth - 6.5) else 0.0
    (0.466 + 0.00135 * (0.81 - size.Block) * pown (size.Length / size.Depth) 2 + small) * size.Depth

/// Parsons: 0.15 % of L aft of the centre of buoyancy, which is a fraction of L forward of midships.
let parsonsCentre (lcbFraction: float) (size: Size) : float<m> = size.Length * (0.5 + lcbFraction - 0.0015)
