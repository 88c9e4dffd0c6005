namespace HybridNaval.Interactive;

/// <summary>
/// Hands ships to the F# core, whose functions take every coefficient as an argument.
/// It is the one C# type whose signatures hold core types, and it needs no kernel.
/// </summary>
public static class CoreInputs
{
    /// <summary>The ship in SI, in its first loading condition.</summary>
    /// <exception cref="InputException">The ship is impossible.</exception>
    public static Core.Ship Of(Ship ship)
    {
        ArgumentNullException.ThrowIfNull(ship);
        return ship.ToCore(new NoticeList());
    }

    /// <summary>What the ship file says of resistance, propeller, engine and fuel.</summary>
    public static Core.PoweringSpec PoweringOf(Ship ship)
    {
        ArgumentNullException.ThrowIfNull(ship);
        return PoweringInput.ToCore(ship);
    }

    /// <summary>The four loaded vessels of the parametric-roll thesis.</summary>
    public static Core.RollThesis.Case[] RollThesisCases() => [.. HybridNaval.RollThesisCases.All];
}
