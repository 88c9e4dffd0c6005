/// The pull that holds a ship against a load, its share between two tugs, and the wind at which it runs out.
module HybridNaval.Core.BollardPull

open HybridNaval.Core.ShipLoad

/// How losses are allowed for. Never both ways at once.
[<RequireQualifiedAccess>]
type Basis =
    /// The bare loads over the tugs' efficiency.
    | Efficiency
    /// Hensen's practical pulls, which hold a margin of 20 to 25 %.
    | Margin

/// The forces to starboard with which tugs at two places, forward of midships, hold a load: the bow tug's, then the
/// stern tug's. An unknown yaw moment counts as none.
let share (bowX: float<m>) (sternX: float<m>) (load: Load) : float<N> * float<N> =
    let bow = (load.ToStarboard * sternX - defaultArg load.Turning 0.0<N m>) / (bowX - sternX)
    bow, -load.ToStarboard - bow

/// The wind at which a force reaches the pull. The force is `perSpeed` at 1 m/s, on top of `other`. The limit is zero
/// if the other force alone reaches the pull, and None if the wind adds nothing.
let limitingWind (pull: float<N>) (other: float<N>) (perSpeed: float<N>) : float<m / s> option =
    if abs other >= pull then Some 0.0<m / s>
    elif perSpeed = 0.0<N> then None
    else Some(sqrt ((pull - float (sign perSpeed) * other) / abs perSpeed) * 1.0<m / s>)
