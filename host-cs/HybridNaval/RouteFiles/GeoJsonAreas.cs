using System.Text.Json;
using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace HybridNaval;

/// <summary>Closed areas from GeoJSON (RFC 7946), checked and repaired by NetTopologySuite.</summary>
internal sealed class GeoJsonAreas
{
    public const int MaxPoints = 1_000_000;

    private const int CircleCorners = 36;

    private readonly List<ClosedArea> areas = [];
    private readonly NoticeList notices = new();
    private string place;
    private double points;

    private GeoJsonAreas(string file) => place = file;

    public static IReadOnlyList<ClosedArea> Read(byte[] bytes, string file)
    {
        // The parsed document takes memory for each value, so the commas between them are counted first.
        var text = bytes.AsSpan().Count((byte)',') <= 4 * MaxPoints ? TextFile.Decode(bytes, file) : throw TextFile.TooMany(file, MaxPoints, "points");
        var reader = new GeoJsonAreas(file);
        try
        {
            using var json = JsonDocument.Parse(text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
            var features =
                TypeOf(json.RootElement) == "featurecollection" ? reader.Items(Member(json.RootElement, "features"), "features") : [json.RootElement];
            foreach (var (index, feature) in features.Index())
            {
                reader.place = $"{file}, feature {index + 1}";
                reader.AddFeature(feature, $"area {index + 1}");
            }
        }
        catch (JsonException e)
        {
            throw new InputException($"{file}, line {e.LineNumber + 1}: this is not JSON, or it is nested more than 64 deep. Export the areas as GeoJSON.", e);
        }
        catch (Exception e) when (e is TopologyException or InvalidOperationException)
        {
            throw new InputException($"{reader.place} could not be read: {e.Message}", e);
        }

        reader.notices.Add(TextFile.EncodingNotices(bytes, file, reader.areas.Select(area => area.Name)));
        var all = reader.notices.ToList();
        return reader.areas.Count > 0
            ? [.. reader.areas.Select(area => area with { Notices = all })]
            : throw new InputException($"{file} holds no area. Draw each closed area as a polygon.");
    }

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object ? parent.EnumerateObject().FirstOrDefault(p => Names.Lower(p.Name) == name).Value : default;

    private static string? Text(JsonElement parent, string name) => Member(parent, name).ToString() is { Length: > 0 } text ? text : null;

    private static string TypeOf(JsonElement item) => Names.Lower(Text(item, "type")?.Trim() ?? "");

    private static IReadOnlyList<GeoPosition> Corners(LineString ring) =>
        [.. ring.Coordinates.SkipLast(1).Select(c => GeoPosition.Of(Core.Geodesy.position(c.Y, c.X)))];

    private InputException Refusal(string message) => new($"{place}: {message}");

    private List<JsonElement> Items(JsonElement list, string name) =>
        list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray()]
            : throw Refusal($"\"{name}\" must be a list, nested as GeoJSON has it for this type.");

    private void AddFeature(JsonElement feature, string unnamed)
    {
        var properties = Member(feature, "properties");
        DateTimeOffset? Time(params string[] names) =>
            names.FirstOrDefault(name => Text(properties, name) is not null) is { } key ? UtcTime.Parse($"{place}: {key}", Text(properties, key)!) : null;

        var area = new ClosedArea(Text(properties, "name") ?? unnamed, []) { From = Time("from", "start"), Until = Time("until", "end") };
        if (area.Until <= area.From)
        {
            throw Refusal("\"until\" must be later than \"from\".");
        }

        foreach (var drawn in Polygons(TypeOf(feature) == "feature" ? Member(feature, "geometry") : feature, properties))
        {
            points += drawn.NumPoints + drawn.Length;
            if (points > MaxPoints)
            {
                throw Refusal($"the areas have more than {MaxPoints} points. Simplify them.");
            }

            var shape =
                drawn.IsValid ? drawn
                : Crossings.AreFew(drawn) ? GeometryFixer.Fix(drawn)
                : throw Refusal($"the polygon crosses itself more than {Crossings.Most} times. List its corners in order round it.");
            if (shape.Area == 0)
            {
                throw Refusal("the polygon encloses nothing. Give it three corners that are not in line.");
            }

            if (!ReferenceEquals(shape, drawn))
            {
                notices.Add("repaired", $"{place}: the polygon crosses itself or its holes, and was repaired.");
            }

            areas.AddRange(
                PolygonExtracter
                    .GetPolygons(Densifier.Densify(shape, 1))
                    .Cast<Polygon>()
                    .Select(part => area with { Boundary = Corners(part.ExteriorRing), Holes = [.. part.InteriorRings.Select(Corners)] })
            );
        }
    }

    private IEnumerable<Polygon> Polygons(JsonElement geometry, JsonElement properties)
    {
        var coordinates = Member(geometry, "coordinates");
        return TypeOf(geometry) switch
        {
            "polygon" => [PolygonOf(coordinates)],
            "multipolygon" => Items(coordinates, "coordinates").Select(PolygonOf),
            "geometrycollection" => Items(Member(geometry, "geometries"), "geometries").SelectMany(part => Polygons(part, properties)),
            "point" => [Circle(Point(coordinates), Member(properties, "radius_nm"))],
            _ => throw Refusal($"{Text(geometry, "type") ?? "a feature with no geometry"} is not an area. Draw a polygon, or a point with a radius_nm."),
        };
    }

    private Polygon PolygonOf(JsonElement coordinates)
    {
        var rings = Items(coordinates, "coordinates").Select(ring => Ring([.. Items(ring, "coordinates").Select(Point)])).ToList();
        if (rings.Count == 0)
        {
            throw Refusal("the polygon has no ring.");
        }

        // A hole goes in the same turn of the globe as its boundary.
        var middle = rings[0].EnvelopeInternal.Centre.X;
        LinearRing Moved(LinearRing hole) =>
            (LinearRing)AffineTransformation.TranslationInstance(360 * Math.Round((middle - hole.EnvelopeInternal.Centre.X) / 360), 0).Transform(hole);
        return new(rings[0], [.. rings.Skip(1).Select(Moved)]);
    }

    private Polygon Circle(Coordinate centre, JsonElement radius)
    {
        var miles = radius.ValueKind == JsonValueKind.Number ? radius.GetDouble() : 0;
        if (!(miles > 0 && Math.Abs(centre.Y) + (miles / 60) < 89 && miles <= 3000))
        {
            throw Refusal("a point needs the property radius_nm, a number above 0 and up to 3000 that keeps it off the poles.");
        }

        // The corners lie outside the circle, so that the edges touch it.
        var metres = miles * Core.Units.nauticalMile / Math.Cos(Math.PI / CircleCorners);
        var corners = Enumerable
            .Range(0, CircleCorners + 1)
            .Select(i => Core.Geodesy.direct(Core.Geodesy.position(centre.Y, centre.X), 360.0 * (i % CircleCorners) / CircleCorners, metres).Item1)
            .Select(at => new Coordinate(centre.X + Core.Geodesy.wrapLongitude(at.Longitude - centre.X), at.Latitude));
        return new(new LinearRing([.. corners]));
    }

    private Coordinate Point(JsonElement pair) =>
        Items(pair, "coordinates") is [{ ValueKind: JsonValueKind.Number } x, { ValueKind: JsonValueKind.Number } y, ..]
        && Math.Abs(x.GetDouble()) <= 360
        && Math.Abs(y.GetDouble()) <= 90
            ? new(x.GetDouble(), y.GetDouble())
            : throw Refusal("a position must be [longitude, latitude], in that order, in degrees on WGS84.");

    private LinearRing Ring(List<Coordinate> corners)
    {
        if (corners.Count > 0 && !corners[0].Equals2D(corners[^1]))
        {
            corners.Add(corners[0].Copy());
        }

        if (corners.Count < 4)
        {
            throw Refusal("a ring needs at least three corners.");
        }

        // People draw from 170 to -170 and mean the short way. An edge from -180 to 180 does go right round.
        List<Coordinate> unwrapped = [corners[0]];
        var turns = 0.0;
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            turns -= Math.Abs(to.X - from.X) is > 180 and < 360 ? Math.Sign(to.X - from.X) : 0;
            unwrapped.Add(new(to.X + (360 * turns), to.Y));
        }

        if (turns != 0 || unwrapped.SequenceEqual(corners))
        {
            return new([.. corners]);
        }

        notices.Add(
            "antimeridian",
            $"{place}: an edge spans more than 180 degrees of longitude, and is taken the short way round. Add a corner to it if the long way is meant."
        );
        return new([.. unwrapped]);
    }
}
