// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Arguments.h"

#include "Core/Error.h"
#include "Core/Strings.h"

#include <map>

namespace fieldreaders::command
{
const char* const Help = R"(Usage: fieldreaders info [OPTION...] FILE...
       fieldreaders convert [OPTION...] FILE... OUTPUT

Reads OVF, BOV, OpenDX, AVS field and PQR files.

  info      Say what each file holds.
  convert   Write the files in VTK's XML formats. Several files are a time series.
            OUTPUT ends in .vti, .vtr, .vts, .vtu or .vtpc, as fits the data, or in .pvd
            for a series. Leave the extension out to get the one that fits.

  --whole-run     OVF: add the run's other frames.
  --file-units    OVF: keep the file's length unit. By default meters become nm.
  --join-pieces   OpenDX: add the other -PEn pieces of an APBS map.
  --force         Overwrite output files that exist.
  --help          Show this text.
  --version       Show the version.

Exit status: 0 done, 1 a file could not be read or written, 2 wrong usage, 130 interrupted.
)";

Arguments ParseArguments(const std::vector<std::string>& words)
{
  static const std::map<std::string, bool Arguments::*> switches{
    { "--force", &Arguments::overwrites }, { "--whole-run", &Arguments::wholeRun },
    { "--join-pieces", &Arguments::joinPieces }, { "--file-units", &Arguments::keepsUnits }
  };
  Arguments arguments;
  bool optionsAreOver = false;
  for (const std::string& word : words)
  {
    if (optionsAreOver || !StartsWith(word, "-"))
    {
      (arguments.verb.empty() ? arguments.verb : arguments.files.emplace_back()) = word;
    }
    else if (word == "--")
    {
      optionsAreOver = true;
    }
    else if (switches.count(word) != 0)
    {
      arguments.*switches.at(word) = true;
    }
    else if (word == "--help" || word == "-h" || word == "--version")
    {
      return { word == "--version" ? "version" : "help", {}, "" };
    }
    else
    {
      throw UsageError(Message("unknown option ", Quoted(word)));
    }
  }
  if (arguments.verb != "info" && arguments.verb != "convert")
  {
    throw UsageError(Message("expected info or convert, found ",
      arguments.verb.empty() ? "nothing" : Quoted(arguments.verb)));
  }
  if (arguments.verb == "convert")
  {
    if (arguments.files.size() < 2)
    {
      throw UsageError("convert needs a FILE and an OUTPUT");
    }
    arguments.output = arguments.files.back();
    arguments.files.pop_back();
  }
  if (arguments.files.empty())
  {
    throw UsageError("info needs a FILE");
  }
  return arguments;
}
}
