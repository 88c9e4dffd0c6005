using System.Diagnostics;
using HybridNaval.Cli;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class ShardTests
{
    private static readonly Ship Ts = Ship.Load("ts");
    private static readonly RollMapOptions Small = new()
    {
        SpeedsKnots = [0, 4],
        Tunings = [1.9, 2, 2.1, 2.2, 2.3],
        WaveAmplitudesMetres = [0.2, 0.5],
        DurationSeconds = 100,
    };
    private static readonly Lazy<string> Plain = new(() => Json(RollMaps.Compute(Ts, Small with { Threads = 1 })));
    private static readonly Lazy<RollMapShard[]> Thirds = new(() => [.. Enumerable.Range(1, 3).Select(i => RollMaps.ComputeShard(Ts, Small, i, 3))]);

    [Fact]
    public void Two_threads_give_the_bytes_of_one() => Assert.Equal(Plain.Value, Json(RollMaps.Compute(Ts, Small with { Threads = 2 })));

    [Fact]
    public void Shard_files_merge_in_any_order_to_the_bytes_of_a_plain_run()
    {
        using var folder = new TempFolder();
        var files = Save(folder, Thirds.Value);
        Assert.Equal(Plain.Value, Tool.Run("merge", files[2], files[0], files[1], "--format", "json").Out);
    }

    [Fact]
    public void Merge_names_what_is_missing_doubled_or_from_another_job()
    {
        using var folder = new TempFolder();
        var otherKeels = RollMaps.ComputeShard(Ts with { BilgeKeels = new(6, 0.2) }, Small, 3, 3);
        var files = Save(folder, [Thirds.Value[0], Thirds.Value[0], Thirds.Value[1], otherKeels]);
        Assert.All(["Missing: shard 3/3", $"Doubled: shard 1/3 is in {files[0]} and {files[1]}", $"From another job: {files[3]}"], words =>
            Tool.Refuses(words, ["merge", .. files])
        );
    }

    [Theory]
    [InlineData("\"shard_format\": 1", "\"shard_format\": 2", "format 2")]
    [InlineData("\"readings\": \"0 ", "\"readings\": \"0 1", "not a whole shard")]
    [InlineData("\"shard\": 1", "\"shard\": 2", "not a whole shard")]
    [InlineData("third-order", "hill-duffing", "not a whole shard")]
    [InlineData("\"tables\": {", "", "not a whole shard")]
    public void A_changed_shard_is_refused(string text, string changed, string words)
    {
        using var folder = new TempFolder();
        Tool.Refuses(words, "merge", folder.Write("part.json", Json(Thirds.Value[0]).Replace(text, changed, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_cancelled_sweep_does_only_the_rest_even_if_its_last_line_is_cut()
    {
        using var folder = new TempFolder();
        using var stop = new CancellationTokenSource();
        var options = Small with { Threads = 1, ResumeFile = folder.PathOf("work") };
        var cancelling = new Sink(done =>
        {
            if (done >= 0.4)
            {
                stop.Cancel();
            }
        });
        Assert.ThrowsAny<OperationCanceledException>(() => RollMaps.Compute(Ts, options, cancelling, stop.Token));
        File.WriteAllText(options.ResumeFile, File.ReadAllText(options.ResumeFile)[..^20]);
        Assert.Contains(
            "another sweep",
            Assert.Throws<InputException>(() => RollMaps.Compute(Ts, options with { DurationSeconds = 101 })).Message,
            StringComparison.Ordinal
        );
        var shares = new List<double>();
        Assert.Equal(Plain.Value, Json(RollMaps.Compute(Ts, options, new Sink(shares.Add))));
        Assert.Equal([0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], shares);
    }

    [Fact]
    public void A_killed_command_resumes_to_the_same_bytes()
    {
        using var folder = new TempFolder();
        string[] sweep = ["roll-map", "ts", "--tuning", "1.8:2.6:0.01", "--amplitude", "0.1:0.8:0.1", "--duration", "12000", "--threads", "1"];
        var (result, record) = (folder.PathOf("map.json"), new FileInfo(folder.PathOf("map.json.resume")));
        var start = new ProcessStartInfo("dotnet", [typeof(RollMapVerb).Assembly.Location, .. sweep, "--out", result])
        {
            Environment = { ["DOTNET_PROCESSOR_COUNT"] = "1" },
        };
        using (var process = Process.Start(start)!)
        {
            while (!process.WaitForExit(2) && !(record.Exists && record.Length > 1500))
            {
                record.Refresh();
            }

            process.Kill();
            process.WaitForExit();
        }

        Assert.False(File.Exists(result), "The sweep ended before it was killed.");
        Assert.Contains("resuming", Tool.Run([.. sweep, "--out", result]).Error, StringComparison.Ordinal);
        Assert.Equal(Tool.Run([.. sweep, "--format", "json"]).Out, File.ReadAllText(result));
        Assert.False(File.Exists(record.FullName));
    }

    [Fact]
    public void A_duration_that_is_too_long_for_the_quickest_wave_is_refused_before_any_run()
    {
        var options = Small with
        {
            SpeedsKnots = [0],
            WaveFrequenciesRadiansPerSecond = [1, 9],
            Tunings = null,
            DurationSeconds = 3e5,
            WaveAmplitudesMetres = [0.01],
        };
        var refusal = Assert.Throws<InputException>(() => RollMaps.Compute(Ts, options with { Threads = 1 }, new Sink(_ => Assert.Fail("A run was made."))));
        Assert.Contains("--duration", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_that_is_refused_halfway_leaves_no_record()
    {
        // The wave from astern is met so slowly that it has not risen in this time.
        using var folder = new TempFolder();
        var options = new RollMapOptions
        {
            SpeedsKnots = [6],
            WavesFromDegrees = [10, 180, 350],
            WaveFrequenciesRadiansPerSecond = [1.5],
            DurationSeconds = 40,
        };
        var shares = new List<double>();
        Assert.Throws<InputException>(() => RollMaps.Compute(Ts, options with { Threads = 1, ResumeFile = folder.PathOf("work") }, new Sink(shares.Add)));
        Assert.Equal([1.0 / 3], shares);
        Assert.False(File.Exists(folder.PathOf("work")));
    }

    [Fact]
    public void Plans_that_differ_in_their_last_bits_are_one_job()
    {
        var plan = Thirds.Value[0].Layout.Plan;
        MapPlan Scaled(double factor) =>
            plan with
            {
                NaturalFrequency = factor * plan.NaturalFrequency,
                Fingerprint = [.. plan.Fingerprint.Select(value => factor * value)],
            };
        Assert.Equal(plan.Job(), Scaled(1 + 1e-14).Job());
        Assert.NotEqual(plan.Job(), Scaled(1 + 1e-6).Job());
    }

    [Fact]
    public void A_long_run_is_cancelled_before_its_end()
    {
        static void Cancels(Action<IProgress<double>, CancellationToken> work)
        {
            using var stop = new CancellationTokenSource();
            var last = 0.0;
            var sink = new Sink(share =>
            {
                last = share;
                if (share > 0)
                {
                    stop.Cancel();
                }
            });
            Assert.ThrowsAny<OperationCanceledException>(() => work(sink, stop.Token));
            Assert.InRange(last, 1e-9, 0.5);
        }

        Cancels((sink, token) => RollMaps.Compute(Ts, new() { Kind = RollMapKind.Bifurcation }, sink, token));
        Cancels((sink, token) => ParametricRoll.Simulate(Ts, new() { DurationSeconds = 1e5, WaveAmplitudeMetres = 0.1 }, sink, token));
        Cancels(
            (sink, token) =>
                ParametricRoll.Simulate(
                    Ts,
                    new()
                    {
                        DurationSeconds = 1e5,
                        WaveAmplitudeMetres = 0.1,
                        Model = RollModel.BodyExact,
                    },
                    sink,
                    token
                )
        );
        Cancels((sink, token) => RollCure.Find(Ts, null, sink, token));
    }

    [Fact]
    public void Other_files_are_never_overwritten()
    {
        using var folder = new TempFolder();
        var (notes, first) = (folder.Write("notes.txt", "mine"), Save(folder, Thirds.Value)[0]);
        Tool.Refuses("not the record of a sweep", "roll-map", "ts", "--resume", notes);
        Tool.Refuses("holds shard 1/3", "roll-map", "ts", "--shard", "2/3", "--out", first);
        Assert.Equal("mine", File.ReadAllText(notes));
    }

    [Theory]
    [InlineData("", 0, 0)]
    [InlineData("SLURM_ARRAY_TASK_ID=0 SLURM_ARRAY_TASK_COUNT=4", 1, 4)]
    [InlineData("SLURM_ARRAY_TASK_ID=7 SLURM_ARRAY_TASK_COUNT=4 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=7 SLURM_ARRAY_TASK_STEP=2", 4, 4)]
    [InlineData("OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3", 3, 3)]
    [InlineData("SLURM_ARRAY_TASK_ID=1 SLURM_ARRAY_TASK_COUNT=4 PMI_RANK=1 PMI_SIZE=3", 5, 12)]
    public void The_launcher_chooses_the_shard(string variables, int number, int count) =>
        Assert.Equal(count == 0 ? null : new ShardChoice(number, count), Launched(variables));

    [Fact]
    public void An_uneven_array_is_refused() =>
        Assert.Throws<InputException>(() => Launched("SLURM_ARRAY_TASK_ID=2 SLURM_ARRAY_TASK_COUNT=3 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=9"));

    private static ShardChoice? Launched(string variables) =>
        ShardChoice.OfLauncher(name => variables.Split(' ').Select(pair => pair.Split('=')).FirstOrDefault(pair => pair[0] == name)?[1]);

    private static string Json(object result) => Document.Of(result).ToJson();

    private static string[] Save(TempFolder folder, RollMapShard[] shards) => [.. shards.Select((shard, i) => folder.Write($"part{i}.json", Json(shard)))];

    private sealed class Sink(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
