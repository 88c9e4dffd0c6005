/// The probability of an event from independent trials, with its confidence interval.
module internal HybridNaval.Core.Exceedance

open MathNet.Numerics.Distributions

/// An estimate, and the ends of its two-sided interval.
type Probability = { Estimate: float; Low: float; High: float }

/// The trials in one of several conditions, and how often that condition occurs. Only the weights' ratios matter.
type Stratum = { Weight: float; Events: int; Trials: int }

/// The exact interval of Clopper and Pearson (1934), which covers the truth at least as often as it claims.
let ofTrials (confidence: float) (events: float) (trials: float) : Probability =
    let tail = (1.0 - confidence) / 2.0
    let lowest (count: float) = if count < 1e-9 then 0.0 else Beta.InvCDF(count, trials - count + 1.0, tail)
    { Estimate = events / trials; Low = lowest events; High = 1.0 - lowest (trials - events) }

/// The weighted mean over conditions. Its interval is the same at an effective number of trials (Korn and Graubard
/// 1998): the number that gives the observed variance, but no more than Kish's for these weights.
let ofStrata (confidence: float) (strata: Stratum[]) : Probability =
    let total = strata |> Array.sumBy _.Weight
    let sum (term: float -> float -> float -> float) =
        strata |> Array.sumBy (fun s -> term (s.Weight / total) (float s.Events / float s.Trials) (float s.Trials))
    let mean = min 1.0 (sum (fun w p _ -> w * p))
    let variance, kish = sum (fun w p n -> w * w * p * (1.0 - p) / n), 1.0 / sum (fun w _ n -> w * w / n)
    let trials = if variance > 0.0 then min kish (mean * (1.0 - mean) / variance) else kish
    ofTrials confidence (mean * trials) trials
