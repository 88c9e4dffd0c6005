namespace HybridNaval.Tests.Seakeeping;

public sealed class ScatterFileTests
{
    [Theory]
    [InlineData("hs,tz,count\n1.5,6.5,10\n1.5,7.5,20\n2.5,7.5,5\n")]
    [InlineData("Area 9\n\nCount;Tz (s);Hs (m)\n10;6,5;1,5\n20;7,5;1,5\n5;7,5;2,5\n")]
    [InlineData("Hs/Tz,6.5,7.5\n1.5,10,20\n2.5,,5\n")]
    [InlineData("Hs (m) \\ Tz (s);6-7;7-8;Sum\n1-2;10;20;30\n2-3;-;5;5\nSum;10;25;35\n")]
    [InlineData("Zero-crossing period across\n,6.5,7.5\n1.5,10,20\n2.5,,5\n")]
    [InlineData("Seen from a 100 ft trawler\nHs (cm)/Tz (s),6.5,7.5\n150,10,20\n250,,5\n")]
    public void Lists_and_grids_read_alike(string text)
    {
        var table = Load(text);
        Assert.Equal(PeriodKind.ZeroCrossing, table.PeriodKind);
        Assert.Equal([new(1.5, 6.5, 10), new(1.5, 7.5, 20), new(2.5, 7.5, 5)], table.Cells);
    }

    [Fact]
    public void A_period_that_the_file_does_not_name_can_be_given() =>
        Assert.Equal(PeriodKind.Mean, Load("hs,period,count\n1,6,1\n", PeriodKind.Mean).PeriodKind);

    [Theory]
    [InlineData("which period", "hs,period,count\n1,6,1\n")]
    [InlineData("down the side", "Tp/Hs,1,2\n6,1,1\n7,1,1\n")]
    [InlineData("down the side", "Tz,1,2\n6,1,1\n7,1,1\n")]
    [InlineData("line 3", "Hs/Tp,6,7\n1,1,1\n2,x,1\n")]
    [InlineData("the period must be a number", "Hs/Tp,n/a,7,8\n1,1,1,1\n2,1,1,1\n")]
    [InlineData("not a scatter table", "Tp,6,7\n,1,1\n,1,1\n")]
    [InlineData("a count", "hs,tp,count\n1,6,-1\n")]
    [InlineData("the sum", "hs,tp,count\n1,6,0\n")]
    [InlineData("not a scatter table", "a note\n")]
    public void An_unclear_table_is_refused(string words, string text) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Load(text)).Message, StringComparison.Ordinal);

    private static ScatterTable Load(string text, PeriodKind? kind = null)
    {
        using var folder = new TempFolder();
        return ScatterTable.Load(folder.Write("sea.csv", text), kind);
    }
}
