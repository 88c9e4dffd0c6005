namespace HybridNaval;

/// <summary>Lightship weight, centre of gravity and deadweight. Thread-safe.</summary>
public static class Weights
{
    /// <summary>Estimates the lightship from the ship's particulars and its <see cref="Ship.Weights"/>.</summary>
    /// <exception cref="InputException">A dimension is missing or impossible, or the ship's type has no coefficient for a group.</exception>
    public static WeightEstimate Estimate(Ship ship)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        var (core, inputs) = (Rated(ship, notices), ship.Weights.ToCore(ship.Windage));
        var weighing = notices.Take(Core.Lightship.estimate(Core.WeightCoefficients.published, inputs, core));
        var voyage = ship.Weights.Voyage?.ToCore(ship.Weights.Arrangement?.Crew);
        var stored = voyage is null ? null : notices.Take(Core.Lightship.payload(Core.Deadweight.allowances, voyage, core, weighing));
        return From(ship, inputs.Arrangement is null ? WeightMethod.General : WeightMethod.Itemised, weighing, stored, notices);
    }

    internal static Core.WeightSchedule.Weight Lightship(Ship ship, NoticeList notices) =>
        notices.Take(Core.Lightship.weight(Core.WeightCoefficients.published, ship.Weights.ToCore(ship.Windage), Rated(ship, notices)));

    private static WeightEstimate From(
        Ship ship,
        WeightMethod method,
        Core.Lightship.Weighing weighing,
        Tuple<Core.Deadweight.Carried, double>? stored,
        NoticeList notices
    )
    {
        double? Group(WeightGroup group) => weighing.Items.IsEmpty ? null : Tonnes(Core.WeightSchedule.massOf(group.ToCore(), weighing.Items));
        return new()
        {
            Ship = ship,
            Method = method,
            LightshipTonnes = Tonnes(weighing.Lightship.Mass),
            LcgMetres = weighing.Lightship.X,
            VcgMetres = weighing.Lightship.Z,
            Items =
            [
                .. weighing.Items.Select(i => new WeightItem(
                    WeightGroups.From(i.Group),
                    i.Name,
                    Tonnes(i.Weight.Mass),
                    i.Weight.X,
                    i.Weight.Z,
                    i.Formula?.Value
                )),
            ],
            SteelTonnes = Group(WeightGroup.Steel),
            OutfitTonnes = Group(WeightGroup.Outfit),
            MachineryTonnes = Group(WeightGroup.Machinery),
            TypicalErrorTonnes = Tonnes(weighing.TypicalError),
            WorstErrorTonnes = Tonnes(weighing.WorstError),
            SteelLowTonnes = weighing.SteelBand is { } low ? Tonnes(low.Value.Item1) : null,
            SteelHighTonnes = weighing.SteelBand is { } high ? Tonnes(high.Value.Item2) : null,
            NumeralSquareMetres = weighing.Numeral,
            EquipmentNumber = weighing.EquipmentNumber,
            Anchoring = weighing.Equipment?.Value is { } e
                ? new(Tonnes(e.Anchor), e.ChainLength, Math.Round(1000 * e.ChainDiameter, 6), e.ChainGrade, Tonnes(e.ChainMass))
                : null,
            DisplacementTonnes = Tonnes(weighing.Displacement),
            DeadweightTonnes = Tonnes(weighing.Deadweight),
            DraughtRequiredMetres = weighing.DraughtRequired.ToNullable(),
            Consumables = stored?.Item1 is { } c
                ? new(
                    Tonnes(c.MainFuel),
                    Tonnes(c.AuxiliaryFuel),
                    Tonnes(c.PortFuel),
                    Tonnes(c.LubricatingOil),
                    Tonnes(c.Water),
                    Tonnes(c.Provisions),
                    Tonnes(c.Consumables),
                    Tonnes(c.Crew),
                    Tonnes(c.Stores)
                )
                : null,
            PayloadTonnes = stored is null ? null : Tonnes(stored.Item2),
            CrossChecks =
            [
                .. weighing.Weights.Select(check => new WeightCrossCheck(check.Quantity, check.Method, Tonnes(check.Value), null)),
                .. weighing.Heights.Select(check => new WeightCrossCheck(check.Quantity, check.Method, null, check.Value)),
            ],
            Notices = notices.ToList(),
        };
    }

    private static double Tonnes(double mass) => Core.Units.toTonnes(mass);

    /// <summary>The ship with the engine rating that the powering estimates, where it has none and its weight needs one.</summary>
    private static Core.Ship Rated(Ship ship, NoticeList notices)
    {
        // A condition built from loads needs the lightship first, so they are left out.
        var unloaded = ship with { Conditions = [ship.Condition with { Loads = null }] };
        var core = unloaded.ToCore(notices);
        var weighed = ship.Weights is { MachineryTonnes: not null } or { LightshipTonnes: not null, LcgMetres: not null, VcgMetres: not null };
        if (
            ship is not { Engine.McrKilowatts: null, ServiceSpeedKnots: > 0 }
            || (weighed && ship.Weights.Voyage is null)
            || Core.Powering.prepare(PoweringInput.ToCore(ship), core) is not { IsOk: true } model
        )
        {
            return core;
        }

        notices.Add(model.ResultValue.Notices.Where(notice => notice.Message.StartsWith("engine.mcr_kw", StringComparison.Ordinal)));
        return (unloaded with { Engine = ship.Engine with { McrKilowatts = model.ResultValue.Value.Rating / 1000 } }).Described();
    }
}
