using Microsoft.Extensions.Options;
using Platform.Admin.Operations;
using Platform.Admin.Wording;
using Platform.Content.AppData;

namespace Platform.Admin.Addons;

internal sealed record UsageRow(string Name, long Bytes, Quota Quota)
{
    public string Used => Sizes.Of(Bytes);

    public string Allowed => Quota.Bytes == 0 ? Words.Of("Addons.NoQuota") : Sizes.Of(Quota.Bytes);

    public bool IsNearlyFull => Quota.Bytes > 0 && Bytes >= Quota.Bytes * Quota.NearlyFull;

    public string Share => Quota.Bytes == 0 ? "" : $"{Bytes * 100 / Quota.Bytes} %";
}

internal sealed class UsageModel(StorageUsage usage, IOptions<QuotaOptions> quotas) : AddonPage
{
    public IReadOnlyList<UsageRow> Rows { get; private set; } = [];

    public async Task OnGetAsync()
    {
        var used = await usage.ReadAsync(Addon.StorageOwner);
        Rows =
        [
            Row("kv", used.KvBytes, QuotaKind.Kv),
            Row(Words.Of("Addons.DataStores"), used.StoreBytes, QuotaKind.Store),
            Row(Words.Of("Library.Title"), used.FileBytes, QuotaKind.File),
            Row(Words.Of("Tree.Title"), used.PageBytes, QuotaKind.Page),
        ];
    }

    private UsageRow Row(string name, long bytes, QuotaKind kind) =>
        new(name, bytes, quotas.Value.For(Addon.Name, kind));
}
