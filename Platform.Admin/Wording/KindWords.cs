using Platform.Content.Resources;

namespace Platform.Admin.Wording;

/// <summary>
/// The words for each kind of site resource, from <c>Kinds.resx</c>. A kind has whole sentences of its own, since
/// Swedish inflects them by its gender.
/// </summary>
internal static class KindWords
{
    /// <param name="part">Title, Purpose, New, None, Save, Delete, Saved or Deleted.</param>
    public static string Of(ResourceKind kind, string part) => Words.Of($"Kinds.{kind.Key}.{part}");

    public static string LabelOf(ResourceKind kind, ResourceField field) => Of(kind, $"{field.Name}.Label");

    public static string HintOf(ResourceKind kind, ResourceField field) => Of(kind, $"{field.Name}.Hint");

    /// <summary>Each field's label and hint, which a refusal repeats in English.</summary>
    public static IEnumerable<(string English, string Translated)> FieldTexts(string language)
    {
        foreach (var kind in ResourceKinds.All)
        {
            foreach (var field in kind.Fields)
            {
                yield return (field.Label, Words.InLanguage(language, () => LabelOf(kind, field)));
                yield return (field.Hint, Words.InLanguage(language, () => HintOf(kind, field)));
            }
        }
    }

    /// <summary>A choice that is no word, such as <c>h1</c>, stands as it is.</summary>
    public static string OfChoice(string choice) => Words.Find($"Kinds.Choice.{choice}") ?? choice;
}
