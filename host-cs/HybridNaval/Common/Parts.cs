namespace HybridNaval;

/// <summary>Finds the commands, ship-file tables, report sections and studies by their base class.</summary>
internal static class Parts
{
    /// <summary>One instance of each concrete subclass in the base class's assembly, in order of type name.</summary>
    public static IReadOnlyList<T> Of<T>() =>
        [
            .. typeof(T)
                .Assembly.GetTypes()
                .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(T)))
                .OrderBy(type => type.Name, StringComparer.Ordinal)
                .Select(type => (T)Activator.CreateInstance(type)!),
        ];
}
