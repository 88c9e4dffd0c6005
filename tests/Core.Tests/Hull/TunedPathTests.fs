module TunedPathTests

open System
open System.Numerics
open Expecto
open MathNet.Numerics
open MathNet.Numerics.LinearAlgebra
open HybridNaval.Core
open HybridNaval.Core.ComplexLanes
open SeakeepingFixtures

let private ship = lazy (transomShip 1.0).Hull.Value.Mesh
let private clusters = lazy (Clusters.ofMesh ship.Value)

let private sameHydrostatics (plain: Hydrostatics) (tuned: Hydrostatics) =
    near 1e-8<m^3> plain.Volume tuned.Volume "volume"
    near 1e-8<m^2> plain.WaterplaneArea tuned.WaterplaneArea "waterplane"
    near 1e-8<m^2> plain.WettedArea tuned.WettedArea "wetted area"
    near 1e-6<m^4> plain.TransverseInertia tuned.TransverseInertia "transverse inertia"
    near 1e-4<m^4> plain.LongitudinalInertia tuned.LongitudinalInertia "longitudinal inertia"
    near 1e-6 0.0 (Facet.distance plain.Buoyancy tuned.Buoyancy) "B"
    near 1e-6 0.0 (Facet.distance plain.Flotation tuned.Flotation) "F"

/// Ei(v) less its logarithm and Euler's constant is the integral of (exp(t v) - 1) / t from 0 to 1.
let private byQuadrature (v: Complex) : Complex =
    let integrand = Func<float, Complex>(fun t -> (Complex.Exp((t - 1.0) * v) - Complex.Exp -v) / t)
    ContourIntegrate.GaussLegendre(integrand, 0.0, 1.0, 96)
    + Complex.Exp -v * (Constants.EulerMascheroni + Complex.Log v)

[<Tests>]
let tests =
    testList
        "tuned paths"
        [
            property "clusters of faces give what plain clipping gives" (fun a b c ->
                let turned = { Heel = inRange -3.1 3.1 a; Trim = inRange -0.5 0.5 b; Level = 0.0<m> }
                let level = (Attitude.toEarth turned (point 50.0 0.0 5.0)).Z + inRange -4.0 4.0 c * 1.0<m>
                let attitude = { turned with Level = level }
                sameHydrostatics (Hydrostatics.at ship.Value attitude) (Clusters.at clusters.Value attitude))
            test "and so they do when the hull is dry, awash or sunk" {
                for draught in [ -1.0<m>; 0.0<m>; 5.0<m>; 10.0<m>; 11.0<m> ] do
                    let attitude = Attitude.level draught
                    sameHydrostatics (Hydrostatics.at ship.Value attitude) (Clusters.at clusters.Value attitude)
            }
            test "GZ by joint Newton steps is that of the nested search on plain clipping" {
                for volume, g in
                    [
                        1500.0<m^3>, point 44.0 0.0 4.0
                        3500.0<m^3>, point 42.0 0.3 5.3
                        6500.0<m^3>, point 43.0 0.0 6.0
                    ] do
                    let heels = [| 0.0; 0.02; 0.3; 0.7; 1.2; 1.6; 2.5; -0.9 |]
                    for lever in Gz.levers ship.Value volume g heels |> Outcome.get do
                        let start = { Attitude.level 0.0<m> with Heel = lever.Heel }
                        let plain = Equilibrium.freeTrim ship.Value volume g start |> Outcome.get
                        near 1e-6<m> -(Equilibrium.lever g plain).Y lever.Gz $"GZ at {lever.Heel}"
                        near 1e-6 plain.Attitude.Trim lever.Attitude.Trim $"trim at {lever.Heel}"
            }
            test "a smooth curve's peak and zero are those of its own spline" {
                let lever heel : Gz.Lever =
                    {
                        Attitude = { Attitude.level 0.0<m> with Heel = heel }
                        Gz = sin (2.7 * heel) * (1.0<m> + heel * 1.0<m>)
                    }
                let curve = Gz.Smooth(Array.map lever (Gz.heelsTo 90.0<deg> 5.0<deg>))
                let heels = Numerics.spaced 9001 0.0 curve.LastHeel
                near 1e-12 (Array.maxBy curve.At heels) (curve.Peak 0.0) "peak"
                near 2e-4 (heels[1..] |> Array.find (fun heel -> curve.At heel <= 0.0<m>)) curve.Vanishing.Value "zero"
            }
            test "sections cut together are those cut one by one, on a station of the mesh too" {
                let xs = [| -1.0<m>; 0.0<m>; 2.5<m>; 3.0<m>; 3.0<m>; 3.1<m>; 60.0<m>; 100.0<m>; 101.0<m> |]
                Expect.equal (Section.cutAll ship.Value xs) (Array.map (Section.cut ship.Value) xs) "sections"
            }
            property "the wave source's series are its integral, in lanes on both sides of their switch" (fun a b ->
                let v (lane: int) =
                    Complex.FromPolarCoordinates(inRange 0.01 12.0 a * float (1 + lane % 4), inRange -1.57 1.57 b)
                let lanes = [ 0 .. System.Numerics.Vector<float>.Count - 1 ]
                let largest = lanes |> List.map (v >> _.Magnitude) |> List.max
                let logarithm, decay = lanesOf (v >> Complex.Log), lanesOf (fun lane -> Complex.Exp -(v lane))
                let found = WaveSource.principalValue (lanesOf v) largest logarithm decay
                for lane in lanes do
                    let miss = byQuadrature (v lane) - Complex(found.Re[lane], found.Im[lane])
                    near 5e-6 0.0 miss.Magnitude $"at {v lane}")
            test "the section's least squares are those of a library's QR" {
                let random, width = Random 5, System.Numerics.Vector<float>.Count
                let height, unknowns = 24 / width, 19
                let draw _ _ = Complex(random.NextDouble() - 0.5, random.NextDouble() - 0.5)
                let both = Matrix<Complex>.Build.Dense(24, unknowns + 2, Func<int, int, Complex> draw)
                let columns =
                    Array.init (height * (unknowns + 2)) (fun i ->
                        lanesOf (fun lane -> both[i % height * width + lane, i / height]))
                for side, found in Array.indexed (LeastSquares.solve height unknowns 2 columns) do
                    let expected = both.SubMatrix(0, 24, 0, unknowns).QR().Solve(both.Column(unknowns + side))
                    found |> Array.iteri (fun i x -> alike 1e-10 expected[i] x $"unknown {i}")
            }
        ]
