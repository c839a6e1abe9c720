// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Names_h
#define FieldReaders_Model_Names_h

#include "Core/HostNames.h"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fieldreaders
{
/// Adjacent components that make one array.
struct Column
{
  std::string name;
  int first = 0;
  int width = 1;
};

/// Gives the name of the vector that three labels make, or nothing.
using VectorNamer = std::optional<std::string> (*)(
  std::string_view, std::string_view, std::string_view);

/// Makes a 3-vector of each three labels in a row that `nameVector` accepts, and scalars of the
/// rest.
std::vector<Column> GroupLabels(const std::vector<std::string>& labels, VectorNamer nameVector);

/// What three labels share if they differ only in a last, or first, letter x, y, z of either case.
std::optional<std::string_view> StemBeforeAxis(
  std::string_view x, std::string_view y, std::string_view z);
std::optional<std::string_view> StemAfterAxis(
  std::string_view x, std::string_view y, std::string_view z);

/// Two or three of some names, and what the vector of these components is called.
struct VectorName
{
  std::string name;
  std::vector<std::size_t> components;
};

/// Finds names that differ only in one x, y, z; in u, v, w; or in a number that counts 0, 1, 2 or
/// 1, 2, 3 and no further. Rows of a tensor are no vectors, and neither are numbered quantum
/// states. On a mesh that `isFlatInZ`, x, y or u, v make a vector too.
std::vector<VectorName> FindVectors(const std::vector<std::string>& names, bool isFlatInZ = false);

/// Hands out names, adding _2, _3 ... to those that are taken.
class UniqueNames
{
public:
  UniqueNames() { this->Take(hostnames::Flags); }

  std::string Take(const std::string& wanted);

private:
  std::map<std::string, int> Uses;
};
}

#endif
