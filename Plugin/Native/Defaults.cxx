// SPDX-License-Identifier: BSD-3-Clause
#include "Defaults.h"

#include "Engine/Display/Settings.h"
#include "FirstPicture.h"
#include "Proxies.h"
#include "ReaderSettings.h"
#include "Runs.h"

#include <vtkCommand.h>
#include <vtkSMProxy.h>
#include <vtkSMProxyManager.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSettings.h>
#include <vtkSMUndoStackBuilder.h>

#include <string_view>

namespace
{
using namespace fieldreaders::plugin;

/// The user's own settings outrank any below 1.
constexpr double SettingsPriority = 0.5;

/// A state file or Undo is bringing back what the user chose.
bool IsRestoring(vtkSMProxy* proxy)
{
  vtkSMUndoStackBuilder* undo = vtkSMProxyManager::GetProxyManager()->GetUndoStackBuilder();
  return proxy->GetSessionProxyManager()->GetInLoadXMLState() ||
    (undo != nullptr && undo->GetIgnoreAllChanges());
}

void OnRegister(void* data)
{
  using Registration = vtkSMProxyManager::RegisteredProxyInformation;
  const auto* registered = static_cast<const Registration*>(data);
  if (registered->Type != Registration::PROXY || registered->Proxy == nullptr ||
    registered->GroupName == nullptr)
  {
    return;
  }
  const std::string_view group = registered->GroupName;
  if (group == "sources")
  {
    AdoptSource(registered->Proxy);
  }
  else if (group == "representations")
  {
    AdoptRepresentation(registered->Proxy, IsRestoring(registered->Proxy));
  }
  else if (group == "scalar_bars")
  {
    AdoptLegend(registered->Proxy, IsRestoring(registered->Proxy));
  }
}
}

void InstallFieldReadersDefaults()
{
  vtkSMSettings::GetInstance()->AddCollectionFromString(
    fieldreaders::DefaultSettings(), SettingsPriority);
  vtkSMSettings::GetInstance()->AddCollectionFromString(ReaderSettings, SettingsPriority);
  Observe(vtkSMProxyManager::GetProxyManager(), vtkCommand::RegisterEvent, OnRegister);
}
