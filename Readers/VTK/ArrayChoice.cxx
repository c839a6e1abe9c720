// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ArrayChoice.h"

namespace fieldreaders
{
std::map<std::string, bool> ArrayChoice::Settings() const
{
  std::map<std::string, bool> settings;
  for (int i = 0; i < this->List->GetNumberOfArrays(); ++i)
  {
    settings[this->List->GetArrayName(i)] = this->List->GetArraySetting(i) != 0;
  }
  return settings;
}

void ArrayChoice::Offer(
  const std::vector<OfferedArray>& offers, const std::vector<std::string>& siblings)
{
  const std::map<std::string, bool> before = this->Settings();
  std::map<std::string, bool> after;
  std::vector<const char*> names;
  const auto add = [&](const std::string& name, bool isOn, bool keepsSetting)
  {
    const auto known = before.find(name);
    after[name] = known != before.end() && keepsSetting ? known->second : isOn;
    names.push_back(name.c_str());
  };
  for (const OfferedArray& offer : offers)
  {
    add(offer.name, offer.isOn, this->Siblings.count(offer.name) == 0);
  }
  for (const std::string& name : siblings)
  {
    add(name, false, true);
  }
  this->Siblings = { siblings.begin(), siblings.end() };
  if (after == before)
  {
    return;
  }
  // Adding them one by one would search the list for each.
  this->List->RemoveAllArrays();
  this->List->SetArrays(names.data(), static_cast<int>(names.size()));
  for (const auto& [name, isOn] : after)
  {
    if (!isOn)
    {
      this->List->DisableArray(name.c_str());
    }
  }
}
}
