/// Recomputes "Comparativa analítica de metodologías para el cálculo de la disminución de la velocidad en buques
/// sometidos a distintas condiciones meteorológicas".
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.SpeedLossStudy

/// The misprints and slips, by code: E for this study, R for the tables of Kwon's method in the routing study.
let errata: (string * string) list =
    [
        "E1", "In condition 3, 4.31 m is taken as 14.4 ft; it is 14.14 ft."
        "E2", "Aertssen's columns are reversed but their sector limits are not, so beam seas get the bow coefficients."
        "E3", "Khokhlov's speed for Cruise Barcelona in condition 4 is miscopied."
        "E4", "In condition 1, Kwon's direction factor is taken at force 6 (0.45); at force 7 it is 0.42."
        "E5", "Amstel Confidence in condition 5 gets the direction factor of condition 6: 0.06 for 0.185."
        "E6", "The wave heights of conditions 8 and 7 are in the ratio 2.13; 2.3 is the ratio of the printed losses."
        "E7", "Bowditch's port beam sector is printed as 225 to 270 degrees; it ends at 315. No result is affected."
        "E8", "For Harmony of the Seas Kwon's container form is shown, but the loaded form is used."
        "E9", "Kwon's container form is said to end at Cb 0.65, yet is applied at 0.70, where his rows do end."
        "R1", "Cu at Cb 0.85, loaded, is printed with -28.0 Fn^2; the sign is plus."
        "R2", "Cu at Cb 0.85, in ballast, is printed with -31.8 Fn^2; the sign is plus."
        "R3", "Cu at Cb 0.80, in ballast, is printed with -13.3 Fn; it is -16.3 Fn."
        "R4",
        "The Cform and fw tables say cargo ship and merchant ship for container ship, and displacement for capacity."
        "R5", "Forces 2, 3, 9, 11 and 12 are printed as starting 0.1 m/s too low."
    ]

/// The slip that reaches a printed value, if any. Its effect may still be within the tolerance.
let private slip (id: string) : string option =
    match List.ofArray (id.Split '.') with
    | [ "hs_ft"; "c3" ]
    | [ "bowditch"; _; _; "c3" ] -> Some "E1"
    | [ "aertssen"; _; ("c1" | "c7" | "c8") ]
    | [ "aertssen"; _; _; ("c1" | "c7" | "c8") ]
    | [ "summary"; "aertssen"; ("c1_c4" | "c8_c7"); _ ] -> Some "E2"
    | [ "khokhlov"; _; "barcelona"; "c4" ] -> Some "E3"
    | [ "kwon"; "mu"; "c1" ]
    | [ "kwon"; ("raw" | "speed" | "loss"); _; "c1" ] -> Some "E4"
    | [ "kwon"; ("raw" | "speed" | "loss"); "amstel"; "c5" ] -> Some "E5"
    | [ "summary"; "hs"; "c8_c7" ] -> Some "E6"
    | _ -> None

/// An id, what it is, its unit and its value.
type private Computed = string * (string * string * float)

let private ofSea (sea: SpeedLossCase.Sea) : Computed list =
    let e = SpeedLossCase.encounter SpeedLossCase.vessels.Head sea
    let cell = Aertssen.cell Aertssen.published e
    [
        "theta", ("angle between heading and wave travel", "deg", 180.0 - float e.OffBow)
        "hs_ft", ("significant wave height", "ft", sea.Height / Bowditch.foot)
        "bowditch.f", ("Bowditch's coefficient", "kn/ft2", Bowditch.factor Bowditch.published e)
        "aertssen.m", ("Aertssen's m", "m", float cell.M)
        "aertssen.n", ("Aertssen's n", "-", cell.N)
        "khokhlov.alpha", ("angle off the bow", "rad", Units.toRadians e.OffBow)
        "beaufort", ("Beaufort number from Hs", "-", float e.Beaufort)
        "kwon.alpha", ("angle off the bow", "deg", float e.OffBow)
        "kwon.mu", ("Kwon's direction factor", "-", Kwon.directionFactor Kwon.withoutCu e)
    ]
    |> List.map (fun (id, value) -> $"{id}.c{sea.Number}", value)

let private ofVessel (vessel: SpeedLossCase.Vessel) : Computed list =
    [
        $"cb.{vessel.Id}",
        ("block coefficient (Barrass)", "-", 1.2 - 0.39 * Units.toKnots vessel.Speed / sqrt (float vessel.Hull.Lpp))
        $"volume.{vessel.Id}", ("displaced volume from the printed Cb", "m3", float vessel.Hull.Volume)
        for sea in SpeedLossCase.seas do
            let e, case = SpeedLossCase.encounter vessel sea, $"{vessel.Id}.c{sea.Number}"
            $"kwon.form.{case}", ("Kwon's head-sea loss", "%", Kwon.headSeaLoss Kwon.withoutCu vessel.Hull e.Beaufort)
            for name, formula in SpeedLossCase.formulas vessel do
                let loss = Outcome.get (LossFormula.estimate formula e)
                $"{name}.speed.{case}", ("speed in waves", "kn", Units.toKnots loss.Speed)
                $"{name}.loss.{case}", ("speed loss", "%", 100.0 * (1.0 - loss.Speed / vessel.Speed))
                $"{name}.raw.{case}", ("speed loss before limiting", "%", 100.0 * loss.RawLoss)
    ]

/// The comparisons of pairs of conditions that the study's conclusions draw from Aertssen's losses.
let private summary (value: string -> float) : Computed list =
    let losses (sea: int) = [ for vessel in SpeedLossCase.vessels -> value $"aertssen.loss.{vessel.Id}.c{sea}" ]
    [
        for a, b in [ 1, 4; 3, 2; 8, 7 ] do
            let ratios, pair = List.map2 (/) (losses a) (losses b), $"condition {a} over {b}"
            $"summary.aertssen.c{a}_c{b}", ($"mean loss ratio, {pair}", "-", List.average ratios)
            $"summary.aertssen.c{a}_c{b}.min", ($"smallest loss ratio, {pair}", "-", List.min ratios)
            $"summary.aertssen.c{a}_c{b}.max", ($"largest loss ratio, {pair}", "-", List.max ratios)
            $"summary.hs.c{a}_c{b}", ($"Hs ratio, {pair}", "-", value $"hs_ft.c{a}" / value $"hs_ft.c{b}")
        "summary.aertssen.c5.min", ("smallest loss in condition 5", "%", List.min (losses 5))
        "summary.aertssen.c5.max", ("largest loss in condition 5", "%", List.max (losses 5))
    ]

/// Every printed result beside the library's value.
let rows () : PublishedRow list =
    let cases = List.collect ofSea SpeedLossCase.seas @ List.collect ofVessel SpeedLossCase.vessels
    let values = cases |> List.map (fun (id, (_, _, value)) -> id, value) |> Map
    let computed, causes = Map(cases @ summary (fun id -> values[id])), Map errata
    [
        for family, printed, tolerances in SpeedLossPrinted.byCondition do
            yield! List.mapi2 (fun i value tolerance -> $"{family}.c{i + 1}", value, tolerance) printed tolerances
        yield! SpeedLossPrinted.singles
    ]
    |> List.map (fun (id, printed, tolerance) ->
        let quantity, unit, value = computed[id]
        match slip id with
        | Some code -> PrintedRows.slip id quantity unit printed tolerance value $"{code}: {causes[code]}"
        | None -> PrintedRows.sound id quantity unit printed tolerance value)
