using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>What a stability analysis tabulates.</summary>
public sealed record StabilityOptions
{
    /// <summary>The heels of <see cref="StabilityResult.Gz"/>; by default 0 to 90 in steps of 5. At most 5,000.</summary>
    public IReadOnlyList<double>? HeelsDegrees { get; init; }
}

/// <summary>Intact stability: the GZ curve at free trim and the IS Code's criteria on it. Thread-safe.</summary>
public static class Stability
{
    private const int PolynomialDegree = 7;

    // The displacements of the cross curves, as shares of the ship's.
    private static readonly double[] Shares = [0.4, 0.6, 0.8, 1, 1.2, 1.4];

    /// <summary>Analyses the ship in its loading condition. A negative GM or a failed criterion is a result.</summary>
    /// <param name="ship">The ship, whose condition gives KG or GM.</param>
    /// <param name="options">What to tabulate.</param>
    /// <param name="progress">Told the fraction done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    /// <exception cref="InputException">KG or a dimension is missing, or the draught is above the deck.</exception>
    /// <exception cref="NoSolutionException">No trim balances the ship.</exception>
    public static StabilityResult Analyse(
        Ship ship,
        StabilityOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        ListLimits.Check("The GZ curve", "heels", ListLimits.Heels, options?.HeelsDegrees);
        void Reached(double fraction)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(fraction);
        }

        var notices = new NoticeList();
        var loading = ship.ToLoading(notices);
        var result = new StabilityResult
        {
            Ship = ship,
            DisplacementTonnes = toTonnes(loading.Floating.Mass),
            KgMetres = loading.Gravity.Z,
            LcgMetres = loading.Gravity.X,
            GmMetres = loading.Gm,
            FreeSurfaceCorrectionMetres = loading.FreeSurface,
        };
        if (loading.Floating.EndsAtWaterline)
        {
            notices.Add(
                "no-freeboard",
                "The hull ends at the waterline, so it has no GZ curve and no verdict on the criteria. Use a hull file that reaches the deck."
            );
            Reached(1);
            return result with { Notices = notices.ToList() };
        }

        Reached(0.1);
        var assessment = notices.Take(Core.IntactCriteria.assess(Core.IntactCriteria.limitsFor(loading.Floating.Ship), loading));
        var points = Core.GzPolynomial.usualPoints(assessment.Curve);
        var polynomial = notices.Take(Core.GzPolynomial.fit(PolynomialDegree, loading.Gm, points));
        Reached(0.5);
        var chosen = options?.HeelsDegrees is not { } heelsDegrees
            ? assessment.Levers.Where((_, degrees) => degrees % 5 == 0)
            : notices.Take(Core.Gz.curve(loading, [.. heelsDegrees.Select(toRadians)]));
        Reached(0.7);
        CrossCurvePoint[] crossCurves = [.. CrossCurves(loading)];
        Reached(1);
        return result with
        {
            Gz = [.. chosen.Select(ToLever)],
            Curve = [.. assessment.Levers.Select(ToLever)],
            LollAngleDegrees = loading.Gm < 0 ? assessment.Curve.Rest.ToNullable(toDegrees) : null,
            VanishingAngleDegrees = assessment.Curve.Vanishing.ToNullable(toDegrees),
            PolynomialMetres = [.. polynomial.Coefficients],
            PolynomialErrorMetres = Core.GzPolynomial.largestError(polynomial, points),
            CrossCurves = [.. crossCurves],
            Checks = [.. assessment.Criteria.Select(c => new StabilityCheck(c.Name, c.Description, c.Unit, c.Value, c.Limit, IsUpperLimit: false, c.Passes))],
            Notices = notices.ToList(),
        };
    }

    internal static RightingLever ToLever(Core.Gz.Lever lever) => new(Degrees(lever), lever.Gz, toDegrees(lever.Attitude.Trim));

    // Rounding undoes the trip through radians, so that 30 comes back as 30.
    private static double Degrees(Core.Gz.Lever lever) => Math.Round(toDegrees(lever.Heel), 10);

    // A displacement that the hull cannot float at every heel has no cross curve.
    private static IEnumerable<CrossCurvePoint> CrossCurves(Core.Loading loading)
    {
        var (floating, kg) = (loading.Floating, loading.Gravity.Z);
        var curves = Core.Gz.crossCurves(
            floating.Hull.Mesh,
            [.. Shares.Select(share => share * floating.Hydrostatics.Volume)],
            kg,
            Core.Gz.heelsTo(60, 10)[1..]
        );
        return from curve in curves.Zip(Shares)
            where curve.First.IsOk
            from lever in curve.First.ResultValue.Value
            select new CrossCurvePoint(curve.Second * toTonnes(floating.Mass), Degrees(lever), Core.Gz.kn(kg, lever));
    }
}
