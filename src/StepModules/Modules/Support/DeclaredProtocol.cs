using StepModules.Documents;
using StepModules.Express;

namespace StepModules.Editing;

/// <summary>Lets an edit choose, of several ways to say a thing, the one that the file's protocol has.</summary>
internal static class DeclaredProtocol
{
    /// <summary>Null if FILE_SCHEMA names no protocol that we know. Of several, the first counts.</summary>
    public static bool? ProtocolHas(this StepDocument document, EntityDefinition entity) =>
        document.Header.Schemas.Select(Protocols.Of).FirstOrDefault(name => name is not null) is { } protocol
            ? document.Store.Schemas.Catalog.ProtocolsOf(entity)?.Contains(protocol) == true
            : null;
}
