// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Command_Reading_h
#define FieldReaders_Command_Reading_h

#include "Command/Arguments.h"
#include "Engine/Reader.h"
#include "Model/Operand.h"

namespace fieldreaders::command
{
/// Files that are open with the command line's options. Warnings go to standard error.
class Reading
{
public:
  Reading(const std::vector<std::string>& files, const Arguments& arguments, Job job);
  ~Reading() { this->PrintWarnings(); }
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  const std::vector<double>& Times() const { return this->Engine->GetMetadata().times; }
  std::vector<DataSet> Read(std::size_t step, const Progress& progress = {});
  using StepVisitor =
    std::function<void(std::size_t, const std::vector<DataSet>&, const Progress&)>;
  /// Reads and visits the first `count` steps on several threads, in no fixed order.
  void ForEachStep(
    std::size_t count, int threads, const Progress& progress, const StepVisitor& visit);
  /// Repeats `work` if a file turns out to have more steps than its header told.
  void Retrying(const std::function<void()>& work);
  void PrintWarnings();

  std::string Format;
  std::optional<Reader> Engine;
  Request Asked;
  Job Work;

private:
  std::size_t Printed = 0;
};
}

#endif
