// SPDX-License-Identifier: BSD-3-Clause
#include "FirstPicture.h"

#include "ColorMaps.h"
#include "Model/DataArray.h"
#include "SurfaceThreads.h"

#include <nlohmann/json.hpp>
#include <utility>
#include <vtkCommand.h>
#include <vtkPVDataInformation.h>
#include <vtkPVXMLElement.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxyManager.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSourceProxy.h>
#include <vtkSMUndoStackBuilder.h>
#include <vtkWeakPointer.h>

namespace fieldreaders::plugin
{
namespace
{
using Helper = vtkSMPropertyHelper;

/// What the engine calls one of our sources; empty for any other.
std::string SourceNameOf(vtkSMProxy* source)
{
  vtkPVXMLElement* hint = source->GetHints() != nullptr
    ? source->GetHints()->FindNestedElementByName("FirstPicture")
    : nullptr;
  return hint != nullptr ? hint->GetAttributeOrEmpty("source") : "";
}

bool DescendsFromOurs(vtkSMProxy* source)
{
  return source != nullptr &&
    (!SourceNameOf(source).empty() || DescendsFromOurs(ProxyIn(source, "Input")));
}

/// The rules run where the data is. Pictures/Picture.h tells what they give.
Tree AskForPicture(vtkSMProxy* representation, const std::string& sourceName)
{
  vtkSMUndoStackBuilder* undo = vtkSMProxyManager::GetProxyManager()->GetUndoStackBuilder();
  const bool wasIgnoring = undo == nullptr || undo->GetIgnoreAllChanges();
  if (!wasIgnoring)
  {
    undo->SetIgnoreAllChanges(true);
  }
  auto rules = vtkSmartPointer<vtkSMProxy>::Take(
    representation->GetSessionProxyManager()->NewProxy("misc", "FieldReadersFirstPicture"));
  std::string text;
  if (rules != nullptr)
  {
    rules->GetProperty("Input")->Copy(representation->GetProperty("Input"));
    Helper(rules, "Source").Set(sourceName.c_str());
    Helper(rules, "ColoredBy").Set(ColoredBy(representation).c_str());
    rules->UpdateVTKObjects();
    vtkSMSourceProxy::SafeDownCast(rules)->UpdatePipeline();
    rules->UpdatePropertyInformation();
    text = Helper(rules, "Picture").GetAsString();
    rules = nullptr;
  }
  if (!wasIgnoring)
  {
    undo->SetIgnoreAllChanges(false);
  }
  return text.empty() ? Tree::object() : Tree::parse(text);
}

/// By then ParaView has given it a color map, and has scaled that.
void WhenInView(vtkSMProxy* representation, const std::function<void(vtkSMProxy*)>& action)
{
  const auto waits =
    std::make_shared<std::vector<std::pair<vtkWeakPointer<vtkObject>, unsigned long>>>();
  for (vtkSMProxy* view : Registered(representation, "views"))
  {
    const auto onChange = [view, waits, action, shown = vtkWeakPointer<vtkSMProxy>(representation)](
                            void* /*data*/)
    {
      const Helper all(view, "Representations");
      if (shown != nullptr && all.GetNumberOfElements() > 0 &&
        all.GetAsProxy(all.GetNumberOfElements() - 1) == shown)
      {
        action(view);
        for (const auto& [subject, tag] : std::exchange(*waits, {}))
        {
          if (subject != nullptr)
          {
            subject->RemoveObserver(tag);
          }
        }
      }
    };
    if (vtkSMProperty* list = view->GetProperty("Representations"))
    {
      waits->emplace_back(list, Observe(list, vtkCommand::ModifiedEvent, onChange));
    }
  }
}

/// It shows nothing else, and the user has not turned its camera.
bool IsFresh(vtkSMProxy* view)
{
  const Helper all(view, "Representations");
  for (unsigned int i = 0; i + 1 < all.GetNumberOfElements(); ++i)
  {
    if (ProxyIn(all.GetAsProxy(i), "Input") != nullptr &&
      Helper(all.GetAsProxy(i), "Visibility", true).GetAsInt() != 0)
    {
      return false;
    }
  }
  return view->GetProperty("CameraViewUp") == nullptr ||
    Helper(view, "CameraViewUp").GetDoubleArray() == std::vector<double>{ 0, 1, 0 };
}

/// The GUI, which alone has Undo, resets a new view on Apply. That one change is taken back.
void SetAfterReset(vtkSMProxy* view, const Tree& properties)
{
  const bool isGui = vtkSMProxyManager::GetProxyManager()->GetUndoStackBuilder() != nullptr;
  for (const auto& entry : properties.items())
  {
    if (vtkSMProperty* property = isGui ? view->GetProperty(entry.key().c_str()) : nullptr)
    {
      Observe(property, vtkCommand::ModifiedEvent,
        [view, waiting = Tree{ { entry.key(), entry.value() } }](void* /*data*/) mutable
        { SetProperties(view, std::exchange(waiting, Tree::object())); });
    }
  }
}

void ChooseFirstPicture(vtkSMProxy* representation)
{
  auto* source = vtkSMSourceProxy::SafeDownCast(ProxyIn(representation, "Input"));
  if (!DescendsFromOurs(source))
  {
    ReleaseColorMap(representation);
    return;
  }
  const bool isCaption =
    !SourceNameOf(source).empty() && Helper(representation, "Input").GetOutputPort() != 0;
  const std::string name = isCaption ? "Caption" : SourceNameOf(source);
  vtkPVDataInformation* data = source->GetDataInformation();
  const bool hasWheel =
    data->GetArrayInformation(derived::ColorWheel, vtkDataObject::CELL) != nullptr ||
    data->GetArrayInformation(derived::ColorWheel, vtkDataObject::POINT) != nullptr;
  if (name.empty() && !hasWheel)
  {
    return;
  }
  const Tree picture = AskForPicture(representation, name);
  if (picture.contains("array") && representation->GetProperty("ColorArrayName") != nullptr)
  {
    Helper(representation, "ColorArrayName")
      .SetInputArrayToProcess(
        picture["array"][0].get<int>(), picture["array"][1].get<std::string>().c_str());
  }
  SetProperties(representation, picture.value("representation", Tree::object()));
  const bool isMapFree = !name.empty() && ReleaseColorMap(representation);
  WhenInView(representation,
    [=](vtkSMProxy* view)
    {
      if (isMapFree)
      {
        ApplyColorMap(representation, picture);
      }
      if (picture.contains("view") && IsFresh(view))
      {
        SetProperties(representation, picture.value("alone", Tree::object()));
        SetProperties(view, picture["view"]);
        SetAfterReset(view, picture.value("afterReset", Tree::object()));
      }
    });
}

/// ParaView 5 crashes when it asks whether colors with a fourth byte are opaque, if the mesh has
/// hidden cells. It does not ask that of a display that is translucent anyway.
void KeepTextureTranslucent(vtkSMProxy* representation)
{
  constexpr double nearlyOpaque = 0.999;
  if (vtkSMProxyManager::GetVersionMajor() < 6 &&
    ColoredBy(representation) == derived::FilmTexture &&
    Helper(representation, "Opacity").GetAsDouble() > nearlyOpaque)
  {
    SetProperties(representation, { { "Opacity", nearlyOpaque } });
  }
}

/// One that uses the legend's color map.
vtkSMProxy* RepresentationOf(vtkSMProxy* legend)
{
  vtkSMProxy* map = ProxyIn(legend, "LookupTable");
  vtkSMProxy* found = nullptr;
  for (vtkSMProxy* representation : Registered(legend, "representations"))
  {
    found = map != nullptr && ProxyIn(representation, "LookupTable") == map &&
        !ColoredBy(representation).empty()
      ? representation
      : found;
  }
  return found;
}
}

void AdoptRepresentation(vtkSMProxy* representation, bool isRestored)
{
  if (!isRestored)
  {
    ChooseFirstPicture(representation);
  }
  if (vtkSMProxy* input = ProxyIn(representation, "Input");
      input != nullptr && SourceNameOf(input) == "Reader")
  {
    UseThreadsForSurface(representation);
  }
  if (representation->GetProperty("MapScalars") == nullptr)
  {
    return;
  }
  // The property's own event comes too early: the GUI would rescale the map of the array before.
  auto follow =
    [representation, showedColors = isRestored && derived::IsColor(ColoredBy(representation))](
      void* /*data*/) mutable
  {
    if (derived::IsColor(ColoredBy(representation)) != showedColors)
    {
      showedColors = !showedColors;
      SetProperties(representation, { { "MapScalars", showedColors ? 0 : 1 } });
    }
    KeepTextureTranslucent(representation);
  };
  follow(nullptr);
  Observe(representation, vtkCommand::UpdateEvent, follow);
}

void AdoptLegend(vtkSMProxy* legend, bool isRestored)
{
  for (const char* name : derived::Colors)
  {
    if (vtkSMProxy* map = ColorMapOf(legend, name);
        map != nullptr && map == ProxyIn(legend, "LookupTable"))
    {
      const auto hide = [legend](void* /*data*/) {
        SetProperties(legend, { { "Visibility", 0 } });
      };
      hide(nullptr);
      Observe(legend->GetProperty("Visibility"), vtkCommand::ModifiedEvent, hide);
      return;
    }
  }
  auto addUnit = [legend, isDone = std::make_shared<bool>(isRestored)](void* /*data*/)
  {
    vtkSMProxy* shown = *isDone ? nullptr : RepresentationOf(legend);
    if (shown != nullptr && Helper(legend, "Title").GetAsString() == ColoredBy(shown))
    {
      *isDone = true;
      if (DescendsFromOurs(ProxyIn(shown, "Input")))
      {
        SetProperties(
          legend, { { "Title", AskForPicture(shown, "").value("legend", ColoredBy(shown)) } });
      }
    }
  };
  if (vtkSMProperty* title = legend->GetProperty("Title"))
  {
    addUnit(nullptr);
    Observe(title, vtkCommand::ModifiedEvent, addUnit);
  }
}
}
