using System.Xml;

namespace HybridNaval;

/// <summary>How all XML is read: no document type is followed and no entity expanded, and its size is checked before a tree is built.</summary>
internal static class SafeXml
{
    public const int MaxDepth = 64;
    public const int MaxElements = 2_000_000;

    public static XmlReaderSettings Settings() => new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };

    /// <summary>Reads to the end, and gives the number of elements, counted on from those of a file's earlier parts.</summary>
    public static int CheckLimits(XmlReader reader, string name, int elements = 0, Action<XmlReader>? checkElement = null)
    {
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                elements++;
                checkElement?.Invoke(reader);
            }

            if (reader.Depth > MaxDepth || elements > MaxElements)
            {
                throw reader.Depth > MaxDepth
                    ? new InputException($"{name} nests XML elements more than {MaxDepth} deep. Check that it is the right file.")
                    : TextFile.TooMany(name, MaxElements, "XML elements");
            }
        }

        return elements;
    }
}
