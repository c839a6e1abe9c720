// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_RunNames_h
#define FieldReaders_Model_RunNames_h

#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace fieldreaders
{
/// A file's path, split into what the frames of its run share and what tells them apart.
struct RunName
{
  std::string stem;
  /// They give the order. Nothing is numbered if both are -1.
  std::pair<std::int64_t, std::int64_t> numbers{ -1, -1 };

  bool IsNumbered() const { return numbers.second >= 0; }
};

/// Takes out the last number of the base name, before its extension.
RunName SplitLastNumber(const std::string& path);

/// The runs in order of first appearance, each in the order of its numbers.
std::vector<std::vector<std::string>> GroupByName(
  const std::vector<std::string>& paths, const std::function<RunName(const std::string&)>& split);

/// The files beside those given for whose name `suits` holds, and the given ones first.
std::vector<std::string> WithFilesBeside(
  const std::vector<std::string>& paths, const std::function<bool(const std::string&)>& suits);
}

#endif
