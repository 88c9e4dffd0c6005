/// Loads for choosing tugs, after Hensen, Tug Use in Port, chapter 5, as the Estudio de maniobras del Muelle de Carga
/// Líquida de Talara applies it. The sources treat beam loads; the factors for oblique ones are this project's.
module HybridNaval.Core.Hensen

open HybridNaval.Core.ShipLoad

type Constants =
    {
        AirDensity: float<kg / m^3>
        /// For a beam wind. Hensen gives 0.8 to 1.
        WindLateral: float
        /// For a head wind.
        WindFrontal: float
        /// Practical pull over bare force. The default makes the practical pull 0.08 V^2 A kgf.
        WindMargin: float
        /// k, in kgf s2/m4 in sea water, by water depth over draught. It includes the margin.
        Current: (float * float) list
        CurrentMargin: float
        /// The mean drift force over rho g L (Hs / 2)^2.
        WaveDrift: float
        /// The default makes the practical pull 112 L Hs^2 kgf in sea water.
        WaveMargin: float
    }

/// The study's figures, to copy with `with`.
let published: Constants =
    {
        AirDensity = 1.28<kg / m^3>
        WindLateral = 1.0
        WindFrontal = 1.0
        WindMargin = 0.08 * float standardGravity / (0.5 * 1.28)
        Current = [ 1.1, 185.0; 1.2, 150.0; 1.5, 110.0; 6.0, 40.0 ]
        CurrentMargin = 1.25
        WaveDrift = 0.35
        WaveMargin = 112.0 / (0.35 * 1025.0 / 4.0)
    }

/// The wind at 10 m from one at another height above the water: V (10 / z)^(1/7).
let windAtTenMetres (height: float<m>) (speed: float<m / s>) : float<m / s> =
    Beaufort.windAtHeight (1.0 / 7.0) height 10.0<m> speed

/// Wind within 30 degrees of the beam counts as beam wind. The method gives no yaw moment.
let windCoefficients (constants: Constants) (angle: float<deg>) : Coefficients =
    {
        X = -constants.WindFrontal * Angle.cos angle
        Y = constants.WindLateral * min 1.0 (Angle.sin angle / Angle.sin 60.0<deg>)
        N = 0.0
    }

/// k at a water depth over draught, held constant past the table. It is linear in that ratio, and in its inverse over
/// the table's deepest interval.
let currentConstant (constants: Constants) (depthRatio: float) : float =
    let ratios, ks = constants.Current |> Array.ofList |> Array.unzip
    let last = ratios.Length - 1
    if last > 0 && depthRatio > ratios[last - 1] then
        Numerics.interpolate
            [| 1.0 / ratios[last]; 1.0 / ratios[last - 1] |]
            [| ks[last]; ks[last - 1] |]
            (1.0 / depthRatio)
    else
        Numerics.interpolate ratios ks depthRatio

/// The bare force k V^2 L T / 1.25 kgf, times the sine of the angle. The area is L T.
let current
    (constants: Constants)
    (density: float<kg / m^3>)
    (k: float)
    (area: float<m^2>)
    (speed: float<m / s>)
    (from: FromBow)
    : Load =
    let practical = k * 1.0<kg s^2 / m^4> * speed * speed * area * standardGravity * (density / Water.Sea.Density)
    {
        Ahead = None
        ToStarboard = side from * Angle.sin (Direction.offBow from) * practical / constants.CurrentMargin
        Turning = None
    }

/// The bare drift force of short waves, 0.35 rho g L (Hs / 2)^2, times the squared sine of the angle. It overstates
/// that of waves longer than half the ship.
let waves
    (constants: Constants)
    (density: float<kg / m^3>)
    (length: float<m>)
    (height: float<m>)
    (from: FromBow)
    : Load =
    let beam = constants.WaveDrift * density * standardGravity * length * height * height / 4.0
    {
        Ahead = None
        ToStarboard = side from * pown (Angle.sin (Direction.offBow from)) 2 * beam
        Turning = None
    }
