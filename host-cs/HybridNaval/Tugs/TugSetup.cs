namespace HybridNaval;

/// <summary>Turns a ship's tug data into the core's setup.</summary>
internal static class TugSetup
{
    public static WindMethod WindMethodOf(TugDetails tugs) => tugs.WindMethod ?? (tugs.WindCoefficients.Count > 0 ? WindMethod.Table : WindMethod.Hensen);

    public static CurrentMethod CurrentMethodOf(TugDetails tugs) =>
        tugs.CurrentMethod ?? (tugs.CurrentCoefficients.Count > 0 ? CurrentMethod.Table : CurrentMethod.Hensen);

    public static double? PullOf(TugDetails tugs) => tugs.PullTonnes ?? (tugs.BowPullTonnes + tugs.SternPullTonnes);

    public static Core.TugAssessment.Setup Of(TugDetails tugs, Windage windage)
    {
        if ((tugs.BowPullTonnes is null) != (tugs.SternPullTonnes is null) || tugs.BowPullTonnes + tugs.SternPullTonnes == 0)
        {
            throw new InputException("tugs.bow_pull_t and tugs.stern_pull_t go together, and one must be above 0. Give both, or tugs.pull_t alone.");
        }

        var usual = Core.TugAssessment.Setup.Default;
        var c = usual.Constants;
        return new(
            pull: PullOf(tugs).ToOption(Core.ShipLoad.ofTonnesForce),
            bowShare: (tugs.BowPullTonnes / (tugs.BowPullTonnes + tugs.SternPullTonnes)) ?? usual.BowShare,
            bowX: tugs.BowTugForwardMetres.ToOption(),
            sternX: (-tugs.SternTugAftMetres).ToOption(),
            efficiency: tugs.Efficiency ?? usual.Efficiency,
            basis: tugs.Basis == PullBasis.Margin ? Core.BollardPull.Basis.Margin : Core.BollardPull.Basis.Efficiency,
            constants: new(
                tugs.AirDensityKilogramsPerCubicMetre ?? c.AirDensity,
                tugs.WindCy ?? c.WindLateral,
                tugs.WindCx ?? c.WindFrontal,
                c.WindMargin,
                c.Current,
                c.CurrentMargin,
                c.WaveDrift,
                c.WaveMargin
            ),
            wind: Wind(tugs),
            current: Current(tugs),
            topsides: windage.ToCore()
        );
    }

    private static Core.WindLoad.Method Wind(TugDetails tugs)
    {
        // Blendermann's own names have commas, as in "tanker, loaded".
        var row = tugs.WindType is { } name
            ? Names.Pick("tugs.wind_type", name.Replace(",", "", StringComparison.Ordinal), [.. Core.Blendermann.table], r => r.Name)
            : null;
        return WindMethodOf(tugs) switch
        {
            WindMethod.Blendermann => Core.WindLoad.Method.NewBlendermann(row.ToOptionOfObject()),
            WindMethod.Isherwood => Core.WindLoad.Method.NewIsherwood(Core.Isherwood.table, tugs.Masts.ToOption()),
            WindMethod.Table => Core.WindLoad.Method.NewTable(LoadCoefficients.ToCore(tugs.WindCoefficients)),
            _ => Core.WindLoad.Method.Hensen,
        };
    }

    private static Core.CurrentLoad.Method Current(TugDetails tugs) =>
        CurrentMethodOf(tugs) switch
        {
            CurrentMethod.Ufc => Core.CurrentLoad.Method.NewUfc(Core.UfcCurrent.published),
            CurrentMethod.Table => Core.CurrentLoad.Method.NewTables(
                tugs.CurrentCoefficients.Select(table => Tuple.Create(table.DepthRatio, LoadCoefficients.ToCore(table.Rows))).ToFSharpList()
            ),
            _ => Core.CurrentLoad.Method.NewHensen(tugs.CurrentConstant.ToOption()),
        };
}
