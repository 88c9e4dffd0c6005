/// Current loads in any depth of water: US Department of Defense, UFC 4-159-03 (2005), section 4-5.
/// For currents up to 1.5 m/s.
module HybridNaval.Core.UfcCurrent

open HybridNaval.Core.ShipLoad

type Constants =
    {
        /// The lateral coefficient with no water under the keel.
        Aground: float
        /// Of draught over depth. 2 fits most model tests; a few hulls follow 3.
        Exponent: float
        /// The lever of the lateral force over Lwl, in a current from astern.
        Lever: float
        /// Its growth as the current draws ahead. The defaults are those of a Series 60 hull.
        LeverSlope: float<1 / deg>
        /// Lwl B over the propeller's projected area: 270 for tankers, 240 for cargo ships, 160 for cruisers, 125 for
        /// aircraft carriers and submarines, and 100 for destroyers. None takes it from the ship's type.
        PropellerRatio: float option
    }

/// The manual's figures, to copy with `with`.
let published: Constants =
    {
        Aground = 3.2
        Exponent = 2.0
        Lever = -0.291
        LeverSlope = 0.00353<1 / deg>
        PropellerRatio = None
    }

/// The ship under the water.
type Shape =
    {
        Type: ShipType option
        Lwl: float<m>
        Breadth: float<m>
        Draught: float<m>
        Volume: float<m^3>
        MidshipCoefficient: float
    }

/// C0 = 0.22 sqrt(Lwl^2 Cm B T / (B volume)).
let deepWaterCoefficient (shape: Shape) : float =
    0.22 * sqrt (shape.Lwl * shape.Lwl * shape.MidshipCoefficient * shape.Draught / shape.Volume)

/// C0 + (3.2 - C0) (T / h)^2, from the deep-water coefficient and the water depth over the draught.
let lateralCoefficient (constants: Constants) (deep: float) (depthRatio: float) : float =
    deep + (constants.Aground - deep) * (1.0 / depthRatio) ** constants.Exponent

/// Form, friction and the locked propeller. Friction is dropped below Re = 1e4, as its line has a pole at 100.
let private dragArea (constants: Constants) (water: Water) (shape: Shape) (axial: float<m / s>) : float<m^2> =
    let reynolds = abs axial * shape.Lwl / water.Viscosity
    let friction = if reynolds < 1e4 then 0.0 else Holtrop.frictionCoefficient reynolds
    let ratio =
        match constants.PropellerRatio, shape.Type with
        | Some ratio, _ -> ratio
        | None, Some(ShipType.Tanker | ShipType.ChemicalTanker) -> 270.0
        | None, Some ShipType.Frigate -> 100.0
        | None, _ -> 240.0
    0.1 * shape.Breadth * shape.Draught
    + friction * WettedSurface.mumford shape.Lwl shape.Draught shape.Volume
    + shape.Lwl * shape.Breadth / (0.838 * ratio)

/// The bare load. The depth ratio is the water depth over the draught, and may be infinite.
let load
    (constants: Constants)
    (water: Water)
    (shape: Shape)
    (depthRatio: float)
    (speed: float<m / s>)
    (from: FromBow)
    : Load =
    let angle = Direction.offBow from
    let pressure = 0.5 * water.Density * speed * speed
    let coefficient = lateralCoefficient constants (deepWaterCoefficient shape) depthRatio
    let lateral = side from * pressure * shape.Lwl * shape.Draught * coefficient * Angle.sin angle
    {
        Ahead = Some(-pressure * Angle.cos angle * dragArea constants water shape (speed * Angle.cos angle))
        ToStarboard = lateral
        Turning = Some(lateral * shape.Lwl * (constants.Lever + constants.LeverSlope * (180.0<deg> - angle)))
    }
