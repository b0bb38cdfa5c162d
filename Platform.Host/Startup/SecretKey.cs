using System.Security.Cryptography;
using System.Text;
using Platform.Content;

namespace Platform.Host.Startup;

/// <summary>The one secret that is kept outside the database. Every key is derived from it.</summary>
internal sealed class SecretKey(string secret)
{
    private const int MinimumLength = 32;

    /// <param name="configured">Null generates <c>secret.key</c> in the data folder, or reads the one that is there.</param>
    public static SecretKey Load(string? configured, DataFolder data)
    {
        var file = Path.Combine(data.Path, "secret.key");
        if (string.IsNullOrEmpty(configured) && !File.Exists(file))
        {
            Generate(file);
        }

        var (source, secret) = string.IsNullOrEmpty(configured) ? (file, File.ReadAllText(file).Trim()) : ("Platform__SecretKey", configured);
        return secret.Length >= MinimumLength ? new SecretKey(secret) : throw new RefusedException(Refusal.Invalid, $"{source} must hold at least {MinimumLength} characters.");
    }

    public byte[] Derive(string purpose) => HKDF.DeriveKey(HashAlgorithmName.SHA256, Encoding.UTF8.GetBytes(secret), 32, info: Encoding.UTF8.GetBytes(purpose));

    // Written aside and moved, so that a crash cannot leave half a key.
    private static void Generate(string file)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using (var stream = new FileStream($"{file}.new", options))
        {
            stream.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(64, lowercase: true)));
            stream.Flush(flushToDisk: true);
        }

        File.Move($"{file}.new", file);
    }
}
