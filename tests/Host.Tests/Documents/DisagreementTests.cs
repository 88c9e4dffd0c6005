using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class DisagreementTests
{
    private static readonly Ship Boat = Ship.Load("ts") with { ServiceSpeedKnots = null };

    [Fact]
    public void Differing_roll_periods_and_guessed_speeds_are_explained()
    {
        var notes = string.Join('\n', Disagreements.Among(Sections(Boat)));
        Assert.Matches(@"IS Code's formula\);.*free to sway and yaw\);.*about a fixed axis\).*condition\.roll_period_s", notes);
        Assert.Matches(@"service_speed_kn is not given.* in Motions.* in Parametric roll", notes);
    }

    [Fact]
    public void Giving_both_keys_makes_the_sections_agree()
    {
        var given = Boat with { ServiceSpeedKnots = 8, Conditions = [Boat.Condition with { RollPeriodSeconds = 9 }] };
        Assert.Empty(Disagreements.Among(Sections(given)));
    }

    private static Document[] Sections(Ship ship) =>
        [
            Document.Of(ImoCriteria.Screen(ship, new() { LevelTwo = false, DraughtsMetres = [] })),
            Document.Of(
                Motions.Analyse(
                    ship,
                    new()
                    {
                        WavesFromDegrees = [0],
                        LimitingHeights = true,
                        Theory = SampleDocuments.Coarse,
                    }
                )
            ),
            Document.Of(ParametricRoll.Sweep(ship, new() { Tunings = [2], WaveHeightsMetres = [0.1] })),
        ];
}
