// SPDX-License-Identifier: BSD-3-Clause
#include "Proxies.h"

#include <nlohmann/json.hpp>
#include <vtkCommand.h>
#include <vtkNew.h>
#include <vtkSMPropertyHelper.h>
#include <vtkSMProxy.h>
#include <vtkSMProxyIterator.h>
#include <vtkSmartPointer.h>

namespace fieldreaders::plugin
{
namespace
{
class Callback : public vtkCommand
{
public:
  explicit Callback(std::function<void(void*)> action)
    : Action(std::move(action))
  {
  }

  void Execute(vtkObject* /*caller*/, unsigned long /*event*/, void* data) override
  {
    this->Action(data);
  }

private:
  std::function<void(void*)> Action;
};
}

unsigned long Observe(vtkObject* subject, unsigned long event, std::function<void(void*)> action)
{
  return subject->AddObserver(
    event, vtkSmartPointer<vtkCommand>::Take(new Callback(std::move(action))));
}

std::vector<vtkSMProxy*> Registered(vtkSMProxy* any, const char* group)
{
  std::vector<vtkSMProxy*> proxies;
  const vtkNew<vtkSMProxyIterator> iterator;
  iterator->SetSessionProxyManager(any->GetSessionProxyManager());
  iterator->SetModeToOneGroup();
  for (iterator->Begin(group); iterator->IsAtEnd() == 0; iterator->Next())
  {
    proxies.push_back(iterator->GetProxy());
  }
  return proxies;
}

vtkSMProxy* ProxyIn(vtkSMProxy* proxy, const char* property)
{
  const bool isThere = proxy->GetProperty(property) != nullptr &&
    vtkSMPropertyHelper(proxy, property).GetNumberOfElements() > 0;
  return isThere ? vtkSMPropertyHelper(proxy, property).GetAsProxy() : nullptr;
}

void SetProperties(vtkSMProxy* proxy, const Tree& properties)
{
  if (proxy == nullptr)
  {
    return;
  }
  for (const auto& [name, value] : properties.items())
  {
    if (proxy->GetProperty(name.c_str()) == nullptr)
    {
      continue;
    }
    vtkSMPropertyHelper property(proxy, name.c_str());
    const Tree list = value.is_array() ? value : Tree::array({ value });
    if (value.is_object())
    {
      SetProperties(ProxyIn(proxy, name.c_str()), value);
    }
    else
    {
      property.SetNumberOfElements(static_cast<unsigned int>(list.size()));
      for (unsigned int i = 0; i < list.size(); ++i)
      {
        list[i].is_number() ? property.Set(i, list[i].get<double>())
                            : property.Set(i, list[i].get<std::string>().c_str());
      }
    }
  }
  proxy->UpdateVTKObjects();
}

std::string ColoredBy(vtkSMProxy* representation)
{
  const char* name = representation->GetProperty("ColorArrayName") != nullptr
    ? vtkSMPropertyHelper(representation, "ColorArrayName").GetInputArrayNameToProcess()
    : nullptr;
  return name != nullptr ? name : "";
}
}
