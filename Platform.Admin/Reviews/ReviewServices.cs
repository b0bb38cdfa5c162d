using Platform.Content.Reviews;

namespace Platform.Admin.Reviews;

internal static class ReviewServices
{
    public static void AddReviews(this IServiceCollection services)
    {
        services.AddSingleton<ReviewService>();
        services.AddSingleton<MailAllowance>();
        services.AddSingleton<IReviewMails, ReviewMails>();
    }
}
