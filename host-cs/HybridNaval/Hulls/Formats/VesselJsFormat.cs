using System.Text.Json;

namespace HybridNaval;

/// <summary>A Vessel.js ship or hull: half-breadths over BOA / 2, by fractions of Depth and of LOA.</summary>
internal static class VesselJsFormat
{
    private const int MaxBytes = 16 << 20;

    private static readonly JsonSerializerOptions Lenient = new(JsonSerializerDefaults.Web)
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
    };

    private sealed record Node(Node? Structure, Node? Hull, Attributes? Attributes, Table? HalfBreadths);

    private sealed record Attributes(double Loa, double Boa, double Depth);

    private sealed record Table(
        double[]? Waterlines,
        double[]? Stations,
        [property: System.Text.Json.Serialization.JsonPropertyName("table")] double?[]?[]? Rows
    );

    public static SectionDrawing Read(string text, HullSource source)
    {
        TextFile.CheckSize(source.Name, text.Length, MaxBytes);
        var root = Parse(text, source);
        var hull = root?.Structure?.Hull ?? root?.Hull ?? root;
        if (
            hull?.Attributes is not { Loa: > 0, Boa: > 0, Depth: > 0 } size
            || hull.HalfBreadths is not { Waterlines: { } waterlines, Stations: { } stations, Rows: { } rows }
        )
        {
            throw source.Error("A Vessel.js hull needs attributes with LOA, BOA and Depth above 0, and halfBreadths with waterlines, stations and table.");
        }

        if (rows.Length != waterlines.Length || rows.Any(row => row?.Length != stations.Length))
        {
            throw source.Error(
                $"halfBreadths.table must have {waterlines.Length} rows, one for each waterline, of {stations.Length} values, one for each station."
            );
        }

        var grid = new OffsetGrid(
            [.. stations.Select(share => share * size.Loa)],
            [.. waterlines.Select(share => share * size.Depth)],
            [.. stations.Select((_, i) => rows.Select(row => row![i] * size.Boa / 2).ToArray())]
        );
        return new SectionDrawing(grid.Checked(source).Straight(), source.Factor(), HasDeck: true);
    }

    private static Node? Parse(string text, HullSource source)
    {
        try
        {
            return JsonSerializer.Deserialize<Node>(text, Lenient);
        }
        catch (JsonException e)
        {
            throw source.Error(
                (int)(e.LineNumber ?? 0) + 1,
                $"The JSON is truncated, nests more than 64 deep or has a wrong value at {e.Path}. Export it again from Vessel.js."
            );
        }
    }
}
