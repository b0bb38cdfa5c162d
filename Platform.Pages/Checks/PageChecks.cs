using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.References;
using Platform.Content.Site;
using Platform.Pages.Links;

namespace Platform.Pages.Checks;

/// <summary>Finds what visitors would suffer from if a draft were published. It changes and prevents nothing.</summary>
public sealed class PageChecks(AddonCatalog addons, OutsideChecks outside)
{
    public const int MaxFindings = 200;

    /// <summary>The first ones, block by block in reading order. What the page inherits is left to its owner.</summary>
    public IReadOnlyList<PageFinding> Of(SiteTree tree, SiteNode page, PageContent draft)
    {
        var run = new Run(tree, page, draft, addons, new(tree, addons, outside.LatestIn(tree)));
        return [.. run.InAreas().Concat(run.InProperties()).Take(MaxFindings)];
    }

    private sealed class Run(SiteTree tree, SiteNode page, PageContent draft, AddonCatalog addons, LinkJudge judge)
    {
        public IEnumerable<PageFinding> InAreas()
        {
            var headings = new HeadingOrder();
            foreach (var shown in PageLayout.Of(tree, page, draft, editor: null).Areas)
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
            var broken = Broken(ReferenceReader.InProperties(draft, tree));
            return ImageChecks.Of(draft.ImageId, tree) is { } listImage
                ? broken.Prepend(listImage with { Reference = new(ReferenceKind.ListImage, draft.ImageId!) })
                : broken;
        }

        private IEnumerable<PageFinding> In(Block block, HeadingOrder headings)
        {
            List<PageFinding> own = block switch
            {
                TextBlock text => new TextChecks(tree, page, headings).Of(text),
                ImageBlock image when ImageChecks.Of(image, tree) is { } finding => [finding],
                Portlet app => new AppChecks(tree, addons, headings).Of(app),
                _ => [],
            };
            return Broken(ReferenceReader.In(block)).Concat(own).Select(finding => finding with { Block = block });
        }

        private IEnumerable<PageFinding> Broken(IEnumerable<Reference> references)
        {
            foreach (var reference in references)
            {
                if (
                    Target.Of(reference, page, tree) is { } target
                    && judge.FaultOf(target, reference.Kind, page, draft) is { IsCertain: true } fault
                )
                {
                    yield return new(RuleOf(reference, fault), reference.Words())
                    {
                        Element = reference.Element,
                        Fault = fault,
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
