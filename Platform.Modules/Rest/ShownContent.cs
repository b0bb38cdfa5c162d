using Platform.Content.Site;
using Platform.Modules.SiteContent;

namespace Platform.Modules.Rest;

/// <summary>What a page, a layout or a portlet shows.</summary>
/// <param name="Portlets">Its texts, images and apps in reading order, those in rows included.</param>
internal sealed record ShownContent(SiteNode Page, PageContent Content, IReadOnlyList<PagePart> Portlets);
