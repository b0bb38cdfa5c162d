using System.Text;
using System.Text.Json.Nodes;
using CsCheck;
using Platform.Apps.Bundles;
using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Images;
using Platform.Host.CommandLine.Local;

namespace Platform.Tests.Resilience;

/// <summary>
/// Whatever they are given, our own parsers give a result or name the cause. What they can round-trip comes back the
/// same.
/// </summary>
public sealed class ParserPropertyTests
{
    private const int Cases = 1500;

    private static readonly Gen<string> Texts = Made(
        "a",
        "Z",
        "0",
        " ",
        "å",
        "😀",
        "%",
        "+",
        "&",
        "=",
        "\"",
        "'",
        "#",
        "\n",
        "\\",
        "/"
    );

    [Fact]
    public void QueryString_RoundTrips() =>
        Each(Texts.Select(Texts), pair =>
            Assert.Equal(
                [new(pair.Item1, pair.Item2)],
                UrlEncoding.ParsePairs(
                    $"{Uri.EscapeDataString(pair.Item1)}={Uri.EscapeDataString(pair.Item2)}",
                    "query"
                )
            )
        );

    [Fact]
    public void QueryString_IsReadOrRefused() =>
        Each(Made("%", "%2", "%C3", "%A5", "%00", "=", "&", "+", "a", "å"), text =>
            ReadsOrRefuses(() => UrlEncoding.ParsePairs(text, "query"))
        );

    [Fact]
    public void Text_IsTheSameInEveryMarkedEncoding() =>
        Each(Texts, text =>
            Assert.All(new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 }, encoding =>
                Assert.Equal(text, TextDecoding.Decode([.. encoding.Preamble, .. encoding.GetBytes(text)]))
            )
        );

    [Fact]
    public void BundlePath_NeverLeadsOut() =>
        Each(Made("..", ".", "/", "a", "//"), path =>
            Assert.DoesNotContain("..", BundlePaths.Combine("resource/", path)?.Split('/') ?? [])
        );

    [Fact]
    public void Zip_WithChangedBytes_GivesTheSameContentsOrIsRefused()
    {
        var bundle = Bundle.Versioned("1");
        Each(Mutations(bundle.Zip()), zip =>
            ReadsOrRefuses(() =>
                Assert.All(BundleZip.Unpack(zip).Values, bytes =>
                    Assert.True(bytes.Length == 0 || bundle.Files.Values.Any(bytes.SequenceEqual))
                )
            )
        );
    }

    [Fact]
    public void Manifest_IsReadOrRefused() =>
        Each(
            OneOf("id", "version", "type", "name", "requiredLibs", "bundled", "storage", "maxUploadSizeInMB", "\\ud800")
                .Select(
                    OneOf("1", "null", "[]", "{\"react\": {}}", "\"\\ud800\"", "{\"\\ud800\": 1}", "\"web\"", "1e999")
                )
                .Array[0, 6],
            members =>
                ReadsOrRefuses(() =>
                    ManifestReader.Read(
                        Encoding.UTF8.GetBytes(
                            $"{{{string.Join(',', members.Select(member => $"\"{member.Item1}\": {member.Item2}"))}}}"
                        )
                    )
                )
        );

    [Fact]
    public void ImageSize_OfAnyBytes_DoesNotThrow() =>
        Each(
            Gen.OneOf(
                Mutations(Samples.Png),
                Gen.Byte.Array[0, 60].Select(byte[] (rest) => [0xFF, 0xD8, 0xFF, .. rest])
            ),
            bytes => ReadsOrRefuses(() => ImageHeader.SizeOf(bytes))
        );

    [Fact]
    public void EnvFile_IsReadOrRefused()
    {
        using var folder = new TempFolder();
        var file = Path.Combine(folder.Path, ".env");
        Each(Made("A", "=", "export ", "\"", "'", "`", "#", " ", "\n", "\r\n", "\\", "$A"), text =>
        {
            File.WriteAllText(file, text);
            ReadsOrRefuses(() => EnvFile.Read(file));
        });
    }

    [Fact]
    public async Task WhatScriptsParse_IsReadOrRefused()
    {
        await using var site = await TestSite.Start("Limits:ScriptMegabytes=4096", "Limits:ScriptSeconds=120");
        var (app, inputs) = (
            await site.Install(
                Bundle.Rest("parsers").Manifest("storage", new JsonObject { ["collectionDataStore"] = "notes" })
            ),
            new List<string>()
        );
        Each(
            Made(
                "a",
                "y",
                "M",
                "d",
                "X",
                "'",
                "1",
                "99999999999",
                "-",
                "+",
                ":",
                "/",
                "*",
                "(",
                ")",
                "[",
                "]",
                "{",
                "}",
                "?",
                "\\",
                "\"",
                "~",
                "^",
                " ",
                " TO ",
                "NOW",
                "DAYS",
                "@",
                "%",
                "http://"
            ),
            inputs.Add
        );

        var reply = await app.Send("POST", "/", new { inputs });
        Assert.True(reply.Text == "[]", $"{reply.Text} {(await app.Logs()).LastOrDefault()}");
        foreach (var query in inputs.Take(100))
        {
            Assert.InRange(
                (await app.Get($"/query?{Uri.EscapeDataString(query)}=1&{Uri.EscapeDataString(query)}[]=2")).Status,
                200,
                400
            );
        }
    }

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<string> Made(params string[] pieces) => OneOf(pieces).Array[0, 12].Select(string.Concat);

    private static Gen<byte[]> Mutations(byte[] whole) =>
        Gen.Int[0, whole.Length - 1]
            .Select(Gen.Byte)
            .Array[1, 3]
            .Select(changes =>
            {
                var changed = whole.ToArray();
                Array.ForEach(changes, change => changed[change.Item1] = change.Item2);
                return changed;
            });

    /// <summary>CsCheck's own seed fixes only the first case, so they are all drawn from one generator.</summary>
    private static void Each<T>(Gen<T> cases, Action<T> check)
    {
        var random = new PCG(1, 20_270_101);
        for (var count = 0; count < Cases; count++)
        {
            var value = cases.Generate(random, null, out _);
            Assert.True(Record.Exception(() => check(value)) is not { } failure || Fail(value, failure));
        }

        static bool Fail(T value, Exception failure) =>
            throw new InvalidOperationException($"For {Check.Print(value)}", failure);
    }

    private static void ReadsOrRefuses(Action read)
    {
        if (Record.Exception(read) is { } failure)
        {
            Assert.True(failure is RefusedException or TextException && failure.Message.Length > 0, failure.ToString());
        }
    }
}
