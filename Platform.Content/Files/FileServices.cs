using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Platform.Content.Images;
using Platform.Content.Registration;

namespace Platform.Content.Files;

public static class FileServices
{
    public static void AddFiles(
        this IServiceCollection services,
        string scaledFolder,
        Func<IServiceProvider, byte[]> scalingKey
    )
    {
        services.AddSettings<ImageOptions>("Images");
        services.AddSingleton<FileService>();
        services.AddSingleton<FileInspector>();
        services.AddSingleton<ImageUpgrade>();
        services.AddSingleton<BlobReader>();
        services.AddSingleton<BlobWriter>();
        services.AddSingleton(provider => new ScaledImages(scalingKey(provider)));
        services.AddSingleton(provider => new ImageCopies(
            provider.GetRequiredService<FileService>(),
            provider.GetRequiredService<ScaledImages>(),
            scaledFolder,
            provider.GetRequiredService<IOptions<ImageOptions>>().Value,
            provider.GetRequiredService<TimeProvider>()
        ));
    }
}
