using Platform.Content.Users;

namespace Platform.Content.Rights;

/// <summary>The users and groups that a page names, for itself and all below it. It is stored as JSON.</summary>
public sealed record SectionEditors(string[] AuthorIds, string[] PublisherIds)
{
    public EditRight RightOf(Account account)
    {
        if (account.IsAnyOf(PublisherIds))
        {
            return EditRight.Publisher;
        }

        return account.IsAnyOf(AuthorIds) ? EditRight.Author : EditRight.None;
    }
}
