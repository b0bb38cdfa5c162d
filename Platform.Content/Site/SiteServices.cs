using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Blocks;
using Platform.Content.Changes;
using Platform.Content.Copying;
using Platform.Content.Envision;
using Platform.Content.Library;
using Platform.Content.Likes;
using Platform.Content.Profile;
using Platform.Content.Redirects;
using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Translations;
using Platform.Content.Writing;

namespace Platform.Content.Site;

public static class SiteServices
{
    public static void AddSiteTree(this IServiceCollection services)
    {
        services.AddSingleton<SiteStore>();
        services.AddSingleton<SiteProfile>();
        services.AddSingleton<DraftService>();
        services.AddSingleton<AreaService>();
        services.AddSingleton<PublishingService>();
        services.AddSingleton<StructureService>();
        services.AddSingleton<SectionService>();
        services.AddSingleton<RedirectService>();
        services.AddSingleton<MissingAddresses>();
        services.AddSingleton<CopyService>();
        services.AddSingleton<TranslationService>();
        services.AddSingleton<FileBatches>();
        services.AddSingleton<PageHistory>();
        services.AddSingleton<PageWriteService>();
        services.AddSingleton<ResourceService>();
        services.AddSingleton<EnvisionFiles>();
        services.AddSingleton<LikeStore>();
        services.AddSingleton<ChangeLog>();
    }
}
