using Platform.Content.Site;

namespace Platform.Content.Translations;

/// <summary>Holds a saved draft to the rules of a set: it has one original, and one page in each language.</summary>
internal static class TranslationLinks
{
    /// <param name="node">As it was before the save.</param>
    /// <returns>The draft to save, which names the set's original whichever of its pages was given.</returns>
    public static PageContent Checked(SiteChange change, SiteNode node, PageContent draft)
    {
        if (draft.TranslationOf != node.Draft.TranslationOf)
        {
            draft = Linked(change, node, draft);
        }

        if (draft.TranslationOf != node.Draft.TranslationOf || draft.Language != node.Draft.Language)
        {
            var language = change.Tree.LanguageOf(node, draft);
            RequireFree(change, TranslationSets.SetIdOf(node, draft), language, exceptId: node.Id);
        }

        return draft;
    }

    /// <summary>For a node that has just been made.</summary>
    public static SiteNode Checked(SiteChange change, SiteNode node)
    {
        if (node.Draft.TranslationOf is null)
        {
            return node;
        }

        var draft = Checked(change, node with { Draft = node.Draft.WithoutOriginal() }, node.Draft);
        return change.Put(node with { Draft = draft, Published = node.HasDraft ? null : draft });
    }

    /// <summary>A page that has left the set in its draft keeps its place until that is published.</summary>
    public static void RequireFree(SiteChange change, string setId, string language, string? exceptId = null)
    {
        var tree = change.Tree;
        var holder = tree
            .Translations.IdsOf(setId)
            .Add(setId)
            .Where(id => id != exceptId)
            .Select(tree.Find)
            .FirstOrDefault(node => node is not null && !tree.IsInTrash(node) && Holds(node));
        if (holder is null)
        {
            return;
        }

        var name = Languages.NameOf(language);
        if (holder.Id == setId)
        {
            throw Invalid($"The original is itself in {name} ({language}). A translation needs another language.");
        }

        var which = change.Rights.Seen(tree, holder) is { } seen ? $"It is '{seen.Name}', at {holder.Uri}." : "";
        throw new RefusedException(Refusal.Conflict, $"There already is a translation into {name}. {which}".TrimEnd());

        bool Holds(SiteNode node)
        {
            var contents = node.Id == setId ? [node.Draft] : node.Contents().Where(each => each.TranslationOf == setId);
            return contents.Any(content => Languages.AreSame(tree.LanguageOf(node, content), language));
        }
    }

    /// <summary>An earlier version comes back without its link if the original is gone.</summary>
    public static string? Restorable(SiteChange change, SiteNode node, string? originalId)
    {
        var isThere = change.Tree.Find(originalId) is { } original && !change.Tree.IsInTrash(original);
        return isThere || originalId == node.Draft.TranslationOf ? originalId : null;
    }

    public static RefusedException NoFiles() => Invalid("A file has no translations. Pages in all languages share it.");

    private static RefusedException Invalid(string message) => new(Refusal.Invalid, message);

    private static PageContent Linked(SiteChange change, SiteNode node, PageContent draft)
    {
        if (draft.TranslationOf is not { } givenId)
        {
            return draft.WithoutOriginal();
        }

        var tree = change.Tree;
        var setId = SetIdOf(change, givenId);
        CheckMayJoin(tree, node, setId);
        if (setId == node.Draft.TranslationOf)
        {
            return draft with { TranslationOf = setId };
        }

        var original = tree.Find(setId);
        var basis = original is null
            ? null
            : TranslationBasis.Of(original, change.Rights.Seen(tree, original) ?? original.Draft);
        return draft with { TranslationOf = setId, TranslatedFrom = basis };
    }

    // One that they may not read is refused like one that does not exist.
    private static string SetIdOf(SiteChange change, string givenId)
    {
        var given = change.Tree.Find(givenId);
        if (given is null || change.Rights.Seen(change.Tree, given) is not { } content)
        {
            throw Invalid($"There is no page with the id '{givenId}' to be a translation of.");
        }

        return given.IsFile ? throw NoFiles() : TranslationSets.SetIdOf(given, content);
    }

    private static void CheckMayJoin(SiteTree tree, SiteNode node, string setId)
    {
        if (node.IsFile)
        {
            throw NoFiles();
        }

        if (setId == node.Id)
        {
            throw Invalid("A page cannot be a translation of itself, or of one of its own translations.");
        }

        if (node.ParentId is null)
        {
            throw Invalid("The start page is always an original. Make the other page a translation of it instead.");
        }

        if (tree.Translations.IdsOf(node.Id).Any(id => !tree.IsInTrash(tree.Get(id))))
        {
            throw Invalid("The page has translations of its own. Make the other page a translation of it instead.");
        }
    }
}
