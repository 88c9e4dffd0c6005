using static System.FormattableString;

namespace HybridNaval.Reports;

internal sealed class CiiDocument : DocumentBuilder<CiiResult>
{
    public static Verdict Verdict(CiiRating cii) =>
        new(
            "CII",
            Invariant(
                $"The return for {cii.Year} rates {cii.Rating}: {cii.Attained:F2} against a required {cii.Required:F2} g of CO2 per tonne and nautical mile."
            ),
            cii.Rating switch
            {
                "D" => Tone.Caution,
                "E" => Tone.Bad,
                _ => Tone.Good,
            }
        );

    public static Value[] Values(CiiResult result) =>
        [
            new("annual_co2_t", "CO2 in the year", "t", result.Co2Tonnes, 0),
            new("cii_attained", "Attained CII", "g/t nm", result.Cii.Attained, 3),
            new("cii_reference", "Reference CII", "g/t nm", result.Cii.Reference, 3),
            new("cii_required", "Required CII", "g/t nm", result.Cii.Required, 3),
            new("cii_ratio", "Attained over required", "", result.Cii.Ratio, 3),
            new("cii_rating", "CII rating", "", result.Cii.Rating),
        ];

    protected override Document Build(CiiResult result) =>
        new("cii", "Carbon intensity")
        {
            Verdicts = [Verdict(result.Cii)],
            Values = Values(result),
            Notices = result.Notices,
        };
}
