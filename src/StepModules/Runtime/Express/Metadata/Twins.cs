using System.Runtime.CompilerServices;

namespace StepModules.Express;

/// <summary>
/// A built-in declaration and its namesake in a user's protocol are twins, and each stands for the other. An instance
/// read under AP214 is of AP214's entities alone, and yet it <i>is</i> the built-in entity of the same name, and has
/// that one's attributes. So there is one instance, which both sets of classes show and change.
/// </summary>
internal sealed class Twins : IEqualityComparer<NamedType>, IEqualityComparer<AttributeDefinition>
{
    /// <summary>For tables in which twins are one key.</summary>
    public static Twins Comparer { get; } = new();

    /// <summary>Equal for twins, so that most others are told apart by it alone.</summary>
    public static int KeyOf(string name) => StringComparer.OrdinalIgnoreCase.GetHashCode(name);

    /// <summary>Whether they are one declaration, or twins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Match(NamedType left, NamedType right) =>
        ReferenceEquals(left, right) || (left.Key == right.Key && AreTwins(left, right));

    public static bool Match(AttributeDefinition left, AttributeDefinition right) => ReferenceEquals(left, right) ||
        (left.Key == right.Key && AreTwins(left.Owner, right.Owner) && HaveOneName(left.Name, right.Name));

    public bool Equals(NamedType? x, NamedType? y) => Match(x!, y!);

    public bool Equals(AttributeDefinition? x, AttributeDefinition? y) => Match(x!, y!);

    public int GetHashCode(NamedType obj) => obj.Key;

    public int GetHashCode(AttributeDefinition obj) => obj.Key;

    private static bool AreTwins(NamedType left, NamedType right) => left.Schema.IsBuiltIn != right.Schema.IsBuiltIn &&
        !left.Schema.IsArm && !right.Schema.IsArm && left.GetType() == right.GetType() &&
        HaveOneName(left.Name, right.Name);

    private static bool HaveOneName(string left, string right) =>
        string.Equals(left, right, StringComparison.OrdinalIgnoreCase);
}
