/// Water depth on a grid, for closing what is too shallow for a ship.
module internal HybridNaval.Core.DepthGrid

open System
open HybridNaval.Core.WeatherGrid

/// Depths in metres below the grid's datum: negative on land, and NaN where unknown.
[<Sealed>]
type Depths private (grid: Grid, depths: float32[]) =
    let depthOf (node: int) = if Single.IsNaN depths[node] then ValueNone else ValueSome(float depths[node] * 1.0<m>)

    /// From one depth for each node. It keeps the array: do not change it afterwards.
    static member Create(grid: Grid, depths: float32[]) : Outcome<Depths> =
        if depths.Length = grid.Nodes && not (Array.exists Single.IsInfinity depths) then
            Outcome.ok (Depths(grid, depths))
        else
            Outcome.badInput $"A depth grid of {grid.Nodes} nodes needs as many finite depths."

    member _.Grid: Grid = grid

    /// The depth at the nearest node. None off the grid, or where it has no value.
    member _.At(at: Position) : float<m> voption = if grid.Contains at then depthOf (grid.NodeAt at) else ValueNone

    /// Whether a node has a depth, and that is less than a given one.
    member _.IsLess(node: int, depth: float<m>) : bool = float depths[node] < float depth
