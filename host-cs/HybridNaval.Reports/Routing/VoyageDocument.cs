using static System.FormattableString;

namespace HybridNaval.Reports;

/// <summary>The passage plan of a voyage, with its map and curves.</summary>
internal sealed class VoyageDocument : DocumentBuilder<VoyagePlan>
{
    protected override Document Build(VoyagePlan result)
    {
        var (passage, baseline) = (result.Passage, result.Baseline);
        var route = passage.ToRoute(result.Ship.Label);
        return new Document("route", $"Passage plan: {result.Ship.Label}")
        {
            Verdicts = [.. Verdicts(result)],
            Values =
            [
                new("departure", "Departure", "", passage.Departure),
                new("arrival", "Arrival", "", passage.Arrival),
                new("distance_nm", "Distance", "nm", passage.DistanceNauticalMiles, 1),
                new("duration_h", "Duration", "h", passage.DurationHours, 2),
                new("fuel_t", "Fuel", "t", passage.FuelTonnes, 2),
                new("co2_t", "CO2", "t", passage.Co2Tonnes, 1),
                new("max_hs_m", "Highest waves", "m", passage.Legs.Max(leg => leg.HsMetres), 1),
                new("baseline_distance_nm", "Baseline distance", "nm", baseline?.DistanceNauticalMiles, 1),
                new("baseline_duration_h", "Baseline duration", "h", baseline?.DurationHours, 2),
                new("baseline_fuel_t", "Baseline fuel", "t", baseline?.FuelTonnes, 2),
                new("baseline_co2_t", "Baseline CO2", "t", baseline?.Co2Tonnes, 1),
                new("saving_percent", "Fuel saved", "%", result.FuelSavingPercent, 2),
            ],
            Tables =
            [
                Waypoints("waypoints", "Waypoints, each with the leg that leads to it", passage),
                Table.Of(
                    "fuel_by_arrival",
                    "Least fuel by arrival",
                    result.FuelByArrival,
                    ("time", "Arrival", "UTC", row => row.Arrival, null),
                    ("duration_h", "Duration", "h", row => (row.Arrival - passage.Departure).TotalHours, 2),
                    ("fuel_t", "Fuel", "t", row => row.FuelTonnes, 2),
                    ("baseline_fuel_t", "Baseline fuel", "t", row => row.BaselineFuelTonnes, 2)
                ) with
                {
                    DataOnly = true,
                },
                Table.Of(
                    "limits",
                    "What held the ship back",
                    LimitsMet(passage),
                    ("limit", "Limit", "", row => row.Name, null),
                    ("duration_h", "Duration", "h", row => row.Hours, 2)
                ) with
                {
                    DataOnly = LimitsMet(passage).Count == 0,
                },
                .. baseline is null ? [] : new[] { Waypoints("baseline_waypoints", "The baseline's waypoints", baseline) with { DataOnly = true } },
            ],
            Charts = new Deferred<Chart>(() => Charts(result)),
            Notices = result.Notices,
            OtherFormats = new Dictionary<string, Func<string>>
            {
                [".rtz"] = () => RouteFile.ToRtz(route),
                [".gpx"] = () => RouteFile.ToGpx(route),
                [".geojson"] = () => RouteFile.ToGeoJson(route),
            },
        };
    }

    private static double Hours(PassageLeg leg) => leg.DistanceNauticalMiles / leg.SpeedKnots;

    private static List<(string Name, double Hours)> LimitsMet(Passage passage) =>
        [.. passage.Legs.Where(leg => leg.Limit is not null).GroupBy(leg => leg.Limit!, (name, legs) => (name, legs.Sum(Hours)))];

    private static IEnumerable<Verdict> Verdicts(VoyagePlan plan)
    {
        var passage = plan.Passage;
        var topic = plan.Goal switch
        {
            VoyageGoal.LeastFuel => "Least fuel",
            VoyageGoal.LeastTime => "Least time",
            _ => "As given",
        };
        var comparison =
            plan.Baseline is not { } baseline ? ""
            : plan.Goal == VoyageGoal.LeastFuel
                ? Invariant($" That is {plan.FuelSavingPercent:0.0} % less fuel than at constant speed ({baseline.FuelTonnes:0.0} t).")
            : Invariant($" The shortest track takes {baseline.DurationHours:0.00} h and {baseline.FuelTonnes:0.0} t.");
        yield return new(
            topic,
            Invariant($"{passage.DistanceNauticalMiles:0.0} nm in {passage.DurationHours:0.00} h, on {passage.FuelTonnes:0.0} t of fuel.{comparison}")
        );
        if (passage.Legs.Where(leg => leg.BreaksLimit).Select(leg => leg.Limit).Distinct().ToList() is { Count: > 0 } broken)
        {
            yield return new("Limits", $"The route breaks: {string.Join(", ", broken)}.", Tone.Bad);
        }
        else if (plan.Options.Limits is null)
        {
            yield return new("Limits", "Motions and dangerous zones were not limited.", Tone.Caution);
        }

        yield return new("Use", RouteFile.Warning, Tone.Caution);
    }

    // The first row is the start. It has no leg, but shows the speed at which the ship leaves.
    private static Table Waypoints(string name, string title, Passage passage) =>
        Table.Of<PassageLeg?>(
            name,
            title,
            [null, .. passage.Legs],
            ("time", "Time", "UTC", leg => leg?.Arrival ?? passage.Departure, null),
            ("lat_deg", "Lat", "deg", leg => (leg?.To ?? passage.From).LatitudeDegrees, 4),
            ("lon_deg", "Lon", "deg", leg => (leg?.To ?? passage.From).LongitudeDegrees, 4),
            ("speed_kn", "Speed", "kn", leg => (leg ?? passage.Legs[0]).SpeedKnots, 1),
            ("course_deg", "Course", "deg", leg => leg?.CourseDegrees, 0),
            ("distance_nm", "Leg", "nm", leg => leg?.DistanceNauticalMiles, 1),
            ("brake_power_kw", "Power", "kW", leg => leg?.BrakePowerKilowatts, 0),
            ("fuel_t", "Fuel", "t", leg => leg?.FuelTonnes, 2),
            ("hs_m", "Hs", "m", leg => leg?.HsMetres, 1),
            ("wind_kn", "Wind", "kn", leg => leg?.WindKnots, 0),
            ("limit", "Held by", "", leg => leg?.Limit ?? "", null),
            ("remarks", "Remarks", "", leg => leg is null ? passage.FromName ?? "" : Remarks(leg), null)
        );

    private static string Remarks(PassageLeg leg) =>
        string.Join(
            "; ",
            new[]
            {
                leg.Name,
                leg.Canal is { } canal ? $"{canal} Canal" : null,
                leg.BreaksLimit ? "limit broken" : null,
                leg.BeyondForecast ? "beyond the forecast" : null,
                leg.Warnings.Count > 0 ? $"zone: {string.Join(", ", leg.Warnings)}" : null,
            }.OfType<string>()
        );

    private static IEnumerable<Chart> Charts(VoyagePlan plan)
    {
        const string Elapsed = "Time since departure (h)";
        var passage = plan.Passage;
        double Since(DateTimeOffset time) => (time - passage.Departure).TotalHours;
        Series Steps(string name, Passage of, Func<PassageLeg, double> value) =>
            Series.Line(name, [0, .. of.Legs.Select(leg => Since(leg.Arrival))], [value(of.Legs[0]), .. of.Legs.Select(value)]).With("line.shape", "vh");
        List<Series> Both(Func<PassageLeg, double> value) =>
            [Steps("Plan", passage, value), .. plan.Baseline is { } baseline ? new[] { Steps("Baseline", baseline, value).With("line.dash", "dash") } : []];
        Series Emitted(string name, Passage of)
        {
            var (sum, carbon) = (0.0, of.Co2Tonnes / of.FuelTonnes);
            return Series.Line(name, [0, .. of.Legs.Select(leg => Since(leg.Arrival))], [0, .. of.Legs.Select(leg => sum += carbon * leg.FuelTonnes)]);
        }

        yield return VoyageMap.Of(plan);
        var held = passage
            .Legs.Where(leg => leg.Limit is not null)
            .GroupBy(leg => leg.Limit)
            .Select(legs =>
                Series.Markers($"Held by {legs.Key}", legs.Select(leg => Since(leg.Arrival) - (Hours(leg) / 2)), legs.Select(leg => leg.SpeedKnots))
            );
        yield return new("Speed, and the limits met", Elapsed, "Speed over the ground (kn)", [.. Both(leg => leg.SpeedKnots), .. held]) { Layout = FromZero };
        if (plan.FuelByArrival is { Count: > 1 } curve)
        {
            yield return new(
                "Fuel against arrival time",
                "Duration of the voyage (h)",
                "Fuel (t)",
                Series.Line("Least fuel", curve, row => Since(row.Arrival), row => row.FuelTonnes),
                Series.Line("Constant speed, shortest track", curve, row => Since(row.Arrival), row => row.BaselineFuelTonnes).With("line.dash", "dash"),
                Series.Markers("This plan", [passage.DurationHours], [passage.FuelTonnes])
            );
        }

        if (passage.Legs.Any(leg => leg.HsMetres > 0))
        {
            yield return new("Waves met", Elapsed, "Significant wave height (m)", Both(leg => leg.HsMetres)) { Layout = FromZero };
        }

        yield return new(
            "CO2 emitted",
            Elapsed,
            "CO2 (t)",
            [Emitted("Plan", passage), .. plan.Baseline is { } plain ? new[] { Emitted("Baseline", plain).With("line.dash", "dash") } : []]
        );
    }

    private static Attributes FromZero => new() { ["yaxis.rangemode"] = "tozero" };
}
