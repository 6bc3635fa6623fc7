using System.Collections.ObjectModel;
using System.Text;

namespace StepModules.Part21;

/// <summary>An entity's name with its parameters: a simple instance has one part, a complex one several.</summary>
public sealed partial class RecordPart
{
    /// <summary>Creates a part from a name, in either case, and a copy of the parameters.</summary>
    public RecordPart(string name, IEnumerable<Parameter> parameters)
        : this([.. parameters ?? throw new ArgumentNullException(nameof(parameters))], Keywords.Name(name))
    {
    }

    private RecordPart(Parameter[] parameters, string name)
    {
        Name = name;
        ParameterArray = parameters;
    }

    /// <summary>The entity's name in upper case; empty for a broken record that has none.</summary>
    public string Name { get; }

    /// <summary>The values, in the file's order.</summary>
    public IReadOnlyList<Parameter> Parameters => new ReadOnlyCollection<Parameter>(ParameterArray);

    internal Parameter[] ParameterArray { get; }

    /// <summary>The part as ISO 10303-21 writes it.</summary>
    public override string ToString() => new RecordWriter(new StringBuilder()).Write(this).ToString();

    /// <summary>Takes an upper-case name unchecked, and the array without a copy.</summary>
    internal static RecordPart Of(string name, Parameter[] parameters) => new(parameters, name);
}
