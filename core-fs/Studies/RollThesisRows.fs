/// Every printed result of Rodríguez Castillo (2008) beside the library's value, with the thesis's errata.
module internal HybridNaval.Core.RollThesisRows

open HybridNaval.Core.RollThesis
open HybridNaval.Core.RollThesisStatics
open HybridNaval.Core.RollThesisTables

let private row
    (note: string)
    (id: string)
    (quantity: string, unit: string)
    (printed: float, tolerance: float)
    (computed: float)
    : PublishedRow =
    PrintedRows.sound id quantity unit printed tolerance computed |> PrintedRows.noted note

let private fitted (row: PublishedRow) : PublishedRow = { row with Fitted = true }
let private misprinted (row: PublishedRow) : PublishedRow = { row with Standing = Standing.Misprinted }
let private share (fraction: float) (printed: float) : float * float = printed, fraction * abs printed
let private fromOffsets = row "From the reconstructed offsets, which were fitted to this value."

let private stationRows (case: Case) : PublishedRow list =
    let v, stations = case.Vessel, printedStations case
    let totals = Stations.totals stations
    let summed name = row "The trapezoid rule on the 41 printed stations." $"{v.Name}.stations.{name}"
    let coefficient name =
        row "On the printed waterline length and breadth, deepest draught and largest station." $"{v.Name}.{name}"
    let form =
        Stations.form
            (v.WaterlineLength * 1.0<m>, v.WaterlineBeam * 1.0<m>, v.DeepestDraught * 1.0<m>)
            (v.Volume * 1.0<m^3>)
            (stations |> Array.map _.Area |> Array.max)
            (v.WaterplaneArea * 1.0<m^2>)
    [
        summed "volume" ("displaced volume", "m3") (share 0.005 v.Volume) (float totals.Volume)
        summed "lcb" ("LCB aft of FP", "m") (v.Lcb, 0.02) (float -totals.Lcb)
        summed "awp" ("waterplane area", "m2") (share 0.005 v.WaterplaneArea) (float totals.WaterplaneArea)
        summed "lcf" ("LCF aft of FP", "m") (v.Lcf, 0.03) (float -totals.Lcf)
        summed "bmt" ("transverse BM", "m") (v.Kmt - v.Vcb, 0.02) (float totals.BmT)
        summed "bml" ("longitudinal BM", "m") (v.Kml - v.Vcb, 0.3) (float totals.BmL)
        summed "wetted" ("wetted area", "m2") (share 0.03 v.WettedArea) (float totals.WettedArea)
        Units.toTonnes (printedLoading v case.Loading).Floating.Mass
        |> row "From the printed volume." $"{v.Name}.displacement" ("displacement", "t") (v.Displacement, 0.005)
        coefficient "cb" ("block coefficient", "-") (v.Cb, 0.001) form.Block
        coefficient "cp" ("prismatic coefficient", "-") (v.Cp, 0.002) form.Prismatic
        coefficient "cwp" ("waterplane coefficient", "-") (v.Cwp, 0.001) form.Waterplane
    ]

let private hydrostaticRows (statics: Statics) : PublishedRow list =
    let columns =
        [
            "displacement", "t", 0.5
            "lcb", "m", 0.02
            "vcb", "m", 0.01
            "lcf", "m", 0.06
            "tpc", "t/cm", 0.012
            "kmt", "m", 0.04
            "kml", "m", 0.6
        ]
    let pairs = List.zip statics.Case.Curves.Hydrostatics statics.Hydrostatics
    [
        for i, (name, unit, tolerance) in List.indexed columns do
            for height, label in [ -1.0, "-1.0"; 0.0, "+0.0"; 1.0, "+1.0" ] do
                let printed, computed = pairs |> List.find (fun (printed, _) -> printed[0] = height)
                let id, quantity =
                    $"{statics.Case.Vessel.Name}.hydro.{name}.z{label}", $"{name} at waterline z = {label} m"
                fromOffsets id (quantity, unit) (printed[i + 1], tolerance) computed[i + 1] |> fitted
    ]

let private idOf (case: Case) (name: string) : string = $"""{case.Label.Replace(", GM ", ".gm")}.{name}"""

let private stabilityRows (statics: Statics) : PublishedRow list =
    let case, assessment = statics.Case, statics.Assessment
    let errors =
        Array.map2 (fun a b -> abs (a - b)) (Array.concat case.Curves.Cross[case.Index]) (Array.concat statics.Cross)
    [
        fromOffsets
            (idOf case "cross.max")
            ("largest error over the cross-curve table", "m")
            (0.0, 0.012)
            (Array.max errors)
        |> fitted
        for heel in 10..10..60 do
            float assessment.Levers[heel].Gz
            |> fromOffsets
                (idOf case $"gz{heel}")
                ($"GZ at {heel} degrees, free trim", "m")
                (case.Curves.Gz[case.Index][heel / 5], 0.006)
            |> fitted
        float (printedLoading case.Vessel case.Loading).Gm
        |> row "From the printed KMT and VCG." (idOf case "gm") ("GM", "m") (case.Load.Gm, 0.001)
        for name, printed in case.Load.Criteria do
            let c = assessment.Criteria |> List.find (fun c -> c.Name = name)
            let tolerance = Map.find c.Unit (Map [ "m rad", 0.002; "deg", 1.5; "m", 0.005 ])
            let note = "From the GZ of the reconstructed offsets, which were fitted to the printed GZ."
            row note (idOf case $"imo.{name}") (c.Description, c.Unit) (printed, tolerance) c.Value |> fitted
    ]

let private polynomialRows (case: Case) : PublishedRow list =
    let points, isTs = printedGz case, case.Vessel.Name = ts.Name
    let gm = (printedLoading case.Vessel case.Loading).Gm
    let moments =
        (GzPolynomial.fit 7 gm points |> Outcome.get).Coefficients |> List.map (fun c -> float c * weight case)
    let inertia = RollModel.rollInertia (tuned case) (case.Load.Encounter * 0.5<rad / s>)
    let error = float (GzPolynomial.largestError (printedPolynomial case) points)
    let distance note =
        row note (idOf case "poly.max") ("largest distance of the polynomial from the GZ table", "m") (0.0, 0.01) error
    let fitNote, standing =
        if isTs then
            "The printed polynomial is not a fit of the printed GZ table.", Standing.NotRebuildable
        elif case.Index = 0 then
            "The thesis's fit points are unknown and the fit is ill-conditioned: compare the curves.",
            Standing.NotRebuildable
        else
            "Least squares on the printed GZ table, with K1 held.", Standing.Sound
    [
        row
            "From the printed displacement and GM."
            (idOf case "k1")
            ("K1 = m g GM", "kN m")
            (case.Load.Righting[0], 0.1)
            moments[0]
        if isTs then
            distance "The printed polynomial lies under the printed GZ table, most at 40 degrees." |> misprinted
        else
            distance "The printed polynomial against the printed GZ table."
        for i in 1..3 do
            let power = 2 * i + 1
            { row
                  fitNote
                  (idOf case $"k{power}")
                  ($"K{power} of the roll polynomial", "kN m")
                  (share 0.02 case.Load.Righting[i])
                  moments[i] with
                Standing = standing
            }
        float (sqrt (inertia / Units.ofTonnes case.Vessel.Displacement))
        |> row
            "The stated tuning, we = 2 wn, implies this radius with the added inertia included. \
             The printed dry radius is larger."
            (idOf case "kxx")
            ("roll radius of gyration", "m")
            (case.Vessel.Kxx, 0.02)
        |> misprinted
    ]

let private restoringRows (case: Case) : PublishedRow list =
    let stiffness = Radiation.restoring (printedLoading case.Vessel case.Loading)
    Restoring.named (Restoring.calm case.Model.Water stiffness case.Model.Waterline)
    |> List.mapi (fun i (name, unit, computed) ->
        let printed = case.Vessel.Restoring[i]
        let against note limits = row note $"{case.Vessel.Name}.t46.{name}" (name, unit) limits computed
        match name with
        | "Z_z"
        | "Z_theta"
        | "M_z" -> against "From the printed waterplane area, LCB and LCF." (printed, max 1.0 (0.002 * printed))
        | "M_theta" ->
            against
                "Table 3.1's formula at the lower GM. The printed value leaves out the height of G."
                (share 0.01 printed)
            |> misprinted
        | _ -> against "From the reconstructed flare, which was fitted to this value." (share 0.01 printed) |> fitted)

let private waveRows (cases: Case[]) : PublishedRow list =
    [
        for _, runs in tankRuns |> List.groupBy (fun run -> run.Load, run.Froude) do
            for run in runs do
                let case, frequency = caseOf cases run, run.WaveFrequency * 1.0<rad / s>
                let gravity = case.Model.Water.Gravity
                float (Waves.length gravity frequency) / (2.0 * run.WaveAmplitude)
                |> row
                    "Deep-water dispersion."
                    $"{run.Name}.steepness"
                    ("wavelength / wave height", "-")
                    (run.LengthOverHeight, 0.55)
                if run.Name = runs.Head.Name then
                    float (Waves.encounter gravity (case.Speed run.Froude) Direction.headSeas frequency)
                    |> row
                        "With the Froude number on Lpp."
                        $"{run.Name}.we"
                        ("encounter frequency", "rad/s")
                        (run.Load.Encounter, 0.003)
    ]

/// Slips that no method recomputes: the thesis contradicts itself.
let private slips: PublishedRow list =
    [
        "fig4.37.aw",
        "wave amplitude in the captions of Figs 4.33 and 4.37",
        "m",
        0.57,
        "Table 4.2 has 0.59, which fits its steepness of 1/36."
        "appD.TS02.ww",
        "wave frequency in Appendix D's caption of run TS02",
        "rad/s",
        1.323,
        "Table 4.3 has 1.396; the caption repeats the next speed's."
        "TS.poly.label", "GM that labels the second TS polynomial", "m", 0.48, "Its K1 is that of GM 0.50."
        "TS.B2.7.label", "GM in the heading of section B2.7", "m", 0.37, "The table is for GM 0.50."
        "TS.station1.area",
        "area of station 1",
        "m2",
        0.694,
        "Its printed girth of 1.856 m can enclose 0.548 m2 at most."
        "RS.beam", "beam in Table 4.1", "m", rs.Beam, "Appendix B has 6.808 m."
        "TS.beam", "beam in Table 4.1", "m", ts.Beam, "Appendix B has 6.800 m."
        "TS.loa", "length overall in Table 4.1", "m", ts.Loa, "Appendix B has 25.025 m."
    ]
    |> List.map (fun (id, quantity, unit, printed, note) ->
        { misprinted (row note id (quantity, unit) (printed, 0.0) 0.0) with Computed = None })

let private unprinted
    (note: string)
    (id: string)
    (quantity: string, unit: string)
    (computed: float option)
    : PublishedRow =
    { row note id (quantity, unit) (0.0, 0.0) 0.0 with
        Printed = None
        Computed = computed
        Standing = Standing.NotRebuildable
    }

let private lostFigures: PublishedRow list =
    [
        "fig4.3", "body plans"
        "fig4.16-17", "added mass and potential damping"
        "fig4.18-21", "Ikeda's B1 and B2"
        "fig4.22-25", "wave force and moment"
        "fig4.26", "flare along the hull"
        "fig4.27-32", "heave and pitch RAOs"
        "fig4.33-36", "heave and pitch histories"
        "fig4.37-40", "simulated and measured roll histories"
        "appC", "hydrodynamic coefficients at speed"
        "appD", "histories of all 39 runs"
    ]
    |> List.map (fun (id, quantity) ->
        unprinted
            "The figure is lost and the text gives no numbers, so it is redrawn but not compared."
            id
            (quantity, "-")
            None)

/// All the rows, from the statics of the four cases and the score of the third-order model with tuned inertia.
let all (statics: Statics[]) (tank: Score) : PublishedRow list =
    [
        for _, ofHull in statics |> Array.groupBy _.Case.Vessel.Name do
            yield! stationRows ofHull[0].Case
            yield! hydrostaticRows ofHull[0]
            for loaded in ofHull do
                yield! stabilityRows loaded
                yield! polynomialRows loaded.Case
            yield! restoringRows ofHull[0].Case
        yield! waveRows (Array.map _.Case statics)
        yield! slips
        yield! lostFigures
        unprinted
            $"The thesis reports good agreement and prints no simulated amplitude. This is the third-order model with \
              tuned inertia; guessing the mean misses by {Check.text (score guessTheMean).MeanErrorDegrees}."
            "tank.agreement"
            ("mean error of the simulated roll over the 39 runs", "deg")
            (Some tank.MeanErrorDegrees)
    ]
