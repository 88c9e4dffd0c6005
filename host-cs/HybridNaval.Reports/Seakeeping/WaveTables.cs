using Field = (string Key, string Label, string Unit, System.Func<HybridNaval.WaveResponse, object?> Cell, int? Decimals);

namespace HybridNaval.Reports;

/// <summary>The tables of responses to regular waves.</summary>
internal static class WaveTables
{
    private static readonly Field Speed = ("speed_kn", "Speed", "kn", r => r.SpeedKnots, null);
    private static readonly Field From = ("waves_from_deg", "From", "deg", r => r.WavesFromDegrees, null);
    private static readonly Field Heading = ("heading_deg", "Heading", "deg", r => r.HeadingDegrees, null);
    private static readonly Field Omega = ("omega_rad_s", "ω", "rad/s", r => r.WaveFrequencyRadiansPerSecond, 3);
    private static readonly Field Encounter = ("encounter_rad_s", "ωe", "rad/s", r => r.EncounterFrequencyRadiansPerSecond, 3);
    private static readonly Field Resistance = ("added_resistance_n_m2", "Added resistance", "N/m²", r => r.AddedResistanceNewtonsPerSquareMetre, 0);
    private static readonly Field KeepsPace = ("keeps_pace", "Keeps pace", "", r => r.KeepsPace, null);

    /// <summary>The six motions, each with its unit.</summary>
    public static IReadOnlyList<(MotionMode Mode, string Unit, Func<WaveResponse, Harmonic?> Of)> Modes { get; } =
    [
        (MotionMode.Surge, "m", r => r.SurgeMetres),
        (MotionMode.Sway, "m", r => r.SwayMetres),
        (MotionMode.Heave, "m", r => r.HeaveMetres),
        (MotionMode.Roll, "deg", r => r.RollDegrees),
        (MotionMode.Pitch, "deg", r => r.PitchDegrees),
        (MotionMode.Yaw, "deg", r => r.YawDegrees),
    ];

    public static IEnumerable<Table> Of(MotionResult result)
    {
        Field[] amplitudes = [.. Modes.Select(m => (Field)($"{Names.Of(m.Mode)}_{m.Unit}_m", $"{m.Mode}", $"{m.Unit}/m", r => m.Of(r)?.Amplitude, 3))];
        Field[] phases = [.. Modes.Select(m => (Field)($"{Names.Of(m.Mode)}_phase_deg", $"{m.Mode} phase", "deg", r => m.Of(r)?.PhaseDegrees, 0))];
        Field[] all =
        [
            Speed,
            From,
            Heading,
            Omega,
            Encounter,
            ("wavelength_over_lpp", "λ/L", "", r => r.WavelengthRatio, 2),
            .. amplitudes,
            .. phases,
            Resistance,
            ("short_wave_correction_n_m2", "Short-wave part", "N/m²", r => r.ShortWaveNewtonsPerSquareMetre, 0),
            KeepsPace,
        ];
        yield return Table.Of("rao", "Responses per metre of wave amplitude", result.Responses, all) with
        {
            DataOnly = true,
        };
        yield return result.Options.WaveFrequenciesRadiansPerSecond is null
            ? Peaks(result) with
            {
                DataOnly = result.InSea.Count > 0,
            }
            : Table.Of(
                "amplitudes",
                "Responses per metre of wave amplitude (--table rao has the phases)",
                result.Responses,
                [Speed, From, Omega, Encounter, .. amplitudes[1..], Resistance, KeepsPace]
            );
        if (result.Options.Points.Count > 0)
        {
            yield return Points(result) with
            {
                DataOnly = true,
            };
        }

        if (result.Options.Coefficients)
        {
            yield return Couplings(result) with
            {
                DataOnly = true,
            };
            yield return Forces(result) with
            {
                DataOnly = true,
            };
            yield return Sections(result) with
            {
                DataOnly = true,
            };
        }
    }

    private static Table Peaks(MotionResult result) =>
        Table.Of(
            "peaks",
            "Largest responses per metre of wave amplitude (--table rao has them all)",
            result.Responses.GroupBy(r => (r.SpeedKnots, r.WavesFromDegrees)),
            ("speed_kn", "Speed", "kn", g => g.First().SpeedKnots, null),
            ("waves_from_deg", "From", "deg", g => g.First().WavesFromDegrees, null),
            ("heading_deg", "Heading", "deg", g => g.First().HeadingDegrees, null),
            ("heave_m_m", "Heave", "m/m", g => g.Max(r => r.HeaveMetres.Amplitude), 2),
            ("roll_deg_m", "Roll", "deg/m", g => g.Max(r => r.RollDegrees?.Amplitude), 2),
            ("pitch_deg_m", "Pitch", "deg/m", g => g.Max(r => r.PitchDegrees.Amplitude), 2)
        );

    // One row for each item of each wave, led by the wave's speed, direction and frequencies.
    private static Table ByWave<T>(
        string name,
        string title,
        IEnumerable<(WaveResponse Wave, T Item)> rows,
        params IEnumerable<(string Key, string Label, string Unit, Func<T, object?> Cell, int? Decimals)> fields
    )
    {
        (string, string, string, Func<(WaveResponse Wave, T Item), object?>, int?)[] columns =
        [
            .. new[] { Speed, From, Omega, Encounter }.Select(f => (f.Key, f.Label, f.Unit, Cell(row => f.Cell(row.Wave)), f.Decimals)),
            .. fields.Select(f => (f.Key, f.Label, f.Unit, Cell(row => f.Cell(row.Item)), f.Decimals)),
        ];
        return Table.Of(name, title, rows, columns);

        static Func<(WaveResponse Wave, T Item), object?> Cell(Func<(WaveResponse Wave, T Item), object?> cell) => cell;
    }

    private static (string, string, string, Func<T, object?>, int?)[] Pair<T>(
        string key,
        string unitKey,
        string label,
        string unit,
        Func<T, Harmonic?> value
    ) => [($"{key}_{unitKey}", label, unit, item => value(item)?.Amplitude, null), ($"{key}_phase_deg", "Phase", "deg", item => value(item)?.PhaseDegrees, 0)];

    private static Table Points(MotionResult result) =>
        ByWave(
            "points",
            "Responses at points, per metre of wave amplitude",
            result.Responses.SelectMany(r => r.Points.Select(point => (r, point))),
            [
                ("x_m", "x", "m", p => p.Point.XMetres, null),
                ("y_m", "y", "m", p => p.Point.YMetres, null),
                ("z_m", "z", "m", p => p.Point.ZMetres, null),
                .. Pair<PointResponse>("forward", "m_m", "Forward", "m/m", p => p.ForwardMetres),
                .. Pair<PointResponse>("to_port", "m_m", "To port", "m/m", p => p.ToPortMetres),
                .. Pair<PointResponse>("up", "m_m", "Up", "m/m", p => p.UpMetres),
                .. Pair<PointResponse>("relative", "m_m", "Relative", "m/m", p => p.RelativeMetres),
                .. Pair<PointResponse>("vertical_acceleration", "m_s2_m", "Vertical", "m/s²/m", p => p.VerticalMetresPerSecondSquared),
                .. Pair<PointResponse>("lateral_acceleration", "m_s2_m", "Lateral", "m/s²/m", p => p.LateralMetresPerSecondSquared),
            ]
        );

    private static Table Couplings(MotionResult result) =>
        ByWave(
            "coefficients",
            "Added mass, wave damping and stiffness about G",
            result.Coefficients.SelectMany(c => c.Couplings.Select(coupling => (c.Wave, coupling))),
            ("force", "Force in", "", c => c.Force, null),
            ("motion", "Motion in", "", c => c.Motion, null),
            ("added_mass_si", "Added mass", "SI", c => c.AddedMass, null),
            ("damping_si", "Damping", "SI", c => c.Damping, null),
            ("stiffness_si", "Stiffness", "SI", c => c.Stiffness, null)
        );

    private static Table Forces(MotionResult result) =>
        ByWave(
            "forces",
            "Exciting forces and moments about G, per metre of wave amplitude",
            result.Coefficients.SelectMany(c => c.Forces.Select(force => (c.Wave, force))),
            [
                ("mode", "Mode", "", f => f.Mode, null),
                .. Pair<ExcitingForce>("total", "si", "Total", "SI", f => f.Total),
                .. Pair<ExcitingForce>("froude_krylov", "si", "Froude-Krylov", "SI", f => f.FroudeKrylov),
                .. Pair<ExcitingForce>("diffraction", "si", "Diffraction", "SI", f => f.Diffraction),
            ]
        );

    private static Table Sections(MotionResult result) =>
        Table.Of(
            "sections",
            "The sections' added mass and damping",
            result.Sections,
            ("omega_rad_s", "ω", "rad/s", s => s.FrequencyRadiansPerSecond, 3),
            ("x_from_g_m", "x from G", "m", s => s.XMetres, 2),
            ("area_m2", "Area", "m²", s => s.AreaSquareMetres, null),
            ("breadth_m", "Breadth", "m", s => s.BreadthMetres, null),
            ("a22_kg_m", "a22", "kg/m", s => s.A22, null),
            ("a33_kg_m", "a33", "kg/m", s => s.A33, null),
            ("a24_kg", "a24", "kg", s => s.A24, null),
            ("a44_kgm", "a44", "kg m", s => s.A44, null),
            ("b22_kg_m_s", "b22", "kg/m/s", s => s.B22, null),
            ("b33_kg_m_s", "b33", "kg/m/s", s => s.B33, null),
            ("b24_kg_s", "b24", "kg/s", s => s.B24, null),
            ("b44_kgm_s", "b44", "kg m/s", s => s.B44, null)
        );
}
