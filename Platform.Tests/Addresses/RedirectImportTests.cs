using System.Text;

namespace Platform.Tests.Addresses;

[Trait("Uses", "Storage")]
public sealed class RedirectImportTests(TestSite site) : IClassFixture<TestSite>
{
    private const string Outside = "https://example.org/a";

    [Theory]
    [InlineData("utf-8", "{from},{to}")]
    [InlineData("utf-8", "sep=;\r\nFrån;Till;Kommentar\r\n\r\n{from};{to};a, b\r\n;;\r\n")]
    [InlineData("utf-16", "Old URL\tNew URL\r\n{from}\t{to}\r\n")]
    [InlineData("utf-16BE", "from,to\r \"{from}\" , \"{to}\"\r")]
    [InlineData("windows-1252", "Gammal adress;Ny adress\r\n{from};{to}\r\n")]
    [InlineData("utf-8", "Our redirects\n\nNote,to,Old title,old_url\n\"two\nlines\",{to},A page,{from}\n")]
    [InlineData("utf-8", "Nr;Ny adress;Adress\n1;{to};{from}\nNr;Ny adress;Adress")]
    [InlineData("utf-8", "# A comment\n1;{from};{to}\n2;{from}/;{to}\n")]
    public async Task AFile_IsReadAsSpreadsheetsSaveIt(string charset, string layout)
    {
        var path = $"/{TestSite.Unique("old")}";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset);

        var reply = await site.Import(layout.Replace("{from}", $"{path}/vård").Replace("{to}", Outside), encoding);

        Assert.Equal("1", reply.Expect(200)["added"]);
        Assert.Equal(charset == "windows-1252", reply.Text.Contains("read as Windows-1252"));
        Assert.Equal(Outside, await site.Leads($"{path}/v%C3%A5rd"));
    }

    [Theory]
    [InlineData("from,to\n/first,/x\n\n/admin,/x", "line 4: '/admin' is one of the host's own")]
    [InlineData("sep=;\n/first;/x;\"a\nb\"\n/second", "line 4: The address to redirect to is missing")]
    [InlineData("/first,/b\n/b,/c\n/c,/b", "line 3: '/c' would lead in a loop, by way of '/b'")]
    [InlineData("/first,/x\n/FIRST/,/y", "line 2: '/FIRST/' is the same address as on line 1")]
    [InlineData("/first,/x,\"note\n/second,/y", "line 1: it has a quote that is not closed")]
    [InlineData("from,to\n/first,/x\nold-page,new-page", "line 3: 'old-page' is neither a path")]
    [InlineData("before,after\n/first,/x", "line 1: it has no address")]
    [InlineData("from,to\n", "no redirects")]
    [InlineData("PK\u0003\u0004", "Save it as CSV")]
    public async Task ARefusal_NamesTheLine_AndNothingIsImported(string csv, string cause)
    {
        Assert.Contains(cause, (await site.Import(csv)).Expect(400).Detail);
        Assert.Equal("404", await site.Leads("/first"));
    }

    [Fact]
    public async Task AnImport_SaysWhatChanged_AndWhichLinesDoNotWorkYet()
    {
        var page = await site.Publish();
        await site.Redirect("/same", Outside);
        await site.Redirect("/other", Outside);

        var reply = await site.Import($"/same;{Outside}\n/other;{page.Uri}\n{page.Uri};{page.Uri}\n/a,b;/not-yet");

        Assert.Equal(("2", "1", "1"), (reply["added"], reply["changed"], reply["unchanged"]));
        Assert.Matches("Line 3: A page has that address.* Line 4: The site has no page", reply["warning"]);
        Assert.Equal((page.Uri, "/not-yet"), (await site.Leads("/other"), await site.Leads("/a,b")));
    }

    [Fact]
    public async Task AnExport_HasNoFormula_AndImportsAsItWas()
    {
        var page = await site.Publish(new { name = "=1+1" });
        await site.Redirect("/x;=cmd", page.Id);
        await site.Redirect("/to-draft", await site.Create("pages", new { name = "Draft" }));

        var export = (await site.Admin.Get($"{Redirecting.Api}/export")).Expect(200);

        Assert.Contains("\"/x;'=cmd\",\"/1-1\",\"'=1+1\"\r\n", export.Text);
        var again = (await site.Import(export.Text)).Expect(200);
        Assert.Equal(("0", "0"), (again["added"], again["changed"]));
    }

    [Fact]
    public async Task ManyRedirectsAtOnePath_EachLeadToTheirOwnTarget()
    {
        var rows = Enumerable.Range(0, 2000).Select(id => $"/view.php?action=show&id={id},https://example.org/{id}");

        Assert.Equal("2000", (await site.Import(string.Join('\n', rows)))["added"]);

        Assert.Equal("https://example.org/1999?x", await site.Leads("/view.php?id=1999&x&action=show"));
    }
}
