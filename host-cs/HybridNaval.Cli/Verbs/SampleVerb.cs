using System.CommandLine;
using System.Globalization;
using System.Text;

namespace HybridNaval.Cli;

internal sealed class SampleVerb() : Verb("sample", "Write a synthetic forecast or roll-decay record, to try weather or roll-decay on.", "sample decay.csv")
{
    private readonly Argument<string> file = new("FILE") { Description = "The file to create: .nc for a forecast, or .csv for a record of free roll." };

    protected override IEnumerable<Symbol> Symbols => [file];

    protected override void Execute(Invocation call)
    {
        var path = call.Get(file);
        Action<Stream> write = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".nc" => WriteForecast,
            ".csv" => WriteDecay,
            _ => throw new InputException($"{path}: the extension names no sample. Use .nc for a forecast, or .csv for a record of free roll."),
        };
        if (Path.Exists(path))
        {
            throw new InputException($"{path} already exists. Choose another name, or remove it first.");
        }

        SafeFile.Write(path, write);
        call.Say($"wrote {path}, whose numbers are synthetic");
    }

    private static void WriteForecast(Stream stream)
    {
        using var forecast = typeof(SampleVerb).Assembly.GetManifestResourceStream("forecast.nc")!;
        forecast.CopyTo(stream);
    }

    // Ten swings of a linear oscillator, from a crest.
    private static void WriteDecay(Stream stream)
    {
        const double Period = 2,
            Ratio = 0.03,
            StartDegrees = 15,
            Omega = Math.Tau / Period;
        var text = new StringBuilder().Append(
            CultureInfo.InvariantCulture,
            $"# Synthetic, not measured: a period of {Period} s and {Ratio} of critical damping\ntime (s),roll (deg)\n"
        );
        for (var i = 0; i <= 400; i++)
        {
            var time = i * Period / 40;
            var roll = StartDegrees * Math.Exp(-Ratio * Omega * time) * Math.Cos(Omega * Math.Sqrt(1 - (Ratio * Ratio)) * time);
            text.Append(CultureInfo.InvariantCulture, $"{time:F2},{roll:F2}\n");
        }

        stream.Write(Encoding.UTF8.GetBytes(text.ToString()));
    }
}
