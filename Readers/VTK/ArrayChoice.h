// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_ArrayChoice_h
#define FieldReaders_VTK_ArrayChoice_h

#include "Engine/Reader.h"

#include <vtkDataArraySelection.h>
#include <vtkNew.h>

namespace fieldreaders
{
/// Keeps a reader's array selection to the arrays on offer, and to the user's choices among them.
class ArrayChoice
{
public:
  vtkDataArraySelection* Selection() const { return this->List; }

  /// A name stays as the user set it, unless it turns from a sibling into the files' own.
  void Offer(const std::vector<OfferedArray>& offers, const std::vector<std::string>& siblings);
  std::map<std::string, bool> Settings() const;

private:
  vtkNew<vtkDataArraySelection> List;
  std::set<std::string> Siblings;
};
}

#endif
