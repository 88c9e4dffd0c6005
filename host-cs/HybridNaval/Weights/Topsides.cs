namespace HybridNaval;

// The shape above the water, which the equipment number and the wind loads share.
public sealed partial record Windage
{
    /// <summary>The draught at which the two areas hold. Without it they are used as given at any draught.</summary>
    public double? AreasDraughtMetres { get; init; }

    /// <summary>Length of the houses and deck cargo, taken as one block.</summary>
    public double? HouseLengthMetres { get; init; }

    /// <summary>Width of that block.</summary>
    public double? HouseWidthMetres { get; init; }

    /// <summary>Height of that block above the deck.</summary>
    public double? HouseHeightMetres { get; init; }

    /// <summary>The centroid of the lateral area, forward of midships.</summary>
    public double? CentroidForwardMetres { get; init; }

    /// <summary>The centroid of the lateral area, above the water.</summary>
    public double? CentroidHeightMetres { get; init; }

    /// <summary>The outline of the side profile, without the waterline and masts.</summary>
    public double? PerimeterMetres { get; init; }

    internal Core.Windage.Description ToCore() =>
        new NoticeList().Take(
            Core.Windage.validate(
                new(
                    areasDraught: AreasDraughtMetres.ToOption(),
                    houseLength: HouseLengthMetres.ToOption(),
                    houseWidth: HouseWidthMetres.ToOption(),
                    houseHeight: HouseHeightMetres.ToOption(),
                    centroidX: CentroidForwardMetres.ToOption(),
                    centroidHeight: CentroidHeightMetres.ToOption(),
                    perimeter: PerimeterMetres.ToOption()
                )
            )
        );
}

/// <summary>The keys of <c>[windage]</c> beside its two areas.</summary>
internal sealed class TopsidesKeys : ShipFilePart
{
    public override Ship Read(Ship ship, KeyTable file, ShipSource source)
    {
        var table = file.Table("windage");
        return ship with
        {
            Windage = ship.Windage with
            {
                AreasDraughtMetres = table.Positive("areas_draught_m"),
                HouseLengthMetres = table.NotNegative("house_length_m"),
                HouseWidthMetres = table.NotNegative("house_width_m"),
                HouseHeightMetres = table.NotNegative("house_height_m"),
                CentroidForwardMetres = table.Number("centroid_forward_m"),
                CentroidHeightMetres = table.NotNegative("centroid_height_m"),
                PerimeterMetres = table.Positive("perimeter_m"),
            },
        };
    }
}
