using Microsoft.Playwright;

namespace Platform.Tests.Support;

internal static class DroppedFiles
{
    /// <summary>Drops or pastes files on the top of an element.</summary>
    /// <param name="kind">drop or paste.</param>
    /// <param name="names">One that ends in png holds a small PNG, one that starts with empty nothing, and others a word.</param>
    public static Task Receive(this ILocator target, string kind, params string[] names) =>
        target.EvaluateAsync(
            """
            (target, { kind, names, png }) => {
              const transfer = new DataTransfer();
              const image = Uint8Array.from(atob(png), (each) => each.charCodeAt(0));
              for (const name of names) {
                const content = name.endsWith('png') ? image : 'Words';
                transfer.items.add(new File(name.startsWith('empty') ? [] : [content], name));
              }
              const { left, top } = target.getBoundingClientRect();
              const common = { bubbles: true, cancelable: true };
              target.dispatchEvent(kind === 'paste'
                ? new ClipboardEvent(kind, { ...common, clipboardData: transfer })
                : new DragEvent(kind, { ...common, dataTransfer: transfer, clientX: left + 1, clientY: top + 1 }));
            }
            """,
            new
            {
                kind,
                names,
                png = Convert.ToBase64String(Samples.Png),
            }
        );
}
