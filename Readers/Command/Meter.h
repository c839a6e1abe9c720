// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Meter_h
#define FieldReaders_Command_Meter_h

#include "Core/Progress.h"

#include <chrono>

namespace fieldreaders::command
{
/// Shows how far a conversion has come, once it has taken a second. While it lives, a signal to
/// stop cancels the work at its next report, so that nothing half-written stays.
class Meter
{
public:
  Meter();
  ~Meter();
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;

  Progress Shown();
  /// It only listens for signals.
  static Progress Silent();

private:
  void Show(double fraction);

  std::chrono::steady_clock::time_point Start = std::chrono::steady_clock::now();
  bool IsTerminal;
  int Percent = -1;
};
}

#endif
