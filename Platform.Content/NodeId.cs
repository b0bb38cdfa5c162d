using System.Security.Cryptography;

namespace Platform.Content;

/// <summary>Makes identifiers in Sitevision's form: a number for the kind of node, a dot, and hex digits.</summary>
public static class NodeId
{
    public const int Archive = 3;
    public const int Page = 4;
    public const int Article = 5;
    public const int Link = 6;
    public const int Portlet = 12;
    public const int File = 18;
    public const int Folder = 19;
    public const int User = 100;
    public const int Group = 101;
    public const int WebAddon = 180;
    public const int RestAddon = 188;
    public const int WebApp = 360;
    public const int RestApp = 361;

    public static string New(int kind) => $"{kind}.{RandomNumberGenerator.GetHexString(20, lowercase: true)}";
}
