// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Reading.h"

#include "Engine/Runs/Folders.h"
#include "Model/FrameLoop.h"

#include <iostream>

namespace fieldreaders::command
{
Reading::Reading(const std::vector<std::string>& files, const Arguments& arguments, Job job)
  : Work(std::move(job))
{
  const Run run = RunOf(files);
  this->Format = run.format->name;
  this->Engine.emplace(*run.format, run.paths,
    OptionsFor(run.format->options, arguments.readerOptions), this->Work.progress);
  this->Asked = this->Engine->DefaultRequest();
  if (!arguments.arrays.empty())
  {
    this->Engine->Choose(arguments.arrays, this->Asked);
  }
}

std::vector<DataSet> Reading::Read(std::size_t step, const Progress& progress)
{
  Request request = this->Asked;
  request.step = step;
  Job job = this->Work;
  job.progress = progress;
  std::vector<DataSet> blocks = this->Engine->Read(request, job).blocks;
  this->PrintWarnings();
  return blocks;
}

void Reading::ForEachStep(
  std::size_t count, int threads, const Progress& progress, const StepVisitor& visit)
{
  std::vector<Reader> readers;
  std::generate_n(std::back_inserter(readers), threads, [&] { return this->Engine->Clone(); });
  Job job = this->Work;
  job.progress = progress;
  ForEachOnThreads(count, threads, job,
    [&](std::size_t step, Job own, int thread)
    {
      Request request = this->Asked;
      request.step = step;
      own.allocator = this->Work.allocator;
      visit(step, readers[thread].Read(request, own.Part(0, 2)).blocks, own.progress.Part(1, 2));
    });
}

void Reading::Retrying(const std::function<void()>& work)
{
  for (;;)
  {
    try
    {
      work();
      return;
    }
    catch (const Error& error)
    {
      if (!error.Is(ErrorKind::StepsChanged))
      {
        throw;
      }
      this->Engine->CountAllSteps(this->Work.progress);
    }
  }
}

void Reading::PrintWarnings()
{
  for (const std::vector<Diagnostic>& all = this->Work.warnings->All(); this->Printed < all.size();
       ++this->Printed)
  {
    std::cerr << "fieldreaders: warning: " << all[this->Printed].ToString() << "\n";
  }
}
}
