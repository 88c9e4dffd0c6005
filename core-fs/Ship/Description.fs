/// Refuses a ship description that cannot be true. Each message starts with the ship file's key.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Description

let private limits (key: string) (low: float) (high: float) (value: float<'U> option) : Outcome<unit> =
    Check.optional (float >> Check.between key low high) value

/// From a small model to twice the longest ship.
let private length (key: string) (value: float<m> option) : Outcome<unit> = limits key 0.01 1000.0 value

let private either (first: string) (a: 'A option) (second: string) (b: 'B option) : Outcome<unit> =
    if a.IsSome && b.IsSome then
        Outcome.badInput $"condition.{first} and {second} are both given, and each fixes the other. Remove one."
    else
        Outcome.ok ()

let private dimensions (d: Dimensions) : Outcome<unit> =
    outcome {
        for key, value in
            [
                "lpp_m", d.Lpp
                "loa_m", d.Loa
                "lwl_m", d.Lwl
                "breadth_m", d.Breadth
                "depth_m", d.Depth
                "draught_m", d.Draught
                "entrance_m", d.Entrance
                "run_m", d.Run
            ] do
            do! length $"dimensions.{key}" value
        for key, value in
            [
                "block_coefficient", d.BlockCoefficient
                "midship_coefficient", d.MidshipCoefficient
                "waterplane_coefficient", d.WaterplaneCoefficient
            ] do
            do! limits $"dimensions.{key}" 0.1 1.0 value
        do! limits "dimensions.volume_m3" 1e-6 5e6 d.Volume
        do! limits "dimensions.lcb_percent" -25.0 25.0 (d.LcbFraction |> Option.map ((*) 100.0))
        do! d.Draught |> Check.optional (Particulars.underDeck "dimensions.draught_m" d >> Outcome.map ignore)
    }

let private condition (c: Condition) : Outcome<unit> =
    outcome {
        do! length "condition.draught_m" c.Draught
        do! limits "condition.displacement_t" 1e-6 5e6 (c.Displacement |> Option.map Units.toTonnes)
        do! limits "condition.kg_m" -100.0 200.0 c.Kg
        do! limits "condition.gm_m" -100.0 200.0 c.Gm
        do! Check.optional (Check.finite "condition.lcg_m") c.Lcg
        do! limits "condition.trim_m" -50.0 50.0 c.Trim
        do! length "condition.kxx_m" c.Kxx
        do! length "condition.kyy_m" c.Kyy
        do! limits "condition.roll_period_s" 0.1 200.0 c.RollPeriod
        do! Check.between "condition.free_surface_moment_t_m" 0.0 1e8 (float c.FreeSurfaceMoment / 1000.0)
        do! limits "condition.flooding_angle_deg" 0.1 180.0 (c.FloodingAngle |> Option.map Units.toDegrees)
        do! either "draught_m" c.Draught "displacement_t" c.Displacement
        do! either "kg_m" c.Kg "gm_m" c.Gm
        do! either "lcg_m" c.Lcg "trim_m" c.Trim
    }

/// The ship itself, if every given number is possible.
let validate (ship: Ship) : Outcome<Ship> =
    outcome {
        do! limits "service_speed_kn" 0.0 100.0 (ship.ServiceSpeed |> Option.map Units.toKnots)
        do! limits "deadweight_t" 1e-6 5e6 (ship.Deadweight |> Option.map Units.toTonnes)
        do! dimensions ship.Dimensions
        do! condition ship.Condition
        do! Check.between "condition.water_density_t_m3" 0.9 1.3 (float ship.Water.Density / 1000.0)
        do! Check.between "gravity_m_s2" 1.0 30.0 (float ship.Water.Gravity)
        do! Check.between "condition.water_viscosity_m2_s" 1e-8 1e-2 (float ship.Water.Viscosity)
        do! limits "windage.lateral_area_m2" 1e-4 1e5 ship.LateralWindage
        do! limits "windage.frontal_area_m2" 1e-4 1e5 ship.FrontalWindage
        do! limits "engine.mcr_kw" 1e-3 1e6 (ship.Mcr |> Option.map (fun power -> float power / 1000.0))
        do! limits "engine.count" 1.0 12.0 (ship.EngineCount |> Option.map float)
        do! limits "engine.rpm" 10.0 10000.0 (ship.EngineSpeed |> Option.map (fun speed -> float speed * 60.0))
        return ship
    }
