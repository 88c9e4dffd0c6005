namespace HybridNaval;

/// <summary>The speeds and wave directions of an analysis, in the core's terms.</summary>
internal sealed record MotionCases(double[] Speeds, Core.Heading[] Headings)
{
    /// <summary>What the options name, or else the service speed and every 45 degrees.</summary>
    public static MotionCases Usual(Ship ship, MotionOptions options) => Of(options, [ship.ServiceSpeedKnots ?? 0], 45);

    /// <summary>What the options name, or else rest, half and full speed, and every 15 degrees.</summary>
    public static MotionCases Polar(Ship ship, MotionOptions options, Core.Floating floating, NoticeList notices)
    {
        var typical = Math.Ceiling(Core.Units.toKnots(Core.Motions.typicalSpeed(floating)));
        var full = ship.ServiceSpeedKnots
            ?? (
                options.SpeedsKnots is null
                    ? notices.Take(Core.Check.estimated("service_speed_kn", "a Froude number of 0.2, for the limiting wave heights", typical))
                    : 0
            );
        return Of(options, [0, full / 2, full], 15);
    }

    // Rounded, so that what the user gave comes back as it was written.
    public static double WavesFrom(Core.Heading heading) => Math.Round(Core.Direction.ofHeading(heading).degrees, 10);

    private static MotionCases Of(MotionOptions options, double[] knots, int step) =>
        new(
            [.. (options.SpeedsKnots ?? knots).Select(Core.Units.ofKnots)],
            [
                .. (options.WavesFromDegrees ?? Enumerable.Range(0, (180 / step) + 1).Select(i => (double)i * step)).Select(from =>
                    Core.Direction.toHeading(Core.FromBow.NewFromBow(from))
                ),
            ]
        );
}
