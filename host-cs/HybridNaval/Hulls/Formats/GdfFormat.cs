namespace HybridNaval;

/// <summary>WAMIT's low-order geometry: a title, ULEN and GRAV, the symmetry flags, a count, and four corners a panel.</summary>
internal static class GdfFormat
{
    public static bool Recognises(List<(int Index, string[] Words)> lines) =>
        lines.FindAll(line => line.Index > 0) is [var units, var symmetry, var count, ..]
        && LeadingNumbers(units.Words) is [_, _]
        && LeadingNumbers(symmetry.Words) is [0 or 1 or -1, 0 or 1 or -1]
        && LeadingNumbers(count.Words) is [_] or [_, _];

    public static FaceDrawing Read(WordReader words)
    {
        words.NextLine();
        words.Number("ULEN");
        var gravity = words.Number("GRAV");
        words.Rest();
        var (mirrorsX, mirrorsY) = (words.Number("ISX") > 0, words.Number("ISY") > 0);
        words.Rest();
        var count = words.Count("the number of panels", Core.Repair.MaxTriangles / 4);
        if (words.Rest() is [[>= '1' and <= '9', ..] or ['-', >= '1' and <= '9', ..], ..])
        {
            throw words.Error("It is a higher-order GDF. Export low-order panels.");
        }

        var corners = new List<Core.Point>();
        for (var i = 1; i <= count; i++)
        {
            var what = $"a coordinate of panel {i} of {count}";
            Core.Point Corner() => new(words.Number(what), words.Number(what), words.Number(what));
            Core.Point[] panel = [Corner(), Corner(), Corner(), Corner()];
            corners.AddRange(Core.Polygon.corners(panel));
            corners.AddRange(mirrorsX ? Core.Polygon.corners([.. Enumerable.Reverse(panel).Select(p => new Core.Point(-p.X, p.Y, p.Z))]) : []);
        }

        if (!words.AtEnd && words.Rest().Count(NumberText.IsNumber) >= 3)
        {
            throw words.Error($"More panels follow than the {count} that the header counts. Correct the count.");
        }

        // GRAV is in the file's unit of length.
        double? unit = gravity is > 31 and < 33 ? HullSource.MetresIn(LengthUnit.Feet) : null;
        return new FaceDrawing([.. corners], words.Source.Factor(unit), mirrorsY) { FromWaterline = true };
    }

    private static List<double?> LeadingNumbers(string[] words) => [.. words.Select(WordReader.NumberIn).TakeWhile(number => number is not null)];
}
