using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Shared;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.People;

/// <summary>A page about one user, with the forms in <c>_Profile.cshtml</c>.</summary>
internal abstract class ProfilePage(UserDirectory directory, TokenService tokens, ProfileService profiles)
    : TokenOwnerPage(directory, tokens)
{
    public DropZone PictureZone =>
        new(
            $"{Request.Path}?handler=Picture",
            Words.Of("Profile.DropPicture"),
            PictureUploads.MaxBytes,
            PictureUploads.TooLarge,
            "image/png,image/jpeg,image/webp,image/gif"
        );

    /// <summary>An unticked box sends nothing, so each has a hidden field before it.</summary>
    public bool IsTicked(string field, bool stored) => Entered(field, stored.ToString()) == bool.TrueString;

    public Task<IActionResult> OnPostProfileAsync()
    {
        var change = new ProfileChange
        {
            GivenName = Entered("givenName"),
            Surname = Entered("surname"),
            Title = Entered("title"),
            Department = Entered("department"),
            Telephone = Entered("telephone"),
            Mobile = Entered("mobile"),
            Description = Entered("description"),
            Hidden = IsTicked("hidden", Owner.Profile.Hidden),
            Disabled = IsTicked("disabled", Owner.Profile.Disabled),
        };
        return ChangeAsync(() => profiles.ChangeAsync(Owner, change), Words.Of("Profile.Saved"));
    }

    public Task<IActionResult> OnPostLanguageAsync(string? language) =>
        ChangeAsync(async () =>
        {
            await profiles.ChangeAsync(Owner, new ProfileChange { Language = language ?? "" });

            // It is read on the next page, which may be in another language than this request.
            return Words.InLanguage(HttpContext.UiLanguage(), () => Words.Of("Language.Saved"));
        });

    public async Task<IActionResult> OnPostPictureAsync()
    {
        await profiles.SetPictureAsync(Owner, await PictureUploads.ReadAsync(HttpContext));
        TempData[NoticeKey] = Words.Of("Profile.PictureSaved");
        return GoTo(Request.Path.ToUriComponent());
    }

    public Task<IActionResult> OnPostRemovePictureAsync() =>
        ChangeAsync(() => profiles.RemovePictureAsync(Owner), Words.Of("Profile.PictureRemoved"));
}
