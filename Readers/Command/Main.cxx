// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Convert.h"
#include "Command/Info.h"
#include "Core/Error.h"

#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using namespace fieldreaders::command;

namespace
{
bool Run(const Arguments& arguments)
{
  if (arguments.verb == "info")
  {
    return PrintInfo(arguments);
  }
  for (const std::string& file :
    arguments.verb == "convert" ? Convert(arguments) : std::vector<std::string>())
  {
    std::cout << file << "\n";
  }
  std::cout << arguments.answer;
  return true;
}
}

int main(int argc, char* argv[])
{
#ifdef __GLIBC__
  // Giving each frame's buffers back to the system would take nearly half of a run's conversion.
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
  try
  {
    return Run(ParseArguments(argc, argv)) && std::cout.flush() ? 0 : 1;
  }
  catch (const WrongUsage& error)
  {
    std::cerr << "fieldreaders: " << error.what() << "\nTry 'fieldreaders --help'.\n";
    return 2;
  }
  catch (const fieldreaders::Cancelled&)
  {
    return 130;
  }
  catch (const std::exception& error)
  {
    std::cerr << "fieldreaders: " << error.what() << "\n";
    return 1;
  }
}
