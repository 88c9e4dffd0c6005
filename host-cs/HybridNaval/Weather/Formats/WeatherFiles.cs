namespace HybridNaval;

/// <summary>Open weather files, recognised by content, and the variables in them that mean something to a ship.</summary>
internal sealed class WeatherFiles : IDisposable
{
    private readonly List<FileVariable> variables = [];
    private readonly List<IDisposable> open = [];
    private readonly WeatherCatalogue catalogue = new();

    private WeatherFiles() { }

    public IReadOnlyList<FileVariable> Variables => variables;

    public static WeatherFiles Open(
        IEnumerable<string> paths,
        NoticeList notices,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(paths);
        var distinct = paths.Distinct().Take(WeatherLimits.Files + 1).ToList();
        if (distinct.Count is 0 or > WeatherLimits.Files)
        {
            throw new InputException($"Name from 1 to {WeatherLimits.Files} weather files.");
        }

        var files = new WeatherFiles();
        try
        {
            for (var i = 0; i < distinct.Count; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                files.Add(distinct[i], notices, cancellationToken);
                progress?.Report((i + 1.0) / distinct.Count);
            }

            return files;
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    public void Dispose() => open.ForEach(file => file.Dispose());

    /// <summary>Runs a step that reads a file, and turns what the file's faults throw into a message.</summary>
    public static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (WeatherLimits.LimitException e)
        {
            throw new InputException($"{path} has {e.Message}", e);
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"{path} was not found. Check the path.", e);
        }
        catch (Exception e) when (e is InvalidDataException or EndOfStreamException)
        {
            var why = e is EndOfStreamException ? "it ends too soon" : e.Message.TrimEnd('.');
            throw new InputException($"{path} is damaged or incomplete: {why}. Download it again.", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} could not be read: {e.Message}", e);
        }
    }

    private static FileStream OpenStream(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal) || Directory.Exists(path))
        {
            throw new InputException($"\"{path}\" is not a file. Name the weather files themselves.");
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    private void Add(string path, NoticeList notices, CancellationToken cancellationToken)
    {
        var skipped = new List<string>();
        var found = Guarded(path, () => Scan(path, skipped, notices, cancellationToken).ToList());
        if (found.Count == 0)
        {
            var why =
                skipped.Count > 0
                    ? string.Join(" ", skipped.Distinct().Take(3))
                    : "Download one with significant wave height, wind at 10 m or surface current.";
            throw new InputException($"{path} holds no waves, wind, current or depth that can be read. {why}");
        }

        notices.Add(skipped.Select(why => new Notice("not-used", $"{path}: {why}")));
        variables.AddRange(
            found.Select(v =>
                v with
                {
                    Read = (frames, window, advance) => Guarded(path, () => v.Read(frames, window, advance + (_ => catalogue.Garbage.Keep()))),
                }
            )
        );
    }

    private IEnumerable<FileVariable> Scan(string path, List<string> skipped, NoticeList notices, CancellationToken cancellationToken)
    {
        var stream = OpenStream(path);
        open.Add(stream);
        if (!stream.CanSeek)
        {
            throw new InputException($"{path} is a pipe. Save the forecast to a file first.");
        }

        var head = new byte[Math.Min(stream.Length, 4096)];
        stream.ReadExactly(head);
        switch (head)
        {
            case [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..]:
                return new CfDataset(path, ClassicNetCdf.Read(stream), skipped, notices, catalogue).Variables();
            case [0x89, (byte)'H', (byte)'D', (byte)'F', ..]:
                var hdf = new NetCdf4(stream, catalogue.Chunks);
                open.Add(hdf);
                return new CfDataset(path, hdf.Variables, skipped, notices, catalogue).Variables();
            case [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] or [(byte)'B', (byte)'Z', (byte)'h', ..]:
                throw new InputException($"{path} is a ZIP, gzip or bzip2 archive. Unpack it and name the files inside.");
            case var _ when GribMessages.IndexOfStart(head) >= 0:
                return new GribFile(path, stream, EcCodes.Require(path), catalogue).Variables(skipped, notices, cancellationToken);
            default:
                var what =
                    head.Length == 0 ? "is empty"
                    : head[0] is (byte)'<' or (byte)'{' ? "is text, perhaps the error page of a failed download"
                    : "is neither NetCDF nor GRIB";
                throw new InputException($"{path} {what}. Download the forecast as NetCDF or GRIB.");
        }
    }
}
