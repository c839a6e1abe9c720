// SPDX-License-Identifier: BSD-3-Clause
#include "Support/Engine.h"

#include "Formats/Formats.h"

#include <condition_variable>
#include <cstring>
#include <future>
#include <mutex>

namespace fieldreaders::test
{
namespace
{
const DataArray& Named(const std::vector<DataArray>& arrays, const std::string& name)
{
  const DataArray* array = FindArray(arrays, name);
  return array != nullptr ? *array : throw std::logic_error("there is no array " + name);
}

/// Stands in for MPI.
class Meeting
{
public:
  explicit Meeting(int count)
    : Coming(count)
  {
  }

  void AddUp(int rank, double* numbers, std::size_t size)
  {
    const std::vector<std::string> all = this->Exchange(rank, numbers, size * sizeof(double));
    std::fill_n(numbers, size, 0);
    Numbers others(size);
    for (const std::string& bytes : all)
    {
      if (bytes.size() != size * sizeof(double))
      {
        throw std::logic_error("the processes make different calls");
      }
      std::memcpy(others.data(), bytes.data(), bytes.size());
      std::transform(others.begin(), others.end(), numbers, numbers, std::plus());
    }
  }

  void Gather(int rank, const void* own, std::size_t size, void* all, int receiver)
  {
    auto* next = static_cast<char*>(all);
    for (const std::string& bytes : this->Exchange(rank, own, size))
    {
      if (receiver == rank || receiver == Ranks::All)
      {
        next = std::copy(bytes.begin(), bytes.end(), next);
      }
    }
  }

private:
  /// Waits for all processes, and gives the bytes of each.
  std::vector<std::string> Exchange(int rank, const void* own, std::size_t size)
  {
    std::unique_lock lock(this->Mutex);
    const auto* bytes = static_cast<const char*>(own);
    this->Coming[rank].assign(bytes, bytes + size);
    const int round = this->Round;
    if (++this->Arrived == this->Coming.size())
    {
      this->Complete = this->Coming;
      this->Arrived = 0;
      ++this->Round;
      this->Changed.notify_all();
    }
    if (!this->Changed.wait_for(
          lock, std::chrono::minutes(1), [&] { return this->Round != round; }))
    {
      throw std::logic_error("a process never came");
    }
    return this->Complete;
  }

  std::vector<std::string> Coming;
  std::vector<std::string> Complete;
  std::size_t Arrived = 0;
  int Round = 0;
  std::mutex Mutex;
  std::condition_variable Changed;
};
}

Reader ReaderOf(const Strings& paths, const Settings& settings)
{
  const FormatInfo& format = FormatOf(paths.front());
  return { format, paths, OptionsFrom(format.options, settings) };
}

DataSet DataOf(Reader& reader, std::size_t step, const Job& job)
{
  Request request = reader.DefaultRequest();
  request.step = step;
  return reader.Read(request, job).blocks.front();
}

DataSet DataOf(const std::string& path, const Settings& settings, const Job& job)
{
  Reader reader = ReaderOf({ path }, settings);
  return DataOf(reader, 0, job);
}

DataSet ImageOf(const Index3& samples, Centering centering, const Numbers& values)
{
  DataSet image;
  image.extent = image.wholeExtent =
    Box::Of(centering == Centering::Cell ? Offset(samples, { -1, -1, -1 }) : samples);
  image.On(centering).Add(
    Job().NewNumbers("f", values, static_cast<int>(values.size() / Product(samples))));
  return image;
}

Operand OperandOf(Reader& reader, const Piece& piece)
{
  Operand operand;
  operand.readFrame = [&reader, piece](std::size_t step)
  {
    Request request = reader.DefaultRequest();
    request.step = step;
    request.piece = piece;
    return reader.Read(request, {}).blocks.front();
  };
  operand.data = operand.readFrame(0);
  operand.times = reader.GetMetadata().times;
  operand.time = operand.times.empty() ? std::nullopt : std::optional(operand.times.front());
  return operand;
}

DataSet Analyze(const std::string& analysis, const std::vector<Operand>& inputs,
  const Settings& settings, const Job& job)
{
  const Analysis& chosen = AnalysisNamed(analysis);
  return RunAnalysis(chosen, inputs, OptionsFrom(chosen.options, settings), job).front();
}

void OnRanks(int count, const std::function<void(const Job&)>& work)
{
  Meeting meeting(count);
  std::vector<std::future<void>> processes;
  for (int index = 0; index < count; ++index)
  {
    Job job;
    job.ranks = { index, count,
      [&meeting, index](double* numbers, std::size_t size) { meeting.AddUp(index, numbers, size); },
      [&meeting, index](const void* own, std::size_t size, void* all, int receiver)
      { meeting.Gather(index, own, size, all, receiver); } };
    processes.push_back(std::async(std::launch::async, work, job));
  }
  for (std::future<void>& process : processes)
  {
    process.get();
  }
}

Numbers ValuesOf(const DataArray& array)
{
  return array ? array.Visit([&](const auto* values)
                   { return Numbers(values, values + array.count * array.width); })
               : Numbers();
}

Numbers ValuesOf(const std::vector<DataArray>& arrays, const std::string& name)
{
  return ValuesOf(Named(arrays, name));
}

Strings TextsOf(const std::vector<DataArray>& arrays, const std::string& name)
{
  const DataArray& array = Named(arrays, name);
  Strings texts;
  for (std::int64_t i = 0; i < array.count; ++i)
  {
    texts.push_back(array.TextAt(i));
  }
  return texts;
}

Strings NamesOf(const std::vector<DataArray>& arrays)
{
  Strings names;
  for (const DataArray& array : arrays)
  {
    names.push_back(array.name);
  }
  return names;
}

SmallThresholds::SmallThresholds()
{
  Tuning& tuning = GetTuning();
  tuning.bytesPerThread = 256;
  tuning.cores = 3;
  tuning.chunkBytes = 512;
  tuning.tileBytes = 512;
  tuning.rangeItems = 64;
  tuning.historyBytes = 4096;
  tuning.keptBytes = 2048;
}
}
