/// The restoring coefficients of heave z, roll phi and pitch theta to third order (Rodríguez Castillo 2008, Tables 3.1
/// to 3.5), as integrals over the waterline of its half-breadth y, its flare f and b = y (1 + 2 f^2).
/// They hold while the sides are straight: before the deck edge goes under or the bilge comes out.
module HybridNaval.Core.Restoring

open System.Numerics
open HybridNaval.Core.Waterline

/// The derivatives in calm water of the heave force Z, roll moment K and pitch moment M, positive when restoring.
/// They come from one potential, so each stands for all that differ only in the order of the subscripts.
type Calm =
    {
        Zz: float<N / m>
        /// Also Mz.
        Ztheta: float<N>
        Mtheta: float<N m>
        Zzz: float<N / m^2>
        /// Also Mzz.
        Zztheta: float<N / m>
        /// Also Mztheta.
        Zthetatheta: float<N>
        Mthetatheta: float<N m>
        /// Also Zphiphi.
        Kzphi: float<N>
        /// Also Mphiphi.
        Kphitheta: float<N m>
        /// Also Zphiphiz.
        Kzzphi: float<N / m>
        /// Also Zphiphitheta and Mphiphiz.
        Kzphitheta: float<N>
        /// Also Mphiphitheta.
        Kthetathetaphi: float<N m>
    }

/// The terms due to a head wave A cos(k x + we t), in SI. A value C stands for A Re[C exp(i we t)].
type Passage =
    {
        Zzetaz: Complex
        /// Also Mzetaz.
        Zzetatheta: Complex
        Mzetatheta: Complex
        Kzetaphi: Complex
        /// Also twice Zphiphizeta.
        Kzetazphi: Complex
        /// Also twice Mphiphizeta.
        Kzetaphitheta: Complex
        /// Kzetazetaphi is A^2 (KzetazetaphiMean + Re[KzetazetaphiSwing exp(2 i we t)]).
        KzetazetaphiMean: float
        KzetazetaphiSwing: Complex
    }

/// rho g times the integral of x^power w exp(i k x) dx, by the trapezoid rule. The end stations count: they have flare.
/// Apply it to the wave number once.
let private moments
    (water: Water)
    (stations: Station[])
    (number: float<rad / m>)
    : (Station -> float) -> int -> Complex =
    let share (s: Station) (length: float<m>) =
        Complex.FromPolarCoordinates(float (water.Density * water.Gravity * length), number * s.X)
    let shares = Array.map2 share stations (Numerics.trapezoidWeights (Array.map _.X stations))
    fun weight power ->
        let mutable sum = Complex.Zero
        for i in 0 .. stations.Length - 1 do
            let mutable term = weight stations[i]
            for _ in 1..power do
                term <- term * float stations[i].X
            sum <- sum + shares[i] * term
        sum

let private flare (s: Station) : float = s.Flare
let private flareMoment (s: Station) : float = float (s.HalfBreadth * s.HalfBreadth) * s.Flare
let private spread (s: Station) : float = float s.HalfBreadth * (1.0 + 2.0 * s.Flare * s.Flare)

/// The calm-water coefficients. The three linear ones are taken from the hydrostatic stiffness.
let calm (water: Water) (stiffness: Modes.ModeMatrix) (stations: Station[]) : Calm =
    let moment = moments water stations 0.0<rad / m>
    let twice weight power : float<'U> = LanguagePrimitives.FloatWithMeasure(2.0 * (moment weight power).Real)
    {
        Zz = stiffness[Modes.Mode.Heave, Modes.Mode.Heave] * 1.0<N / m>
        Ztheta = stiffness[Modes.Mode.Heave, Modes.Mode.Pitch] * 1.0<N>
        Mtheta = stiffness[Modes.Mode.Pitch, Modes.Mode.Pitch] * 1.0<N m>
        Zzz = -(twice flare 0)
        Zztheta = twice flare 1
        Zthetatheta = -(twice flare 2)
        Mthetatheta = twice flare 3
        Kzphi = -(twice flareMoment 0)
        Kphitheta = twice flareMoment 1
        Kzzphi = twice spread 0
        Kzphitheta = -(twice spread 1)
        Kthetathetaphi = twice spread 2
    }

/// The wave-passage coefficients at a wave number. The wave's pressure is not reduced with depth.
let passage (water: Water) (number: float<rad / m>) (stations: Station[]) : Passage =
    let moment = moments water stations number
    let twice weight power = 2.0 * moment weight power
    {
        Zzetaz = twice flare 0
        Zzetatheta = -(twice flare 1)
        Mzetatheta = twice flare 2
        Kzetaphi = twice flareMoment 0
        Kzetazphi = -(twice spread 0)
        Kzetaphitheta = twice spread 1
        KzetazetaphiMean = 0.5 * (moments water stations 0.0<rad / m> spread 0).Real
        KzetazetaphiSwing = 0.5 * moments water stations (2.0 * number) spread 0
    }

/// The third derivative of the roll moment at constant draught, rho g (8 int y^3 f^2 dx + 2 Ixx - V (zB - zG)).
/// The equations use the GZ polynomial in its place, which holds past the deck edge.
let kphiphiphi (loading: Loading) (stations: Station[]) : float<N m> =
    let h, water = loading.Floating.Hydrostatics, loading.Floating.Ship.Water
    let flared = moments water stations 0.0<rad / m> (fun s -> float s.HalfBreadth * s.Flare * flareMoment s) 0
    8.0<N m> * flared.Real
    + water.Density * water.Gravity * (2.0 * h.TransverseInertia - h.Volume * (h.Buoyancy.Z - loading.Gravity.Z))

/// The calm-water coefficients by name, in the order of the thesis's Table 4.6, with the unit of each value.
let internal named (c: Calm) : (string * string * float) list =
    [
        "Z_z", "/m", float c.Zz
        "Z_theta", "", float c.Ztheta
        "Z_zz", "/m2", float c.Zzz
        "Z_ztheta", "/m", float c.Zztheta
        "Z_phiphi", "", float c.Kzphi
        "Z_thetatheta", "", float c.Zthetatheta
        "Z_phiphiz", "/m", float c.Kzzphi
        "Z_phiphitheta", "", float c.Kzphitheta
        "K_zphi", "", float c.Kzphi
        "K_phitheta", " m", float c.Kphitheta
        "K_zzphi", "/m", float c.Kzzphi
        "K_thetathetaphi", " m", float c.Kthetathetaphi
        "K_zphitheta", "", float c.Kzphitheta
        "M_z", "", float c.Ztheta
        "M_theta", " m", float c.Mtheta
        "M_zz", "/m", float c.Zztheta
        "M_ztheta", "", float c.Zthetatheta
        "M_phiphi", " m", float c.Kphitheta
        "M_thetatheta", " m", float c.Mthetatheta
        "M_phiphiz", "", float c.Kzphitheta
        "M_phiphitheta", " m", float c.Kthetathetaphi
    ]
    |> List.map (fun (name, per, value) -> name, $"kN{per}", value / 1000.0)

/// The wave-passage coefficients by name, per metre of wave amplitude (the last two per square metre), with units.
let internal namedPassage (p: Passage) : (string * string * Complex) list =
    [
        "Z_zetaz", "/m2", p.Zzetaz
        "Z_zetatheta", "/m", p.Zzetatheta
        "Z_phiphizeta", "/m", p.Kzetazphi / 2.0
        "K_zetaphi", "", p.Kzetaphi
        "K_zetazphi", "/m", p.Kzetazphi
        "K_zetaphitheta", "", p.Kzetaphitheta
        "M_zetaz", "/m", p.Zzetatheta
        "M_zetatheta", "", p.Mzetatheta
        "M_phiphizeta", "", p.Kzetaphitheta / 2.0
        "K_zetazetaphi_mean", "/m", Complex(p.KzetazetaphiMean, 0.0)
        "K_zetazetaphi_second_harmonic", "/m", p.KzetazetaphiSwing
    ]
    |> List.map (fun (name, per, value) -> name, $"kN{per}", value / 1000.0)
