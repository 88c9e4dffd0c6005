namespace HybridNaval;

/// <summary>The voyage at the service speed for which a ship is stored.</summary>
public sealed record DesignVoyage
{
    /// <summary>Its length.</summary>
    public required double RangeNauticalMiles { get; init; }

    /// <summary>Consumption of the main engines.</summary>
    public required double MainSfocGramsPerKilowattHour { get; init; }

    /// <summary>The main engines' rating in the fuel formula; by default the ship's.</summary>
    public double? RatingKilowatts { get; init; }

    /// <summary>Rating of the generators that run, at sea and in port.</summary>
    public double AuxiliaryKilowatts { get; init; }

    /// <summary>Their consumption; by default the main engines'.</summary>
    public double? AuxiliarySfocGramsPerKilowattHour { get; init; }

    /// <summary>The share of their rating at which all engines run.</summary>
    public double LoadPercent { get; init; } = 85;

    /// <summary>Days in port between bunkerings, over all calls.</summary>
    public double PortDays { get; init; }

    /// <summary>Persons on board; by default the arrangement's.</summary>
    public int? Crew { get; init; }

    /// <summary>Stores and spares.</summary>
    public double StoresTonnes { get; init; }

    internal Core.Deadweight.Voyage ToCore(int? crew) =>
        new(
            range: RangeNauticalMiles * Core.Units.nauticalMile,
            rating: (RatingKilowatts * 1000).ToOption(),
            mainConsumption: MainSfocGramsPerKilowattHour / 3.6e9,
            auxiliaryConsumption: (AuxiliarySfocGramsPerKilowattHour ?? MainSfocGramsPerKilowattHour) / 3.6e9,
            auxiliaryPower: AuxiliaryKilowatts * 1000,
            load: LoadPercent / 100,
            timeInPort: PortDays * 86400,
            crew: Crew ?? crew ?? new NoticeList().Take(Core.Check.missing<int>("weights.voyage.crew")),
            stores: Core.Units.ofTonnes(StoresTonnes)
        );
}
