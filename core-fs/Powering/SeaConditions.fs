/// Completes what is known of the wind and waves that a ship meets.
[<RequireQualifiedAccess>]
module HybridNaval.Core.SeaConditions

/// The weather as far as it is given.
type Given =
    {
        Height: float<m> option
        Period: float<s> option
        PeriodKind: Spectrum.PeriodKind
        Shape: Spectrum.Shape
        WavesFrom: FromBow
        /// The true mean wind.
        Wind: float<m / s> option
        /// Where the wind was measured.
        WindHeight: float<m>
        /// None for the waves' direction.
        WindFrom: FromBow option
        Beaufort: int option
    }

    /// A head sea of which nothing else is known, to copy with `with`.
    static member Unknown: Given =
        {
            Height = None
            Period = None
            PeriodKind = Spectrum.PeriodKind.Peak
            Shape = Spectrum.Shape.TwoParameter
            WavesFrom = FromBow 0.0<deg>
            Wind = None
            WindHeight = 10.0<m>
            WindFrom = None
            Beaufort = None
        }

type Conditions =
    {
        Sea: Spectrum.SeaState
        WavesFrom: FromBow
        /// At 10 m; None leaves the wind's resistance out.
        Wind: float<m / s> option
        WindFrom: FromBow
        Beaufort: int
    }

/// The same weather turned round the ship, so that the waves come from another side.
let internal turned (FromBow wanted: FromBow) (conditions: Conditions) : Conditions =
    let (FromBow waves), (FromBow wind) = conditions.WavesFrom, conditions.WindFrom
    { conditions with
        WavesFrom = FromBow wanted
        WindFrom = Direction.fromBow (waves - wanted) wind
    }

let private check (given: Given) : Outcome<unit> =
    outcome {
        let direction name (FromBow angle) = Check.finite name angle
        do! given.Height |> Check.optional (Check.between "hs" 0.0<m> 30.0<m>)
        do! given.Period |> Check.optional (Check.between "period" 0.1<s> 40.0<s>)
        do! given.Wind |> Check.optional (Units.toKnots >> Check.between "wind" 0.0 200.0)
        do! Check.between "wind-height" 1.0<m> 200.0<m> given.WindHeight
        do! given.Beaufort |> Check.optional (float >> Check.between "beaufort" 0.0 12.0)
        do! direction "waves-from" given.WavesFrom
        do! given.WindFrom |> Check.optional (direction "wind-from")
    }

/// With no height, wind or force, the representative sea of MEPC.1/Circ.796.
let private orRepresentative (given: Given) : Outcome<Given> =
    if given.Height.IsNone && given.Wind.IsNone && given.Beaufort.IsNone then
        let sea = { given with Height = Some 3.0<m>; Wind = Some 12.6<m / s>; WindHeight = 10.0<m> }
        Outcome.notice
            "estimated"
            "No sea is given, so the IMO's representative one is used: Hs 3 m and a wind of 12.6 m/s."
        |> Outcome.map (fun () ->
            if given.Period.IsSome then
                sea
            else
                { sea with Period = Some 6.7<s>; PeriodKind = Spectrum.PeriodKind.Mean })
    else
        Outcome.ok given

/// The force is the given one, else that of the wind, else that of the waves. A missing height is the force's
/// probable one, and a missing period that of a fully developed sea, Tp = 5 sqrt(Hs).
let complete (scale: Beaufort.Force list) (known: Given) : Outcome<Conditions> =
    outcome {
        do! check known
        let! given = orRepresentative known
        let measured = given.Wind |> Option.map (Beaufort.windAtHeight (1.0 / 7.0) given.WindHeight 10.0<m>)
        let force =
            given.Beaufort
            |> Option.orElse (measured |> Option.map (Beaufort.ofWind scale))
            |> Option.defaultWith (fun () -> Beaufort.ofWaveHeight scale (defaultArg given.Height 0.0<m>))
        let! height =
            given.Height
            |> Check.givenOr (fun () ->
                let row =
                    scale |> List.tryFind (fun row -> row.Number >= force) |> Option.defaultValue (List.last scale)
                Check.estimated "hs" $"the probable height at Beaufort {force}" row.ProbableHeight)
        let! sea =
            match given.Period with
            | Some period -> Spectrum.seaState given.Shape given.PeriodKind height period
            | None ->
                Check.estimated
                    "period"
                    "the peak period of a fully developed sea"
                    (5.0<s> * sqrt (max 0.04 (float height)))
                |> Outcome.bind (Spectrum.seaState given.Shape Spectrum.PeriodKind.Peak height)
        let! wind =
            match measured, given.Beaufort with
            | Some _, _ -> Outcome.ok measured
            | None, Some _ ->
                Check.estimated "wind" $"the knots of Beaufort {force}" (Units.toKnots (Beaufort.wind (float force)))
                |> Outcome.map (Units.ofKnots >> Some)
            | None, None ->
                Outcome.notice
                    "estimated"
                    "wind is not given, so the force follows from hs, and the added-resistance methods count waves \
                     alone."
                |> Outcome.map (fun () -> None)
        return
            {
                Sea = sea
                WavesFrom = given.WavesFrom
                Wind = wind
                WindFrom = defaultArg given.WindFrom given.WavesFrom
                Beaufort = force
            }
    }
