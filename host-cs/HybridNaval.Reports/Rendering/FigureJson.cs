using System.Buffers;
using System.Collections;
using System.Text;
using System.Text.Json;
using Plotly.NET;

namespace HybridNaval.Reports;

/// <summary>
/// Writes a Plotly.NET figure as JSON.
/// Plotly.NET's own writer works by reflection, and takes longer to start than most analyses take to run.
/// </summary>
internal static class FigureJson
{
    /// <summary>The traces and layout, with &lt;, &gt;, &amp; and ' escaped, so that the text is safe in an HTML attribute in single quotes.</summary>
    public static string Of(GenericChart figure)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            Write(json, new Dictionary<string, object> { ["data"] = GenericChart.getTraces(figure), ["layout"] = GenericChart.getLayout(figure) });
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case null:
            case double gap when !double.IsFinite(gap):
                json.WriteNullValue();
                break;
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case int whole:
                json.WriteNumberValue(whole);
                break;
            case float plotted:
                json.WriteNumberValue(plotted);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case Trace trace:
                WriteObject(json, new(trace.Properties) { ["type"] = trace.type });
                break;
            case Layout layout:
                WriteObject(json, layout.Properties);
                break;
            case Dictionary<string, object> members:
                WriteObject(json, members);
                break;
            case IEnumerable items:
                WriteArray(json, items);
                break;
            default:
                throw new ArgumentException(
                    $"A {value.GetType().Name} is no attribute of a figure. Use numbers, text, truth values, lists and dictionaries.",
                    nameof(value)
                );
        }
    }

    private static void WriteObject(Utf8JsonWriter json, Dictionary<string, object> members)
    {
        json.WriteStartObject();
        foreach (var (name, value) in members)
        {
            json.WritePropertyName(name);
            Write(json, value);
        }

        json.WriteEndObject();
    }

    private static void WriteArray(Utf8JsonWriter json, IEnumerable items)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            Write(json, item);
        }

        json.WriteEndArray();
    }
}
