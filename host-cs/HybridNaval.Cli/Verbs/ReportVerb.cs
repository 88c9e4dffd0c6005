using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class ReportVerb() : ShipVerb("report", "Every analysis that the ship's description allows, as one offline page.", "report ts")
{
    protected override Document Run(Ship ship, Invocation call) => ShipReport.For(ship, call);

    protected override string DefaultFile(Invocation call) => $"{ShipFile.Stem(call.Get(ShipFlags.Source))}.html";
}
