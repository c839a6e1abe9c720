// SPDX-License-Identifier: BSD-3-Clause
#include "Glue.h"

#include "Engine/Display/Settings.h"
#include "GlueSources.h"
#include "Model/DataArray.h"

#include <nlohmann/json.hpp>
#include <vtkCallbackCommand.h>
#include <vtkNew.h>
#include <vtkPythonInterpreter.h>
#include <vtkSMProxyManager.h>

#include <string_view>
#include <utility>

namespace fieldreaders::plugin
{
namespace
{
void StartGlue()
{
  nlohmann::json sources;
  for (const auto& [name, text] : GlueSources)
  {
    sources[name] = text;
  }
  const nlohmann::json terms{ { "colors", derived::Colors }, { "texture", derived::FilmTexture },
    { "settings", DefaultSettings() } };
  // JSON that holds only texts is Python too. The script leaves no name in the user's shell.
  const nlohmann::json names{ { "sources", sources }, { "terms", terms } };
  const nlohmann::json script = sources["start_glue"].get<std::string>() + "start(sources, terms)";
  vtkPythonInterpreter::Initialize();
  vtkPythonInterpreter::RunSimpleString(
    ("exec(" + script.dump() + ", " + names.dump() + ")").c_str());
}

void OnRegister(vtkObject* /*manager*/, unsigned long /*event*/, void* /*client*/, void* data)
{
  using Registration = vtkSMProxyManager::RegisteredProxyInformation;
  static bool isStarted = false;
  const auto* registered = static_cast<const Registration*>(data);
  if (registered->Type == Registration::PROXY && registered->GroupName != nullptr &&
    std::string_view(registered->GroupName) == "sources" && !std::exchange(isStarted, true))
  {
    StartGlue();
  }
}
}

void StartGlueWithFirstSource()
{
  const vtkNew<vtkCallbackCommand> observer;
  observer->SetCallback(OnRegister);
  vtkSMProxyManager::GetProxyManager()->AddObserver(vtkCommand::RegisterEvent, observer);
}
}
