using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>
/// Numbers the runs of a plan. A line is the runs at one speed and direction in one wave frequency or sea, and a piece
/// is a stretch of one line: the unit that is shared out, recorded and merged. It depends on the plan alone, and is
/// part of the shard format.
/// </summary>
internal sealed class MapLayout
{
    private const double MostCells = 1e6,
        MostRealisations = 1e7;

    private readonly int linesPerDirection,
        runsPerPiece,
        piecesPerLine;

    public MapLayout(MapPlan plan)
    {
        Plan = plan;
        linesPerDirection =
            IsIrregular ? plan.Seas.Length
            : SweepsFrequency ? 1
            : plan.Waves.Length;
        var perLine = IsIrregular
            ? plan.Realisations
            : plan.Kind switch
            {
                RollMapKind.Bifurcation => 2.0 * (SweepsFrequency ? plan.Waves : plan.Amplitudes).Length,
                RollMapKind.Basin => (double)plan.StartAngles.Length * plan.StartRates.Length,
                _ => plan.Amplitudes.Length,
            };
        var runs = perLine * linesPerDirection * plan.WavesFrom.Length * plan.Speeds.Length;
        var most = IsIrregular ? MostRealisations : MostCells;
        new NoticeList().Take(Core.Check.between("The number of runs, which is the product of the lists' lengths,", 1, most, runs));
        (Runs, RunsPerLine) = ((int)runs, (int)perLine);
        runsPerPiece =
            plan.Kind == RollMapKind.Bifurcation ? RunsPerLine
            : plan.Model == RollModel.BodyExact ? 2
            : 128;
        piecesPerLine = (RunsPerLine + runsPerPiece - 1) / runsPerPiece;
    }

    public MapPlan Plan { get; }

    public int Runs { get; }

    public int RunsPerLine { get; }

    public int Lines => Runs / RunsPerLine;

    public int Pieces => Lines * piecesPerLine;

    public bool IsIrregular => Plan.Seas.Length > 0;

    /// <summary>Whether this is a bifurcation diagram over frequency, not over height.</summary>
    public bool SweepsFrequency => Plan.Kind == RollMapKind.Bifurcation && Plan.Amplitudes.Length == 1;

    /// <summary>Shards take turns, so that each gets its share of the slow pieces.</summary>
    public IEnumerable<int> PiecesOf(int shard, int shards) =>
        Enumerable.Range(0, (Pieces - shard + shards) / shards).Select(turn => (turn * shards) + shard - 1);

    /// <summary>Whether a file's readings can be those of a piece of this shard.</summary>
    public bool Holds(int shard, int shards, int piece, Reading[] readings) =>
        piece >= 0 && piece < Pieces && piece % shards == shard - 1 && readings.Length == Piece(piece).Count;

    public (int Line, int First, int Count) Piece(int piece)
    {
        var first = piece % piecesPerLine * runsPerPiece;
        return (piece / piecesPerLine, first, Math.Min(runsPerPiece, RunsPerLine - first));
    }

    /// <summary>A line's speed and direction, and the place of its wave or sea in the plan.</summary>
    public (double Speed, double WavesFrom, int Index) Line(int line) =>
        (
            Plan.Speeds[line / linesPerDirection / Plan.WavesFrom.Length],
            Plan.WavesFrom[line / linesPerDirection % Plan.WavesFrom.Length],
            line % linesPerDirection
        );

    /// <summary>Every speed and direction meets the same waves, and no two seas share a seed.</summary>
    public int Seed(int line, int run) => Plan.Seed + (Line(line).Index * Plan.Realisations) + run;

    /// <summary>A run in a regular wave, without its result.</summary>
    public RollMapCell Cell(int line, int run)
    {
        var (speed, from, wave) = Line(line);
        var turned = Math.Min(run, RunsPerLine - 1 - run);
        return Plan.Kind switch
        {
            RollMapKind.Bifurcation => (SweepsFrequency ? Cell(speed, from, turned, 0) : Cell(speed, from, wave, turned)) with
            {
                Branch = turned == run ? RollBranch.Up : RollBranch.Down,
            },
            RollMapKind.Basin => Cell(speed, from, wave, 0) with
            {
                StartAngleDegrees = Plan.StartAngles[run % Plan.StartAngles.Length],
                StartRateDegreesPerSecond = Plan.StartRates[run / Plan.StartAngles.Length],
            },
            _ => Cell(speed, from, wave, run),
        };
    }

    private RollMapCell Cell(double knots, double from, int wave, int amplitude)
    {
        var (speed, heading, given) = (ofKnots(knots), Plan.HeadingOf(from), Plan.Waves[wave]);
        var frequency =
            !Plan.ByTuning ? given
            : Plan.Model == RollModel.BodyExact ? Core.WaveTrain.frequencyMetAt(Plan.Gravity, speed, heading, given * Plan.NaturalFrequency)
            : Core.Waves.headSeaFrequency(Plan.Gravity, speed, given * Plan.NaturalFrequency);
        var tuning = Plan.ByTuning ? given : Math.Abs(Core.Waves.encounter(Plan.Gravity, speed, heading, frequency)) / Plan.NaturalFrequency;
        return new(knots, from, frequency, tuning, Plan.Amplitudes[amplitude]);
    }
}
