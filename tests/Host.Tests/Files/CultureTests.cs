using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Text;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class CultureTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    [Theory]
    [InlineData("stability wigley --kg 3.5")]
    [InlineData("weights bulk-carrier --set weights.method=ITEMISED")]
    [InlineData("tugs tanker --wind 25.5 --format csv")]
    [InlineData("power container --speed 12.5,30.5 --format json")]
    [InlineData("hydrostatics wigley --draught 99.5")]
    [InlineData("hydrostatics wigley --set dimensions.block_coefficient=1.25")]
    public void Results_and_messages_are_the_same_in_Spanish_and_Turkish(string command)
    {
        var plain = Culture.In("", () => Tool.Run(command.Split(' ')));
        Assert.Matches(@"[0-9]\.[0-9]", plain.Out + plain.Error);
        Assert.All(["es-ES", "tr-TR"], culture => Assert.Equal(plain, Culture.In(culture, () => Tool.Run(command.Split(' ')))));
    }

    [Fact]
    public void Files_are_written_the_same_in_Spanish_and_Turkish()
    {
        using var folder = new TempFolder();
        string[] Written()
        {
            var ship = Ship.Load("wigley");
            var document = Document.Of(Stability.Analyse(ship));
            ship.Hull!.Save(folder.PathOf("HULL.CSV"), 5);
            document.Save(folder.PathOf("a.xlsx"));
            var sheet = string.Join(' ', TableFile.Read(folder.PathOf("a.xlsx")).Rows.SelectMany(row => row.Cells));
            var route = Samples.Passage;
            return
            [
                HtmlRenderer.Fragment(document),
                sheet,
                File.ReadAllText(folder.PathOf("HULL.CSV")),
                route.ToRtz(),
                route.ToGpx(),
                route.ToGeoJson(),
                $"{route.Waypoints[0].Position}",
            ];
        }

        var plain = Culture.In("", Written);
        Assert.All(["es-ES", "tr-TR"], culture => Assert.Equal(plain, Culture.In(culture, Written)));
    }

    // The compiler's culture rules do not see into $"{x}" or "" + x, so the compiled code is searched for them.
    [Fact]
    public void No_text_takes_a_number_or_a_time_in_the_users_culture()
    {
        static IEnumerable<string> Faults(IEnumerable<Type> types) =>
            types
                .SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)))
                .Where(method => method.Name != "PrintMembers" && FormatsByCulture(method))
                .Select(method => $"{method.DeclaringType}.{method.Name}");
        Assert.Equal(2, Faults([typeof(Planted)]).Count());
        Assert.Empty(Faults(new[] { typeof(Ship), typeof(Document) }.SelectMany(type => type.Assembly.GetTypes())));
    }

    private static bool FormatsByCulture(MethodBase method)
    {
        static bool Varies(Type? type) =>
            type is not null
            && (Nullable.GetUnderlyingType(type) ?? type) is var plain
            && (plain == typeof(double) || plain == typeof(float) || plain == typeof(DateTime) || plain == typeof(DateTimeOffset));
        var hasProvider = new Stack<bool>();
        foreach (var (called, receiver) in Calls(method))
        {
            var isHandler = receiver == typeof(DefaultInterpolatedStringHandler) || receiver == typeof(StringBuilder.AppendInterpolatedStringHandler);
            var parameters = Array.ConvertAll(called.GetParameters(), parameter => parameter.ParameterType);
            var argument = called.IsGenericMethod ? called.GetGenericArguments()[0] : parameters.FirstOrDefault();
            if (isHandler && called.IsConstructor)
            {
                hasProvider.Push(parameters.Contains(typeof(IFormatProvider)));
            }
            else if (called.Name == "ToStringAndClear" || parameters.Any(type => type.Name.EndsWith("InterpolatedStringHandler&", StringComparison.Ordinal)))
            {
                hasProvider.TryPop(out _);
            }
            else if (
                isHandler ? Varies(argument) && !hasProvider.Peek()
                : called.Name == "ToString" ? Varies(receiver) && !parameters.Contains(typeof(IFormatProvider))
                : (receiver == typeof(string) || receiver == typeof(StringBuilder))
                    && called.Name is "Join" or "Concat" or "Append" or "AppendJoin"
                    && Varies(argument)
            )
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<(MethodBase Called, Type? Receiver)> Calls(MethodBase method)
    {
        var body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var (ofType, ofMethod) = (method.DeclaringType!.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null);
        Type? constrained = null;
        for (var at = 0; at < body.Length; )
        {
            var code = Codes[body[at] == 0xFE ? (short)(0xFE00 | body[at + 1]) : body[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod && method.Module.ResolveMethod(BitConverter.ToInt32(body, at), ofType, ofMethod) is { } called)
            {
                yield return (called, constrained ?? called.DeclaringType);
            }

            constrained = code == OpCodes.Constrained ? method.Module.ResolveType(BitConverter.ToInt32(body, at), ofType, ofMethod) : null;
            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(body, at)),
                _ => 4,
            };
        }
    }

    private static class Planted
    {
        public static string Interpolated(double x) => $"{x:F1} m";

        public static string Joined(double? x) => "x = " + x;

        public static string Invariant(double x) => string.Create(System.Globalization.CultureInfo.InvariantCulture, $"{x} m");
    }
}
