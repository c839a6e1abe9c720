// SPDX-License-Identifier: BSD-3-Clause
// A vtkDataArraySelection searches its list for every name. These avoid that, since a file of many
// blocks can have a name for each.
#ifndef FieldReaders_Pipeline_ArraySelection_h
#define FieldReaders_Pipeline_ArraySelection_h

#include <set>
#include <string>
#include <vector>

class vtkDataArraySelection;

namespace fieldreaders
{
/// Adds the new `names`, switched on. A known name stays as the user set it, unless it is one of
/// `wereOthers`: a sibling that becomes the file's own array must not stay off.
void OfferOwnArrays(vtkDataArraySelection* selection, const std::vector<std::string>& names,
  const std::set<std::string>& wereOthers);

std::set<std::string> NamesThatAreOff(vtkDataArraySelection* selection);
}

#endif
