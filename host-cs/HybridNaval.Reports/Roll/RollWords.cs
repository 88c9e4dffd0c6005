namespace HybridNaval.Reports;

/// <summary>What the roll documents say about their method.</summary>
internal static class RollWords
{
    public const string Topic = "Parametric roll";

    public const string TuningAxis = "Encounter frequency / natural roll frequency (-)";

    public const string Accuracy =
        "Treat the amplitudes as a warning, not a forecast: against the 39 tank runs of Rodríguez Castillo (2008), these models "
        + "err more than a guess of the mean amplitude does. The command \"reproduce parametric-roll\" gives the figures.";

    public const string BodyExact =
        "Speed and course are held. Fluid memory, sway and yaw are exact for the linear part of the motion; the rest meets constant coefficients. "
        + "This model misses nearly all the parametric rolls of two fishing vessels in a towing tank, so in head seas try the third-order model too.";

    public static string Method(RollModel model, RollInertia inertia)
    {
        var source = inertia switch
        {
            RollInertia.Tuned => "tuned to half the encounter frequency",
            RollInertia.Period => "from the given roll period",
            _ => "from the radius of gyration plus the added inertia (\"printed\")",
        };
        var waves = model == RollModel.BodyExact ? "" : " in regular head seas";
        return $"The {Names.Of(model)} model{waves}, with the ship's roll damping and the roll inertia {source}.";
    }
}
