// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Steps_h
#define FieldReaders_Formats_OpenDX_Steps_h

#include "Formats/OpenDX/Objects.h"

namespace fieldreaders::dx
{
struct NamedField
{
  const Object* field;
  /// What its data is called, or empty if it has no telling name.
  std::string name;
  /// Of all the transforms that hold it.
  std::optional<Transform> transform;
};

struct Step
{
  std::optional<double> time;
  std::vector<NamedField> fields;
};

/// The fields under every object that nothing refers to, for each time of their series.
std::vector<Step> ListSteps(const Document& document);
}

#endif
