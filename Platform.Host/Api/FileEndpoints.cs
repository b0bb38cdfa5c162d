using Platform.Admin;
using Platform.Admin.Uploads;

namespace Platform.Host.Api;

internal static class FileEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group
            .MapGet("", (HttpContext context, NodeViews views) => views.Where(context.Editor(), node => node.IsFile))
            .WithSummary("List the files and images. Change, move, restrict and delete them under /pages");

        group
            .MapPost("", AddAsync)
            .Accepts<Stream>("*/*")
            .WithSummary("Upload a file to a page, by default the start page");

        group.MapPut("/{id}", ReplaceAsync).Accepts<Stream>("*/*").WithSummary("Replace a file's contents");
    }

    private static async Task<NodeView> AddAsync(
        string? name,
        string? parent,
        HttpContext context,
        FileUploads uploads,
        NodeViews views
    ) => views.Of(await uploads.AddAsync(context, name, parent));

    private static async Task<NodeView> ReplaceAsync(
        string id,
        HttpContext context,
        FileUploads uploads,
        NodeViews views
    ) => views.Of(await uploads.ReplaceAsync(context, id));
}
