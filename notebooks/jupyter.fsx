// Builds the library and opens the notebooks in JupyterLab, which must be on the PATH. Arguments go to JupyterLab.
//     dotnet fsi notebooks/jupyter.fsx
open System
open System.ComponentModel
open System.Diagnostics
open System.IO

let folder = __SOURCE_DIRECTORY__

let run (program: string) (arguments: string list) : unit =
    let start = ProcessStartInfo(program, arguments, WorkingDirectory = Path.GetDirectoryName folder)
    use child = Process.Start start
    child.WaitForExit()
    if child.ExitCode <> 0 then
        exit child.ExitCode

// Jupyter finds the kernels in .jupyter, so nothing is installed outside the checkout.
let searched = [ Path.Combine(folder, ".jupyter"); Environment.GetEnvironmentVariable "JUPYTER_PATH" ]
let path = String.Join(Path.PathSeparator, List.filter (String.IsNullOrEmpty >> not) searched)
Environment.SetEnvironmentVariable("JUPYTER_PATH", path)

run "dotnet" [ "tool"; "restore" ]
run "dotnet" [ "build"; "host-cs/HybridNaval.Interactive"; "-c"; "Release" ]

// Ctrl-C is for Jupyter, which asks before it stops.
Console.CancelKeyPress.Add(fun press -> press.Cancel <- true)

try
    let own = [ "--ip=127.0.0.1"; "--LabApp.default_url=/lab/tree/notebooks/index.ipynb" ]
    run "jupyter-lab" (own @ List.tail (List.ofArray fsi.CommandLineArgs))
with :? Win32Exception ->
    eprintfn "jupyter-lab is not on the PATH. Install JupyterLab, as with: conda install -c conda-forge jupyterlab"
    exit 1
