using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using HybridNaval.Reports;

namespace HybridNaval.Tests.Api;

/// <summary>The rules that every public C# type keeps.</summary>
public sealed partial class ApiShapeTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Assembly[] Libraries = [typeof(Ship).Assembly, typeof(Document).Assembly];
    private static readonly Type[] Types = [.. Libraries.SelectMany(library => library.GetExportedTypes()).Where(type => !type.IsEnum)];

    private static IEnumerable<PropertyInfo> Properties => Types.SelectMany(type => type.GetProperties(Declared));

    private static IEnumerable<MethodBase> Methods => Types.SelectMany(type => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors()));

    [Fact]
    public void Signatures_hold_only_our_CSharp_types_and_those_of_dotnet()
    {
        var leaks =
            from method in Methods
            from used in method.GetParameters().Select(p => p.ParameterType).Append((method as MethodInfo)?.ReturnType ?? typeof(void)).SelectMany(Within)
            where !Libraries.Contains(used.Assembly) && !used.Assembly.FullName!.StartsWith("System.", StringComparison.Ordinal)
            select $"{Name(method)}: {used}";
        None(leaks);
    }

    [Fact]
    public void Nothing_can_be_changed_or_derived_from()
    {
        None(Types.Where(type => !type.IsSealed).Select(type => type.Name));
        None(Types.SelectMany(type => type.GetFields(Declared)).Select(Name));
        None(Properties.Where(p => p.GetSetMethod()?.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) == false).Select(Name));
        None(Properties.Where(p => Within(p.PropertyType).Any(IsOtherCollection)).Select(Name));

        static bool IsOtherCollection(Type type) =>
            type != typeof(string) && type.IsAssignableTo(typeof(System.Collections.IEnumerable)) && type.Name != typeof(IReadOnlyList<>).Name;
    }

    [Fact]
    public void A_number_carries_its_unit_in_its_name_or_is_known_to_have_none()
    {
        // These hold numbers of several kinds, whose unit stands beside them or in their documentation.
        string[] mixed =
        [
            nameof(StabilityCheck),
            nameof(SeakeepingCheck),
            nameof(PublishedValue),
            nameof(RollCoefficient),
            nameof(ModeCoupling),
            nameof(SectionCoefficients),
        ];
        None(
            Properties
                .Where(p => Within(p.PropertyType).Contains(typeof(double)) && !mixed.Contains(p.DeclaringType!.Name))
                .Where(p => !Unit().IsMatch(p.Name) && !Pure().IsMatch(p.Name))
                .Select(Name)
        );
    }

    [Fact]
    public void Progress_and_cancellation_come_last_and_are_optional()
    {
        var tails =
            from method in Methods
            let tail = method.GetParameters().SkipWhile(p => p.ParameterType != typeof(IProgress<double>) && p.ParameterType != typeof(CancellationToken))
            let text = string.Join(", ", tail.Select(p => p.Name + (p.IsOptional ? "?" : "")))
            where text is not ("" or "cancellationToken?" or "progress?, cancellationToken?")
            select $"{Name(method)}: {text}";
        None(tails);
    }

    private static void None(IEnumerable<string> breaches) => Assert.True(!breaches.Any(), string.Join('\n', breaches));

    private static string Name(MemberInfo member) => $"{member.DeclaringType!.Name}.{member.Name}";

    private static IEnumerable<Type> Within(Type type) =>
        type.GenericTypeArguments.Concat(type.HasElementType ? [type.GetElementType()!] : []).SelectMany(Within).Append(type);

    [GeneratedRegex(
        "([Mm]etres?|Knots|Degrees|Radians?|Tonnes|Kilowatts|Newtons|Pascals|Seconds?|SecondSquared|Minutes|Hours?|Days?|Years|Miles|Percent|Rpm|Centimetre|G|Tonnage)$"
    )]
    private static partial Regex Unit();

    [GeneratedRegex(
        "(Coefficient|Ratio|RatioError|Factor|Fraction|Efficiency|Probability|Multiplier|Tunings?|Share|Load|Number)$"
            + "|^(Scale|Weight|Occurrence|Peakedness|SpreadingPower|ResonanceBand|SternShape|ThrusterDrag|ThrustDeduction|Kt|Kq|(Wind)?C[xyn]|CurrentConstant)$"
            + "|^(Attained|Reference|Required|Floor|(First|Second)?(Low|High)|Estimate|Rms|ProbableMaximum|Amplitude|NearestValue)$"
    )]
    private static partial Regex Pure();
}
