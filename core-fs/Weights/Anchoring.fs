/// Anchors and chain by equipment number: IACS UR A1, table 1, without the funnel term of recent revisions.
/// For weight estimates, not for class approval.
module HybridNaval.Core.Anchoring

/// The equipment for numbers above `Above`, up to and including `UpTo`.
type Equipment =
    {
        Above: float
        UpTo: float
        /// Each bower anchor.
        Anchor: float<kg>
        /// For the two bower anchors together.
        ChainLength: float<m>
        ChainDiameter: float<m>
        ChainGrade: int
    }

    /// Stud-link chain weighs 0.0219 d^2 kg/m, with d in mm.
    member row.ChainMass: float<kg> = 21900.0<kg / m^3> * row.ChainDiameter * row.ChainDiameter * row.ChainLength

// Highest equipment number, anchor in kg, chain length in m, chain diameter in mm, chain grade.
let private printed =
    [
        70.0, 180.0, 220.0, 12.5, 2
        90.0, 240.0, 220.0, 14.0, 2
        110.0, 300.0, 247.5, 16.0, 2
        130.0, 360.0, 247.5, 17.5, 2
        150.0, 420.0, 275.0, 17.5, 2
        175.0, 480.0, 275.0, 19.0, 2
        205.0, 570.0, 302.5, 20.5, 2
        240.0, 660.0, 302.5, 22.0, 2
        280.0, 780.0, 330.0, 24.0, 2
        320.0, 900.0, 357.5, 26.0, 2
        360.0, 1020.0, 357.5, 28.0, 2
        400.0, 1140.0, 385.0, 30.0, 2
        450.0, 1290.0, 385.0, 32.0, 2
        500.0, 1440.0, 412.5, 34.0, 2
        550.0, 1590.0, 412.5, 34.0, 2
        600.0, 1740.0, 440.0, 36.0, 2
        660.0, 1920.0, 440.0, 38.0, 2
        720.0, 2100.0, 440.0, 40.0, 2
        780.0, 2280.0, 467.5, 42.0, 2
        840.0, 2460.0, 467.5, 44.0, 2
        910.0, 2640.0, 467.5, 46.0, 2
        980.0, 2850.0, 495.0, 48.0, 2
        1060.0, 3060.0, 495.0, 50.0, 2
        1140.0, 3300.0, 495.0, 50.0, 2
        1220.0, 3540.0, 522.5, 52.0, 2
        1300.0, 3780.0, 522.5, 54.0, 2
        1390.0, 4050.0, 522.5, 56.0, 2
        1480.0, 4320.0, 550.0, 58.0, 2
        1570.0, 4590.0, 550.0, 60.0, 2
        1670.0, 4890.0, 550.0, 62.0, 2
        1790.0, 5250.0, 577.5, 64.0, 2
        1930.0, 5610.0, 577.5, 66.0, 2
        2080.0, 6000.0, 577.5, 68.0, 2
        2230.0, 6450.0, 605.0, 70.0, 2
        2380.0, 6900.0, 605.0, 73.0, 2
        2530.0, 7350.0, 605.0, 76.0, 2
        2700.0, 7800.0, 632.5, 78.0, 2
        2870.0, 8300.0, 632.5, 81.0, 2
        3040.0, 8700.0, 632.5, 84.0, 2
        3210.0, 9300.0, 660.0, 84.0, 2
        3400.0, 9900.0, 660.0, 87.0, 2
        3600.0, 10500.0, 660.0, 90.0, 2
        3800.0, 11100.0, 687.5, 92.0, 2
        4000.0, 11700.0, 687.5, 95.0, 2
        4200.0, 12300.0, 687.5, 97.0, 2
        4400.0, 12900.0, 715.0, 100.0, 2
        4600.0, 13500.0, 715.0, 102.0, 2
        4800.0, 14100.0, 715.0, 105.0, 2
        5000.0, 14700.0, 742.5, 107.0, 2
        5200.0, 15400.0, 742.5, 111.0, 2
        5500.0, 16100.0, 742.5, 111.0, 2
        5800.0, 16900.0, 742.5, 114.0, 2
        6100.0, 17800.0, 742.5, 117.0, 2
        6500.0, 18800.0, 742.5, 120.0, 2
        6900.0, 20000.0, 770.0, 124.0, 2
        7400.0, 21500.0, 770.0, 127.0, 2
        7900.0, 23000.0, 770.0, 132.0, 2
        8400.0, 24500.0, 770.0, 137.0, 2
        8900.0, 26000.0, 770.0, 142.0, 2
        9400.0, 27500.0, 770.0, 147.0, 2
        10000.0, 29000.0, 770.0, 152.0, 2
        10700.0, 31000.0, 770.0, 137.0, 3
        11500.0, 33000.0, 770.0, 142.0, 3
        12400.0, 35500.0, 770.0, 147.0, 3
        13400.0, 38500.0, 770.0, 152.0, 3
        14600.0, 42000.0, 770.0, 157.0, 3
        16000.0, 46000.0, 770.0, 162.0, 3
    ]

/// Equipment numbers from 50 to 16,000.
let iacs: Equipment list =
    printed
    |> List.mapFold
        (fun above (upTo, anchor, length, diameter, grade) ->
            {
                Above = above
                UpTo = upTo
                Anchor = anchor * 1.0<kg>
                ChainLength = length * 1.0<m>
                ChainDiameter = diameter * 0.001<m>
                ChainGrade = grade
            },
            upTo)
        50.0
    |> fst

/// EN = displacement^(2/3) + 2 B h + A / 10, in tonnes and metres. The height h above the summer waterline and the
/// side area A count the houses that are wider than B / 4.
let number (displacement: float<kg>) (breadth: float<m>) (height: float<m>) (sideArea: float<m^2>) : float =
    Units.toTonnes displacement ** (2.0 / 3.0) + float (2.0 * breadth * height + sideArea / 10.0)

/// The row for an equipment number, or None where the table does not apply.
let select (table: Equipment list) (number: float) : Equipment option =
    table |> List.tryFind (fun row -> row.Above < number && number <= row.UpTo)
