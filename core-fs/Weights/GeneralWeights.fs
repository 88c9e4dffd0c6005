/// The general method: three groups by ship type, after Watson (1998), Schneekluth and Bertram (1998) and Parsons.
module internal HybridNaval.Core.GeneralWeights

open HybridNaval.Core.WeightSchedule
open HybridNaval.Core.WeightCoefficients
open HybridNaval.Core.WeightBasis

/// Watson, section 4.6: 2 % on the weight, and 0.1 sqrt(D) on its height, or 0.06 sqrt(D) once the design is detailed.
let margins (basis: Basis) : Margins =
    let factor = if basis.Inputs.Detailed then 0.06<m> else 0.1<m>
    { Share = 0.02; Forward = 0.0<m>; Up = factor * sqrt (float basis.Size.Depth) }

let private outfit (basis: Basis) : Proposal =
    let size = basis.Size
    let byLength (row: TypeRow) =
        let lengths, rates = row.Outfit |> Array.ofList |> Array.unzip
        if row.Outfit.IsEmpty then None else Some(Numerics.interpolate lengths rates size.Length)
    let x = 0.25 * basis.EngineRoomX + 0.375 * basis.DeckhouseX + 0.375 * (basis.Aft + size.Length / 2.0)
    coefficient basis "outfit" "outfit_coefficient_t_m2" basis.Inputs.OutfitCoefficient byLength
    |> Outcome.map (fun rate -> rate * size.Length * size.Breadth)
    |> propose Group.Outfit "outfit" "Schneekluth and Bertram: Co L B" (x, OutfitWeight.height size)

let private machinery (basis: Basis) : Proposal list =
    let height =
        match basis.Inputs.EngineRoomHeights with
        | Some(bottom, top) -> MachineryWeight.heightInRoom bottom top
        | None -> MachineryWeight.height basis.Size
    let at = basis.EngineRoomX, height
    if basis.Inputs.Plant = Plant.DieselElectric then
        let mass = basis.Mcr |> Outcome.map MachineryWeight.dieselElectric
        [ propose Group.Machinery "diesel-electric plant" "Parsons: 0.72 MCR^0.78" at mass ]
    else
        [
            engines basis basis.Coefficients.Diesel at
            coefficient basis "machinery" "machinery_coefficient" basis.Inputs.MachineryCoefficient _.Machinery
            |> Outcome.bind (fun cm -> basis.Mcr |> Outcome.map (MachineryWeight.remainder cm))
            |> propose Group.Machinery "rest of machinery" "Watson: Cm MCR^0.7" at
        ]

let proposals (basis: Basis) : Outcome<Proposal list> =
    structure basis |> Outcome.map (fun steel -> steel :: outfit basis :: machinery basis)
