// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Magnetism/Displays.h"

#include "Engine/Display/Picture.h"

namespace fieldreaders
{
namespace
{
void ShowArrows(const DataSet& arrows, Picture& picture)
{
  // Those on a film have their contrast. The others are inside a body, which would bury them.
  if (!FindArray(arrows, derived::Contrast, false))
  {
    picture["input"]["Opacity"] = 0.15;
  }
  // They need light to show their shape, even where they lie in one plane.
  picture["representation"].update({ { "Ambient", nullptr }, { "Diffuse", nullptr } });
}

void PlaceKey(const DataSet& /*image*/, Picture& picture)
{
  // ParaView 5.11 has the one size, and later versions the other.
  picture = { { "representation",
    { { "Position2", { 0.2, 0.24 } }, { "ImageScale", 0.24 },
      { "WindowLocation", "Upper Right Corner" } } } };
}
}

DefaultDisplay VectorArrowsDisplay()
{
  return { derived::Contrast, ShowArrows };
}

DefaultDisplay SkyrmionNumberDisplay()
{
  return { "Skyrmion density", nullptr, nullptr, { "Skyrmion number" } };
}

DefaultDisplay ColorWheelKeyDisplay()
{
  return { "", PlaceKey };
}
}
