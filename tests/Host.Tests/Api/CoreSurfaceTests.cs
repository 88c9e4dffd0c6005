using System.Reflection;

namespace HybridNaval.Tests.Api;

/// <summary>The core's public surface against its record, as PublicApiAnalyzers hold the C# libraries to theirs.</summary>
public sealed class CoreSurfaceTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly string[] Derived = ["Equals", "GetHashCode", "CompareTo", "ToString", "Tag"];

    [Fact]
    public void The_public_surface_of_the_core_is_the_recorded_one() =>
        Recorded.Matches("core-fs/PublicSurface.txt", typeof(Core.Water).Assembly.GetExportedTypes().Where(type => type.Name != "Tags").SelectMany(Lines));

    private static IEnumerable<string> Lines(Type type)
    {
        var constructors = type.GetConstructors().Select(c => $"{Name(type)}({Parameters(c)})");

        // A record's constructor already names its fields.
        var properties = type.GetProperties(Declared)
            .Where(p =>
                !Derived.Contains(p.Name)
                && !(type.GetConstructors().Length > 0 && p.IsDefined(typeof(Microsoft.FSharp.Core.CompilationMappingAttribute)) && !p.GetMethod!.IsStatic)
            )
            .Select(p => $"{Name(type)}.{p.Name}: {Name(p.PropertyType)}");
        var methods = type.GetMethods(Declared)
            .Where(m => !Derived.Contains(m.Name) && !m.Name.StartsWith("get_", StringComparison.Ordinal) && !m.Name.EndsWith("$W", StringComparison.Ordinal))
            .Select(m => $"{Name(type)}.{m.Name}({Parameters(m)}): {Name(m.ReturnType)}");
        var constants = type.GetFields(Declared).Select(f => $"{Name(type)}.{f.Name}: {Name(f.FieldType)}");
        return constructors.Concat(properties).Concat(methods).Concat(constants).DefaultIfEmpty(Name(type));
    }

    private static string Parameters(MethodBase method) => string.Join(", ", method.GetParameters().Select(p => $"{p.Name}: {Name(p.ParameterType)}"));

    private static string Name(Type type)
    {
        if (type.HasElementType)
        {
            return Name(type.GetElementType()!) + type.Name[type.GetElementType()!.Name.Length..];
        }

        var name =
            (type is { IsNested: true, IsGenericParameter: false } ? Name(type.DeclaringType!) + "." : "")
            + type.Name.Split('`')[0].Replace("FSharp", "", StringComparison.Ordinal);
        return type.IsConstructedGenericType ? $"{name}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>" : name;
    }
}
