/// The ship canals that the coastline does not show.
module internal HybridNaval.Core.LandCanals

/// A way through the land, with the largest ship that it takes.
type Canal =
    {
        Name: string
        /// From open water to open water. It sketches the canal's line, for its length.
        Track: Position[]
        Length: float<m>
        Breadth: float<m>
        Draught: float<m>
    }

let private canal name (length: float) (breadth: float) (draught: float) (track: (float * float) list) =
    {
        Name = name
        Track = [| for latitude, longitude in track -> Geodesy.position latitude longitude |]
        Length = length * 1.0<m>
        Breadth = breadth * 1.0<m>
        Draught = draught * 1.0<m>
    }

let suez: Canal =
    [
        31.38, 32.39
        31.10, 32.31
        30.80, 32.32
        30.55, 32.31
        30.38, 32.37
        30.19, 32.57
        29.97, 32.58
        29.84, 32.55
    ]
    |> canal "suez" 500.0 77.5 20.1

let panama: Canal =
    [ 9.43, -79.92; 9.21, -79.92; 9.12, -79.80; 9.11, -79.69; 8.99, -79.59; 8.93, -79.56; 8.84, -79.49 ]
    |> canal "panama" 370.3 51.25 15.24

let kiel: Canal =
    [ 53.86, 9.02; 53.89, 9.15; 54.00, 9.28; 54.15, 9.35; 54.29, 9.67; 54.36, 9.82; 54.37, 10.14; 54.48, 10.27 ]
    |> canal "kiel" 235.0 32.5 9.5

let all: Canal list = [ suez; panama; kiel ]
