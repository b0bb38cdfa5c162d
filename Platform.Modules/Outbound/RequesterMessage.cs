using System.Text;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Apps.Outbound;
using Platform.Apps.Text;

namespace Platform.Modules.Outbound;

/// <summary>Makes the request that <c>Requester</c>'s options describe.</summary>
internal static class RequesterMessage
{
    private const string Form = "application/x-www-form-urlencoded";

    public static OutboundRequest Of(string method, string address, JsValue options)
    {
        var data = options.Member("data");
        var inQuery = method is "GET" or "HEAD" || (method == "DELETE" && !options.Member("deleteOptions").Member("sendDataAsBody").IsTruthy() && !options.Member("sendDataAsBody").IsTruthy());
        if (!Uri.TryCreate(inQuery && !data.IsNullish() ? UrlEncoding.AppendQuery(address, Encoded(data, null)) : address, UriKind.Absolute, out var url))
        {
            throw new OutboundException("ERR_INVALID_URL", "The address is not an absolute URL.");
        }

        var headers = options.Member("headers").Entries().Where(header => !header.Value.IsNullish()).Select(header => KeyValuePair.Create(header.Key, header.Value.ToText())).ToList();
        var (body, type) = inQuery ? (null, null) : BodyOf(data, options);

        // A multipart body cannot be read without the boundary in its own type.
        headers.RemoveAll(header => type?.StartsWith("multipart/", StringComparison.Ordinal) == true && header.Key.Equals("Content-Type", StringComparison.OrdinalIgnoreCase));
        AddUnlessGiven("Content-Type", type);
        AddUnlessGiven("Accept", options.Member("dataType") is var wanted && (wanted.IsNullish() || wanted.ToText() == "json") ? "application/json, */*;q=0.8" : "*/*");
        return new OutboundRequest(method, url, headers, body, FollowRedirects: method is "GET" or "HEAD");

        void AddUnlessGiven(string name, string? value)
        {
            if (value is not null && !headers.Exists(header => header.Key.Equals(name, StringComparison.OrdinalIgnoreCase)))
            {
                headers.Add(new(name, value));
            }
        }
    }

    /// <summary>An array repeats its key, and an object is sent as JSON.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Pairs(JsValue data) =>
        from member in data.Entries()
        from value in member.Value.OneOrMany()
        where !value.IsNullish()
        select KeyValuePair.Create(member.Key, NodeObject.DataOf(value)?.Id ?? (value.IsPlain() ? value.ToJson() ?? "" : value.ToText()));

    private static string Encoded(JsValue data, Encoding? charset) => data is JsString ? data.ToText() : string.Join('&', Pairs(data).Select(pair => $"{Escape(pair.Key, charset)}={Escape(pair.Value, charset)}"));

    private static string Escape(string text, Encoding? charset) => charset is null or UTF8Encoding ? Uri.EscapeDataString(text) : System.Web.HttpUtility.UrlEncode(text, charset);

    private static (byte[]?, string?) BodyOf(JsValue data, JsValue options)
    {
        var type = options.Member("contentType") is var given && given.IsTruthy() ? given.ToText() : Form;
        var charset = (MediaTypes.CharsetOf(type) is { } name ? TextDecoding.EncodingNamed(name) : null) ?? Encoding.UTF8;
        var bare = MediaTypes.WithoutParameters(type);
        if (bare == "multipart/form-data")
        {
            return Multipart(data, options.Member("files"));
        }

        var text = data.IsNullish() ? "" : bare == Form ? Encoded(data, charset) : data is JsString ? data.ToText() : data.ToJson() ?? "";
        return (charset.GetBytes(text), bare.StartsWith("text/", StringComparison.Ordinal) ? MediaTypes.WithCharset(type) : type);
    }

    private static (byte[], string) Multipart(JsValue data, JsValue files)
    {
        using var form = new MultipartFormDataContent(Guid.NewGuid().ToString("N")) { HeaderEncodingSelector = (_, _) => Encoding.UTF8 };
        foreach (var (name, value) in Pairs(data))
        {
            Add(new StringContent(value), $"name={Quoted(name)}");
        }

        foreach (var (name, given) in files.Entries().SelectMany(member => member.Value.OneOrMany().Select(value => (member.Key, value))))
        {
            var file = NodeObject.DataOf(given)?.File ?? throw new OutboundException("ERR_INVALID_ARG_TYPE", $"files.{name} is not a file node.");
            var part = new StreamContent(file.Open());
            part.Headers.TryAddWithoutValidation("Content-Type", file.ContentType);
            Add(part, $"name={Quoted(name)}; filename={Quoted(file.Name)}");
        }

        using var bytes = new MemoryStream();
        form.CopyTo(bytes, null, default);
        return (bytes.ToArray(), form.Headers.ContentType!.ToString());

        // As browsers write them, which is what servers read.
        void Add(HttpContent part, string names)
        {
            part.Headers.TryAddWithoutValidation("Content-Disposition", $"form-data; {names}");
            ((MultipartContent)form).Add(part);
        }

        static string Quoted(string name) => $"\"{string.Concat(name.Select(letter => letter is '"' or '\\' or '\r' or '\n' ? Uri.HexEscape(letter) : letter.ToString()))}\"";
    }
}
