namespace HybridNaval;

/// <summary>A ship prepared for strip theory, with the places and limits of its ship file.</summary>
internal sealed class SeakeepingModel
{
    private readonly Ship ship;

    private SeakeepingModel(Ship ship, Core.Vessel.Vessel vessel) => (this.ship, Vessel) = (ship, vessel);

    /// <summary>With Ikeda's roll damping; without KG, it has no roll.</summary>
    public Core.Vessel.Vessel Vessel { get; }

    public Core.Operability.Limits Limits => ship.Seakeeping.ToCore(Vessel.Floating);

    public static SeakeepingModel Of(Ship ship, NoticeList notices, StripTheory? theory = null)
    {
        theory ??= new();
        var floating = notices.Take(Core.LoadingModule.floating(ship.ToCore(notices)));
        var damping = theory.ViscousRollDamping ? Core.Vessel.Viscosity.NewIkeda(ship.ToRollDevices(notices)) : Core.Vessel.Viscosity.Inviscid;
        return new(ship, notices.Take(Core.Vessel.ofFloating(theory.ToCore(), damping, floating)));
    }

    public Core.Places.Places Places(NoticeList notices)
    {
        var given = ship.Seakeeping;
        return notices.Take(
            Core.Places.ofFloating(
                new(
                    given.BowHeightMetres.ToOption(),
                    given.BridgeXMetres.ToOption(),
                    given.BridgeZMetres.ToOption(),
                    given.ShaftHeightMetres.ToOption(),
                    ship.Propeller.DiameterMetres.ToOption()
                ),
                Vessel.Floating
            )
        );
    }
}
