// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Convert.h"
#include "Command/Info.h"
#include "Core/Error.h"

#include <iostream>

using namespace fieldreaders::command;

namespace
{
int Complain(const std::exception& error, int status)
{
  std::cerr << "fieldreaders: " << error.what() << "\n";
  return status;
}

/// One bad file does not keep the others from being shown.
int ShowFiles(const Arguments& arguments)
{
  int status = 0;
  for (const std::string& file : arguments.files)
  {
    try
    {
      PrintInfo(file, arguments, std::cout);
    }
    catch (const std::runtime_error& error)
    {
      status = Complain(error, 1);
    }
  }
  return status;
}

int Run(const Arguments& arguments)
{
  if (arguments.verb == "info")
  {
    return ShowFiles(arguments);
  }
  if (arguments.verb == "convert")
  {
    std::cout << Convert(arguments) << "\n";
  }
  else
  {
    std::cout << (arguments.verb == "help" ? Help : "fieldreaders " FIELDREADERS_VERSION "\n");
  }
  return 0;
}
}

int main(int argc, char* argv[])
{
  try
  {
    const int status = Run(ParseArguments({ argv + 1, argv + argc }));
    return std::cout.flush() ? status : 1;
  }
  catch (const UsageError& error)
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
    return Complain(error, 1);
  }
}
