namespace Platform.Admin.Account;

public enum SignInStage
{
    Password,
    SecondFactor,

    /// <summary>The password was right, but a second factor is required and must be set up first.</summary>
    SetUp,
    Done,
}

public enum SignInFault
{
    WrongPassword,
    WrongCode,
    WrongPasskey,
    TookTooLong,
}

/// <summary>What comes next for someone who has sent a sign-in form.</summary>
public sealed record SignInStep(SignInStage Stage, SignInFault? Fault = null)
{
    /// <summary>Set while there have been too many failures.</summary>
    public TimeSpan? Wait { get; init; }

    /// <summary>To send along with the second factor.</summary>
    public string? Ticket { get; init; }

    public bool HasApp { get; init; }

    /// <summary>Only one that works at this address counts.</summary>
    public bool HasPasskey { get; init; }

    public int Status =>
        this switch
        {
            { Wait: not null } => 429,
            { Fault: not null } => 401,
            _ => 200,
        };
}
