using static System.FormattableString;

namespace HybridNaval.Reports;

internal sealed class PowerDocument : DocumentBuilder<PowerResult>
{
    protected override Document Build(PowerResult result) =>
        new("power", $"Power and fuel: {result.Ship.Label}")
        {
            Verdicts = [Verdict(result), .. result.AnnualCii is { } annual ? [CiiDocument.Verdict(annual.Cii)] : Array.Empty<Verdict>()],
            Notes =
            [
                "The resistance is Holtrop's, good to about 10 % (15 % for full hulls), unless a sea trial or speed-power curve corrects it. "
                    + "The propeller is of the B-series. "
                    + "Fuel is the main engines' alone, so the CII of each speed is only indicative.",
            ],
            Values = [.. Values(result), .. result.AnnualCii is null ? [] : CiiDocument.Values(result.AnnualCii)],
            Tables = [Curve(result.Curve), Propulsion(result.Curve), Resistance(result.Curve)],
            Charts = [.. Charts(result, [.. result.Curve.OrderBy(point => point.SpeedKnots)])],
            Notices = result.Notices,
        };

    private static Verdict Verdict(PowerResult result)
    {
        var service = result.Service;
        var water = service.AddedResistanceNewtons == 0 ? "In calm water" : "With the allowance for weather";
        var top = result.Fastest is { } fastest
            ? Invariant($"The engine reaches its {Names.Of(fastest.Limit)} limit at {fastest.SpeedKnots:F2} kn.")
            : "The ship cannot make headway.";
        return new Verdict(
            "Power",
            Invariant($"{water}, {service.SpeedKnots:0.##} kn takes {Core.Check.text(service.BrakePowerKilowatts)} kW ")
                + Invariant($"({100 * service.Load:F0} % of the rating) and {service.FuelTonnesPerDay:F1} t of {result.Fuel} a day. {top}"),
            service.WithinLimits ? Tone.Neutral : Tone.Caution
        );
    }

    private static Value[] Values(PowerResult result) =>
        [
            new("service_speed_kn", "Service speed", "kn", result.Service.SpeedKnots, 1),
            new("service_power_kw", "Brake power at that speed", "kW", result.Service.BrakePowerKilowatts),
            new("service_fuel_t_day", "Fuel at that speed", "t/day", result.Service.FuelTonnesPerDay, 2),
            new("max_speed_kn", "Attainable speed", "kn", result.Fastest?.SpeedKnots, 2),
            new("engine_limit", "Limit that binds", "", result.Fastest?.Limit),
            new("mcr_kw", "Rating", "kW", result.McrKilowatts),
            new("fuel", "Fuel", "", result.Fuel),
            new("wetted_m2", "Wetted area", "m²", result.WettedAreaSquareMetres),
            new("form_factor", "Form factor 1 + k", "", result.FormFactor, 3),
            new("propellers", "Propellers", "", result.Propeller.Count),
            new("propeller_diameter_m", "Diameter", "m", result.Propeller.DiameterMetres, 2),
            new("propeller_blades", "Blades", "", result.Propeller.Blades),
            new("propeller_area_ratio", "Area ratio", "", result.Propeller.AreaRatio, 3),
            new("propeller_pitch_ratio", "Pitch ratio", "", result.Propeller.PitchRatio, 3),
            new("propeller_rated_rpm", "Rated propeller speed", "rpm", result.Propeller.Rpm, 1),
            new("thrust_deduction", "Thrust deduction", "", result.Propeller.ThrustDeduction, 3),
            new("rotative_efficiency", "Relative rotative efficiency", "", result.Propeller.RotativeEfficiency, 3),
        ];

    private static Table Curve(IReadOnlyList<PowerAtSpeed> curve) =>
        Table.Of(
            "curve",
            "Power and fuel",
            curve,
            ("speed_kn", "Speed", "kn", p => p.SpeedKnots, 1),
            ("resistance_n", "Calm resistance", "N", p => p.ResistanceNewtons, 0),
            ("brake_power_kw", "Brake power", "kW", p => p.BrakePowerKilowatts, null),
            ("load_percent", "Load", "%", p => 100 * p.Load, 0),
            ("fuel_t_day", "Fuel", "t/day", p => p.FuelTonnesPerDay, 2),
            ("co2_t_day", "CO2", "t/day", p => p.Co2TonnesPerDay, 1),
            ("cii_attained", "CII", "g/t nm", p => p.Cii?.Attained, 2),
            ("cii_rating", "Rating", "", p => p.Cii?.Rating, null),
            ("within_limits", "Within limits", "", p => p.WithinLimits, null)
        );

    private static Table Propulsion(IReadOnlyList<PowerAtSpeed> curve) =>
        Table.Of(
            "propulsion",
            "Operating points",
            curve,
            ("speed_kn", "Speed", "kn", p => p.SpeedKnots, 1),
            ("effective_power_kw", "Effective power", "kW", p => p.EffectivePowerKilowatts, null),
            ("thrust_n", "Thrust per shaft", "N", p => p.Propeller?.ThrustNewtons, 0),
            ("propeller_rpm", "Propeller speed", "rpm", p => p.Propeller?.Rpm, 1),
            ("wake_fraction", "Wake", "", p => p.Propeller?.WakeFraction, 3),
            ("advance_ratio", "J", "", p => p.Propeller?.AdvanceRatio, 3),
            ("kt", "KT", "", p => p.Propeller?.Kt, 4),
            ("kq", "KQ", "", p => p.Propeller?.Kq, 5),
            ("open_water_efficiency", "Open-water efficiency", "", p => p.Propeller?.OpenWaterEfficiency, 3),
            ("sfoc_g_kwh", "SFOC", "g/kWh", p => p.SfocGramsPerKilowattHour, 1),
            ("engine_limit", "Nearest limit", "", p => p.Limit, null)
        ) with
        {
            DataOnly = true,
        };

    private static Table Resistance(IReadOnlyList<PowerAtSpeed> curve) =>
        Table.Of(
            "resistance",
            "Holtrop's parts of the resistance, before any calibration",
            curve,
            ("speed_kn", "Speed", "kn", p => p.SpeedKnots, 1),
            ("viscous_n", "Viscous", "N", p => p.Parts?.ViscousNewtons, 0),
            ("appendages_n", "Appendages", "N", p => p.Parts?.AppendagesNewtons, 0),
            ("wave_n", "Waves", "N", p => p.Parts?.WaveNewtons, 0),
            ("bulb_n", "Bulb", "N", p => p.Parts?.BulbNewtons, 0),
            ("transom_n", "Transom", "N", p => p.Parts?.TransomNewtons, 0),
            ("correlation_n", "Correlation", "N", p => p.Parts?.CorrelationNewtons, 0),
            ("added_resistance_n", "Allowance", "N", p => p.AddedResistanceNewtons, 0)
        ) with
        {
            DataOnly = true,
        };

    private static IEnumerable<Chart> Charts(PowerResult result, IReadOnlyList<PowerAtSpeed> curve)
    {
        const string speed = "Speed (kn)";
        Series Line(string name, Func<PowerAtSpeed, double?> y) =>
            Series.Line(name, curve, p => p.SpeedKnots, y).With("mode", curve.Count > 2 ? "lines" : "lines+markers");
        var usable = result.McrKilowatts * result.PowerLimitFraction;
        yield return new Chart(
            "Power against speed",
            speed,
            "Power (kW)",
            Line("Brake", p => p.BrakePowerKilowatts),
            Line("Effective", p => p.EffectivePowerKilowatts),
            Series.Dashed("Usable rating", [curve[0].SpeedKnots, curve[^1].SpeedKnots], [usable, usable])
        );
        yield return new Chart(
            "Resistance in calm water",
            speed,
            "Resistance (kilonewtons)",
            Line("Total", p => p.ResistanceNewtons / 1000),
            Line("Viscous (Holtrop)", p => p.Parts?.ViscousNewtons / 1000),
            Line("Waves (Holtrop)", p => p.Parts?.WaveNewtons / 1000)
        );
        yield return new Chart("Fuel and CO2", speed, "Mass (t/day)", Line(result.Fuel, p => p.FuelTonnesPerDay), Line("CO2", p => p.Co2TonnesPerDay));
        if (result.Propeller.Rpm is { } rated)
        {
            yield return new Chart(
                "The engine's load diagram",
                "Propeller speed (rpm)",
                "Brake power (kW)",
                Series.Line("Propeller demand", curve, p => p.Propeller?.Rpm ?? 0, p => p.BrakePowerKilowatts).Dotted(),
                Series.Dashed("Torque, power and rpm limits", [0, rated * result.PowerLimitFraction, rated, rated], [0, usable, usable, 0])
            );
        }
    }
}

internal sealed class PowerSection() : ReportSection(60, "Power and fuel")
{
    public override Document Build(Ship ship) => Document.Of(Powering.Analyse(ship));
}
