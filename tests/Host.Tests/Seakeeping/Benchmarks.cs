using System.Numerics;

namespace HybridNaval.Tests.Seakeeping;

/// <summary>Our value beside another's, at an abscissa.</summary>
internal sealed record Pair(double X, double Ours, double Theirs)
{
    public double Error => Math.Abs(Ours - Theirs);
}

/// <summary>S175 against VERES at one speed and heading, by wavelength over length.</summary>
internal sealed record VeresCase(double Knots, double Heading, Pair[] Heave, Pair[] Pitch, Pair[] Resistance);

/// <summary>S175 against PDSTRIP at one speed and heading, with whether each wave is far from roll resonance and from keeping pace.</summary>
internal sealed record LateralCase(double Knots, double Heading, Pair[] Sway, Pair[] Roll, Pair[] Yaw, bool[] Plain);

/// <summary>One wave of the KCS tank test. Each pair has the measured value second.</summary>
internal sealed record TankWave(
    Pair Heave,
    Pair Pitch,
    Pair Resistance,
    Pair HeavePhase,
    Pair PitchPhase,
    double PdstripHeave,
    double PdstripPitch,
    double Uncorrected,
    double Snnm
);

/// <summary>The library's results beside those of other programs and of towing tanks. Each is computed once.</summary>
internal static class Benchmarks
{
    private const string Folder = "benchmarks/seakeeping/";
    private const double Gravity = 9.81;
    private const double Density = 1025;

    private static readonly Lazy<Ship> KcsShip = new(() => Loaded("benchmarks/hulls/kcs.stl", 230, 32.2, 10.8, 14.32, 12.88, 57.5));

    public static Lazy<Dictionary<string, Pair[]>> Ursell { get; } =
        new(() =>
        {
            var rows = Shared.Rows(Folder + "semicircle_ursell.csv");
            var arc = Enumerable.Range(0, 361).Select(i => new Core.Point(0, -Math.Cos(i * Math.PI / 360), -Math.Sin(i * Math.PI / 360))).ToArray();
            var (mass, rate) = (Density * Math.PI / 2, Math.Sqrt(Gravity));
            var ours = new NoticeList().Take(
                Core.SectionFlow.coefficients(
                    Core.Water.Sea,
                    new StripTheory().Panels,
                    0,
                    new(0, [.. arc.Zip(arc.Skip(1))]),
                    [.. rows.Select(row => row["omega_nd"] * rate)]
                )
            );
            Pair[] Column(string name, Func<Core.SectionFlow.Coefficients, double> value) =>
                [.. rows.Zip(ours, (row, c) => new Pair(row["omega_nd"], value(c) / mass, row[$"{name}_nd"]))];
            return new()
            {
                ["a33"] = Column("a33", c => c.A33),
                ["b33"] = Column("b33", c => c.B33 / rate),
                ["a22"] = Column("a22", c => c.A22),
                ["b22"] = Column("b22", c => c.B22 / rate),
            };
        });

    public static Lazy<VeresCase[]> Veres { get; } =
        new(() =>
        {
            var rows = Shared.Rows(Folder + "s175_veres_rao.csv");
            var ours = Respond(Loaded("benchmarks/hulls/s175.mgf", 175, 25.4, 9.5, 9.55, 8.331, 42), rows, row => row["omega_rad_s"], new());
            return
            [
                .. ours.GroupBy(p => (p.Row["speed_m_s"], p.Row["heading_deg"]))
                    .Select(waves => new VeresCase(
                        Math.Round(waves.First().Ours.SpeedKnots),
                        waves.Key.Item2,
                        Pairs(waves, r => r.HeaveMetres.Amplitude, "heave"),
                        Pairs(waves, r => PerSlope(r, r.PitchDegrees), "pitch_over_k"),
                        Pairs(waves, r => Uncorrected(r) / ResistanceScale(175, 25.4), "added_resistance_nd")
                    )),
            ];
        });

    public static Lazy<LateralCase[]> Pdstrip { get; } =
        new(() =>
        {
            var rows = Shared.Rows(Folder + "pdstrip/s175/rao.csv").Where(row => row["heading_deg"] % 180 != 0 && row["speed_m_s"] < 11).ToList();
            var ship = Loaded("benchmarks/hulls/s175.mgf", 175, 25.4, 9.5, 9.55, 8.331, 42);
            var options = new MotionOptions
            {
                Points = [new(87.5, 0, 0)],
                Theory = new() { ViscousRollDamping = false },
            };
            var natural = 2 * Math.PI / Motions.Analyse(ship, options with { WaveFrequenciesRadiansPerSecond = [1] }).RollPeriodSeconds!.Value;
            bool Plain(WaveResponse r) =>
                Math.Abs((Math.Abs(r.EncounterFrequencyRadiansPerSecond) / natural) - 1) > 0.2
                && Math.Abs(r.EncounterFrequencyRadiansPerSecond) > 0.25 * r.WaveFrequencyRadiansPerSecond;
            return
            [
                .. Respond(ship, rows, row => Frequency(row["wavelength_m"]), options)
                    .GroupBy(p => (p.Row["speed_m_s"], p.Row["heading_deg"]))
                    .Select(waves => new LateralCase(
                        Math.Round(waves.First().Ours.SpeedKnots),
                        waves.Key.Item2,
                        Pairs(waves, r => r.Points[0].ToPortMetres!.Amplitude, "sway"),
                        Pairs(waves, r => PerSlope(r, r.RollDegrees!), "roll_over_k"),
                        Pairs(waves, r => PerSlope(r, r.YawDegrees!), "yaw_over_k"),
                        [.. waves.Select(wave => Plain(wave.Ours))]
                    )),
            ];
        });

    public static Lazy<TankWave[]> Kcs { get; } =
        new(() =>
        {
            var (rows, pdstrip) = (Shared.Rows(Folder + "kcs_t2015_experiment.csv"), Shared.Rows(Folder + "pdstrip/kcs/rao.csv"));
            var (result, snnm, scale) = (KcsAt(rows.Select(row => row["lambda_over_L"])), KcsSnnm(), ResistanceScale(230, 32.2));
            TankWave Wave(CsvRow row, WaveResponse r)
            {
                var (ratio, k) = (row["lambda_over_L"], 2 * Math.PI / (230 * row["lambda_over_L"]));
                var peer = pdstrip.Single(p => p["speed_m_s"] > 0 && p["heading_deg"] == 180 && Math.Abs(p["lambda_over_L"] - ratio) < 0.002);
                Complex Peer(string name) => Complex.FromPolarCoordinates(peer[name], double.DegreesToRadians(peer[$"{name}_phase_deg"]));

                // The tank's phases are on a crest at the forward perpendicular, with the bow up. PDSTRIP's G is 3.806 m abaft its origin.
                Pair Phase(double ours, string name) =>
                    new(
                        ratio,
                        row[name] + Math.IEEERemainder(ours - double.RadiansToDegrees(k * (230 - result.CentreOfGravity.XMetres)) - row[name], 360),
                        row[name]
                    );
                return new(
                    new(ratio, r.HeaveMetres.Amplitude, row["heave"]),
                    new(ratio, PerSlope(r, r.PitchDegrees), row["pitch_over_k"]),
                    new(ratio, r.AddedResistanceNewtonsPerSquareMetre / scale, row["added_resistance_nd"]),
                    Phase(r.HeaveMetres.PhaseDegrees, "heave_phase_deg"),
                    Phase(r.PitchDegrees.PhaseDegrees + 180, "pitch_phase_deg"),
                    (Peer("heave") + (3.806 * k * Peer("pitch_over_k"))).Magnitude,
                    peer["pitch_over_k"],
                    Uncorrected(r) / scale,
                    snnm(r.WaveFrequencyRadiansPerSecond) / scale
                );
            }

            return [.. rows.Zip(result.Responses, Wave)];
        });

    /// <summary>Journée's measurements by quantity, scaled as he gives them.</summary>
    public static Lazy<Dictionary<string, Pair[]>> Wigley { get; } =
        new(() =>
        {
            const double Length = 100;
            var (ship, speed, rate) = (Ship.Load("wigley"), 0.2 * Math.Sqrt(Gravity * Length), Math.Sqrt(Gravity / Length));
            var mass = new NoticeList().Take(Core.LoadingModule.floating(ship.ToCore(new()))).Mass;
            var rows = Shared.Rows(Folder + "wigley1_journee_experiment.csv");
            double Omega(CsvRow row) =>
                row.Text("abscissa") switch
                {
                    "kL" => Math.Sqrt(row["x"]) * rate,
                    "lambda_over_L" => Frequency(row["x"] * Length),
                    _ => Core.Waves.headSeaFrequency(Gravity, speed, row["x"] * rate),
                };
            double Ours(string quantity, ShipCoefficients c)
            {
                var (mode, lever) = quantity.EndsWith('5') ? (MotionMode.Pitch, Length) : (MotionMode.Heave, 1);
                var own = c.Couplings.Single(term => term.Force == mode && term.Motion == mode);
                return quantity[0] switch
                {
                    'A' => own.AddedMass / (mass * lever * lever),
                    'B' => own.Damping / (mass * lever * lever * rate),
                    'F' => c.Forces.Single(force => force.Mode == mode).Total.Amplitude * Length / (mass * Gravity * lever),
                    'h' => c.Wave.HeaveMetres.Amplitude,
                    _ => double.DegreesToRadians(c.Wave.PitchDegrees.Amplitude) * Length / (2 * Math.PI),
                };
            }

            var options = new MotionOptions
            {
                SpeedsKnots = [Core.Units.toKnots(speed)],
                WavesFromDegrees = [0],
                WaveFrequenciesRadiansPerSecond = [.. rows.Select(Omega)],
                Coefficients = true,
            };
            return rows.Zip(Motions.Analyse(ship, options).Coefficients)
                .GroupBy(p => p.First.Text("quantity"))
                .ToDictionary(g => g.Key, g => g.Select(p => new Pair(p.First["x"], Ours(g.Key, p.Second), p.First["value"])).ToArray());
        });

    /// <summary>KCS in head seas at a Froude number of 0.261, by wavelength over length.</summary>
    public static MotionResult KcsAt(IEnumerable<double> ratios) =>
        Motions.Analyse(
            KcsShip.Value,
            new()
            {
                SpeedsKnots = [Core.Units.toKnots(12.416)],
                WavesFromDegrees = [0],
                WaveFrequenciesRadiansPerSecond = [.. ratios.Select(ratio => Frequency(230 * ratio))],
            }
        );

    public static double PerSlope(WaveResponse r, Harmonic angle) =>
        double.DegreesToRadians(angle.Amplitude) * Gravity / Math.Pow(r.WaveFrequencyRadiansPerSecond, 2);

    public static double ResistanceScale(double length, double breadth) => Density * Gravity * breadth * breadth / length;

    private static double Uncorrected(WaveResponse r) => r.AddedResistanceNewtonsPerSquareMetre - r.ShortWaveNewtonsPerSquareMetre;

    private static double Frequency(double wavelength) => Core.Waves.frequencyOfLength(Gravity, wavelength);

    private static Func<double, double> KcsSnnm()
    {
        var (notices, ship) = (new NoticeList(), KcsShip.Value.ToCore(new()));
        var block = notices.Take(Core.ParticularsModule.inCondition(ship).BlockCoefficient);
        var hull = new Core.Snnm.Hull(new(230, 32.2, 10.8, block, 0.25), 0, notices.Take(Core.ShipForm.entrance(ship)), notices.Take(Core.ShipForm.run(ship)));
        return frequency => Core.Snnm.transfer(ship.Water, hull, 12.416, 0).Invoke(frequency);
    }

    private static Ship Loaded(string file, double lpp, double breadth, double draught, double kg, double kxx, double kyy) =>
        new()
        {
            Hull = Hull.Load(Shared.File(file)),
            Dimensions = new()
            {
                LppMetres = lpp,
                BreadthMetres = breadth,
                DraughtMetres = draught,
            },
            Conditions =
            [
                new()
                {
                    KgMetres = kg,
                    KxxMetres = kxx,
                    KyyMetres = kyy,
                },
            ],
        };

    // Our response to the wave of each row of a full grid of speeds, headings and frequencies.
    private static IEnumerable<(CsvRow Row, WaveResponse Ours)> Respond(
        Ship ship,
        IReadOnlyList<CsvRow> rows,
        Func<CsvRow, double> frequency,
        MotionOptions options
    )
    {
        List<double> Axis(Func<CsvRow, double> value) => [.. rows.Select(value).Distinct()];
        var (speeds, headings, frequencies) = (Axis(row => row["speed_m_s"]), Axis(row => row["heading_deg"]), Axis(frequency));
        var responses = Motions
            .Analyse(
                ship,
                options with
                {
                    SpeedsKnots = speeds.ConvertAll(Core.Units.toKnots),
                    WavesFromDegrees = headings.ConvertAll(heading => 180 - heading),
                    WaveFrequenciesRadiansPerSecond = frequencies,
                }
            )
            .Responses;
        return rows.Select(row =>
            (
                row,
                responses[
                    (((speeds.IndexOf(row["speed_m_s"]) * headings.Count) + headings.IndexOf(row["heading_deg"])) * frequencies.Count)
                        + frequencies.IndexOf(frequency(row))
                ]
            )
        );
    }

    private static Pair[] Pairs(IEnumerable<(CsvRow Row, WaveResponse Ours)> waves, Func<WaveResponse, double> ours, string column) =>
        [.. waves.Select(wave => new Pair(wave.Row["lambda_over_L"], ours(wave.Ours), wave.Row[column]))];
}
