/// The outfit formulas of Carral Amenedo, Bulkcarrier Neopanamax 120.000 TPM, which takes them from Junco Ocampo,
/// Proyectos de Buques y Artefactos. They are for cargo ships; the constants are in tonnes and metres.
module HybridNaval.Core.OutfitWeight

open HybridNaval.Core.WeightSchedule

/// The unit weights of the outfit.
type Rates =
    {
        /// Paint as a share of the steel weight: linear between these points, constant outside them.
        Paint: (float<kg> * float) list
        /// Zinc anodes for a year, by wetted surface.
        Anodes: float<kg / m^2>
        Navigation: float<kg>
        /// Tonnes per m2 of rudder and per knot^(2/3).
        Steering: float
        /// Extra life-saving weight for enclosed lifeboats.
        Boats: float<kg>
        /// By engine-room volume.
        FireFighting: float<kg / m^3>
        /// Tonnes per m2 of L sqrt(L B).
        Piping: float
        /// Underlay, sound insulation, floor covering, ceilings and insulation, by floor area.
        Surfaces: float<kg / m^2>
        AirConditioning: float<kg / m^2>
        Bathroom: float<kg>
        Suite: float<kg>
        SingleCabin: float<kg>
        DoubleCabin: float<kg>
        HatchCovers: float<kg / m^2>
    }

/// The study's figures.
let rates: Rates =
    {
        Paint = [ 2e6<kg>, 0.008; 20e6<kg>, 0.0055 ]
        Anodes = 0.4<kg / m^2>
        Navigation = 2000.0<kg>
        Steering = 0.0224
        Boats = 3500.0<kg>
        FireFighting = 2.5<kg / m^3>
        Piping = 0.0047
        Surfaces = 82.0<kg / m^2>
        AirConditioning = 20.0<kg / m^2>
        Bathroom = 500.0<kg>
        Suite = 797.0<kg>
        SingleCabin = 360.0<kg>
        DoubleCabin = 410.0<kg>
        HatchCovers = 247.0<kg / m^2>
    }

/// The rooms of the accommodation. The bathrooms are the shared ones.
type Rooms = { Bathrooms: int; Suites: int; Singles: int; Doubles: int; Others: int }

/// A quick estimate of a bulk carrier's whole outfit: (0.39 - 0.001 L) L B. It falls to zero at L = 390 m.
let byArea (size: Size) : float<kg> =
    Units.ofTonnes ((0.39 - 0.001 * float size.Length) * float (size.Length * size.Breadth))

/// A second quick estimate, which can be twice the first: 0.045 L^1.3 B^0.8 D^0.3.
let byPowers (size: Size) : float<kg> =
    Units.ofTonnes (0.045 * float size.Length ** 1.3 * float size.Breadth ** 0.8 * float size.Depth ** 0.3)

/// The centre of the whole outfit: D + 1.25 m, rising by 0.01 (L - 125) from L = 125 to 250 m.
let height (size: Size) : float<m> =
    size.Depth + Numerics.interpolate [| 125.0<m>; 250.0<m> |] [| 1.25<m>; 2.5<m> |] size.Length

let internal paintShare (rates: Rates) (steel: float<kg>) : float =
    let masses, shares = rates.Paint |> Array.ofList |> Array.unzip
    Numerics.interpolate masses shares steel

/// The factor is 1 for zinc.
let internal anodes (rates: Rates) (wetted: float<m^2>) (factor: float) (years: float) : float<kg> =
    rates.Anodes * wetted * factor * years

/// L T (1.1 + 25 (B/L)^2) / 100.
let internal rudderArea (size: Size) : float<m^2> =
    size.Length * size.Draught * (1.1 + 25.0 * pown (size.Breadth / size.Length) 2) / 100.0

let internal trialSpeed (service: float<m / s>) : float<m / s> = 1.06 * service

/// 0.0224 A v^(2/3) + 2, with the trial speed v in knots.
let internal steeringGear (rates: Rates) (rudder: float<m^2>) (trial: float<m / s>) : float<kg> =
    Units.ofTonnes (rates.Steering * float rudder * Units.toKnots trial ** (2.0 / 3.0) + 2.0)

let internal lifeSaving (rates: Rates) (crew: int) : float<kg> =
    9500.0<kg> + 100.0<kg> * float (max crew 30 - 30) + rates.Boats

let internal fireFighting (rates: Rates) (engineRoom: float<m^3>) : float<kg> =
    rates.FireFighting * engineRoom + 1000.0<kg>

/// The study's cable length lc, for which it gives no unit.
let internal cableLength (length: float<m>) : float = Numerics.polynomial [ 1.82; 0.268; 0.000597 ] (float length)

/// (L lc / 60 + Pm) / 1000, with the generators' power Pm in kW, for L above 60 m. As printed it gives 3 t for a
/// ship of 245 m, which is not credible.
let internal electrical (length: float<m>) (generators: float<W>) : float<kg> =
    (float length * cableLength length / 60.0 + float generators / 1000.0) * 1.0<kg>

let internal piping (rates: Rates) (size: Size) : float<kg> =
    Units.ofTonnes (rates.Piping * float (size.Length * sqrt (size.Length * size.Breadth)))

let internal rooms (rates: Rates) (rooms: Rooms) : float<kg> =
    rates.Bathroom * float rooms.Bathrooms
    + rates.Suite * float rooms.Suites
    + rates.SingleCabin * float rooms.Singles
    + rates.DoubleCabin * float rooms.Doubles

/// What the accommodation holds beside its surfaces, rooms and air conditioning.
let internal accommodationRemainder (floor: float<m^2>) (rooms: Rooms) : float<kg> =
    let cabins = float rooms.Suites + float rooms.Singles + float rooms.Doubles
    10.5<kg / m^2> * floor + 400.0<kg> * float rooms.Others + 200.0<kg> * cabins

let internal accommodation (rates: Rates) (floor: float<m^2>) (layout: Rooms) : float<kg> =
    (rates.Surfaces + rates.AirConditioning) * floor + rooms rates layout + accommodationRemainder floor layout

let internal accessHatches (holds: int) : float<kg> = 150.0<kg> * (2.0 * float holds + 5.0)

/// The study puts the access hatches 2.3 m above the deck.
let internal accessHatchHeight (size: Size) : float<m> = size.Depth + 2.3<m>

let internal manholesAndLadders (winchHouses: int) (holds: int) (tanks: int) : float<kg> =
    100.0<kg> * (float winchHouses + 1.0) + 230.0<kg> * (2.0 * float holds + float tanks + 2.0)

let internal steelDoors (decks: int) (winchHouses: int) : float<kg> =
    560.0<kg> * (float decks + 1.0) + 280.0<kg> * float winchHouses

let internal windows (crew: int) : float<kg> = 120.0<kg> * float crew
let internal outsideStairs (decks: int) : float<kg> = 800.0<kg> * float decks + 600.0<kg>
let internal railings (decks: int) (length: float<m>) : float<kg> =
    245.0<kg> * (float decks + 2.0) + 30.0<kg / m> * length
let internal accommodationLadder (length: float<m>) : float<kg> = 150.0<kg / m> * length
