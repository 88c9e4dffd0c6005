namespace HybridNaval.Core

/// The ways to find a ship's speed in waves.
[<RequireQualifiedAccess>]
type SpeedLossMethod =
    | Bowditch
    | Aertssen
    | Khokhlov
    | Kwon
    | Stawave1
    | Stawave2
    | Snnm
    | StripTheory

/// The coefficients of the speed-loss methods.
type SpeedLossTables =
    {
        Beaufort: Beaufort.Force list
        Bowditch: Bowditch.Coefficients
        Aertssen: Aertssen.Row list
        Khokhlov: Khokhlov.Coefficients
        Kwon: Kwon.Coefficients
        /// None to choose by ship type and ballast.
        KwonForm: Kwon.Form option
        Wind: Fujiwara.Coefficients
        WeatherFactor: WeatherFactor.Line list
    }

    /// To copy with `with`.
    static member Published: SpeedLossTables =
        {
            Beaufort = Beaufort.scale
            Bowditch = Bowditch.published
            Aertssen = Aertssen.published
            Khokhlov = Khokhlov.published
            Kwon = Kwon.reprinted
            KwonForm = None
            Wind = Fujiwara.published
            WeatherFactor = WeatherFactor.published
        }

/// A method set up for one ship.
[<RequireQualifiedAccess; NoEquality; NoComparison>]
type PreparedMethod =
    /// Gives the speed directly, wind included.
    | Formula of LossFormula
    /// Gives a force, from which the powering model finds the speed.
    | Force of AddedResistance.Method

/// Sets the methods up for a ship in its condition.
[<RequireQualifiedAccess>]
module SpeedLossMethod =
    /// The names that users write.
    let names: (SpeedLossMethod * string) list =
        [
            SpeedLossMethod.Bowditch, "bowditch"
            SpeedLossMethod.Aertssen, "aertssen"
            SpeedLossMethod.Khokhlov, "khokhlov"
            SpeedLossMethod.Kwon, "kwon"
            SpeedLossMethod.Stawave1, "stawave-1"
            SpeedLossMethod.Stawave2, "stawave-2"
            SpeedLossMethod.Snnm, "snnm"
            SpeedLossMethod.StripTheory, "strip-theory"
        ]

    let name (method: SpeedLossMethod) : string = names |> List.find (fun (m, _) -> m = method) |> snd

    let private kwonForm (ship: Ship) : Outcome<Kwon.Form> =
        let noting code message form = Outcome.notice code message |> Outcome.map (fun () -> form)
        let other = if ship.Condition.Ballast then Kwon.Form.Ballast else Kwon.Form.Loaded
        match ship.Type with
        | Some ShipType.Container when ship.Condition.Ballast ->
            Kwon.Form.Container
            |> noting
                "out-of-range"
                "Kwon has no form for a container ship in ballast, so that for normal load is used."
        | Some ShipType.Container -> Outcome.ok Kwon.Form.Container
        | Some _ -> Outcome.ok other
        | None ->
            other
            |> noting "estimated" "type is not given, so Kwon's form for other ships than container ships is used."

    let private kwon (tables: SpeedLossTables) (ship: Ship) (p: Particulars) : Outcome<LossFormula> =
        outcome {
            let! form = tables.KwonForm |> Check.givenOr (fun () -> kwonForm ship)
            let! lpp = p.Lpp
            let! block = p.BlockCoefficient
            let! volume = p.Volume
            return
                Kwon.formula
                    tables.Kwon
                    ship.Water.Gravity
                    { Form = form; Lpp = lpp; BlockCoefficient = block; Volume = volume }
        }

    let private mainHull (ship: Ship) (p: Particulars) : Outcome<Stawave.Hull> =
        outcome {
            let! lpp = p.Lpp
            let! breadth = p.Breadth
            let! draught = p.Draught
            let! block = p.BlockCoefficient
            let! kyy = Particulars.pitchRadius ship.Condition lpp
            return
                {
                    Lpp = lpp
                    Breadth = breadth
                    Draught = draught
                    BlockCoefficient = block
                    Gyradius = kyy / lpp
                }
        }

    let private stawave1 (spec: PoweringSpec) (ship: Ship) (p: Particulars) : Outcome<AddedResistance.Method> =
        outcome {
            let! breadth = p.Breadth
            let! lpp = p.Lpp
            let! bow = ShipForm.bowLength spec ship
            return! Stawave.one ship.Water lpp breadth bow
        }

    let private snnm (ship: Ship) (p: Particulars) : Outcome<AddedResistance.Method> =
        outcome {
            let! main = mainHull ship p
            let! trim = ShipForm.trim ship
            let! entrance = ShipForm.entrance ship
            let! run = ShipForm.run ship
            return! Snnm.method ship.Water { Main = main; Trim = trim; Entrance = entrance; Run = run }
        }

    /// A method for a ship, or a request for the key that it lacks.
    let prepare
        (tables: SpeedLossTables)
        (spec: PoweringSpec)
        (ship: Ship)
        (method: SpeedLossMethod)
        : Outcome<PreparedMethod> =
        let p = Particulars.inCondition ship
        let formula, force = Outcome.map PreparedMethod.Formula, Outcome.map PreparedMethod.Force
        match method with
        | SpeedLossMethod.Bowditch -> formula (Outcome.ok (Bowditch.formula tables.Bowditch))
        | SpeedLossMethod.Aertssen -> formula (p.Lpp |> Outcome.map (Aertssen.formula tables.Aertssen))
        | SpeedLossMethod.Khokhlov ->
            formula (Check.required "deadweight_t" ship.Deadweight |> Outcome.map (Khokhlov.formula tables.Khokhlov))
        | SpeedLossMethod.Kwon -> formula (kwon tables ship p)
        | SpeedLossMethod.Stawave1 -> force (stawave1 spec ship p)
        | SpeedLossMethod.Stawave2 -> force (mainHull ship p |> Outcome.bind (Stawave.two ship.Water))
        | SpeedLossMethod.Snnm -> force (snnm ship p)
        | SpeedLossMethod.StripTheory -> force (StripTheoryResistance.method ship)

    /// The wind's resistance above still air, by speed over the ground, true wind and where it comes from.
    let wind
        (tables: SpeedLossTables)
        (spec: PoweringSpec)
        (ship: Ship)
        : Outcome<float<m / s> -> float<m / s> -> FromBow -> float<N>> =
        ShipForm.profile spec ship |> Outcome.map (Fujiwara.resistance tables.Wind)
