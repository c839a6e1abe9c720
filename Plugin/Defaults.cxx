// SPDX-License-Identifier: BSD-3-Clause
#include "Defaults.h"

#include "FirstPicture.h"

#include <vtkCallbackCommand.h>
#include <vtkNew.h>
#include <vtkSMProxy.h>
#include <vtkSMProxyManager.h>
#include <vtkSMSessionProxyManager.h>
#include <vtkSMSettings.h>
#include <vtkSMUndoStackBuilder.h>

#include <string_view>

namespace
{
// A key is an array's name without blanks and punctuation. Mode -1 locks the range.
// ReaderDetails spares a question where the Open Mining reader or VisIt's claim the extension too.
constexpr const char* Settings = R"json({
  "standard_presets": {"Inplaneangle": "hsv"},
  "array_lookup_tables": {
    "PotentialkTe": {"PVLookupTable": {
      "RGBPoints": [-1,1,0,0, 0,1,1,1, 1,0,0,1], "ColorSpace": 0, "AutomaticRescaleRangeMode": -1}}},
  "settings": {
    "RepresentedArrayListSettings": {"ReaderDetails": [
      "*.omf", "OVF Reader", "MicromagneticOVFReader",
      "*.bov", "BOV Reader", "BOVReader",
      "*.fld", "AVS Field Reader", "AVSFieldReader"]},
    "IOSettings": {"ReaderDetails": [
      "*.omf", "OVF Reader", "MicromagneticOVFReader",
      "*.bov", "BOV Reader", "BOVReader",
      "*.fld", "AVS Field Reader", "AVSFieldReader"]}}
})json";

/// The user's own settings outrank any below 1.
constexpr double SettingsPriority = 0.5;

/// A state file or Undo is bringing back what the user chose.
bool IsRestoring(vtkSMProxy* proxy)
{
  vtkSMUndoStackBuilder* undo = vtkSMProxyManager::GetProxyManager()->GetUndoStackBuilder();
  return proxy->GetSessionProxyManager()->GetInLoadXMLState() ||
    (undo != nullptr && undo->GetIgnoreAllChanges());
}

void OnRegister(
  vtkObject* /*manager*/, unsigned long /*event*/, void* /*clientData*/, void* callData)
{
  using Registered = vtkSMProxyManager::RegisteredProxyInformation;
  const auto* registered = static_cast<const Registered*>(callData);
  if (registered->Type != Registered::PROXY || registered->Proxy == nullptr ||
    registered->GroupName == nullptr)
  {
    return;
  }
  const std::string_view group = registered->GroupName;
  if (group == "representations")
  {
    fieldreaders::AdoptRepresentation(registered->Proxy, IsRestoring(registered->Proxy));
  }
  else if (group == "scalar_bars")
  {
    fieldreaders::AdoptLegend(registered->Proxy);
  }
}
}

void InstallFieldReadersDefaults()
{
  vtkSMSettings::GetInstance()->AddCollectionFromString(Settings, SettingsPriority);
  const vtkNew<vtkCallbackCommand> command;
  command->SetCallback(OnRegister);
  vtkSMProxyManager::GetProxyManager()->AddObserver(vtkCommand::RegisterEvent, command);
}
