using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Site;

namespace Platform.Admin.Pages;

internal sealed class NewModel(DraftService drafts) : AdminPage
{
    public SiteNode Parent
    {
        get
        {
            var view = HttpContext.ViewOfSite();
            return view.Tree.Find(Request.Query["parent"]) ?? view.Home;
        }
    }

    public NodeType SuggestedType
    {
        get
        {
            if (Enum.TryParse<NodeType>(Request.Query["type"], ignoreCase: true, out var asked))
            {
                return asked;
            }

            return Parent.Type == NodeType.Archive ? NodeType.Article : NodeType.Page;
        }
    }

    public IActionResult OnGet() => HttpContext.MayEdit(Parent) ? Page() : Forbid();

    public Task<IActionResult> OnPostAsync(NodeType type) => AttemptAsync(() => CreateAsync(type));

    private async Task<IActionResult> CreateAsync(NodeType type)
    {
        var content = new PageEdit
        {
            Name = Entered("name"),
            Target = Entered("target"),
            Date = type == NodeType.Article ? Entered("date") : null,
        };
        var node = await drafts.CreateAsync(content, type, Entered("parent", Parent.Id));
        if (node.HasDraft)
        {
            return LocalRedirect(node.AdminUrl());
        }

        // It has nothing to write or publish, and the next step is to add something below it.
        TempData[NoticeKey] = Words.Of("Tree.Created", node.Draft.Name);
        return LocalRedirect($"/admin/pages?reveal={node.Id}");
    }
}
