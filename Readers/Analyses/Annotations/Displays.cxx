// SPDX-License-Identifier: BSD-3-Clause
#include "Analyses/Annotations/Displays.h"

#include "Engine/Display/Charts.h"

namespace fieldreaders
{
DefaultDisplay FrameMarkerDisplay()
{
  return { "", [](const DataSet& table, Picture& picture) { picture = ChartOfRun(table); } };
}
}
