// SPDX-License-Identifier: BSD-3-Clause
#include "SurfaceThreads.h"

#include "Core/Sizes.h"
#include "Core/System/Threads.h"
#include "Proxies.h"

#include <vtkCommand.h>
#include <vtkSMPTools.h>
#include <vtkSMProperty.h>
#include <vtkSMProxy.h>

#include <cstdlib>
#include <memory>
#include <string_view>
#include <utility>

namespace fieldreaders::plugin
{
namespace
{
constexpr const char* WithoutThreads = "Sequential";

/// False if they are on already, are not wanted, or are not in this build.
bool TurnThreadsOn()
{
  return std::string_view(vtkSMPTools::GetBackend()) == WithoutThreads &&
    std::getenv("VTK_SMP_BACKEND_IN_USE") == nullptr && ThreadsFor(Unbounded) > 1 &&
    VTK_SMP_ENABLE_STDTHREAD != 0 && vtkSMPTools::SetBackend("STDThread");
}
}

void UseThreadsForSurface(vtkSMProxy* representation)
{
  // The part that draws surfaces is private, but owns this property.
  vtkSMProperty* property = representation->GetProperty("BackfaceRepresentation");
  vtkObject* surface = property != nullptr
    ? vtkObject::SafeDownCast(property->GetParent()->GetClientSideObject())
    : nullptr;
  if (surface == nullptr)
  {
    return;
  }
  const auto areOn = std::make_shared<bool>(false);
  Observe(surface, vtkCommand::StartEvent, [areOn](void* /*data*/) { *areOn = TurnThreadsOn(); });
  Observe(surface, vtkCommand::EndEvent,
    [areOn](void* /*data*/)
    {
      if (std::exchange(*areOn, false))
      {
        vtkSMPTools::SetBackend(WithoutThreads);
      }
    });
}
}
