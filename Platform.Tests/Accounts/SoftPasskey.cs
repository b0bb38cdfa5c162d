using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Tests.Accounts;

/// <summary>A passkey for <c>localhost</c> that, like those that phones share, has no counter.</summary>
internal sealed class SoftPasskey : IDisposable
{
    public const string Form = "[data-passkey]";

    private const byte Present = 0x01;
    private const byte Verified = 0x04;
    private const byte HasKey = 0x40;

    private readonly ECDsa _key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
    private readonly byte[] _id = RandomNumberGenerator.GetBytes(16);
    private string _userHandle = "";

    /// <summary>From the page that lists the user's second factors.</summary>
    public async Task AddTo(FormUser user)
    {
        var (options, challenge) = await Prompt(user);
        _userHandle = options["user"]!["id"]!.ToString();
        var point = _key.ExportParameters(includePrivateParameters: false).Q;

        // In CBOR: an ES256 key, and then { fmt: "none", attStmt: {}, authData }.
        byte[] key = [.. Convert.FromHexString("a5010203262001215820"), .. point.X!, 0x22, 0x58, 0x20, .. point.Y!];
        byte[] data = [.. DataWith(Present | Verified | HasKey), .. new byte[16], 0, 16, .. _id, .. key];
        var start = Convert.FromHexString("a363666d74646e6f6e656761747453746d74a068617574684461746158");
        var response = new
        {
            clientDataJSON = Text(ClientData("create", options, user.Origin)),
            attestationObject = Text([.. start, (byte)data.Length, .. data]),
        };
        (await user.Submit(Form, ("passkey", Credential(response)), challenge, ("label", "Phone"))).Expect(200);
    }

    /// <summary>The fields for the sign-in page's passkey form.</summary>
    public async Task<(string, string)[]> Answer(FormUser user, string? origin = null, bool withPin = true)
    {
        var (options, challenge) = await Prompt(user);
        var data = DataWith(withPin ? Present | Verified : Present);
        var client = ClientData("get", options, origin ?? user.Origin);
        byte[] signed = [.. data, .. SHA256.HashData(client)];
        var response = new
        {
            clientDataJSON = Text(client),
            authenticatorData = Text(data),
            signature = Text(_key.SignData(signed, HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence)),
            userHandle = _userHandle,
        };
        return [("passkey", Credential(response)), challenge];
    }

    public async Task<Reply> SignIn(FormUser user, string page = "/sign-in")
    {
        await user.Open(page);
        return await user.Submit(Form, await Answer(user));
    }

    public void Dispose() => _key.Dispose();

    private static string Text(byte[] bytes) => Base64Url.EncodeToString(bytes);

    private static byte[] DataWith(int flags) => [.. SHA256.HashData("localhost"u8), (byte)flags, 0, 0, 0, 0];

    private static byte[] ClientData(string ceremony, JsonNode options, string origin)
    {
        var challenge = options["challenge"]!.ToString();
        return Encoding.UTF8.GetBytes(
            JsonSerializer.Serialize(
                new
                {
                    type = $"webauthn.{ceremony}",
                    challenge,
                    origin,
                }
            )
        );
    }

    private static async Task<(JsonNode Options, (string, string) Challenge)> Prompt(FormUser user)
    {
        var prompt = (await user.Post(user.Find(Form).GetAttribute("data-prompt")!, Form)).Expect(200);
        return (JsonNode.Parse(prompt["options"])!, ("challenge", prompt["challenge"]));
    }

    private string Credential(object response) =>
        JsonSerializer.Serialize(
            new
            {
                id = Text(_id),
                type = "public-key",
                clientExtensionResults = new { },
                response,
            }
        );
}
