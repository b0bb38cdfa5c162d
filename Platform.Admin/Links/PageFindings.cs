using Platform.Admin.Comparing;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Images;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Pages.Checks;
using Platform.Pages.Links;

namespace Platform.Admin.Links;

/// <summary>Checks a draft, and puts what is found into words.</summary>
public sealed class PageFindings(PageChecks checks, AddonCatalog addons, ScaledImages images)
{
    public List<FindingItem> In(EditorView view, SiteNode page, PageContent draft)
    {
        var labels = new BlockLabels(new(view, addons, new(images)));
        var placed = PlacedBlock.AllIn(draft.Areas).ToLookup(each => each.Block.Id);
        return [.. checks.Of(view, page, draft).Select(finding => Of(finding, page, WhereIs(finding)))];

        string WhereIs(PageFinding finding)
        {
            if (finding.Block is { } block)
            {
                return $"{BlockLabels.Of(placed[block.Id].First().Area)} · {labels.Of(block)}";
            }

            var property = finding.Reference!.Field ?? ReferrerItem.NameOf(finding.Reference.Kind);
            return $"{Words.Of("Editor.Properties")} · {property}";
        }
    }

    private static FindingItem Of(PageFinding finding, SiteNode page, string where)
    {
        var (message, why, remedy) = finding.Fault is { } fault ? WordsOfBroken(finding, fault) : WordsOf(finding);
        var url = EditorLinks.To(page, finding.Block, finding.Element);
        return new(finding.Rule, finding.Block?.Id, finding.Fault?.Cause, message, where, why, remedy, url);
    }

    private static (string Message, string Why, string Remedy) WordsOfBroken(PageFinding finding, LinkFault fault)
    {
        var isImage = finding.Rule == CheckRule.BrokenImage;
        var name =
            finding.Subject.Length > 0
                ? finding.Subject
                : fault.Target?.Draft.Name ?? FaultWords.AddressOf(finding.Reference!);
        var message = name is null
            ? Words.Of(isImage ? "Checks.BrokenNamelessImage" : "Checks.BrokenNamelessLink")
            : Words.Of(isImage ? "Checks.BrokenImage" : "Checks.BrokenLink", name);
        return (message, FaultWords.CauseOf(fault), FaultWords.RemedyOf(fault));
    }

    private static (string Message, string Why, string Remedy) WordsOf(PageFinding finding)
    {
        var (message, why, remedy) = KeysOf(finding);
        var (level, previous) = finding.Levels ?? default;
        object[] values = [Reference.Shortened(finding.Subject), level, previous, previous + 1];
        return (Words.Of(message, values), Words.Of(why, values), Words.Of(remedy, values));
    }

    private static (string Message, string Why, string Remedy) KeysOf(PageFinding finding) =>
        finding.Rule switch
        {
            CheckRule.MissingAlternativeText => ("Checks.NoAlt", "Checks.NoAltWhy", "Checks.NoAltMend"),
            CheckRule.SkippedHeadingLevel => ("Checks.Skipped", "Checks.SkippedWhy", "Checks.SkippedMend"),
            CheckRule.EmptyHeading => ("Checks.EmptyHeading", "Checks.EmptyHeadingWhy", "Checks.EmptyHeadingMend"),
            CheckRule.EmptyLink => ("Checks.EmptyLink", "Checks.EmptyLinkWhy", "Checks.EmptyLinkMend"),
            CheckRule.WordlessImageLink => ("Checks.ImageLink", "Checks.EmptyLinkWhy", "Checks.ImageLinkMend"),
            CheckRule.VagueLink => ("Checks.Vague", "Checks.VagueWhy", "Checks.VagueMend"),
            CheckRule.AddressAsLinkText => ("Checks.Address", "Checks.AddressWhy", "Checks.VagueMend"),
            _ when finding.Subject.Length == 0 => ("Checks.EmptyTable", "Checks.TableWhy", "Checks.TableMend"),
            _ => ("Checks.Table", "Checks.TableWhy", "Checks.TableMend"),
        };
}
