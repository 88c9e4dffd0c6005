using System.CommandLine;
using System.Globalization;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class RollMapVerb()
    : ShipVerb(
        "roll-map",
        "Map roll over waves, speeds, directions or starting states, or find its probability.",
        "roll-map ts --speed 4 --tuning 1.8:2.8:0.05 --amplitude 0.1:1:0.1 --out map.html"
    )
{
    private const string Placeholder = "{shard}";
    private const int MostSeas = 100_000;

    private readonly Option<RollMapKind?> kind = Flags.Choice<RollMapKind>(
        "--kind",
        "What to map; by default probability with --hs or --scatter, polar with several --waves-from, else amplitude."
    );
    private readonly Option<RollModel?> model = Flags.Choice<RollModel>(
        "--model",
        "The equations; by default third-order in regular head seas, else body-exact."
    );
    private readonly Option<double[]?> speed = Flags.List("--speed", "KNOTS", "The ship's speeds.");
    private readonly Option<double[]?> wavesFrom = Flags.List("--waves-from", "DEG", "Where the waves come from.");
    private readonly Option<double?> course = Flags.Number("--course", "DEG", "The ship's course; by default 0.");
    private readonly Option<double[]?> amplitude = Flags.List("--amplitude", "M", "Half the regular waves' heights.");
    private readonly Option<double[]?> omega = Flags.List("--omega", "RAD/S", "The regular waves' own frequencies.");
    private readonly Option<double[]?> tuning = Flags.List("--tuning", "RATIO", "In place of --omega: encounter over natural roll frequency.");
    private readonly Option<double[]?> height = Flags.List("--hs", "M", "Significant heights of irregular seas.");
    private readonly Option<double[]?> period = Flags.List("--period", "S", "Their periods; without --hs, the regular waves' own periods.");
    private readonly SeaFlags seas = new();
    private readonly Option<string?> scatter = Flags.Text("--scatter", "FILE", $"Run every sea of a scatter table, or of {SeaFlags.NorthAtlantic}.");
    private readonly Option<double?> angle = Flags.Number("--angle", "DEG", "The roll whose probability is sought; by default 25.");
    private readonly Option<int?> realisations = Flags.Whole("--realisations", "COUNT", "Runs in each irregular sea; by default 20.");
    private readonly Option<int?> seed = Flags.Whole("--seed", "NUMBER", "The first realisation's seed; by default 1.");
    private readonly Option<double[]?> startAngle = Flags.List("--start-angle", "DEG", "The heel at the start; by default 2. Several for a basin.");
    private readonly Option<double[]?> startRate = Flags.List("--start-rate", "DEG/S", "The rates of roll at the start, for a basin.");
    private readonly Option<double?> duration = Flags.Number(
        "--duration",
        "S",
        "The length of each run; by default 160 encounter periods, or 1800 in an irregular sea."
    );
    private readonly Option<double?> step = Flags.Number("--step", "S", "The time step; by default a 32nd of the shortest period.");
    private readonly Option<int?> threads = Flags.Whole("--threads", "COUNT", "By default one for each core.");
    private readonly Option<ShardChoice?> shard = Flags.Parsed<ShardChoice?>(
        "--shard",
        "I/N",
        $"Run one part, for merge; by default the part that a Slurm array or mpirun gives. {Placeholder} in --out becomes I.",
        ShardChoice.Parse
    );

    private readonly Option<string?> resume = Flags.Text(
        "--resume",
        "FILE",
        "Record finished work here, and skip what it holds; by default the first --out with .resume added."
    );

    protected override IEnumerable<Symbol> Symbols =>
        [
            kind,
            model,
            speed,
            wavesFrom,
            course,
            amplitude,
            omega,
            tuning,
            height,
            period,
            .. seas.Symbols,
            scatter,
            angle,
            realisations,
            seed,
            startAngle,
            startRate,
            duration,
            step,
            threads,
            shard,
            resume,
        ];

    protected override string[] Files(Invocation call) =>
        Shard(call) is not { } part ? base.Files(call)
        : base.Files(call) is { Length: > 0 } given ? Array.ConvertAll(given, path => Numbered(path, part))
        : [$"roll-map-{part.Number}-of-{part.Count}.json"];

    protected override Document Run(Ship ship, Invocation call)
    {
        var options = Options(call);
        if (options.ResumeFile is { } record && Files(call).Any(path => Paths.AreSame(path, record)))
        {
            throw new InputException("--resume and --out name the same file. Give each its own.");
        }

        if (File.Exists(options.ResumeFile))
        {
            call.Say($"resuming from {options.ResumeFile}");
        }

        if (Shard(call) is not { } part)
        {
            return Document.Of(RollMaps.Compute(ship, options, call));
        }

        Array.ForEach(Files(call), path => CheckShardTarget(path, part));
        return Document.Of(RollMaps.ComputeShard(ship, options, part.Number, part.Count, call));
    }

    protected override void Saved(Invocation call)
    {
        if (call.Get(resume) is null && ResumeFile(call) is { } own)
        {
            File.Delete(own);
        }
    }

    private static string Numbered(string path, ShardChoice? part) =>
        part is null ? path : path.Replace(Placeholder, part.Number.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);

    private static void CheckShardTarget(string path, ShardChoice part)
    {
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"{path}: a shard is written as .json. merge then writes any format.");
        }

        RollMapShard earlier;
        try
        {
            earlier = RollMapShard.Load(path);
        }
        catch (InputException)
        {
            return;
        }

        if (earlier.Number != part.Number)
        {
            throw new InputException(
                $"{path} holds shard {earlier.Number}/{earlier.Count}, which this one would overwrite. Put {Placeholder} in --out, or leave --out out."
            );
        }
    }

    private ShardChoice? Shard(Invocation call) => call.Get(shard) ?? ShardChoice.OfLauncher(Environment.GetEnvironmentVariable);

    private string? ResumeFile(Invocation call) =>
        call.Get(resume) is { } given ? Numbered(given, Shard(call))
        : Files(call) is [var first, ..] ? first + ".resume"
        : null;

    private RollMapOptions Options(Invocation call)
    {
        var (heights, periods, usual) = (call.Get(height), call.Get(period), new RollMapOptions());
        var irregular = heights is not null || call.Get(scatter) is not null;
        (bool Holds, string Message)[] faults =
        [
            (heights is not null && periods is null, "--hs needs --period."),
            (call.Get(scatter) is not null && (heights ?? periods) is not null, "--scatter gives the seas, so leave out --hs and --period."),
            (heights?.Length * periods?.Length > MostSeas, $"--hs and --period give more than {MostSeas} seas. Use longer steps."),
            (
                !irregular && (seas.GivesKind(call) || seas.GivesShape(call) || (call.Get(angle) ?? call.Get(realisations) ?? call.Get(seed)) is not null),
                "--gamma, --spreading, --period-kind, --angle, --realisations and --seed are for irregular seas. Give --hs and --period, or --scatter, with them."
            ),
        ];
        return Array.Find(faults, fault => fault.Holds).Message is { } message
            ? throw new InputException(message)
            : new()
            {
                Kind = call.Get(kind),
                Model = call.Get(model),
                SpeedsKnots = call.Get(speed),
                WavesFromDegrees = call.Get(wavesFrom),
                CourseDegrees = call.Get(course) ?? 0,
                WaveAmplitudesMetres = call.Get(amplitude),
                WaveFrequenciesRadiansPerSecond =
                    irregular || periods is null ? call.Get(omega)
                    : call.Get(omega) is null ? Array.ConvertAll(periods, SeaFlags.Frequency)
                    : throw SeaFlags.BothOmegaAndPeriod(),
                Tunings = call.Get(tuning),
                Seas = heights?.SelectMany(hs => periods!.Select(value => new SeaState(hs, value, seas.Kind(call)))).ToArray(),
                Scatter = seas.Scatter(call, call.Get(scatter)),
                Spectrum = seas.Shape(call, usual.Spectrum),
                AngleDegrees = call.Get(angle) ?? usual.AngleDegrees,
                Realisations = call.Get(realisations) ?? usual.Realisations,
                Seed = call.Get(seed) ?? usual.Seed,
                StartAnglesDegrees = call.Get(startAngle),
                StartRatesDegreesPerSecond = call.Get(startRate),
                DurationSeconds = call.Get(duration),
                StepSeconds = call.Get(step),
                Threads = call.Get(threads),
                ResumeFile = ResumeFile(call),
            };
    }
}
