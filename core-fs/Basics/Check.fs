/// Input checks and the standard notices. A name is the key or flag that the user wrote, which carries the unit.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Check

open System
open System.Globalization

/// A number for a message: four significant digits, whole numbers in full, in the invariant culture.
let text (value: float<'U>) : string =
    let x = float value
    let format = if abs x >= 1000.0 && abs x < 1e9 then "F0" else "G4"
    if Double.IsFinite x then
        (x + 0.0).ToString(format, CultureInfo.InvariantCulture)
    else
        "no finite number"

let private require (holds: bool) (name: string) (expected: string) (value: float<'U>) : Outcome<unit> =
    if holds && Double.IsFinite(float value) then
        Outcome.ok ()
    else
        Outcome.badInput $"{name} must be {expected}; got {text value}."

let finite (name: string) (value: float<'U>) : Outcome<unit> = require true name "a finite number" value
let positive (name: string) (value: float<'U>) : Outcome<unit> = require (value > 0.0<_>) name "above 0" value

let notNegative (name: string) (value: float<'U>) : Outcome<unit> = require (value >= 0.0<_>) name "0 or more" value

/// Refuses a value outside low to high, both included.
let between (name: string) (low: float<'U>) (high: float<'U>) (value: float<'U>) : Outcome<unit> =
    if value >= low && value <= high then
        Outcome.ok ()
    else
        require false name $"from {text low} to {text high}" value

/// Applies a check to a value if it is given.
let optional (check: 'T -> Outcome<unit>) (value: 'T option) : Outcome<unit> =
    match value with
    | Some given -> check given
    | None -> Outcome.ok ()

/// A notice when a quantity lies outside the range in which a method is trusted.
let range (method: string) (quantity: string) (low: float<'U>) (high: float<'U>) (value: float<'U>) : Outcome<unit> =
    if value >= low && value <= high then
        Outcome.ok ()
    else
        Outcome.notice
            "out-of-range"
            $"{method}: {quantity} = {text value} is outside {text low} to {text high}, so the result is extrapolated."

/// A value that stands in for a missing key, with the notice that says so.
let estimated (key: string) (basis: string) (value: float<'U>) : Outcome<float<'U>> =
    Outcome.notice "estimated" $"{key} is not given, so {text value} is used ({basis})."
    |> Outcome.map (fun () -> value)

/// Asks for a key that cannot be estimated.
let missing (key: string) : Outcome<'T> =
    Outcome.badInput $"{key} is missing: add it to the ship file, or give it with --set."

/// The given value, or else the fallback.
let givenOr (fallback: unit -> Outcome<'T>) (given: 'T option) : Outcome<'T> =
    match given with
    | Some value -> Outcome.ok value
    | None -> fallback ()

/// The given value, or else a request for its key.
let required (key: string) (given: 'T option) : Outcome<'T> = givenOr (fun () -> missing key) given
