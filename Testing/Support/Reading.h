// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Reading_h
#define FieldReaders_Testing_Support_Reading_h

// Reads all that a format describes, without the engine.

#include "Engine/Runs/Timeline.h"
#include "Formats/Formats.h"
#include "Support/Bytes.h"

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace fieldreaders::test
{
using Strings = std::vector<std::string>;
/// Options by name, as text.
using Settings = std::map<std::string, std::string>;

Options OptionsFrom(const OptionTable& table, const Settings& settings);

template <class SomeFormat>
const FormatInfo& InfoOf()
{
  return *std::find_if(AllFormats().begin(), AllFormats().end(),
    [](const FormatInfo& info) { return info.make == MakeFormat<SomeFormat>; });
}

template <class SomeFormat>
SomeFormat FormatWith(const Settings& settings = {})
{
  return SomeFormat(OptionsFrom(InfoOf<SomeFormat>().options, settings));
}

/// A block with all its values.
struct Field : Block
{
  /// One for each array.
  std::vector<Numbers> values;
  /// One for each mask.
  std::vector<Numbers> hidden;
  Numbers positions;
  Numbers connections;

  Strings Names() const;
  const Uniform& Grid() const { return std::get<Uniform>(this->mesh); }
  /// Empty if there is no such field data.
  Strings Texts(const std::string& entry) const;
  Numbers Figures(const std::string& entry) const;
};

/// One step. It stands for its first block too.
struct Step : Field
{
  std::vector<Field> blocks;
  Strings warnings;
  /// Of all steps.
  Numbers times;
};

Step ReadStep(Timeline& timeline, std::size_t step);

Strings TextsOf(const Warnings& warnings);

/// The message of the Error that `action` throws, or else "no error".
std::string ErrorOf(const std::function<void()>& action);

template <class SomeFormat>
Timeline Opened(const SomeFormat& format, const Strings& paths)
{
  return { std::make_unique<SomeFormat>(format), paths, {} };
}
}

#endif
