using System.Text.Json;
using Platform.Apps.Text;

namespace Platform.Apps.Bundles;

internal static class BundleJson
{
    public static JsonElement ReadObject(string path, byte[] bytes)
    {
        try
        {
            return TextDecoding.ParseJsonFile(bytes) is { ValueKind: JsonValueKind.Object } root
                ? root
                : throw new TextException("The file must hold a JSON object.", 1);
        }
        catch (TextException mistake)
        {
            throw new BundleException(BundleProblem.In(path, mistake));
        }
    }
}
