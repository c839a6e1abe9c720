// SPDX-License-Identifier: BSD-3-Clause
#include "ColorMaps.h"

#include "Engine/Display/Settings.h"

#include <nlohmann/json.hpp>
#include <vtkSMCoreUtilities.h>
#include <vtkSMProperty.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSettings.h>

namespace fieldreaders::plugin
{
namespace
{
/// The annotation that has the points which we left.
constexpr const char* Mark = "FieldReaders";

Tree PointsOf(vtkSMProxy* map)
{
  return vtkSMPropertyHelper(map, "RGBPoints").GetDoubleArray();
}

bool IsLocked(vtkSMProxy* map)
{
  return vtkSMPropertyHelper(map, "AutomaticRescaleRangeMode").GetAsInt() < 0;
}

/// ParaView itself moves the range of a map that is not locked.
bool IsAsLeft(vtkSMProxy* map)
{
  Tree left =
    map->HasAnnotation(Mark) ? Tree::parse(map->GetAnnotation(Mark), nullptr, false) : Tree();
  const Tree points = PointsOf(map);
  for (std::size_t i = 0;
       left.is_array() && !IsLocked(map) && i < std::min(left.size(), points.size()); i += 4)
  {
    left[i] = points[i];
  }
  return left.is_array() && left == points;
}

std::string KeyOf(const std::string& array)
{
  return vtkSMCoreUtilities::SanitizeName(array.c_str());
}

bool HasSettings(const std::string& array)
{
  return vtkSMSettings::GetInstance()->HasSetting((".array_lookup_tables." + KeyOf(array)).c_str());
}

/// Both colors and opacities have four numbers a point, of which the first is the value.
void Stretch(vtkSMProxy* map, const char* property, double low, double high)
{
  std::vector<double> points = vtkSMPropertyHelper(map, property).GetDoubleArray();
  const double first = points.empty() ? 0 : points.front();
  const double length = points.size() < 8 ? 0 : points[points.size() - 4] - first;
  for (std::size_t i = 0; length > 0 && i < points.size(); i += 4)
  {
    points[i] = low + (points[i] - first) / length * (high - low);
  }
  SetProperties(length > 0 ? map : nullptr, { { property, points } });
}
}

vtkSMProxy* ColorMapOf(vtkSMProxy* any, const std::string& array)
{
  return any->GetSessionProxyManager()->GetProxy(
    "lookup_tables", (KeyOf(array) + ".PVLookupTable").c_str());
}

bool ReleaseColorMap(vtkSMProxy* representation)
{
  const std::string array = ColoredBy(representation);
  vtkSMProxy* map = array.empty() ? nullptr : ColorMapOf(representation, array);
  if (map == nullptr || !IsAsLeft(map))
  {
    return map == nullptr;
  }
  if (IsLocked(map) && !HasSettings(array))
  {
    const std::vector<double> points = PointsOf(map);
    for (const char* property :
      { "UseLogScale", "RGBPoints", "ColorSpace", "AutomaticRescaleRangeMode" })
    {
      map->GetProperty(property)->ResetToXMLDefaults();
      vtkSMSettings::GetInstance()->GetPropertySetting(map->GetProperty(property));
    }
    Stretch(map, "RGBPoints", points.front(), points[points.size() - 4]);
    SetProperties(ProxyIn(map, "ScalarOpacityFunction"),
      { { "Points", { points.front(), 0, 0.5, 0, points[points.size() - 4], 1, 0.5, 0 } } });
  }
  return true;
}

void ApplyColorMap(vtkSMProxy* representation, const Tree& picture)
{
  const std::string array = ColoredBy(representation);
  vtkSMProxy* map = array.empty() ? nullptr : ProxyIn(representation, "LookupTable");
  if (map == nullptr)
  {
    return;
  }
  Tree ours = Tree::parse(DefaultSettings())["array_lookup_tables"][KeyOf(array)];
  if (!map->HasAnnotation(Mark) && HasSettings(array) &&
    PointsOf(map) != ours["PVLookupTable"]["RGBPoints"])
  {
    return;
  }
  SetProperties(map, picture.value("colorMap", Tree::object()));
  if (picture.contains("range"))
  {
    Stretch(map, "RGBPoints", picture["range"][0], picture["range"][1]);
  }
  SetProperties(ProxyIn(map, "ScalarOpacityFunction"), picture.value("opacity", Tree::object()));
  map->SetAnnotation(Mark, PointsOf(map).dump().c_str());
}
}
