namespace Platform.Admin.Account;

/// <summary>None of these says anything about an account.</summary>
public enum ResetAnswer
{
    Taken,

    /// <summary>There is no mail server, so an administrator must pass the mail on.</summary>
    InOutbox,

    /// <summary>The site does not know its own address.</summary>
    Unavailable,
    TooMany,
}

/// <summary>"Forgot your password?", in the admin UI and on the site.</summary>
public interface IResetRequests
{
    /// <param name="who">A user name or an email address.</param>
    ResetAnswer Take(HttpContext context, string who);
}
