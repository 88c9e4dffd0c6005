using static HybridNaval.Core.Placement;

namespace HybridNaval;

/// <summary>From a file's bytes to a hull: read, scale and turn, repair or loft, place the baseline, and question.</summary>
internal static class HullReader
{
    // The bytes are fetched here so that nothing holds them while a large mesh is repaired.
    public static Hull Read(Func<byte[]> bytes, string name, HullOptions options, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        void Reached(double share)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(share);
        }

        var source = new HullSource(name, options, new NoticeList());
        Validate(source);
        Reached(0);
        var drawing = HullFormats.Read(bytes, source);
        Reached(0.1);
        try
        {
            var built = Build(drawing, source, Reached);
            Reached(0.95);
            var hull = Place(built, drawing, source);
            Reached(1);
            return new Hull(hull, [.. source.Notices.ToList().Select(notice => notice with { Message = $"{Path.GetFileName(name)}: {notice.Message}" })]);
        }
        catch (InputException e)
        {
            throw new InputException($"{name}: {e.Message}", e);
        }
    }

    private static void Validate(HullSource source)
    {
        var options = source.Options;
        if (!Enum.IsDefined(options.Units ?? default) || !Enum.IsDefined(options.Up ?? default) || !Enum.IsDefined(options.ZOrigin ?? default))
        {
            throw new InputException("HullOptions.Units, Up and ZOrigin must each be null or a named member of its enum.");
        }

        (string Key, double? Value)[] numbers =
        [
            ("hull.scale", options.Scale),
            ("hull.watertight_to_m", options.WatertightToMetres),
            ("dimensions.draught_m", options.DesignDraughtMetres),
            ("dimensions.depth_m", options.DepthMetres),
            ("dimensions.lpp_m", options.LppMetres),
            ("dimensions.breadth_m", options.BreadthMetres),
        ];
        foreach (var (key, value) in numbers.Where(number => number.Value is not null))
        {
            source.Notices.Take(Core.Check.positive(key, value!.Value));
        }
    }

    private static Core.Hull Build(Drawing drawing, HullSource source, Action<double> reached)
    {
        var (notices, options) = (source.Notices, source.Options);
        var up = options.Up switch
        {
            UpAxis.MinusZ => Up.MinusZ,
            UpAxis.Y => Up.Y,
            UpAxis.MinusY => Up.MinusY,
            _ => Up.Z,
        };
        var isStated = options.Units is not null || options.Scale is not null || options.LppMetres is not null;
        if (drawing is SectionDrawing lines)
        {
            var sections = lines.Sections.Select(section => Array.ConvertAll(section, p => orient(lines.Factor, up, p))).ToArray();
            notices.Take(checkSize(isStated, [.. sections.SelectMany(section => section)]));
            return notices.Take(Core.Loft.hull(lines.HasDeck, sections));
        }

        // In place, to spare a copy of a large mesh.
        var (corners, factor, isHalf) = (FaceDrawing)drawing;
        for (var i = 0; i < corners.Length; i++)
        {
            corners[i] = orient(factor, up, corners[i]);
        }

        notices.Take(checkSize(isStated, corners));
        var mesh = notices.Take(Core.Repair.weld(isHalf, corners));
        if (options.Up is null)
        {
            notices.Take(checkUpright(mesh));
        }

        reached(0.3);
        return Repair(mesh, OriginOf(drawing, options), source);
    }

    private static ZOrigin OriginOf(Drawing drawing, HullOptions options) => options.ZOrigin ?? (drawing.FromWaterline ? ZOrigin.Waterline : ZOrigin.Baseline);

    // Faults above the watertight height do not matter, so a mesh beyond repair is tried again without that part.
    private static Core.Hull Repair(Core.Mesh mesh, ZOrigin origin, HullSource source)
    {
        var options = source.Options;
        var repaired = Core.Repair.hull(options.BreadthMetres.ToOption(), mesh);
        if (repaired.IsError && options.WatertightToMetres is { } height)
        {
            var keel = Core.MeshModule.bounds(mesh).Item1.Z;
            var baseline = origin switch
            {
                ZOrigin.Waterline => -options.DesignDraughtMetres ?? keel,
                ZOrigin.Keel => keel,
                _ => 0,
            };

            // A little higher, so that the final cut takes away the open edge that this one leaves.
            repaired = Core.Repair.hull(options.BreadthMetres.ToOption(), under(baseline + (1.002 * height), mesh));
        }

        try
        {
            return source.Notices.Take(repaired);
        }
        catch (InputException e) when (options.WatertightToMetres is null)
        {
            throw new InputException($"{e.Message} Faults above the deck can be cut away with hull.watertight_to_m.", e);
        }
    }

    private static Core.Hull Place(Core.Hull built, Drawing drawing, HullSource source)
    {
        var (notices, options) = (source.Notices, source.Options);
        var hull = new Core.Hull(built.Mesh, built.OpenEdge, (drawing.Draught * drawing.Factor).ToOption());
        if (options.ZOrigin is null && !drawing.FromWaterline)
        {
            notices.Take(checkBaseline(hull));
        }

        hull = OriginOf(drawing, options) switch
        {
            ZOrigin.Waterline => notices.Take(fromWaterline(options.DesignDraughtMetres.ToOption(), hull)),
            ZOrigin.Keel => fromKeel(hull),
            _ => hull,
        };
        hull = options.WatertightToMetres is { } height ? notices.Take(watertightTo(height, hull)) : hull;
        var depth = options.WatertightToMetres is null ? options.DepthMetres : null;
        notices.Take(checkDimensions(options.LppMetres.ToOption(), options.BreadthMetres.ToOption(), depth.ToOption(), hull));
        return hull;
    }
}
