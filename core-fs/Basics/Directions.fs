namespace HybridNaval.Core

/// Where wind, waves or current come from, clockwise from the bow: 0 is ahead and 90 is from starboard.
[<Struct>]
type FromBow = FromBow of degrees: float<deg>

/// The seakeeping angle: where waves travel, anticlockwise from the bow. 180 is head seas and 90 is from starboard.
[<Struct>]
type Heading = Heading of degrees: float<deg>

/// Conversions between compass, ship-relative and seakeeping angles.
[<RequireQualifiedAccess>]
module Direction =
    /// The same direction, from 0 up to but excluding 360.
    let wrap (angle: float<deg>) : float<deg> =
        // The remainder is slow, and seldom needed.
        let turned = if abs angle < 360.0<deg> then angle else angle % 360.0<deg>
        let raised = if turned < 0.0<deg> then turned + 360.0<deg> else abs turned
        if raised = 360.0<deg> then 0.0<deg> else raised

    /// Something that comes from a compass direction, as seen from a ship on a course.
    let fromBow (course: float<deg>) (comesFrom: float<deg>) : FromBow = FromBow(wrap (comesFrom - course))

    /// The angle off the bow on either side, 0 to 180.
    let offBow (FromBow angle: FromBow) : float<deg> =
        let wrapped = wrap angle
        min wrapped (360.0<deg> - wrapped)

    let toHeading (FromBow angle: FromBow) : Heading = Heading(wrap (180.0<deg> - angle))
    let ofHeading (Heading angle: Heading) : FromBow = FromBow(wrap (180.0<deg> - angle))
    let headSeas: Heading = Heading 180.0<deg>
