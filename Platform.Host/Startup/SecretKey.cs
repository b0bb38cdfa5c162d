using System.Security.Cryptography;
using System.Text;
using Platform.Content;

namespace Platform.Host.Startup;

/// <summary>The one secret that is kept outside the database. Every key is derived from it.</summary>
internal sealed class SecretKey(string secret)
{
    public const string FileName = "secret.key";

    private const int MinimumLength = 32;

    /// <param name="configured">Null generates <c>secret.key</c> in the data folder, or reads the one that is there.</param>
    public static SecretKey Load(string? configured, string dataFolder, bool isShared)
    {
        if (isShared && string.IsNullOrEmpty(configured))
        {
            throw new RefusedException(Refusal.Invalid, $"With PostgreSQL, set Platform__SecretKey to the same {MinimumLength} or more characters on every node.");
        }

        var file = Path.Combine(dataFolder, FileName);
        if (string.IsNullOrEmpty(configured) && !File.Exists(file))
        {
            Write(file, RandomNumberGenerator.GetHexString(64, lowercase: true));
        }

        var (source, secret) = string.IsNullOrEmpty(configured) ? (file, File.ReadAllText(file).Trim()) : ("Platform__SecretKey", configured);
        return secret.Length >= MinimumLength ? new SecretKey(secret) : throw new RefusedException(Refusal.Invalid, $"{source} must hold at least {MinimumLength} characters.");
    }

    /// <summary>Tells keys apart without revealing them.</summary>
    public string Fingerprint => ContentHash.Of(Derive("fingerprint"));

    public string Reveal() => secret;

    public byte[] Derive(string purpose) => HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(secret), 32, info: Encoding.UTF8.GetBytes(purpose));

    // Written aside and moved, so that a crash cannot leave half a key.
    public static void Write(string file, string secret)
    {
        using (var stream = DataFolder.CreatePrivateFile($"{file}.new"))
        {
            stream.Write(Encoding.UTF8.GetBytes(secret));
            stream.Flush(flushToDisk: true);
        }

        File.Move($"{file}.new", file, overwrite: true);
    }
}
