// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OVF_Labels_h
#define FieldReaders_Formats_OVF_Labels_h

#include "Core/Error.h"
#include "Core/Text/Strings.h"

#include <algorithm>

namespace fieldreaders::ovf
{
/// An array's name as a value label: its words, without punctuation, on which discretisedfield
/// fails. The title keeps the whole name.
inline std::string LabelFor(std::string name)
{
  std::replace_if(
    name.begin(), name.end(), [](char letter) { return !IsNameCharacter(letter); }, ' ');
  std::string label;
  for (const std::string_view word : Split(name))
  {
    label += Message(label.empty() ? "" : " ", word);
  }
  return label.empty() ? "Field" : label;
}
}

#endif
