using System.Text;
using HybridNaval.Cli;

// On Windows the encoding is the console's, which outlives this process, so it is put back.
var encoding = Console.OutputEncoding;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
if (OperatingSystem.IsWindows())
{
    Console.CancelKeyPress += (_, _) => Console.OutputEncoding = encoding;
}

var exitCode = CommandLine.Run(args, new Streams(Console.Out, Console.Error, !Console.IsOutputRedirected, !Console.IsErrorRedirected));
Console.OutputEncoding = encoding;
return exitCode;
