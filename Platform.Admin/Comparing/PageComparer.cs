using Platform.Admin.Files;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Comparing;

/// <summary>Compares two contents of a page. Show the result with the partial _Comparison.</summary>
internal sealed class PageComparer(AddonCatalog addons, Thumbnails thumbnails)
{
    /// <param name="before">Null compares with nothing, so that all is new.</param>
    public Comparison Compare(EditorView view, PageContent? before, PageContent after)
    {
        before ??= new("", null, null, null);
        var names = new SiteNames(view, addons, thumbnails);
        var diff = new SequenceDiff();
        var lines = new LineComparer(diff, names);
        var values = new ValueComparer(lines);
        var facts = new ContentFacts(names);
        var areas = new AreaComparer(diff, new(diff, lines), values, facts, new(names));

        var properties = values.Compare(facts.Of(before), facts.Of(after));
        ChangeGroup[] groups =
        [
            new(Words.Of("History.Page"), [.. PropertyChanges(properties, before, after)]),
            .. areas.Compare(before.Areas, after.Areas),
        ];
        return new([.. groups.Where(group => group.Changes.Count > 0)], diff.IsCoarse);
    }

    private static IEnumerable<Change> PropertyChanges(List<ValueChange> values, PageContent before, PageContent after)
    {
        var change = new Change(ChangeKind.Changed, Words.Of("History.Properties"));
        if (values.Count > 0)
        {
            yield return change with
            {
                Values = values,
            };
        }
        else if (!(before with { Areas = PageAreas.None }).SameAs(after with { Areas = PageAreas.None }))
        {
            yield return change with
            {
                Notes = [Words.Of("History.OtherProperty")],
            };
        }
    }
}
