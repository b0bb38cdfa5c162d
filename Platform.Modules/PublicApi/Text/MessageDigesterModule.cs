using System.Security.Cryptography;
using System.Text;
using Jint;
using Platform.Apps.Bindings;
using Platform.Apps.Inputs;

namespace Platform.Modules.PublicApi.Text;

internal static class MessageDigesterModule
{
    private static readonly HostShape DigesterShape = new HostShape("MessageDigester", Reads.Fixed)
        .Method("getAlgorithm", call => Self(call).Algorithm.Replace("SHA", "SHA-", StringComparison.Ordinal))
        .Command("updateByte", call => Self(call).Bytes.Add((byte)(int)call[0].ToNumber()))
        .Command("updateBytes", call => Self(call).Bytes.AddRange(call[0].IsString() ? Encoding.UTF8.GetBytes(call[0].ToText()) : EndecUtilModule.BytesIn(call, 0)))
        .Method("digest", call =>
        {
            var hash = CryptographicOperations.HashData(new HashAlgorithmName(Self(call).Algorithm), [.. Self(call).Bytes]);
            Self(call).Bytes.Clear();
            return EndecUtilModule.JavaBytes(hash);
        });

    public static HostShape Declare() => new HostShape("MessageDigesterFactory", Reads.Fixed)
        .Each(["MD5", "SHA1", "SHA256", "SHA512"], (shape, algorithm) => shape.Method($"get{algorithm}", call => DigesterShape.Create(call.Invocation.Engine, new Digester(algorithm, []))));

    private static Digester Self(HostCall call) => HostShape.Self<Digester>(call);

    private sealed record Digester(string Algorithm, List<byte> Bytes);
}
