/// Short ways to write the printed results of a study. Each takes the id, quantity, unit, printed
/// value and tolerance, then the computed value.
module internal HybridNaval.Core.PrintedRows

let sound id quantity unit (printed: float) (tolerance: float) (computed: float) : PublishedRow =
    {
        Id = id
        Quantity = quantity
        Unit = unit
        Printed = Some printed
        Computed = Some computed
        Tolerance = tolerance
        Standing = Standing.Sound
        Fitted = false
        Note = ""
    }

let noted (note: string) (row: PublishedRow) : PublishedRow = { row with Note = note }

/// An erratum, with its cause.
let slip id quantity unit printed tolerance computed (cause: string) : PublishedRow =
    { sound id quantity unit printed tolerance computed with
        Standing = Standing.Misprinted
        Note = cause
    }

/// A value that the study does not give enough to rebuild.
let lost id quantity unit printed tolerance (computed: float option) (cause: string) : PublishedRow =
    { slip id quantity unit printed tolerance 0.0 cause with
        Standing = Standing.NotRebuildable
        Computed = computed
    }
