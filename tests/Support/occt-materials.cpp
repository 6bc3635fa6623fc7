// Prints what Open CASCADE reads of a STEP file: "name NAME" for each shape and each of its components, and
// "material NAME DENSITY" for each material, with the density in g/cm^3.
#include <STEPCAFControl_Reader.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TDF_ChildIterator.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_Material.hxx>
#include <iostream>

int main(int, char** arguments)
{
    Handle(TDocStd_Document) document = new TDocStd_Document("XCAF");
    STEPCAFControl_Reader reader;
    if (reader.ReadFile(arguments[1]) != IFSelect_RetDone || !reader.Transfer(document))
        return 1;

    Handle(TDataStd_Name) name;
    for (TDF_ChildIterator at(XCAFDoc_DocumentTool::ShapesLabel(document->Main()), true); at.More(); at.Next())
        if (at.Value().FindAttribute(TDataStd_Name::GetID(), name))
            std::cout << "name " << TCollection_AsciiString(name->Get()) << "\n";

    Handle(XCAFDoc_Material) material;
    for (TDF_ChildIterator at(XCAFDoc_DocumentTool::MaterialsLabel(document->Main())); at.More(); at.Next())
        if (at.Value().FindAttribute(XCAFDoc_Material::GetID(), material))
            std::cout << "material " << material->GetName()->ToCString() << " " << material->GetDensity() << "\n";
}
