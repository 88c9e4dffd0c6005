using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace HybridNaval;

/// <summary>An irregular sea of a plan, and how often it occurs.</summary>
internal sealed record MapSea(double Height, double PeakPeriod, double Weight);

/// <summary>
/// A sweep with every default filled in, in knots, degrees, metres and seconds. With the readings it fixes the result,
/// so shards carry it and are merged without the ship. Its members are part of the shard format.
/// </summary>
internal sealed record MapPlan
{
    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        RespectNullableAnnotations = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    private static readonly JsonSerializerOptions Rounded = new(Format) { Converters = { new EightDigits() } };

    public required string Ship { get; init; }

    /// <summary>The end of a short trial run, which any change to the hull, loading, damping or equations alters.</summary>
    public double[] Fingerprint { get; init; } = [];

    public required RollMapKind Kind { get; init; }

    public required RollModel Model { get; init; }

    public required RollInertia Inertia { get; init; }

    public required double Gravity { get; init; }

    public required double NaturalFrequency { get; init; }

    public required double CapsizeDegrees { get; init; }

    public required double[] Speeds { get; init; }

    public required double[] WavesFrom { get; init; }

    public required double Course { get; init; }

    /// <summary>The regular waves' tunings, or their own frequencies.</summary>
    public double[] Waves { get; init; } = [];

    public bool ByTuning { get; init; }

    public double[] Amplitudes { get; init; } = [];

    /// <summary>Empty for the usual angle.</summary>
    public double[] StartAngles { get; init; } = [];

    public double[] StartRates { get; init; } = [];

    public MapSea[] Seas { get; init; } = [];

    /// <summary>The name of the table that the seas come from.</summary>
    public string? Scatter { get; init; }

    public SpectrumShape Spectrum { get; init; } = SpectrumShape.TwoParameter;

    public int Realisations { get; init; }

    public int Seed { get; init; }

    public double Angle { get; init; }

    public double? Duration { get; init; }

    public double? Step { get; init; }

    public Notice[] Notices { get; init; } = [];

    public static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];

    public static MapPlan Parse(string text) => JsonSerializer.Deserialize<MapPlan>(text, Format) ?? throw new JsonException();

    public string ToText() => JsonSerializer.Serialize(this, Format);

    /// <summary>
    /// The job's name. Notices are left out, as they may hold a path, and numbers are rounded, as their last bits may
    /// differ between machines.
    /// </summary>
    public string Job() => Digest(JsonSerializer.Serialize(this with { Notices = [] }, Rounded));

    public Core.Heading HeadingOf(double wavesFrom) => Core.Direction.toHeading(Core.Direction.fromBow(Course, wavesFrom));

    private sealed class EightDigits : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteStringValue((value + 0.0).ToString("E7", CultureInfo.InvariantCulture));
    }
}
