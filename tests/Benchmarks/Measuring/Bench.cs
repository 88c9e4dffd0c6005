using System.Text.Json;

namespace HybridNaval.Benchmarks;

/// <summary>One run of the benchmarks: its settings, a scratch folder and the installed tool.</summary>
internal sealed class Bench(Settings settings) : IDisposable
{
    private string? tool = settings.Tool;

    public Settings Settings => settings;

    /// <summary>Where every program runs. It is deleted at the end.</summary>
    public string Folder { get; } = Directory.CreateTempSubdirectory("hybridnaval-benchmarks-").FullName;

    public string File(string name) => Path.Combine(Folder, name);

    /// <summary>Runs the installed tool once.</summary>
    public Finished Command(string[] arguments, bool watchMemory = false) =>
        Processes.Run(new(tool ??= Install(), arguments) { WorkingDirectory = Folder }, watchMemory);

    /// <summary>A command's result. Asked for before the timings, it also brings the command's files into memory.</summary>
    public JsonElement Answer(string[] arguments) => Command([.. arguments, "--format", "json"]).Json;

    /// <summary>The median time of a command.</summary>
    public double Time(string[] arguments)
    {
        var seconds = Repeat(() => Command(arguments).Seconds);
        Console.Error.WriteLine($"hybridnaval {arguments[0]}: {Text.Time(seconds)}");
        return seconds;
    }

    /// <summary>The median of up to 15 timings, of which no more are begun once they have taken some seconds.</summary>
    public double Repeat(Func<double> time)
    {
        var (times, allowed) = (new List<double>(), settings.Quick ? 1 : 10);
        while (times.Count < 15 && times.Sum() < allowed)
        {
            times.Add(time());
        }

        return times.Median();
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private string Install()
    {
        Console.Error.WriteLine("Packing and installing the tool.");
        var (project, packages) = (Path.Combine(Shared.Checkout, "host-cs", "HybridNaval.Cli"), File("packages"));
        Processes.Run(new("dotnet", ["pack", project, "-c", "Release", "-o", packages, "--disable-build-servers"]));
        Processes.Run(new("dotnet", ["tool", "install", "HybridNaval.Cli", "--tool-path", File("tool"), "--source", packages]));
        return Path.Combine(File("tool"), OperatingSystem.IsWindows() ? "hybridnaval.exe" : "hybridnaval");
    }
}
