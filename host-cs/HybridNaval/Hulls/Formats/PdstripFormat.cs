namespace HybridNaval;

/// <summary>PDSTRIP's geomet.out: the count, a symmetry flag and the draught, then each section's x, all its y and all its z.</summary>
internal static class PdstripFormat
{
    public static bool Recognises(List<(int Index, string[] Words)> lines) =>
        lines is [(_, [var count, var flag, var draught, ..]), ..]
        && count.All(char.IsAsciiDigit)
        && flag.Trim('.').ToUpperInvariant() is "T" or "F" or "TRUE" or "FALSE"
        && WordReader.NumberIn(draught) is not null;

    public static SectionDrawing Read(WordReader words)
    {
        var sections = new Core.Point[words.Count("the number of sections", Core.Loft.MaxPoints)][];
        words.Word("the symmetry flag");
        var draught = words.Number("the draught");
        for (var i = 0; i < sections.Length; i++)
        {
            words.Rest();
            var x = words.Number($"x of section {i + 1} of {sections.Length}");
            var count = words.Count("a section's number of points", Core.Loft.MaxPoints);

            // The gaps that follow lie between the hulls of a catamaran, which the outline shows by itself.
            words.Rest();
            double[] Numbers(string what) => [.. Enumerable.Range(0, count).Select(_ => words.Number(what))];
            sections[i] = [.. Numbers("a point's y").Zip(Numbers("a point's z"), (y, z) => new Core.Point(x, y, z))];
        }

        return new SectionDrawing(sections, words.Source.Factor(), HasDeck: false) { Draught = draught > 0 ? draught : null };
    }
}
