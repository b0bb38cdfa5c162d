using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Translations;

/// <summary>Starts translations, and keeps track of how far behind their originals they are.</summary>
public sealed class TranslationService(SiteStore store, PageHistory history)
{
    private const int MaxVersionsSearched = 500;

    /// <summary>It needs the right to read the page, and to create one where the translation belongs.</summary>
    /// <returns>The new draft.</returns>
    public Task<SiteNode> TranslateAsync(string id, string? language) =>
        store.ChangeAsync(change =>
        {
            var source = Readable(change, id);
            if (source.IsFile)
            {
                throw TranslationLinks.NoFiles();
            }

            return new TranslatedCopy(change, ValidTag(language)).Of(source);
        });

    /// <summary>It is no change of the draft, so there is nothing to publish afterwards.</summary>
    /// <param name="seen">The fingerprint of the original that the caller looked at. Null takes it as it is now.</param>
    public Task<SiteNode> MarkUpToDateAsync(string id, string? seen = null) =>
        store.ChangeAsync(change =>
        {
            var page = change.Editable(id);
            var original = change.Tree.Find(page.Draft.TranslationOf)
                ?? throw new RefusedException(Refusal.Conflict, $"'{page.Draft.Name}' has no original to follow.");
            var basis = TranslationBasis.Of(original, original.Published ?? original.Draft);
            if (seen is not null && seen != basis.Translated)
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    "The original has been published again since you looked. Read the changes once more."
                );
            }

            change.Audit("marked as up to date", page.Label);
            return change.Put(page with { Draft = page.Draft with { TranslatedFrom = basis } });
        });

    /// <summary>The version in the original's history that a page was translated from.</summary>
    /// <returns>Null if it is gone, or not for this editor to see.</returns>
    public async Task<PageVersion?> TranslatedVersionAsync(SiteNode page, Account? editor)
    {
        var tree = store.Tree;
        var original = tree.Find(page.Draft.TranslationOf);
        if (original is null || page.Draft.TranslatedFrom is not { } basis || tree.SeenBy(editor, original) is null)
        {
            return null;
        }

        var seesDrafts = tree.MayEdit(editor, original);
        var versions = await history.ReadAsync(original.Id, count: MaxVersionsSearched);
        versions.RemoveAll(version => !seesDrafts && version.Kind != RevisionKind.Published);
        return With(basis.Translated) ?? With(basis.Published);

        PageVersion? With(string? fingerprint) =>
            versions.Find(version => TranslationBasis.FingerprintOf(version.Content) == fingerprint);
    }

    private static SiteNode Readable(SiteChange change, string id)
    {
        var node = change.Tree.Get(id);

        // Editable says why not: it is someone else's, or in the trashcan.
        return change.Rights.Seen(change.Tree, node) is null ? change.Editable(id) : node;
    }

    private static string ValidTag(string? language)
    {
        var tag = language?.Trim() ?? "";
        return PageEdit.IsLanguageTag(tag)
            ? tag
            : throw new RefusedException(
                Refusal.Invalid,
                "Give the language to translate into as a tag, such as en or sv-SE."
            );
    }
}
