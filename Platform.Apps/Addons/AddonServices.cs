using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Logs;
using Platform.Content.AppData;
using Platform.Content.Blocks;
using Platform.Content.Registration;

namespace Platform.Apps.Addons;

public static class AddonServices
{
    public static void AddAddons(this IServiceCollection services)
    {
        services.AddWithContract<IStorageOwners, AddonCatalog>();
        services.AddSingleton<IPlaceableAddons>(provider => provider.GetRequiredService<AddonCatalog>());
        services.AddWithContract<IAddonVariables, AddonVariables>();
        services.AddSingleton<AddonStore>();
        services.AddSingleton<AddonService>();
        services.AddSingleton<AddonDeployer>();
        services.AddSingleton<AddonLogStore>();
    }
}
