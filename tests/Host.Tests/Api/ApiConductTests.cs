using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace HybridNaval.Tests.Api;

/// <summary>How every analysis behaves towards a C# caller.</summary>
public sealed class ApiConductTests
{
    public static TheoryData<string> All => [.. Analysis.All.Select(analysis => analysis.Name)];

    public static TheoryData<string> LongOnes => [.. Analysis.Long.Select(analysis => analysis.Name)];

    [Theory]
    [MemberData(nameof(All))]
    public async Task Threads_that_share_a_ship_get_the_answer_of_one_alone(string name)
    {
        var analysis = Analysis.Named(name);
        var together = await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(_ => Task.Factory.StartNew(analysis.Json, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))
        );
        var alone = analysis.Json();
        Assert.All(together, json => Assert.Equal(alone, json));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_result_holds_no_list_that_can_be_changed_and_no_NaN(string name)
    {
        var faults = Parts(Analysis.Named(name).Run(), name)
            .Where(part => part.Value is Array { Length: > 0 } or IList { IsReadOnly: false, IsFixedSize: false } or double.NaN)
            .Select(part => part.Path)
            .Distinct();
        Assert.True(!faults.Any(), string.Join('\n', faults));
    }

    [Theory]
    [MemberData(nameof(LongOnes))]
    public void Long_work_reports_its_progress_up_to_one(string name)
    {
        var heard = new ConcurrentQueue<double>();
        Analysis.Named(name).Run(new Listener(heard.Enqueue));
        Assert.All(heard, share => Assert.InRange(share, 0, 1));
        Assert.Equal(1, heard.Max(), 9);
    }

    [Theory]
    [MemberData(nameof(LongOnes))]
    public void Long_work_can_be_cancelled(string name) =>
        Assert.ThrowsAny<OperationCanceledException>(() => Analysis.Named(name).Run(null, new CancellationToken(canceled: true)));

    [Theory]
    [MemberData(nameof(All))]
    public void NaN_in_any_option_is_refused_as_bad_input(string name)
    {
        var analysis = Analysis.Named(name);
        var faults = new List<string>();
        foreach (var (path, options) in Spoilt(analysis.Options, name))
        {
            var error = Record.Exception(() => (analysis with { Options = options }).Run());
            if (error is not InputException)
            {
                faults.Add($"{path}: {error?.Message ?? "accepted"}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("power")]
    [InlineData("speed-loss")]
    [InlineData("tugs")]
    [InlineData("weights")]
    public void NaN_anywhere_in_a_ship_is_named_or_plays_no_part(string name)
    {
        var analysis = Analysis.Named(name) with { Ship = Ship.Load("bulk-carrier") };
        var (sound, faults) = (analysis.Json(), new List<string>());
        foreach (var (path, ship) in Spoilt(analysis.Ship, name))
        {
            var json = "";
            var error = Record.Exception(() => json = (analysis with { Ship = (Ship)ship }).Json());

            // A result may also go without the part that needs the number, and say why.
            if (error is not InputException && json != sound && !json.Contains("got no finite number", StringComparison.Ordinal))
            {
                faults.Add($"{path}: {error?.Message ?? "changes the result without a word"}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static PropertyInfo[] PropertiesOf(object value) =>
        value.GetType().Assembly == typeof(Ship).Assembly ? value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance) : [];

    private static IEnumerable<(string Path, object? Value)> Parts(object? value, string path) =>
        (
            value switch
            {
                null or string => [],
                IEnumerable items => items.Cast<object?>().SelectMany(item => Parts(item, path + "[]")),
                _ => PropertiesOf(value).SelectMany(property => Parts(property.GetValue(value), $"{path}.{property.Name}")),
            }
        ).Append((path, value));

    // Copies of a record, each with one number, however deep, made NaN.
    private static IEnumerable<(string Path, object Copy)> Spoilt(object record, string path)
    {
        foreach (var property in PropertiesOf(record).Where(p => p.CanWrite))
        {
            var (type, name) = (property.PropertyType, $"{path}.{property.Name}");
            IEnumerable<(string, object)> values =
                type == typeof(double) || type == typeof(double?) ? [(name, double.NaN)]
                : type == typeof(IReadOnlyList<double>) ? [(name, new[] { double.NaN })]
                : property.GetValue(record) is { } inner and not GeoPosition ? Spoilt(inner, name)
                : [];
            foreach (var (where, value) in values)
            {
                var copy = record.GetType().GetMethod("<Clone>$")!.Invoke(record, null)!;
                property.SetValue(copy, value);
                yield return (where, copy);
            }
        }
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
