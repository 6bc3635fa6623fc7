namespace StepModules.Express;

/// <summary>The type of an attribute, or of an aggregate's members.</summary>
public abstract class ExpressType
{
    private ExpressType? _resolved;

    private protected ExpressType()
    {
    }

    /// <summary>This type with defined types followed to what they stand for.</summary>
    internal ExpressType Resolved => _resolved ?? Resolve();

    /// <summary>
    /// The value as this type holds it: an integer made real, a defined type's name attached, an aggregate of the
    /// declared kind. A value of another type stays as it is, for validation to report.
    /// </summary>
    public virtual Value Conform(Value value) => value;

    private ExpressType Resolve() => _resolved = this is DefinedType defined ? defined.Underlying.Resolved : this;
}
