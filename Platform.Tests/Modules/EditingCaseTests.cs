using Platform.Modules.Unsupported;

namespace Platform.Tests.Modules;

public sealed class EditingCaseTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Files_AreCopiedRenamedAndRead()
    {
        var cases = await ContentCases.On(site, new { png = Convert.ToBase64String(Samples.Png) });
        const string Image =
            "const image = ImageUtil.createImageFromBase64(ResourceLocatorUtil.getImageRepository(), 'a.png', png);";
        const string Temporary = "TemporaryFileNodeBuilder.setFile(new TextEncoder().encode('new'))";

        await cases.Expect(
            (
                """
                const [file, page] = [newFile('a.txt'), newPage()];
                const copy = FileUtil.copyFile(file, FolderUtil.createFolder(page, 'Copies'));
                FileUtil.updateBinaryContentFromBase64(file, 'YQ');
                [copy.name, copy.parent.name, FileUtil.getContentAsString(copy), FileUtil.getContentAsString(file)]
                """,
                "['a.txt','Copies','text','a']"
            ),
            (
                $"""
                {Image}
                ImageUtil.setAltText(image, 'Alt');
                ImageUtil.setCaptionText(image, 'Cap');
                const copy = ImageUtil.copyImage(image, ResourceLocatorUtil.getImageRepository());
                [copy !== image, ImageUtil.toBase64(copy) === png, get(copy, 'alt'), get(copy, 'caption')]
                """,
                "[true,true,'Alt','Cap']"
            ),
            ($"{Image} FileUtil.copyFile(image, newPage())", "throws must be a sv:file"),
            (
                "const page = newPage(); TrashcanUtil.moveNodeToTrashcan(page); FileUtil.copyFile(newFile('a.txt'), page)",
                "throws in the trashcan"
            ),
            ("newFile('a.png').primaryNodeType.name", "sv:file"),
            ("const file = newFile('a.txt'); FileUtil.renameFile(file, 'b.TXT'); file.name", "b.TXT"),
            ("FileUtil.renameFile(newFile('a.txt'), 'a.pdf')", "throws must keep the file's extension"),
            ("FileUtil.getContentAsString(newFile('a.txt'), 'no such encoding')", "text"),
            ("FileUtil.getContentAsString(newFile('a.txt', 'å'), 'ISO-8859-1')", "å"),
            (
                @"[newFile('a.pdf'), newFile('a.bin', '\0'), newPage()].map((each) => FileUtil.getContentAsString(each))",
                "[null,null,null]"
            ),
            ("FileUtil.createFileFromBase64(newPage(), 'a.txt', '*')", "throws not Base64"),
            (
                $"get({Temporary}.setFileName('a.csv').build(), 'mimeType', 'length')",
                "{'mimeType':'text/csv','length':3}"
            ),
            (
                """
                const file = TemporaryFileNodeBuilder.setFile(newFile('a.pdf')).setFileName('b.txt').build();
                FileUtil.getContentAsString(file)
                """,
                "text"
            ),
            ($"{Temporary}.build()", "throws add a file name first"),
            (
                $"FileUtil.updateBinaryContentFromTemporary(newFile('a.txt'), {Temporary}.setFileName('b.pdf').build())",
                "throws does not match"
            )
        );
    }

    [Fact]
    public async Task OutboundCalls_TakeJavasCollections_AndNameWhatIsWrong()
    {
        await using var upstream = await Upstream.Start();
        await using var own = await TestSite.Start($"Outbound:AllowedHosts:0={upstream.Authority}");
        var cases = await ContentCases.On(own, new { url = upstream.Url });
        static string Post(string options) =>
            $$"""
                const data = InstanceCreatorUtil.getMap(), list = InstanceCreatorUtil.getList();
                list.add(1); list.add(2); data.put('n', list);
                let got;
                Requester.post(url + '/echo', { data, {{options}} })
                  .done((body) => (got = body))
                  .fail((message) => (got = message));
                got
                """;

        await cases.Expect((Post("dataType: 'yaml'") + ".includes('none of json')", "true"));
        Assert.False(upstream.Calls.Reader.TryPeek(out _));
        await cases.Expect(
            (Post("dataType: 'text'"), "POST application/x-www-form-urlencoded  n=1&n=2"),
            (
                """
                const folder = FolderUtil.createFolder(ResourceLocatorUtil.getFileRepository(), 'Got');
                FileUtil.createFiles(folder, { 'a.txt': url + '/answer?status=404', 'b.txt': url + '/answer?body=b' });
                Properties.getArray(folder.getNodes(), 'fileName')
                """,
                "['b.txt']"
            ),
            ("ImageUtil.createImages(newPage(), { 'a.png': url + '/answer?status=404' })", "throws answered 404"),
            ("FileUtil.createFiles(newPage(), null)", "throws is required"),
            ("FileUtil.updateBinaryContent(newFile('a.txt'), url + '/a.pdf')", "throws does not match")
        );
        Assert.Contains(await cases.App.Logs(), line => line.Contains("left out 'a.txt'", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Publisher_ChecksItsDates_AndPublishes()
    {
        var cases = await ContentCases.On(site);
        static string StatusAfter(string code) =>
            $"const page = newPage(); {code}; PublishingUtil.getPublishStatus(page)";

        await cases.Expect(
            (
                StatusAfter("PublishingUtil.getPublisherBuilder().setNotifyMobileUsers(true).build().publish(page)"),
                "PUBLISHED"
            ),
            (StatusAfter("PublisherBuilder.setPublishDate(inDays(1)).build().publish(page)"), "SCHEDULED_PUBLISH"),
            (StatusAfter("PublisherBuilder.setUnpublishDate(inDays(1)).build().publish(page)"), "SCHEDULED_UNPUBLISH"),
            ("PublisherBuilder.setPublishDate(inDays(-1)).build()", "throws has passed"),
            (
                "PublisherBuilder.setPublishDate(inDays(1)).setUnpublishDate(inDays(1.0001)).build()",
                "throws at least a minute"
            ),
            (
                "PublisherBuilder.setPublishDate(inDays(2)).setNotificationDate(inDays(1)).build()",
                "throws notification date"
            ),
            ("PublisherBuilder.build().publish(newFile('a.txt'))", "throws a page, an article or a link"),
            (StatusAfter("PublishingUtil.publishNode(page, inDays(-1))"), "PUBLISHED"),
            (
                StatusAfter("PublishingUtil.publishNodeWithNotification(page, inDays(2), inDays(1), null)"),
                "SCHEDULED_PUBLISH"
            ),
            (
                StatusAfter("PublishingUtil.publishNodeWithNotification(page, inDays(2), inDays(1))"),
                "SCHEDULED_PUBLISH"
            ),
            (StatusAfter("try { PublishingUtil.publishNodeWithNotification(page, 'soon') } catch {}"), "NOT_PUBLISHED"),
            (
                StatusAfter(
                    "PublishingUtil.publishNode(page, inDays(1)); PublishingUtil.unpublishNode(page, inDays(2))"
                ),
                "SCHEDULED_PUBLISH"
            )
        );

        // The administrator has no address, so a reminder that was due would have left a warning.
        var logs = await cases.App.Logs();
        Assert.DoesNotContain(logs, line => line.Contains("Nobody will be reminded", StringComparison.Ordinal));
        Assert.Contains(logs, line => line.Contains("no mobile app", StringComparison.Ordinal));
    }

    [Fact]
    public async Task TextModules_AreWrittenInMarkdown_ToTheDraft()
    {
        var page = await site.Publish(new { name = "Written", html = "<p>Old</p>" });
        var cases = await ContentCases.On(site, new { page = page.Id });
        const string Creator = "CreateContentFactory.getTextModuleCreator()";
        const string Updater = "Utils.getCreateContentFactory().getTextModuleUpdater()";
        const string Add =
            $"{Creator}.setName('More').setParent(node(page)).setMarkdownContent('# Hi<script>a</script>')";

        await (cases with { Caller = site.NewClient() }).Expect(
            ($"{Add}.isValid()", "false"),
            ($"{Add}.execute()", "throws Only editors")
        );
        await cases.Expect(
            ($"{Add}.isValid()", "true"),
            ($"get({Add}.execute(), 'portletName')", "text"),
            ($"{Creator}.setParent(node(page)).isValid()", "false"),
            ($"{Creator}.setParent(node(page)).setContent('a', null).execute()", "throws ContentFormat.MARKDOWN"),
            ($"{Creator}.setParent(newFile('a.txt')).setMarkdownContent('a').execute()", "throws the parent must be"),
            (
                $"{Creator}.setParent(newPage()).setMarkdownContent('>'.repeat(50000)).execute()",
                "throws nested too deeply"
            ),
            ($"{Updater}.setTextModule(node(page)).setMarkdownContent('a').execute()", "throws must be a text portlet")
        );
        Assert.DoesNotContain("<h1>Hi</h1>", (await site.NewClient().Get(page.Uri)).Text);
        var main = (await site.Admin.Get(page.Api)).Json["areas"]!["main"]!.AsArray();
        Assert.Equal(["<p>Old</p>", "More<h1>Hi</h1>"], main.Select(text => $"{text!["name"]}{text["html"]}"));

        await cases.Run(
            $"""
            const text = NodeTreeUtil.findPortletByName(node(page), 'Text');
            {Updater}.setTextModule(text).setContent('**New**', ContentFormat.MARKDOWN).execute()
            """
        );
        Assert.Equal("<p><strong>New</strong></p>", (await site.Admin.Get(page.Api))["html"]);
    }

    [Fact]
    public async Task MetadataValues_FitTheirFields()
    {
        await site.Create(
            "metadata-fields",
            new
            {
                name = "Days",
                identifier = "days",
                type = "multiple",
                alternatives = "Mon, Tue",
            }
        );
        var cases = await ContentCases.On(site);
        static string Set(string name, string value) =>
            $"const p = newPage(); MetadataUtil.setMetadataPropertyValue(p, '{name}', {value}); get(p, '{name}')";
        const string Place = "MetadataUtil.getGeolocationValueBuilder().setName('Örebro, Sweden').setLatitude(59.27)";

        await cases.Expect(
            ($"{Place}.build()", "throws the longitude"),
            ($"{Place}.setLongitude(0).setLatitude(90.1).build()", "throws the latitude"),
            ($"{Place}.setLongitude(0).setName(' ').build()", "throws the name"),
            (Set("days", "['Tue', 'Sun', 'Mon']"), "['Tue','Mon']"),
            (Set("days", "'Sun'"), "throws does not fit Days"),
            (
                "MetadataUtil.getLinkMetadataPropertyValue(PortletContextUtil.getCurrentUser(), 'a')",
                "throws must be a page"
            ),
            ("MetadataDefinitionUtil.renameAlternative(newPage(), 'days', 'mon', 'TUE')", "throws already has"),
            ("LinkValueBuilder.setExternalTarget(' ')", "throws a URL is required"),
            ("LinkValueBuilder.setMailTarget('nobody')", "throws not an email address"),
            ("LinkValueBuilder.setPhoneTarget('call me')", "throws not a phone number"),
            ("LinkValueBuilder.setInternalTarget(FolderUtil.createFolder(newPage(), 'F'))", "throws it takes a page"),
            ("RelatedValueBuilder.addText(null).addText(' ').build()", "throws add a value first"),
            ("RelatedValueBuilder.addUser(newPage())", "throws it takes a sv:user"),
            (
                """
                const target = LinkTargetBuilder.setPhoneTarget('+46 19-17 30 30').setDescription('Call').build();
                get(LinkPageUtil.createLinkPage(newPage(), 'Phone', target), 'URI', 'description')
                """,
                "{'URI':'tel:+4619-173030','description':'Call'}"
            ),
            ("LinkTargetBuilder.setOpenInNewWindow(true).setOpenInNewWindow(true); 0", "0")
        );
        Assert.Single(await cases.App.Logs(), line => line.Contains("new window", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Structure_IsChangedAsDocumented()
    {
        var cases = await ContentCases.On(site);
        static string RedirectsAfter(string code) =>
            $"const page = newPage(); RedirectUtil.{code}; RedirectUtil.getRedirectURIs(page)";

        await cases.Expect(
            (RedirectsAfter("addRedirectURI(page, 'old/a.html')"), "['/old/a.html']"),
            (RedirectsAfter("addRedirectURIs(page, [' ', null, 'https://example.org/b', '/c'])"), "['/c']"),
            (RedirectsAfter("addRedirectURI(page, 'https://example.org/b')"), "throws is not a path"),
            (RedirectsAfter("addRedirectURIs(page, [])"), "throws is not a path"),
            (RedirectsAfter("addRedirectURIs(page, null)"), "throws it takes a list"),
            (
                """
                const page = newPage('<p>a</p>'), text = NodeTreeUtil.findPortletByName(page, 'Text');
                TrashcanUtil.moveNodeToTrashcan(page);
                const found = [page, text, null].map((each) => TrashcanUtil.isInTrashcan(each));
                TrashcanUtil.deleteNodeFromTrashcan(page);
                [...found, node(page.identifier)]
                """,
                "[true,false,false,null]"
            ),
            ("TrashcanUtil.restoreNode(newPage())", "throws not one of the items"),
            (
                """
                const parent = FolderUtil.createFolder(ResourceLocatorUtil.getSitePage(), 'P');
                const [first] = ['A', 'B'].map((name) => FolderUtil.createFolder(parent, name));
                StructureUtil.moveNode(first, parent);
                Properties.getArray(parent.getNodes(), 'displayName')
                """,
                "['A','B']"
            ),
            ("WebContentUtil.updateContent(newPage('<p>a</p>'), null)", "throws the content is required"),
            (
                """
                const file = newFile('plan.pdf');
                WebContentUtil.resolveToResourceURL(newPage(), 'docs/plan.pdf') === get(file, 'URI')
                """,
                "true"
            ),
            ("TagUtil.getOrCreateTagByName('#snow').name", "snow"),
            ("TagUtil.getOrCreateTagByName('#')", "throws a name is required")
        );
    }

    [Fact]
    public async Task Modules_HaveEveryMemberOfSitevisions()
    {
        var names = """
            ArchiveUtil ArticleUtil ContentFormat ContentRendererBuilder CreateContentFactory DimensionMode DocType
            DocTypeUtil FileIconRenderer FileUtil FolderUtil GeolocationValueBuilder IconUtil ImageLinkRenderer
            ImageRenderer ImageUtil IndexableContentExtractorBuilder IndexableUser IndexingUtil LinkPageUtil
            LinkRenderer LinkTargetBuilder LinkValueBuilder LogUtil MetadataDefinitionUtil MetadataUtil OutputUtil PageUtil
            PublisherBuilder PublishingUtil PublishStatus RedirectUtil RelatedValueBuilder RendererBuilderFactory
            RendererContext Requester RestAppInvokerFactory SourceSetMode StructureUtil TagUtil TemporaryFileNodeBuilder
            TextModuleRendererBuilder TrashcanUtil Utils WebContentUtil WebResourceFactory
            """.Split([' ', '\n']);
        var members = names.SelectMany(name => SitevisionApi.Modules[name].Select(member => new { name, member }));

        await (await ContentCases.On(site, new { members })).Expect(
            ("members.filter(({ name, member }) => !(member in require(name)))", "[]")
        );
    }
}
