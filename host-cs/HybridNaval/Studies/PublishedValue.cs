namespace HybridNaval;

/// <summary>How a printed value stands against the library's own.</summary>
public enum PublishedStatus
{
    /// <summary>Computed within tolerance of the printed value.</summary>
    Match,

    /// <summary>A known misprint.</summary>
    Erratum,

    /// <summary>The study does not give enough to rebuild it.</summary>
    NotRebuildable,

    /// <summary>Computed outside tolerance, with no known cause.</summary>
    Mismatch,
}

/// <summary>One printed result of a study, beside the library's value.</summary>
/// <param name="Id">Its name within the study.</param>
/// <param name="Quantity">What it is.</param>
/// <param name="Unit">The unit of the printed value, the computed value and the tolerance.</param>
/// <param name="Printed">What the study prints, if it prints a number.</param>
/// <param name="Computed">From the library's methods; null where the row only reports a misprint or a lost figure.</param>
/// <param name="Tolerance">The largest difference that counts as a match.</param>
/// <param name="Status">Derived from the two values.</param>
/// <param name="Fitted">Whether an input was fitted to this value, so that a match is no independent evidence.</param>
/// <param name="Note">The inputs used, or the cause of the difference.</param>
public sealed record PublishedValue(
    string Id,
    string Quantity,
    string Unit,
    double? Printed,
    double? Computed,
    double Tolerance,
    PublishedStatus Status,
    bool Fitted,
    string Note
)
{
    internal static PublishedValue From(Core.PublishedRow row) =>
        new(
            row.Id,
            row.Quantity,
            row.Unit,
            row.Printed.ToNullable(),
            row.Computed.ToNullable(),
            row.Tolerance,
            row.Status switch
            {
                { IsMatch: true } => PublishedStatus.Match,
                { IsErratum: true } => PublishedStatus.Erratum,
                { IsNotRebuildable: true } => PublishedStatus.NotRebuildable,
                _ => PublishedStatus.Mismatch,
            },
            row.Fitted,
            row.Note
        );
}
