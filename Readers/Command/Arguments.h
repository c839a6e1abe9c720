// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Arguments_h
#define FieldReaders_Command_Arguments_h

#include <stdexcept>
#include <string>
#include <vector>

namespace fieldreaders::command
{
/// The command line makes no sense.
class UsageError : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

struct Arguments
{
  /// "info", "convert", "help" or "version".
  std::string verb;
  std::vector<std::string> files;
  std::string output;
  bool overwrites = false;
  bool wholeRun = false;
  bool joinPieces = false;
  bool keepsUnits = false;
};

Arguments ParseArguments(const std::vector<std::string>& words);

extern const char* const Help;
}

#endif
