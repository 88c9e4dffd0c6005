using System.Runtime.InteropServices;
using System.Text;

namespace HybridNaval;

/// <summary>
/// Writes a file whole or not at all: an earlier file stays until the new one is complete and on the disk. A signal that
/// would end the process waits for that, so that no temporary file is left.
/// </summary>
internal static class SafeFile
{
    public static void Write(string path, string text) => Write([(path, Encoding.UTF8.GetBytes(text))]);

    // The content is made in memory first, so that the temporary file exists only for a moment.
    public static void Write(string path, Action<Stream> write)
    {
        CheckTarget(path);
        using var content = new MemoryStream();
        write(content);
        content.TryGetBuffer(out var bytes);
        Write([(path, bytes)]);
    }

    /// <summary>Writes files that belong together. None is put in place until there was room for all.</summary>
    public static void Write(IReadOnlyList<(string Path, ReadOnlyMemory<byte> Content)> files)
    {
        var drafts = files.Select(file => new Draft(file.Path, file.Content)).ToList();
        using var signals = new HeldSignals();
        try
        {
            drafts.ForEach(draft => draft.Attempt(draft.Fill));
            drafts.ForEach(draft => draft.Attempt(draft.PutInPlace));
        }
        finally
        {
            drafts.ForEach(draft => draft.Attempt(draft.Discard));
        }
    }

    /// <summary>Refuses a path that cannot be a file, so that long work need not be done first.</summary>
    public static void CheckTarget(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0') || Directory.Exists(path))
        {
            throw new InputException($"\"{path}\" is not a file name. Name the file to write.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new InputException($"{path}: the folder does not exist. Create it, or write somewhere else.");
        }
    }

    /// <summary>A temporary file beside its target.</summary>
    private sealed class Draft
    {
        private readonly string path,
            target,
            temporary;
        private readonly ReadOnlyMemory<byte> content;

        public Draft(string path, ReadOnlyMemory<byte> content)
        {
            CheckTarget(path);
            (this.path, this.content, target) = (path, content, Followed(new FileInfo(path)));
            temporary = Path.Combine(Path.GetDirectoryName(target)!, $".{Guid.NewGuid():N}.tmp");
        }

        public void Fill()
        {
            var earlier = new FileInfo(target);
            if (earlier is { Exists: true, IsReadOnly: true })
            {
                throw new InputException($"{path} is read-only. Write to another name, or make it writable.");
            }

            using var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
            stream.Write(content.Span);
            stream.Flush(flushToDisk: true);
            if (earlier is { Exists: true, LinkTarget: null } && !OperatingSystem.IsWindows() && File.GetUnixFileMode(temporary) != earlier.UnixFileMode)
            {
                File.SetUnixFileMode(temporary, earlier.UnixFileMode);
            }
        }

        public void PutInPlace() => File.Move(temporary, target, overwrite: true);

        public void Discard()
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }

        // The runtime reports a limit on file size as an argument out of range.
        public void Attempt(Action step)
        {
            try
            {
                step();
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
            {
                var why =
                    e is ArgumentOutOfRangeException
                        ? "It is larger than this system allows"
                        : e.Message.Replace(temporary, target, StringComparison.Ordinal).TrimEnd('.');
                throw new InputException(
                    $"{path} could not be written: {why}. Check that there is room, that you may write there and that no program has it open.",
                    e
                );
            }
        }

        // A link to an ordinary file is written through. Devices have no length, and are never replaced.
        private static string Followed(FileInfo file)
        {
            try
            {
                return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true, Length: > 0 } real
                    ? real.FullName
                    : file.FullName;
            }
            catch (IOException)
            {
                return file.FullName;
            }
        }
    }

    /// <summary>Until it is disposed, Ctrl-C and its like wait. They then do whatever they would have done.</summary>
    private sealed class HeldSignals : IDisposable
    {
        private const PosixSignal FileTooLarge = (PosixSignal)25;

        private readonly TaskCompletionSource released = new();
        private readonly List<PosixSignalRegistration> registrations;
        private volatile bool isWaiting;

        public HeldSignals()
        {
            List<PosixSignal> signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
            signals.AddRange(OperatingSystem.IsLinux() || OperatingSystem.IsMacOS() ? [FileTooLarge] : []);
            registrations = signals.ConvertAll(signal => PosixSignalRegistration.Create(signal, _ =>
                {
                    isWaiting = true;
                    released.Task.Wait(TimeSpan.FromSeconds(30));
                }));
        }

        public void Dispose()
        {
            released.SetResult();

            // The signal gets time to act, so that it does not meet the next file half written.
            Thread.Sleep(isWaiting ? 1000 : 0);
            registrations.ForEach(registration => registration.Dispose());
        }
    }
}
