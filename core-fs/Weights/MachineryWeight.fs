/// Machinery weight and its height: Watson, Practical Ship Design (1998), section 4.5, and the items of Carral Amenedo,
/// Bulkcarrier Neopanamax 120.000 TPM. The constants are in tonnes, kW and revolutions per minute.
module HybridNaval.Core.MachineryWeight

open HybridNaval.Core.WeightSchedule

/// Like generator sets.
type Generators =
    {
        Count: int
        /// Of one set.
        Power: float<W>
        Speed: float<1 / s>
        /// Of one set, from its catalogue.
        Dry: float<kg>
    }

let private kilowatts (power: float<W>) = float power / 1000.0
let private perRpm (power: float<W>) (speed: float<1 / s>) = kilowatts power / (60.0 * float speed)

/// Slow- or medium-speed diesels that share a rating: c (MCR / rpm)^0.84 each. Watson's c is 12.
let diesels (coefficient: float) (count: int) (mcr: float<W>) (speed: float<1 / s>) : float<kg> =
    Units.ofTonnes (float count * coefficient * perRpm (mcr / float count) speed ** 0.84)

/// The plant around the main engines: c MCR^0.7.
let remainder (coefficient: float) (mcr: float<W>) : float<kg> = Units.ofTonnes (coefficient * kilowatts mcr ** 0.7)

/// A whole diesel-electric plant: 0.72 MCR^0.78 (Parsons, Parametric Design).
let dieselElectric (mcr: float<W>) : float<kg> = Units.ofTonnes (0.72 * kilowatts mcr ** 0.78)

/// A quick estimate of a whole slow-speed diesel plant: MCR (895 - 0.0025 MCR) / 10000.
let quick (mcr: float<W>) : float<kg> = Units.ofTonnes (kilowatts mcr * (895.0 - 0.0025 * kilowatts mcr) / 1e4)

let internal engineRoomVolume (length: float<m>) (size: Size) : float<m^3> = 0.5 * length * size.Breadth * size.Depth

/// What the engine room holds beside the propulsion and generating plant. The shafting is an item of its own.
let internal restOfEngineRoom (volume: float<m^3>) : float<kg> = 29.5<kg / m^3> * volume

/// One shaft line's length outside the engine room, times 5 + 0.0164 L.
let internal shafting (outside: float<m>) (size: Size) : float<kg> =
    outside * (5000.0<kg / m> + 16.4<kg / m^2> * size.Length)

/// (4.485 kVA + 0.000455 kVA^2) / 1000.
let internal shaftGenerator (power: float<W>) (powerFactor: float) : float<kg> =
    Numerics.polynomial [ 0.0; 4.485; 0.000455 ] (kilowatts power / powerFactor) * 1.0<kg>

/// The seating of one set: 4.5 kW / rpm.
let internal seating (sets: Generators) : float<kg> = Units.ofTonnes (4.5 * perRpm sets.Power sets.Speed)

let internal generators (sets: Generators) : float<kg> = float sets.Count * (sets.Dry + seating sets)

/// The centre of the whole machinery: 0.17 T + 0.36 D.
let height (size: Size) : float<m> = 0.17 * size.Draught + 0.36 * size.Depth

/// The same, 35 % of the way from the double bottom to the top of the engine room (Parsons).
let heightInRoom (doubleBottom: float<m>) (top: float<m>) : float<m> = doubleBottom + 0.35 * (top - doubleBottom)

/// A rough rating from the speed alone, by an Admiralty coefficient of 600 in tonnes, knots and kW.
let roughRating (displacement: float<kg>) (speed: float<m / s>) : float<W> =
    Units.toTonnes displacement ** (2.0 / 3.0) * pown (Units.toKnots speed) 3 / 600.0 * 1000.0<W>
