/// The Estudio de maniobras del Muelle de Carga Líquida de Talara, section XI: its tanker, its two tugs of 30 t, and
/// its printed results beside the library's.
module HybridNaval.Core.TugsStudy

open HybridNaval.Core.PrintedRows
open HybridNaval.Core.ShipLoad
open HybridNaval.Core.TugAssessment

/// The tanker at 10.7 m, the draught that the study takes for the current.
let loaded: Ship =
    { Ship.Unknown with
        Name = "Talara tanker"
        Type = Some ShipType.Tanker
        Dimensions =
            { Dimensions.Unknown with
                Loa = Some 193.0<m>
                Lpp = Some 190.0<m>
                Breadth = Some 32.2<m>
                Depth = Some 18.0<m>
                Draught = Some 10.7<m>
            }
    }

/// The tanker at 8 m, the draught that the study takes for the wind.
let ballast: Ship =
    { loaded with
        Condition = { Condition.Design with Name = "ballast"; Draught = Some 8.0<m>; Ballast = true }
    }

/// The study counts the deckhouse in the frontal area, but not in the lateral one.
let setup: Setup =
    { Setup.Default with
        Pull = Some(ofTonnesForce 60.0)
        Topsides =
            { Windage.Description.Unknown with
                HouseLength = Some 0.0<m>
                HouseWidth = Some 28.0<m>
                HouseHeight = Some 15.0<m>
            }
    }

/// The design wind, current and waves at the berth, all on one beam.
let design: Conditions =
    { Conditions.Calm with
        Wind = Units.ofKnots 25.0
        Current = Units.ofKnots 0.5
        WaveHeight = 1.0<m>
        WaveLength = Some 650.0<m>
        WaterDepth = Some 14.0<m>
    }

let private windAlone = { design with Current = 0.0<m / s>; WaveHeight = 0.0<m> }

/// The wind in ballast with the current at the loaded draught, and k = 135.
let private asPrinted () =
    assess
        { setup with Current = CurrentLoad.Method.Hensen(Some 135.0) }
        design
        { loaded with LateralWindage = Some 1900.0<m^2> }
    |> Outcome.get

/// The loads taken together, which the study never does.
let internal combined () : (string * Assessment) list =
    let held conditions ship = assess setup conditions ship |> Outcome.get
    [
        "study figures together", asPrinted ()
        "ballast", held design ballast
        "loaded", held design loaded
        "ballast, berth current, no waves", held { windAlone with Current = Units.ofKnots 0.1 } ballast
        "ballast, approach current, no waves", held { windAlone with Current = Units.ofKnots 0.35 } ballast
        "wind alone", held windAlone ballast
    ]

let private kgf (load: Load) = float (abs load.ToStarboard / standardGravity)

let private windRows () =
    let beam = assess setup windAlone ballast |> Outcome.get
    let head = assess setup { windAlone with WindFrom = FromBow 0.0<deg> } ballast |> Outcome.get
    let wind, usable, limit = design.Wind, setup.Efficiency * setup.Pull.Value, beam.Limit.Value.Total.Value
    let force, astern = abs beam.Wind.Bare.ToStarboard, -head.Wind.Bare.Ahead.Value
    let bareConstant = kgf beam.Wind.Bare / float (wind * wind * beam.LateralArea)
    [
        slip "wind.speed.a" "25 kn, first mention" "m/s" 12.6 0.05 (float wind) "T7: a misprint, which is not used."
        sound "wind.speed.b" "25 kn, as used" "m/s" 12.87 0.015 (float wind)
        |> noted "The study takes a knot as 0.515 m/s."
        sound "wind.speed.c" "25 kn, head-wind section" "m/s" 12.9 0.05 (float wind)
        sound "wind.area_lateral" "lateral windage" "m2" 1900.0 0.0 (float beam.LateralArea)
        sound "wind.v2.a" "wind speed squared, beam case" "m2/s2" 165.6 0.4 (float (wind * wind))
        |> noted "The study takes a knot as 0.515 m/s."
        sound "wind.lateral.kN" "beam wind force" "kN" 201.37 0.5 (float force / 1000.0)
        |> noted "The study takes a knot as 0.515 m/s."
        sound "wind.lateral.t" "beam wind force" "t" 20.5 0.05 (toTonnesForce force)
        slip
            "wind.required"
            "bollard pull for the beam wind at 60 % efficiency"
            "t"
            43.2
            0.1
            (toTonnesForce beam.Required)
            "T2: two digits are swapped. 20.5 / 0.6 is 34.2."
        sound "limit.usable.t" "usable pull" "t" 36.0 0.0 (toTonnesForce usable)
        sound "limit.usable.kN" "usable pull" "kN" 353.16 0.15 (float usable / 1000.0)
        |> noted "The study takes g as 9.81."
        slip
            "limit.usable.N"
            "usable pull, carried to the next line"
            "N"
            253160.0
            150.0
            (float usable)
            "T1: 353,160 N is copied as 253,160 N."
        sound "limit.denominator" "0.5 Cy rho AL" "kg/m" 1216.0 0.05 (float (force / (wind * wind)))
        slip
            "limit.v2"
            "limiting wind speed squared"
            "m2/s2"
            208.2
            0.15
            (float (limit * limit))
            "T1: follows from 253,160 N. The slip is on the safe side."
        slip
            "limit.ms"
            "limiting beam wind"
            "m/s"
            14.43
            0.01
            (float limit)
            "T1: follows from 253,160 N. The slip is on the safe side."
        slip
            "limit.kn"
            "limiting beam wind"
            "kn"
            28.0
            0.1
            (Units.toKnots limit)
            "T1: follows from 253,160 N. The slip is on the safe side."
        sound
            "wind.freeboard"
            "freeboard in ballast"
            "m"
            10.0
            0.0
            (float (ballast.Dimensions.Depth.Value - ballast.Condition.Draught.Value))
        sound "wind.area_front" "frontal windage" "m2" 742.0 0.0 (float head.FrontalArea)
        slip
            "wind.area_front.b"
            "frontal windage, as substituted"
            "m2"
            806.0
            1.0
            (float head.FrontalArea)
            "T4: an earlier area is left beside the new one."
        sound "wind.v2.b" "wind speed squared, head case" "m2/s2" 165.76 0.4 (float (wind * wind))
        |> noted "The study takes a knot as 0.515 m/s."
        sound "wind.head.kN.a" "head wind force, first figure" "kN" 78.676 0.2 (float astern / 1000.0)
        |> noted "The study takes a knot as 0.515 m/s."
        slip
            "wind.head.kN.b"
            "head wind force, second figure"
            "kN"
            85.505
            0.2
            (float astern / 1000.0)
            "T4: worked with 806 m2."
        slip
            "wind.head.t"
            "head wind force"
            "t"
            7.9
            0.05
            (toTonnesForce astern)
            "T5: kilonewtons are divided by 10, not by 9.81."
        sound "wind.k" "constant of the bare wind formula" "kgf s2/m4" 0.065 0.0005 bareConstant
        sound
            "wind.k_margin"
            "constant of the practical wind formula (25 % margin)"
            "kgf s2/m4"
            0.08
            0.005
            (1.25 * bareConstant)
        |> noted "The rounded 0.08 is a margin of 22.6 %."
        sound "chart.kn_per_ms" "knots per m/s on the wind chart" "-" 2.0 0.5 (Units.toKnots 1.0<m / s>)
        |> noted "A shorthand of the chart."
    ]

let private waterRows () =
    let both, constants, speed = asPrinted (), setup.Constants, design.Current
    let lpp, draught, berth = loaded.Dimensions.Lpp.Value, loaded.Dimensions.Draught.Value, design.WaterDepth.Value
    let current, waves = kgf both.Current.Practical / 1000.0, kgf both.Waves.Practical / 1000.0
    let deepConstant = constants.CurrentMargin * float (0.5 * 0.6 * loaded.Water.Density / standardGravity)
    [
        sound "current.k_deep" "constant of the deep-water current formula" "kgf s2/m4" 40.0 1.0 deepConstant
        |> noted "From Cyc = 0.6 and a margin of 25 %."
        sound "current.ukc_max" "under-keel clearance in 100 m" "m" 89.0 0.5 (float (100.0<m> - draught))
        sound "current.ukc" "under-keel clearance at the berth" "m" 3.3 0.05 (float (berth - draught))
        sound "current.ukc_pct" "under-keel clearance over draught" "%" 31.0 0.5 (100.0 * (berth - draught) / draught)
        sound "current.speed" "0.5 kn" "m/s" 0.257 0.0005 (float speed)
        sound "current.v2" "current speed squared" "m2/s2" 0.066 0.0005 (float (speed * speed))
        sound
            "current.k"
            "current constant at depth / draught 1.308"
            "kgf s2/m4"
            135.0
            1.0
            (Hensen.currentConstant constants (berth / draught))
        |> noted "Interpolated in Hensen's table; the study gives no derivation."
        sound "current.kgf" "pull against the beam current, k = 135" "kgf" 18114.0 50.0 (1000.0 * current)
        |> noted "The study rounds the squared speed to 0.066."
        slip
            "current.t"
            "pull against the beam current, k = 135"
            "t"
            15.68
            0.05
            current
            "T3: the result for another ship, of 220 m by 8 m."
        sound "current.chart" "the same pull, read from the chart" "t" 20.0 2.5 current
        |> noted "A rough reading of the chart."
        sound
            "wave.length_ratio"
            "wave length over ship length"
            "-"
            3.0
            0.5
            (design.WaveLength.Value / loaded.Dimensions.Loa.Value)
        |> noted "W1: far too long for a formula that is meant for short waves."
        sound
            "wave.k"
            "constant of the practical wave formula"
            "kgf/m3"
            112.0
            0.5
            (1.25 * kgf both.Waves.Bare / float (lpp * design.WaveHeight * design.WaveHeight))
        sound "wave.kgf" "pull against beam waves" "kgf" 21280.0 0.5 (kgf both.Waves.Practical)
        sound "wave.t" "pull against beam waves" "t" 21.28 0.005 waves
        sound "total" "bollard pull recommended" "t" 60.0 0.5 (kgf both.Wind.Bare / 1000.0 + current + waves)
        |> noted
            "W2: a bare wind force and two practical pulls sum to this. By the study's own rule the three need 86.8 t."
    ]

/// All 40 printed values.
let internal rows () : PublishedRow list = windRows () @ waterRows ()
