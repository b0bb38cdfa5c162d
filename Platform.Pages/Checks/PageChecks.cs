using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Pages.Links;

namespace Platform.Pages.Checks;

/// <summary>Finds what visitors would suffer from if a draft were published. It changes and prevents nothing.</summary>
public sealed class PageChecks(AddonCatalog addons, OutsideChecks outside)
{
    public const int MaxFindings = 200;

    /// <summary>The first ones, block by block in reading order. What the page inherits is left to its owner.</summary>
    public IReadOnlyList<PageFinding> Of(EditorView view, SiteNode page, PageContent draft)
    {
        var judge = new LinkJudge(view.Tree, addons, outside.LatestIn(view.Tree))
        {
            GoesAlong = node => node.IsWaiting() && IsPublishedWith(page, node, view),
        };
        var run = new Run(view, page, draft, addons, judge);
        return [.. run.InAreas().Concat(run.InProperties()).Take(MaxFindings)];
    }

    /// <summary>It is, if whoever publishes the page may publish the file. For an author that can be any of its publishers.</summary>
    private static bool IsPublishedWith(SiteNode page, SiteNode file, EditorView view)
    {
        if (view.MayPublish(page))
        {
            return view.MayPublish(file);
        }

        return !PublisherIdsOf(page).Except(PublisherIdsOf(file)).Any();

        IEnumerable<string> PublisherIdsOf(SiteNode node) =>
            view.Tree.Lineage(node).SelectMany(step => step.Editors?.PublisherIds ?? []);
    }

    private sealed class Run(EditorView view, SiteNode page, PageContent draft, AddonCatalog addons, LinkJudge judge)
    {
        public IEnumerable<PageFinding> InAreas()
        {
            var headings = new HeadingOrder();
            foreach (var shown in PageLayout.Of(view.Tree, page, draft, editor: null).Areas)
            {
                if (shown.Area == Area.Main)
                {
                    headings.Meet(1);
                }

                // An inherited area is read too, for the headings that come before the page's own.
                var findings = shown.Blocks.Flattened().SelectMany(block => In(block, headings));
                foreach (var finding in findings.Where(_ => shown.Owner?.Id == page.Id))
                {
                    yield return finding;
                }
            }
        }

        public IEnumerable<PageFinding> InProperties()
        {
            var broken = Broken(ReferenceReader.InProperties(draft, view.Tree));
            return ImageChecks.Of(draft.ImageId, view) is { } listImage
                ? broken.Prepend(listImage with { Reference = new(ReferenceKind.ListImage, draft.ImageId!) })
                : broken;
        }

        private IEnumerable<PageFinding> In(Block block, HeadingOrder headings)
        {
            List<PageFinding> own = block switch
            {
                TextBlock text => new TextChecks(view, page, headings).Of(text),
                ImageBlock image when ImageChecks.Of(image, view) is { } finding => [finding],
                Portlet app => new AppChecks(view, addons, headings).Of(app),
                _ => [],
            };
            return Broken(ReferenceReader.In(block)).Concat(own).Select(finding => finding with { Block = block });
        }

        private IEnumerable<PageFinding> Broken(IEnumerable<Reference> references)
        {
            foreach (var reference in references)
            {
                if (
                    Target.Of(reference, page, view.Tree) is { } target
                    && judge.FaultOf(target, reference.Kind, page, draft) is { IsCertain: true } fault
                )
                {
                    yield return new(RuleOf(reference, fault), reference.Words())
                    {
                        Element = reference.Element,
                        Fault = fault.SeenIn(view),
                        Reference = reference,
                    };
                }
            }
        }

        private static CheckRule RuleOf(Reference reference, LinkFault fault) =>
            reference.Kind switch
            {
                ReferenceKind.Image or ReferenceKind.ListImage => CheckRule.BrokenImage,
                ReferenceKind.Setting when fault.Target?.Type == NodeType.Image => CheckRule.BrokenImage,
                _ => CheckRule.BrokenLink,
            };
    }
}
