// What a notebook does, with only the SDK. After `dotnet build -c Release`:
//     dotnet fsi notebooks/no-kernel.fsx [PAGE.html]
#load "setup.fsx"

open System
open System.IO
open HybridNaval
open HybridNaval.Reports

let page = fsi.CommandLineArgs |> Array.tryItem 1 |> Option.defaultValue "no-kernel.html"
let ship = Ship.Load(Path.Combine(__SOURCE_DIRECTORY__, "feeder.toml"))

// A result of the API.
let stability = Stability.Analyse ship
printfn $"GM of %s{ship.Name}: %.2f{stability.GmMetres} m"

// A coefficient changed in the core: Bowditch's for head seas, halved.
let loss (name: string) (table: Core.Bowditch.Coefficients) : Series =
    let knots = ship.ServiceSpeedKnots.Value
    let at (height: float) =
        let encounter: Core.Encounter =
            {
                CalmSpeed = Core.Units.ofKnots knots
                Height = height * 1.0<Core.m>
                Beaufort = 6
                From = Core.FromBow 0.0<Core.deg>
            }
        let estimate = Core.LossFormula.estimate (Core.Bowditch.formula table) encounter |> Core.Outcome.get
        knots - Core.Units.toKnots estimate.Speed
    let heights = [ 0.0..0.25..5.0 ]
    Series.Line(name, heights, List.map at heights)

let published = Core.Bowditch.published
let curves = [ loss "Published" published; loss "Halved" { published with Head = published.Head / 2.0 } ]
let chart = Chart("Speed lost in a head sea", "Significant wave height (m)", "Loss (kn)", curves)

// One page holds both, and a published study.
let sections =
    [
        Document.Of stability
        Document("bowditch", "Bowditch's coefficient", Charts = [ chart ])
        Studies.Reproduce "tugs"
    ]

Document("script", ship.Name, Sections = sections).Save page
printfn $"wrote %s{page}"

let isKernel (assembly: Reflection.Assembly) =
    assembly.FullName.StartsWith("Microsoft.DotNet.Interactive", StringComparison.Ordinal)

if AppDomain.CurrentDomain.GetAssemblies() |> Array.exists isKernel then
    failwith "Something loaded the notebook kernel."
