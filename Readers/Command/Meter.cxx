// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Meter.h"

#include <csignal>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace fieldreaders::command
{
namespace
{
volatile std::sig_atomic_t isInterrupted = 0;

void Catch(int signal)
{
  if (std::signal(signal, [](int) { isInterrupted = 1; }) == SIG_IGN && signal != SIGINT)
  {
    std::signal(signal, SIG_IGN); // Such as under nohup.
  }
}
}

Meter::Meter()
  : IsTerminal(isatty(2) != 0)
{
  Catch(SIGINT);
  Catch(SIGTERM);
#ifndef _WIN32
  Catch(SIGHUP);
  Catch(SIGPIPE);
  std::signal(SIGXFSZ, SIG_IGN); // The write then fails like any other.
#endif
}

Meter::~Meter()
{
  std::cerr << (this->Percent >= 0 && this->IsTerminal ? "\n" : "");
}

Progress Meter::Silent()
{
  return Progress([](double /*fraction*/) { return isInterrupted == 0; });
}

Progress Meter::Shown()
{
  return Progress(
    [this](double fraction)
    {
      this->Show(fraction);
      return isInterrupted == 0;
    });
}

void Meter::Show(double fraction)
{
  // A log gets a line for every tenth.
  const int step = this->IsTerminal ? 1 : 10;
  const int percent = static_cast<int>(100 * fraction) / step * step;
  if (percent > this->Percent &&
    std::chrono::steady_clock::now() - this->Start >= std::chrono::seconds(1))
  {
    this->Percent = percent;
    std::cerr << (this->IsTerminal ? "\r" : "") << "converting: " << percent << " %"
              << (this->IsTerminal ? "" : "\n") << std::flush;
  }
}
}
