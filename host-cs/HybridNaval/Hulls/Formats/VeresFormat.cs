namespace HybridNaval;

/// <summary>ShipX VERES .mgf: four lines of text, Lpp, then half sections whose x runs aft from midships.</summary>
internal static class VeresFormat
{
    /// <summary>How many lines stand before Lpp, which starts four lines of one number each; null for another format.</summary>
    public static int? HeaderLines(List<(int Index, string[] Words)> lines)
    {
        var numbers = lines.ConvertAll(line => Array.TrueForAll(line.Words, word => WordReader.NumberIn(word) is not null) ? line.Words.Length : 0);
        var pair = numbers.FindIndex(count => count > 1);
        return pair >= 4 && numbers[pair] == 2 && numbers[(pair - 4)..pair].TrueForAll(count => count == 1) ? lines[pair - 4].Index : null;
    }

    public static SectionDrawing Read(int headerLines, WordReader words)
    {
        while (words.Line < headerLines)
        {
            words.NextLine();
        }

        var lpp = words.Number("Lpp");
        var sections = new List<Core.Point[]>();
        while (!words.AtEnd)
        {
            if (sections.Count > Core.Loft.MaxPoints)
            {
                throw TextFile.TooMany(words.Source.Name, Core.Loft.MaxPoints, "sections");
            }

            words.Number("a section's number");
            var x = (lpp / 2) - words.Number("a section's x");
            var count = words.Count("a section's number of points", Core.Loft.MaxPoints);
            sections.Add([.. Enumerable.Range(0, count).Select(_ => new Core.Point(x, words.Number("a point's y"), words.Number("a point's z")))]);
        }

        // The format has no count of sections, so only their span shows that some are lost.
        var xs = sections.SelectMany(section => section).Select(p => p.X).DefaultIfEmpty().ToList();
        var span = xs.Max() - xs.Min();
        return span < 0.85 * lpp
            ? throw words.Error(
                $"The sections span {Core.Check.text(span)} of an Lpp of {Core.Check.text(lpp)}, so the file seems truncated. Export or copy it again."
            )
            : new SectionDrawing([.. sections], words.Source.Factor(), HasDeck: false);
    }
}
