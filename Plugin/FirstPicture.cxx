// SPDX-License-Identifier: BSD-3-Clause
#include "FirstPicture.h"

#include <vtkCommand.h>
#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkPVArrayInformation.h>
#include <vtkPVDataInformation.h>
#include <vtkPVDataSetAttributesInformation.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSmartPointer.h>

#include <functional>
#include <optional>
#include <set>
#include <string>

namespace fieldreaders
{
namespace
{
using Helper = vtkSMPropertyHelper;

constexpr const char* Wheel = "Color wheel";

class Callback : public vtkCommand
{
public:
  explicit Callback(std::function<void()> action)
    : Action(std::move(action))
  {
  }
  void Execute(vtkObject* /*caller*/, unsigned long /*event*/, void* /*data*/) override
  {
    this->Action();
  }

private:
  std::function<void()> Action;
};

void Observe(vtkObject* subject, unsigned long event, std::function<void()> action)
{
  subject->AddObserver(event, vtkSmartPointer<vtkCommand>::Take(new Callback(std::move(action))));
}

struct Coloring
{
  int association;
  std::string array;
};

/// The first array for which `suits` holds, on cells or else on points.
std::optional<Coloring> FindArray(vtkPVDataInformation* data,
  const std::function<bool(vtkPVDataSetAttributesInformation*, int)>& suits)
{
  for (const int association : { vtkDataObject::CELL, vtkDataObject::POINT })
  {
    vtkPVDataSetAttributesInformation* arrays = data->GetAttributeInformation(association);
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
    {
      if (suits(arrays, i))
      {
        return Coloring{ association, arrays->GetArrayInformation(i)->GetName() };
      }
    }
  }
  return std::nullopt;
}

std::optional<Coloring> ChooseColoring(vtkPVDataInformation* data, const std::string& preferred)
{
  using Arrays = vtkPVDataSetAttributesInformation;
  const auto nameOf = [](Arrays* arrays, int i)
  { return std::string(arrays->GetArrayInformation(i)->GetName()); };
  std::optional<Coloring> coloring =
    FindArray(data, [&](Arrays* arrays, int i) { return nameOf(arrays, i) == preferred; });
  for (const int attribute : { vtkDataSetAttributes::SCALARS, vtkDataSetAttributes::VECTORS })
  {
    const auto isActive = [&](Arrays* arrays, int i)
    { return arrays->GetAttributeInformation(attribute) == arrays->GetArrayInformation(i); };
    coloring = coloring ? coloring : FindArray(data, isActive);
  }
  return coloring ? coloring
                  : FindArray(data,
                      [&](Arrays* arrays, int i)
                      { return nameOf(arrays, i) != vtkDataSetAttributes::GhostArrayName(); });
}

/// At most one cell thick. Light would turn its white grey.
bool IsFilm(vtkPVDataInformation* data)
{
  const int* extent = data->GetExtent();
  const bool isGrid =
    data->DataSetTypeIsA(VTK_IMAGE_DATA) || data->DataSetTypeIsA(VTK_RECTILINEAR_GRID);
  return isGrid && !data->IsCompositeDataSet() &&
    (extent[1] - extent[0] <= 1 || extent[3] - extent[2] <= 1 || extent[5] - extent[4] <= 1);
}

void SetIfThere(vtkSMProxy* proxy, const char* property, double value)
{
  if (proxy->GetProperty(property) != nullptr)
  {
    Helper(proxy, property).Set(value);
  }
}

void ChooseFirstPicture(vtkSMProxy* representation, vtkSMSourceProxy* source)
{
  static const std::set<std::string> ours{ "MicromagneticOVFReader", "BOVReader", "OpenDXReader",
    "AVSFieldReader", "PQRReader", "VectorArrows", "SkyrmionNumber" };
  if (source == nullptr || ours.count(source->GetXMLName()) == 0)
  {
    return;
  }
  vtkPVDataInformation* data = source->GetDataInformation();
  const std::optional<Coloring> coloring = ChooseColoring(
    data, source->GetXMLName() == std::string("SkyrmionNumber") ? "Skyrmion density" : Wheel);
  const bool isVolume = data->GetDataSetType() == VTK_IMAGE_DATA && !IsFilm(data);
  Helper(representation, "Representation")
    .Set(isVolume && coloring && coloring->array != Wheel ? "Slice" : "Surface");
  if (IsFilm(data))
  {
    SetIfThere(representation, "Ambient", 1);
    SetIfThere(representation, "Diffuse", 0);
  }
  const bool isPointCloud = data->DataSetTypeIsA(VTK_UNSTRUCTURED_GRID) &&
    data->GetNumberOfCells() == data->GetNumberOfPoints();
  if (isPointCloud)
  {
    SetIfThere(representation, "PointSize", 8);
  }
  if (coloring)
  {
    Helper(representation, "ColorArrayName")
      .SetInputArrayToProcess(coloring->association, coloring->array.c_str());
  }
}

bool ShowsWheel(vtkSMProxy* representation)
{
  const char* name = Helper(representation, "ColorArrayName").GetInputArrayNameToProcess();
  return name != nullptr && name == std::string(Wheel);
}
}

void AdoptRepresentation(vtkSMProxy* representation, bool isRestored)
{
  if (representation->GetProperty("ColorArrayName") == nullptr ||
    representation->GetProperty("MapScalars") == nullptr)
  {
    return;
  }
  if (!isRestored)
  {
    if (representation->GetProperty("Representation") != nullptr)
    {
      ChooseFirstPicture(representation,
        vtkSMSourceProxy::SafeDownCast(Helper(representation, "Input").GetAsProxy()));
    }
    // A filter inherits the array from its input, but not how it is mapped.
    if (ShowsWheel(representation))
    {
      Helper(representation, "MapScalars").Set(0);
    }
    representation->UpdateVTKObjects();
  }
  // The property's own event comes too early: the GUI would rescale the map of the array before.
  Observe(representation, vtkCommand::UpdateEvent,
    [representation, showedWheel = ShowsWheel(representation)]() mutable
    {
      if (ShowsWheel(representation) == showedWheel)
      {
        return;
      }
      showedWheel = !showedWheel;
      Helper(representation, "MapScalars").Set(showedWheel ? 0 : 1);
      representation->UpdateVTKObjects();
    });
}

void AdoptLegend(vtkSMProxy* legend)
{
  vtkSMProxy* table = legend->GetProperty("LookupTable") != nullptr
    ? Helper(legend, "LookupTable").GetAsProxy()
    : nullptr;
  if (table == nullptr ||
    table !=
      legend->GetSessionProxyManager()->GetProxy("lookup_tables", "Colorwheel.PVLookupTable"))
  {
    return;
  }
  const auto hide = [legend]
  {
    Helper(legend, "Visibility").Set(0);
    legend->UpdateVTKObjects();
  };
  hide();
  Observe(legend->GetProperty("Visibility"), vtkCommand::ModifiedEvent, hide);
}
}
