using Platform.Tests.Forms;

namespace Platform.Tests.Rights;

/// <summary>
/// A site with two sections that share an author and a publisher. All that is outside them, and that those two may not
/// know of, has the word Telltale in it.
/// </summary>
public sealed class TelltaleSite : TestSite
{
    public Task<PlantedPages> Planted => field ??= Plant();

    public Task<Client> Author => field ??= SignIn("writer");

    public Task<Client> Publisher => field ??= SignIn("approver");

    public async Task<string> Page(
        string name,
        string? parent,
        bool published,
        string? html = null,
        string? slug = null
    )
    {
        var id = await Create(
            "pages",
            new
            {
                name,
                parent,
                html,
                slug,
            }
        );
        if (published)
        {
            (await Admin.Post($"/api/v1/pages/{id}/publish")).Expect(200);
        }

        return id;
    }

    private static string LinksTo(params string[] ids) =>
        string.Concat(ids.Select(id => $"""<p><a href="/{id}.html">Opening hours</a></p>"""));

    private async Task<PlantedPages> Plant()
    {
        foreach (var name in new[] { "writer", "approver", "bystander" })
        {
            await Create(
                "users",
                new
                {
                    name,
                    password = Password,
                    role = "member",
                    email = $"telltale.{name}@example.org",
                }
            );
        }

        await Create("groups", new { name = "school-staff", members = new[] { "writer" } });
        await Create(
            "metadata-fields",
            new
            {
                name = "Owner",
                identifier = "owner",
                type = "text",
                inherited = true,
            }
        );

        var above = await Page("Services", null, published: true);
        var own = await Page("Schools", above, published: true);
        var closed = await Page("Telltale intranet", null, published: true, slug: "inner");
        var ownApart = await Page("Staff room", closed, published: true);
        (await Admin.Put($"/api/v1/pages/{closed}/access", new { readers = new[] { "bystander" } })).Expect(200);
        foreach (var section in new[] { own, ownApart })
        {
            var editors = new { authors = new[] { "school-staff" }, publishers = new[] { "approver" } };
            (await Admin.Put($"/api/v1/pages/{section}/editors", editors)).Expect(200);
        }

        var ownImage = (await UploadFile("yard.png", Samples.Png, own))["id"];
        var hidden = await PlantHidden(closed, LinksTo(own, ownImage));
        var ownDraft = await Page("Lunch menu", own, published: false, LinksTo([.. hidden]));
        await SetArea(ownDraft, "aside", BlockJson.Image(hidden[0]), BlockJson.App(new(this, "platform-form")));
        await PlantAbove(above, own);

        var form = await PlacedForm.Publish(this);
        await form.Message("Telltale answer");
        var shared = (await UploadFile("crest.png", Samples.Png, above))["id"];
        return new(own, ownApart, ownDraft, ownImage, above, shared, hidden, form.AdminUrl);
    }

    /// <returns>An image first.</returns>
    private async Task<List<string>> PlantHidden(string closed, string links)
    {
        var draft = await Page("Telltale draft", null, published: false, links);
        var deleted = await Page("Telltale deleted", null, published: true);
        (await Admin.Delete($"/api/v1/pages/{deleted}")).Expect(200);
        return
        [
            (await UploadFile("telltale.png", Samples.Png, closed))["id"],
            (await UploadFile("telltale.heic", Photos.Heic(), draft))["id"],
            await Create(
                "pages",
                new
                {
                    name = "Telltale folder",
                    type = "folder",
                    parent = closed,
                }
            ),
            await Page("Telltale restricted", closed, published: true, $"""{links}<a href="/telltale">Telltale</a>"""),
            closed,
            draft,
            deleted,
        ];
    }

    /// <summary>The published page above the section, whose draft is another.</summary>
    private async Task PlantAbove(string above, string own)
    {
        var app = await Install(Bundle.Web("portlet"));
        await SetArea(above, "footer", BlockJson.Text("Town hall"), BlockJson.App(app, new { key = "Telltale key" }));
        (await Edit(above, new { html = LinksTo(own), metadata = new { owner = "The town" } })).Expect(200);
        (await Admin.Post($"/api/v1/pages/{above}/publish")).Expect(200);

        await SetArea(above, "footer", BlockJson.Text("Telltale footer"));
        var draft = new
        {
            name = "Telltale name",
            description = "Telltale summary",
            tags = new[] { "telltale" },
            metadata = new { owner = "Telltale owner" },
        };
        (await Edit(above, draft)).Expect(200);
    }
}

/// <param name="OwnApart">A second section, below a page that its editors may not read.</param>
/// <param name="Above">Published, as the image <paramref name="Shared"/> on it.</param>
/// <param name="Answers">The address of a form's answers outside the sections.</param>
public sealed record PlantedPages(
    string Own,
    string OwnApart,
    string OwnDraft,
    string OwnImage,
    string Above,
    string Shared,
    IReadOnlyList<string> Hidden,
    string Answers
);
