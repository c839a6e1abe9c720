// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Arguments_h
#define FieldReaders_Command_Arguments_h

#include "Model/Options.h"

#include <optional>
#include <stdexcept>

namespace fieldreaders::command
{
/// The command line makes no sense.
class WrongUsage : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

struct Arguments
{
  /// "info" or "convert"; empty if `answer` is all that was asked for.
  std::string verb;
  std::string answer;
  std::vector<std::string> files;
  std::string output;
  bool overwrites = false;
  bool asJson = false;
  std::vector<std::string> arrays;
  /// By the engine's names, as text.
  std::map<std::string, std::string> readerOptions;
  std::map<std::string, std::string> writerOptions;
};

Arguments ParseArguments(int count, const char* const* words);

/// Throws WrongUsage for a value that does not suit, and for most options that the table lacks.
Options OptionsFor(const OptionTable& table, const std::map<std::string, std::string>& given);
}

#endif
