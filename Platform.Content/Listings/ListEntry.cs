using System.Globalization;
using Platform.Content.Site;

namespace Platform.Content.Listings;

/// <summary>A node's place in a list: by its number, then by its text.</summary>
/// <param name="Readers">The same for nodes that the same users may read.</param>
internal sealed record ListEntry(SiteNode Node, string Readers, long Number, string Text)
{
    public static IComparer<ListEntry> ComparerFor(ListQuery query)
    {
        var texts = query.Order == ListOrder.Name ? Alphabet(query.Language) : StringComparer.Ordinal;
        return Comparer<ListEntry>.Create(Compare);

        int Compare(ListEntry first, ListEntry second)
        {
            if (first.Number != second.Number)
            {
                return first.Number.CompareTo(second.Number);
            }

            var byText = texts.Compare(first.Text, second.Text);
            return byText != 0 ? byText : string.CompareOrdinal(first.Node.Id, second.Node.Id);
        }
    }

    /// <summary>Puts "Week 2" before "Week 10".</summary>
    public static StringComparer Alphabet(string language)
    {
        try
        {
            return StringComparer.Create(CultureInfo.GetCultureInfo(language), CompareOptions.NumericOrdering);
        }
        catch (CultureNotFoundException)
        {
            return StringComparer.InvariantCulture;
        }
    }
}
