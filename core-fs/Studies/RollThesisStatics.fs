/// The thesis's static tables, recomputed on the reconstructed hulls and put into its own units and axes.
module internal HybridNaval.Core.RollThesisStatics

open HybridNaval.Core.RollThesis

/// What is recomputed for one case.
type Statics =
    {
        Case: Case
        /// The hull at each waterline of the printed table.
        Table: HydrostaticCurves.Row list
        /// Those rows in the printed table's columns.
        Hydrostatics: float[] list
        /// GZ in the shape of the printed cross curves.
        Cross: float[] list
        Assessment: IntactCriteria.Assessment
    }

/// The printed stations of a case's hull, with x forward of the fore end of the waterline.
let printedStations (case: Case) : Stations.Station[] =
    [|
        for aft, area, breadth, girth, _ in case.Curves.Stations ->
            {
                X = -aft * 1.0<m>
                Area = area * 1.0<m^2>
                Breadth = breadth * 1.0<m>
                Depth = 0.0<m>
                Girth = girth * 1.0<m>
            }
    |]

/// The printed GZ curve of a case.
let printedGz (case: Case) : (float<rad> * float<m>)[] =
    Array.zip (Array.ofList GzPolynomial.usualHeels) (case.Curves.Gz[case.Index] |> Array.map ((*) 1.0<m>))

/// The printed weight, in kilonewtons.
let weight (case: Case) : float = case.Vessel.Displacement * float case.Model.Water.Gravity

/// The printed righting polynomial, as a lever.
let printedPolynomial (case: Case) : GzPolynomial.Polynomial =
    { Coefficients = [ for k in case.Load.Righting -> k / weight case * 1.0<m> ] }

let private inPrintedColumns (case: Case) (row: HydrostaticCurves.Row) : float[] =
    let h, water = row.Hydrostatics, case.Model.Water
    let aft (x: float<m>) = case.Vessel.Lcb - float x
    let up (z: float<m>) = float z - case.Vessel.Draught
    [|
        up row.Draught
        Units.toTonnes (h.Volume * water.Density)
        aft h.Buoyancy.X
        up h.Buoyancy.Z
        aft h.Flotation.X
        Units.toTonnes (HydrostaticCurves.massPerSinkage water h * 0.01<m>)
        up h.KmT
        up h.KmL
    |]

/// Recomputes one case.
let compute (case: Case) : Outcome<Statics> =
    outcome {
        let mesh, printed = case.Loading.Floating.Hull.Mesh, case.Curves.Hydrostatics
        let! table =
            printed
            |> Seq.map (fun row -> HydrostaticCurves.at mesh ((case.Vessel.Draught + row[0]) * 1.0<m>))
            |> Outcome.all
        let crossCurve (row: float[]) =
            Array.ofList GzPolynomial.usualHeels.Tail
            |> Gz.crossCurve mesh (Units.ofTonnes row[0] / case.Model.Water.Density) case.Loading.Gravity.Z
            |> Outcome.map (fun levers ->
                Array.append [| row[0] |] (Array.map (fun (lever: Gz.Lever) -> float lever.Gz) levers))
        let! cross = case.Curves.Cross[case.Index] |> Seq.map crossCurve |> Outcome.all
        let! assessment = IntactCriteria.assess IntactCriteria.fishing case.Loading
        return
            {
                Case = case
                Table = List.ofArray table
                Hydrostatics = [ for row in table -> inPrintedColumns case row ]
                Cross = List.ofArray cross
                Assessment = assessment
            }
    }
