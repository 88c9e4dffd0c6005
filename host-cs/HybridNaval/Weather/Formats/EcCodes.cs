using System.Runtime.InteropServices;
using System.Text;

namespace HybridNaval;

/// <summary>ECMWF's ecCodes library, loaded from the system when the first GRIB file is met.</summary>
internal sealed class EcCodes
{
    /// <summary>The environment variable that gives the library's path, in place of the search.</summary>
    public const string PathVariable = "HYBRIDNAVAL_ECCODES";

    private static readonly string[] RootVariables = ["ECCODES_HOME", "ECCODES_DIR", "CONDA_PREFIX"];

    // Not every build of ecCodes is safe for threads.
    private static readonly Lock Gate = new();
    private static readonly Lazy<EcCodes?> Installed = new(() =>
        Load(Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } path ? [path] : LibraryNames())
    );

    // Its complaints come back as error codes too, so its own printing is turned off.
    private static readonly LogFunction Silence = (_, _, _) => { };

    // A failed assertion would end the process. With this in its place ecCodes goes on, and the message is refused.
    private static readonly AssertFunction NoteAssertion = _ => hasAsserted = true;
    private static bool hasAsserted;

    private readonly NewHandle newHandle;
    private readonly DeleteHandle deleteHandle;
    private readonly GetLong getLong;
    private readonly GetDouble getDouble;
    private readonly GetString getString;
    private readonly GetSize getSize;
    private readonly GetDoubles getDoubles;

    private EcCodes(nint library)
    {
        T Function<T>(string name) => Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));

        newHandle = Function<NewHandle>("codes_handle_new_from_message_copy");
        deleteHandle = Function<DeleteHandle>("codes_handle_delete");
        getLong = Function<GetLong>("codes_get_long");
        getDouble = Function<GetDouble>("codes_get_double");
        getString = Function<GetString>("codes_get_string");
        getSize = Function<GetSize>("codes_get_size");
        getDoubles = Function<GetDoubles>("codes_get_double_array");
        if (NativeLibrary.TryGetExport(library, "grib_context_set_logging_proc", out var setLog))
        {
            Marshal.GetDelegateForFunctionPointer<SetLog>(setLog)(Function<DefaultContext>("codes_context_get_default")(), Silence);
        }

        if (NativeLibrary.TryGetExport(library, "codes_set_codes_assertion_failed_proc", out var setAssert))
        {
            Marshal.GetDelegateForFunctionPointer<SetAssert>(setAssert)(NoteAssertion);
        }
    }

    private delegate nint NewHandle(nint context, byte[] message, nuint length);

    private delegate int DeleteHandle(nint handle);

    private delegate int GetLong(nint handle, string key, out CLong value);

    private delegate int GetDouble(nint handle, string key, out double value);

    private delegate int GetString(nint handle, string key, [Out] byte[] text, ref nuint length);

    private delegate int GetSize(nint handle, string key, out nuint size);

    private delegate int GetDoubles(nint handle, string key, [Out] double[] values, ref nuint length);

    private delegate nint DefaultContext();

    private delegate void LogFunction(nint context, int level, nint message);

    private delegate void SetLog(nint context, LogFunction log);

    private delegate void AssertFunction(nint message);

    private delegate void SetAssert(AssertFunction failed);

    public static bool IsInstalled => Installed.Value is not null;

    /// <exception cref="InputException">It is not installed. The message has the command that installs it.</exception>
    public static EcCodes Require(string file) =>
        Installed.Value
        ?? throw new InputException(
            $"{file} is a GRIB file, which needs the ecCodes library, and that was not found. Install it with \"sudo apt install libeccodes0\" (Debian, Ubuntu), "
                + "\"sudo dnf install eccodes\" (Fedora), \"brew install eccodes\" (macOS) or \"conda install -c conda-forge eccodes\" (Windows), "
                + $"or set {PathVariable} to the library's path. NetCDF files need nothing installed."
        );

    /// <summary>Opens a message of one field for as long as it is being read.</summary>
    public T With<T>(byte[] bytes, Func<Message, T> read)
    {
        lock (Gate)
        {
            hasAsserted = false;
            var handle = newHandle(0, bytes, (nuint)bytes.Length);
            try
            {
                var result =
                    handle != 0 && !hasAsserted ? read(new Message(this, handle)) : throw new InvalidDataException("ecCodes cannot open one of its messages");
                return hasAsserted ? throw new InvalidDataException("ecCodes finds one of its messages unsound") : result;
            }
            finally
            {
                deleteHandle(handle);
            }
        }
    }

    /// <summary>The system's own search first, then the installations that the environment names, then the package managers' folders.</summary>
    private static string[] LibraryNames()
    {
        var (names, folders, usual) =
            OperatingSystem.IsWindows() ? (["eccodes.dll", "libeccodes.dll"], [Path.Combine("Library", "bin"), "bin"], [])
            : OperatingSystem.IsMacOS() ? (["libeccodes.dylib"], ["lib"], ["/opt/homebrew", "/usr/local", "/opt/local"])
            : ((string[], string[], string[]))(["libeccodes.so", "libeccodes.so.0", "libeccodes.so.0.1"], ["lib", "lib64"], ["/usr/local"]);
        var roots = RootVariables.Select(Environment.GetEnvironmentVariable).OfType<string>().Where(root => root.Length > 0).Concat(usual);
        return [.. names, .. from root in roots from folder in folders from name in names select Path.Combine(root, folder, name)];
    }

    private static EcCodes? Load(string[] names) =>
        names
            .Select(name =>
                NativeLibrary.TryLoad(name, out var library) && NativeLibrary.TryGetExport(library, "codes_get_long", out _) ? new EcCodes(library) : null
            )
            .FirstOrDefault(library => library is not null);

    /// <summary>The keys of an open message. One that it lacks throws <see cref="InvalidDataException"/>.</summary>
    internal sealed class Message(EcCodes library, nint handle)
    {
        public long Integer(string key) => Checked(library.getLong(handle, key, out var value), key, (long)value.Value);

        public double Number(string key) => Checked(library.getDouble(handle, key, out var value), key, value);

        public bool Flag(string key) => library.getLong(handle, key, out var value) == 0 && value.Value != 0;

        public string Text(string key)
        {
            var (text, length) = (new byte[1024], (nuint)1024);
            return Checked(library.getString(handle, key, text, ref length), key, Encoding.ASCII.GetString(text).Split('\0')[0]);
        }

        /// <summary>Fills an array, which must be just as long as the key's list.</summary>
        public double[] Numbers(string key, double[] values)
        {
            var length = Checked(library.getSize(handle, key, out var size), key, size);
            return length == (nuint)values.Length
                ? Checked(library.getDoubles(handle, key, values, ref length), key, values)
                : throw new InvalidDataException($"a message has {length} {key} where its grid has {values.Length}");
        }

        private static T Checked<T>(int error, string key, T value) =>
            error == 0 ? value : throw new InvalidDataException($"ecCodes cannot decode \"{key}\" in one of its messages (error {error})");
    }
}
