using System.Security.Cryptography;

namespace Platform.Content.Credentials;

/// <summary>Codes that each stand in once for a lost phone or passkey. They are too long to need a slow hash.</summary>
internal static class RecoveryCodes
{
    private const int Count = 10;
    private const string Unmistakable = "abcdefghjkmnpqrstuvwxyz23456789";

    public static async Task<string[]> ReplaceAsync(FactorValues values)
    {
        string[] codes = [.. Enumerable.Range(0, Count).Select(_ => $"{Part()}-{Part()}-{Part()}-{Part()}")];
        await values.WriteAsync(FactorValues.RecoveryCodes, string.Join(' ', codes.Select(HashOf)));
        return codes;

        static string Part() => RandomNumberGenerator.GetString(Unmistakable, 4);
    }

    public static async Task<int> CountAsync(FactorValues values) =>
        Split(await values.ReadAsync(FactorValues.RecoveryCodes) ?? "").Length;

    public static async Task<bool> TryUseAsync(FactorValues values, string code)
    {
        var stored = await values.ReadAsync(FactorValues.RecoveryCodes) ?? "";
        var hashes = Split(stored).ToList();
        return hashes.Remove(HashOf(code))
            && await values.TryReplaceAsync(FactorValues.RecoveryCodes, stored, string.Join(' ', hashes));
    }

    private static string[] Split(string hashes) => hashes.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string HashOf(string code) =>
        SecretHash.Of(string.Concat(code.Where(char.IsLetterOrDigit)).ToLowerInvariant());
}
