namespace HybridNaval;

/// <summary>The motions at one instant. In a regular wave, a crest is at G at time 0.</summary>
/// <param name="TimeSeconds">Since the start.</param>
/// <param name="HeaveMetres">Up.</param>
/// <param name="RollDegrees">Starboard down.</param>
/// <param name="PitchDegrees">Bow down.</param>
public sealed record RollSample(double TimeSeconds, double HeaveMetres, double RollDegrees, double PitchDegrees);

/// <summary>A constant of the equations of motion.</summary>
/// <param name="Name">Its symbol, such as <c>K_zphi</c>.</param>
/// <param name="Unit">Its unit. Wave-passage terms are per metre of wave amplitude, or per square metre.</param>
/// <param name="Value">Its value, or for a harmonic term its amplitude.</param>
/// <param name="PhaseDegrees">For a harmonic term, its lead on the crest at G.</param>
public sealed record RollCoefficient(string Name, string Unit, double Value, double? PhaseDegrees = null);

/// <summary>One simulation of roll.</summary>
public sealed record RollResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>The run as it was made, with every default filled in.</summary>
    public required RollOptions Options { get; init; }

    /// <summary>The largest roll in the last twentieth of the run; in an irregular sea, at any time; after a capsize, the capsize angle.</summary>
    public required double RollAmplitudeDegrees { get; init; }

    /// <summary>The largest roll at any time. While it builds up, the roll often overshoots its final amplitude.</summary>
    public required double LargestRollDegrees { get; init; }

    /// <summary>The root mean square of the roll in an irregular sea; null in a regular wave.</summary>
    public double? RmsRollDegrees { get; init; }

    /// <summary>Whether the roll ended larger than it began, or was still growing.</summary>
    public required bool Grows { get; init; }

    /// <summary>Whether the roll passed <see cref="CapsizeAngleDegrees"/>.</summary>
    public required bool Capsized { get; init; }

    /// <summary>Where GZ vanishes, or else 60 degrees, where its polynomial ends; for the body-exact model, 90.</summary>
    public required double CapsizeAngleDegrees { get; init; }

    /// <summary>The frequency at which the ship meets the waves, or those at the spectrum's peak.</summary>
    public required double EncounterFrequencyRadiansPerSecond { get; init; }

    /// <summary>Crest to crest, of the regular wave or the spectrum's peak.</summary>
    public required double WavelengthMetres { get; init; }

    /// <summary>The period of small free rolls in calm water.</summary>
    public required double RollPeriodSeconds { get; init; }

    /// <summary>The factor by which a small roll grows in an encounter period, with linear heave and pitch. Null for the body-exact model.</summary>
    public double? FloquetMultiplier { get; init; }

    /// <summary>Every constant of the equations.</summary>
    public required IReadOnlyList<RollCoefficient> Coefficients { get; init; }

    /// <summary>The motions through the run.</summary>
    public required IReadOnlyList<RollSample> Series { get; init; }

    /// <summary>What to know about the result.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}

/// <summary>One run of a search.</summary>
/// <param name="SpeedKnots">The ship's speed.</param>
/// <param name="Tuning">The encounter frequency over the natural roll frequency.</param>
/// <param name="WaveFrequencyRadiansPerSecond">The wave's own frequency.</param>
/// <param name="WavelengthMetres">Crest to crest.</param>
/// <param name="WaveHeightMetres">Crest to trough.</param>
/// <param name="RollAmplitudeDegrees">Null where the wave is steeper than 1 in 10, or heave and pitch ran away.</param>
/// <param name="Capsized">Whether the roll passed the capsize angle.</param>
public sealed record RollCell(
    double SpeedKnots,
    double Tuning,
    double WaveFrequencyRadiansPerSecond,
    double WavelengthMetres,
    double WaveHeightMetres,
    double? RollAmplitudeDegrees,
    bool Capsized
);

/// <summary>What a search found at one speed.</summary>
/// <param name="SpeedKnots">The speed.</param>
/// <param name="Onset">The lowest wave that makes the roll grow; null if none does.</param>
/// <param name="Worst">The run that rolls most; null if none rolls.</param>
public sealed record RollAtSpeed(double SpeedKnots, RollCell? Onset, RollCell? Worst);

/// <summary>A search for parametric roll over tuning, wave height and speed.</summary>
public sealed record RollSweepResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>The equations.</summary>
    public required RollModel Model { get; init; }

    /// <summary>Where the roll inertia came from.</summary>
    public required RollInertia Inertia { get; init; }

    /// <summary>The period of small free rolls in calm water.</summary>
    public required double RollPeriodSeconds { get; init; }

    /// <summary>Every run, by speed, then tuning, then height.</summary>
    public required IReadOnlyList<RollCell> Cells { get; init; }

    /// <summary>The onset and the worst run at each speed.</summary>
    public required IReadOnlyList<RollAtSpeed> BySpeed { get; init; }

    /// <summary>The lowest wave that starts the roll at any speed; null if none does.</summary>
    public RollCell? Onset => BySpeed.Select(speed => speed.Onset).OfType<RollCell>().MinBy(cell => cell.WaveHeightMetres);

    /// <summary>The run that rolls most; null if none rolls.</summary>
    public required RollCell? Worst { get; init; }

    /// <summary>The worst run in full; where nothing rolls, the one that dies away most slowly. Null if no run has a result.</summary>
    public required RollResult? WorstRun { get; init; }

    /// <summary>What to know about the result.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}
