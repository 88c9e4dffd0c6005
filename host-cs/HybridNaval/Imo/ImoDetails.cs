namespace HybridNaval;

/// <summary>What the IMO criteria need beside the hull, the windage and the bilge keels.</summary>
public sealed record ImoDetails
{
    /// <summary>Whether the bilges are sharp; by default only those of a rectangular midship section are.</summary>
    public bool? SharpBilge { get; init; }

    /// <summary>The side area of a bar keel, which the weather criterion adds to that of the bilge keels.</summary>
    public double? BarKeelAreaSquareMetres { get; init; }

    /// <summary>The steady wind's pressure in place of the Code's, for restricted service.</summary>
    public double? WindPressurePascals { get; init; }
}

public sealed partial record Ship
{
    /// <summary>What the IMO criteria need beside the hull, the windage and the bilge keels.</summary>
    public ImoDetails Imo { get; init; } = new();

    /// <summary>The ship in its first condition, as the IMO criteria see it.</summary>
    internal Core.ImoShip.Subject ToImoSubject(NoticeList notices) =>
        notices.Take(
            Core.ImoShip.prepare(
                new(
                    topsides: Windage.ToCore(),
                    bilgeKeelArea: BilgeKeels is { } keels ? 2 * keels.LengthMetres * keels.WidthMetres : 0,
                    barKeelArea: Imo.BarKeelAreaSquareMetres ?? 0,
                    sharpBilge: Imo.SharpBilge.ToOption(),
                    windPressure: Imo.WindPressurePascals.ToOption()
                ),
                ToLoading(notices)
            )
        );
}

/// <summary>Reads <c>[imo]</c>.</summary>
internal sealed class ImoKeys : ShipFilePart
{
    public override Ship Read(Ship ship, KeyTable file, ShipSource source)
    {
        var table = file.Table("imo");
        return ship with
        {
            Imo = new()
            {
                SharpBilge = table.Flag("sharp_bilge"),
                BarKeelAreaSquareMetres = table.NotNegative("bar_keel_area_m2"),
                WindPressurePascals = table.Positive("wind_pressure_pa"),
            },
        };
    }
}
