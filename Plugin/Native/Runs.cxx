// SPDX-License-Identifier: BSD-3-Clause
#include "Runs.h"

#include "Proxies.h"

#include <nlohmann/json.hpp>
#include <vtkCommand.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMSession.h>
#include <vtkSMSourceProxy.h>
#include <vtkWeakPointer.h>

#include <filesystem>
#include <utility>

namespace fieldreaders::plugin
{
namespace
{
using Helper = vtkSMPropertyHelper;

void FindNewFiles(vtkSMProxy* reader)
{
  reader->InvokeCommand("FindNewFiles");
  vtkSMSourceProxy::SafeDownCast(reader)->UpdatePipelineInformation();
}

/// ParaView polls a live source, and marks it as modified if it has news.
void FollowWhenModified(vtkSMProxy* reader)
{
  Observe(reader, vtkCommand::ModifiedEvent,
    [reader, isBusy = false, shown = std::vector<double>()](void* /*data*/) mutable
    {
      if (Helper(reader, "FollowRun").GetAsInt() == 0 || std::exchange(isBusy, true))
      {
        return;
      }
      FindNewFiles(reader);
      const std::vector<double> times = Helper(reader, "TimestepValues").GetDoubleArray();
      for (vtkSMProxy* scene : !times.empty() && std::exchange(shown, times) != times
          ? Registered(reader, "animation")
          : std::vector<vtkSMProxy*>())
      {
        SetProperties(scene, { { "AnimationTime", times.back() } });
      }
      isBusy = false;
    });
}

/// "Find new files" lists the folder through a helper, and tells a reader nothing unless the names
/// make a group in ParaView's eyes. So a whole run looks for itself whenever its folder is listed.
void RefreshWhenListed(vtkSMProxy* helper)
{
  for (vtkSMProxy* reader : Registered(helper, "sources"))
  {
    if (reader->GetProperty("FindNewFiles") == nullptr ||
      Helper(reader, "WholeRun").GetAsInt() == 0 ||
      Helper(reader, "FileName").GetNumberOfElements() == 0)
    {
      continue;
    }
    const char* listed = Helper(helper, "Path").GetAsString();
    if (listed != nullptr &&
      std::filesystem::path(Helper(reader, "FileName").GetAsString()).parent_path() == listed)
    {
      FindNewFiles(reader);
    }
  }
}

void WatchListings(vtkSMSession* session)
{
  static std::vector<vtkWeakPointer<vtkSMSession>> watched;
  if (std::find(watched.begin(), watched.end(), session) != watched.end())
  {
    return;
  }
  watched.emplace_back(session);
  Observe(session, vtkSMSession::RegisterRemoteObjectEvent,
    [session](void* id)
    {
      auto* helper =
        vtkSMProxy::SafeDownCast(session->GetRemoteObject(*static_cast<vtkTypeUInt32*>(id)));
      if (helper != nullptr && helper->GetXMLName() != nullptr &&
        helper->GetXMLName() == std::string("FileInformationHelper"))
      {
        Observe(
          helper, vtkCommand::UpdateEvent, [helper](void* /*data*/) { RefreshWhenListed(helper); });
      }
    });
}
}

void AdoptSource(vtkSMProxy* source)
{
  if (source->GetProperty("FindNewFiles") != nullptr)
  {
    FollowWhenModified(source);
    WatchListings(source->GetSession());
  }
}
}
