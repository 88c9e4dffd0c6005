using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace HybridNaval.Tests;

public sealed class SafeFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    // A limit on file size fails a write part way, as a full disk does, and needs no privilege.
    [SkippableTheory]
    [InlineData("trap '' XFSZ; ulimit -f 8", "export-hull", "wigley", "--out", "earlier.csv")]
    [InlineData("ulimit -c 0; ulimit -f 8", "new", "trawler.toml", "--from", "ts")]
    public async Task A_write_that_runs_out_of_room_leaves_the_earlier_file_and_nothing_else(string shell, params string[] arguments)
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs ulimit.");
        var path = folder.Write("earlier.csv", "earlier");
        var (exit, error) = await ToolProcess.Run(folder.PathOf(""), arguments, shell);
        Assert.True(exit == 128 + 25 || (exit == 1 && error.Contains("Check that there is room", StringComparison.Ordinal)), $"exit {exit}: {error}");
        Assert.Equal([path], Directory.GetFiles(folder.PathOf("")));
        Assert.Equal("earlier", File.ReadAllText(path));
    }

    [SkippableTheory]
    [InlineData(2)]
    [InlineData(15)]
    public async Task A_signal_during_a_write_leaves_a_whole_file_and_nothing_else(int signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs kill.");
        var (path, id, sent) = (folder.Write("hull.stl", "earlier"), 0, 0);
        using var watcher = new FileSystemWatcher(folder.PathOf(""));
        watcher.Created += (_, _) => sent += sent == 0 && id > 0 && Kill(id, signal) == 0 ? 1 : 0;
        watcher.EnableRaisingEvents = true;
        await ToolProcess.Run(folder.PathOf(""), ["export-hull", "wigley", "--out", "hull.stl"], started: process => id = process);
        watcher.EnableRaisingEvents = false;
        Assert.Equal([path], Directory.GetFiles(folder.PathOf("")));
        var bytes = File.ReadAllBytes(path);
        Assert.True(StlFormat.IsWholeBinary(bytes, bytes.Length) || (sent == 1 && bytes.AsSpan().SequenceEqual("earlier"u8)));
    }

    [Fact]
    public void Files_that_belong_together_are_written_together_or_not_at_all()
    {
        var locked = new FileInfo(folder.Write("b", "earlier")) { IsReadOnly = true };
        var error = Record.Exception(() => SafeFile.Write([(folder.PathOf("a"), new byte[9]), (locked.FullName, new byte[9])]));
        locked.IsReadOnly = false;
        Assert.Contains("is read-only", Assert.IsType<InputException>(error).Message, StringComparison.Ordinal);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.PathOf("")))));
    }

    [SkippableFact]
    [UnsupportedOSPlatform("windows")]
    public void A_replaced_file_keeps_its_permissions_and_its_links()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs Unix permissions.");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        var path = folder.Write("a.csv", "earlier");
        File.SetUnixFileMode(path, Private);
        SafeFile.Write(File.CreateSymbolicLink(folder.PathOf("link.csv"), "a.csv").FullName, "later");
        Assert.Equal(("later", Private), (File.ReadAllText(path), File.GetUnixFileMode(path)));
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);
}
