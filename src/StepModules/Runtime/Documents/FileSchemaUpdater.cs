using StepModules.Express;
using StepModules.Part21;

namespace StepModules.Documents;

/// <summary>Adds a module's MIM to FILE_SCHEMA when an edit brings an entity that the file is known to lack.</summary>
internal sealed class FileSchemaUpdater(ExchangeFile file, SchemaSet schemas)
{
    private readonly List<SchemaDefinition> _added = [];
    private readonly Dictionary<SchemaDefinition, HashSet<EntityDefinition>> _visible = [];

    private IList<string> Declared => file.Header.Schemas;

    // A resource schema, one that is interfaced without being a module, is never a file's schema by itself.
    private IEnumerable<SchemaDefinition> Candidates => schemas.Schemas.Where(schema => !schema.IsArm &&
        (schema.Part >= 1000 || !schemas.Schemas.Any(other => other.Interfaces.Contains(schema))));

    public void Declare(IEnumerable<Makeup> makeups, EditHistory? history)
    {
        var (names, undo) = (Declared.ToArray(), Memento());
        var isOurs = Declared.Count == _added.Count;
        var extensions = new List<(SchemaDefinition Schema, EntityDefinition For)>();
        foreach (var entity in makeups.SelectMany(makeup => makeup.Leaves).Where(entity => !entity.IsForeign))
        {
            if (Declared.Any(name => Has(name, entity) != false))
                continue;
            if (Declared.Select(Protocols.ExtensionOf)
                .FirstOrDefault(name => name is not null && Has(name, entity) == true) is
                { } usual)
            {
                Warn(entity, usual);
                Declared.Add(usual);
                continue;
            }

            if (Candidates.Where(schema => Visible(schema).Contains(entity)).OrderBy(schema => Visible(schema).Count)
                .FirstOrDefault() is { } smallest)
            {
                Extend(smallest);
                extensions.Add((smallest, entity));
            }
        }

        foreach (var (schema, entity) in extensions.Where(extension => !isOurs && _added.Contains(extension.Schema)))
            Warn(entity, NameOf(schema));
        if (!Declared.SequenceEqual(names))
            history?.Note(undo, Memento());
    }

    /// <summary>Whether the schemas that the file came with are not known to lack an entity.</summary>
    public bool MayHave(EntityDefinition entity) => Declared.Count == _added.Count ||
        Declared.Except(_added.Select(NameOf)).Any(name => Has(name, entity) != false);

    /// <summary>Part 21 demands a schema even of a file without instances.</summary>
    public void EnsureNotEmpty()
    {
        if (Declared.Count == 0 && Candidates.FirstOrDefault() is { } any)
            Extend(any);
    }

    /// <summary>Whether a schema, named as in a file, has an entity; null if the schema is unknown.</summary>
    public bool? Has(string declared, EntityDefinition? entity)
    {
        var name = declared.Split('{')[0].Trim().ToUpperInvariant();
        if (schemas.Schemas.FirstOrDefault(schema => NameOf(schema) == name) is { } compiled)
            return entity is not null && Visible(compiled).Any(own => Twins.Match(own, entity));

        return Protocols.Of(name) is { } protocol
            ? entity is not null && schemas.Catalog.ProtocolsOf(entity)?.Contains(protocol) == true
            : null;
    }

    private static string NameOf(SchemaDefinition schema) => schema.Name.ToUpperInvariant();

    private Action Memento()
    {
        var (names, added) = (Declared.ToList(), _added.ToList());
        return () =>
        {
            Declared.Clear();
            names.ForEach(Declared.Add);
            _added.Clear();
            _added.AddRange(added);
        };
    }

    private void Warn(EntityDefinition entity, string added) =>
        file.Warn("schema-extended", $"{Declared[0]} has no {entity.Name}, so {added} was added to FILE_SCHEMA.", -1);

    private void Extend(SchemaDefinition schema)
    {
        foreach (var covered in _added.Where(earlier => Visible(earlier).IsSubsetOf(Visible(schema))).ToList())
        {
            _added.Remove(covered);
            Declared.Remove(NameOf(covered));
        }

        _added.Add(schema);
        Declared.Add(NameOf(schema));
    }

    private HashSet<EntityDefinition> Visible(SchemaDefinition schema)
    {
        if (!_visible.TryGetValue(schema, out var entities))
            _visible[schema] = entities = [.. schema.Entities, .. schema.InterfacedEntities?.Invoke() ?? []];
        return entities;
    }
}
