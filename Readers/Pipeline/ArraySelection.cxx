// SPDX-License-Identifier: BSD-3-Clause
#include "Pipeline/ArraySelection.h"

#include <vtkDataArraySelection.h>

#include <algorithm>

namespace fieldreaders
{
void OfferOwnArrays(vtkDataArraySelection* selection, const std::vector<std::string>& names,
  const std::set<std::string>& wereOthers)
{
  if (selection->GetNumberOfArrays() == 0)
  {
    std::vector<const char*> texts(names.size());
    std::transform(names.begin(), names.end(), texts.begin(),
      [](const std::string& name) { return name.c_str(); });
    selection->SetArrays(texts.data(), static_cast<int>(texts.size()));
    return;
  }
  std::set<std::string> known;
  for (int i = 0; i < selection->GetNumberOfArrays(); ++i)
  {
    known.insert(selection->GetArrayName(i));
  }
  for (const std::string& name : names)
  {
    if (known.count(name) == 0)
    {
      selection->AddArray(name.c_str());
    }
    else if (wereOthers.count(name) != 0)
    {
      selection->EnableArray(name.c_str());
    }
  }
}

std::set<std::string> NamesThatAreOff(vtkDataArraySelection* selection)
{
  std::set<std::string> names;
  for (int i = 0; i < selection->GetNumberOfArrays(); ++i)
  {
    if (selection->GetArraySetting(i) == 0)
    {
      names.insert(selection->GetArrayName(i));
    }
  }
  return names;
}
}
