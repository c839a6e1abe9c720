// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Plugin_Native_Proxies_h
#define FieldReaders_Plugin_Native_Proxies_h

#include <nlohmann/json_fwd.hpp>

#include <functional>
#include <string>
#include <vector>

class vtkObject;
class vtkSMProxy;

namespace fieldreaders::plugin
{
/// VTK has a macro called Json.
using Tree = nlohmann::ordered_json;

/// `action` gets the event's data. Gives the observer's tag.
unsigned long Observe(vtkObject* subject, unsigned long event, std::function<void(void*)> action);

/// The proxies of a group, in the session of `any`.
std::vector<vtkSMProxy*> Registered(vtkSMProxy* any, const char* group);

/// Null if there is no such property, or it is empty.
vtkSMProxy* ProxyIn(vtkSMProxy* proxy, const char* property);

/// Passes over properties that this ParaView lacks. An object sets those of a proxy within.
void SetProperties(vtkSMProxy* proxy, const Tree& properties);

/// The name of the array that a representation is colored by; it may be empty.
std::string ColoredBy(vtkSMProxy* representation);
}

#endif
