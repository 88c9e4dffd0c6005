/// What a ship's own motions mean for a route: the wave height at which she reaches each seakeeping limit.
module internal HybridNaval.Core.MotionLimits

open HybridNaval.Core.Operability
open HybridNaval.Core.Steaming
open HybridNaval.Core.ResponseTables

/// A ship solved at every speed and heading of the tables.
[<Sealed>]
type Responses(nodes: SeaNodes, gravity: float<m / s^2>, courses: Seaway.Course[][]) =
    member _.Nodes: SeaNodes = nodes
    member _.Gravity: float<m / s^2> = gravity
    member _.Course(angle: int, speed: int) : Seaway.Course = courses[speed].[angle]

/// The two-parameter spectrum with cosine-squared spreading, since no forecast sea is long-crested.
let openSea: Spectrum.Shape = { Spectrum.Shape.TwoParameter with Spreading = Some 2.0 }

let solve
    (vessel: Vessel.Vessel)
    (places: Places.Places)
    (shape: Spectrum.Shape)
    (fastest: float<m / s>)
    : Outcome<Responses> =
    let nodes = SeaNodes fastest
    Seaway.courses vessel places shape nodes.Speeds (Array.map Direction.toHeading nodes.Angles)
    |> Outcome.map (fun courses -> Responses(nodes, vessel.Strips.Water.Gravity, courses))

let private criteria: (Criterion * string)[] =
    [|
        Criterion.Slamming, "slamming"
        Criterion.DeckWetness, "deck-wetness"
        Criterion.PropellerEmergence, "propeller-emergence"
        Criterion.BowAcceleration, "bow-acceleration"
        Criterion.BridgeVertical, "bridge-vertical-acceleration"
        Criterion.BridgeLateral, "bridge-lateral-acceleration"
        Criterion.Roll, "roll"
    |]

/// The factor on the wave height at which a share of people get seasick.
let private sicknessHeadroom (gravity: float<m / s^2>) (share: float) (motion: Events.Signal<m / s^2>) : float =
    let excess (exponent: float) = Events.seasickness gravity { motion with Rms = motion.Rms * exp exponent } - share
    if excess 8.0 <= 0.0 then infinity
    elif excess -8.0 >= 0.0 then exp -8.0
    else exp (Roots.between -8.0 8.0 excess)

/// The seakeeping limits, and the greatest share of people at the bridge who may be seasick in two hours. The table
/// holds the inverse of each limiting height, which goes as the response, and so is nearly linear between nodes.
let limit (responses: Responses) (limits: Limits) (seasickness: float option) : Limit =
    let nodes, gravity = responses.Nodes, responses.Gravity
    let names = [| yield! Array.map snd criteria; "seasickness" |]
    let inverseHeights period angle speed =
        let course, peak = responses.Course(angle, speed), nodes.Periods[period]
        // Roll is not linear in the height, so all is scaled from the height at which the first limit is reached.
        let height = max 0.1<m> (limitingHeight limits course peak).Height
        let statistics = Seaway.statistics course peak height
        let verdicts = judge gravity limits statistics
        [|
            for criterion, _ in criteria do
                verdicts
                |> List.tryFind (fun v -> v.Criterion = criterion)
                |> Option.fold (fun _ v -> v.Headroom) infinity
            seasickness
            |> Option.fold (fun _ share -> sicknessHeadroom gravity share statistics.BridgeVertical) infinity
        |]
        |> Array.map (fun headroom -> 1.0 / max 0.01 (headroom * float height))
    let solved =
        Array3D.init nodes.Periods.Length nodes.Angles.Length nodes.Speeds.Length (fun i j k ->
            lazy (inverseHeights i j k))
    let worst = SeaTable(nodes, fun i j k -> Array.max solved[i, j, k].Value)
    let each = names |> Array.mapi (fun c _ -> SeaTable(nodes, fun i j k -> solved[i, j, k].Value[c]))
    fun sea speed ->
        let mutable name, most = ValueNone, 1.0 / float sea.Height
        if sea.Height > 0.0<m> && worst.At(sea, speed) > most then
            for c in 0 .. names.Length - 1 do
                let inverse = each[c].At(sea, speed)
                if inverse > most then
                    name <- ValueSome names[c]
                    most <- inverse
        name
