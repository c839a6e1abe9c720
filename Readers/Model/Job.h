// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Model_Job_h
#define FieldReaders_Model_Job_h

#include "Core/Progress.h"
#include "Core/Warnings.h"
#include "Model/Box.h"
#include "Model/DataArray.h"

namespace fieldreaders
{
/// The processes that each hold a piece of the data. All of them must make the same calls, even
/// those whose piece is empty or bad.
struct Ranks
{
  /// In the place of one process's index.
  static constexpr int All = -1;

  int index = 0;
  int count = 1;
  /// Replaces each number by its sum over all processes. It is called only if there are several.
  std::function<void(double* numbers, std::size_t size)> addUp;
  /// Sends `size` bytes, less than 2 GiB from all processes together, to the process `receiver` or
  /// to All. There `all` gets them in the order of the processes. It is called only if there are
  /// several.
  std::function<void(const void* own, std::size_t size, void* all, int receiver)> gatherBytes = {};

  std::vector<double> Sum(std::vector<double> numbers) const;
  /// The lists of all processes, in their order.
  std::vector<std::vector<double>> Gather(const std::vector<double>& numbers) const;
  std::vector<Box> Gather(const Box& own) const;
  /// The smallest box that holds those of all processes.
  Box Join(const Box& own) const;
  /// An empty list takes no part.
  std::vector<double> Max(const std::vector<double>& numbers) const;

  /// Runs work that makes no call to the others. If it fails on one process, all of them throw.
  void ShareErrors(const std::function<void()>& work) const;
};

/// What a host lends to a read, an analysis or a write. It is for the calling thread only.
struct Job
{
  Allocator allocator = HeapBuffer;
  Progress progress;
  /// Copies of a job share them.
  std::shared_ptr<Warnings> warnings = std::make_shared<Warnings>();
  Ranks ranks;

  /// One of `count` equal parts.
  Job Part(std::size_t index, std::size_t count) const
  {
    Job part = *this;
    part.progress = progress.Part(index, count);
    return part;
  }

  /// Its values are not initialized. Throws if memory is short.
  DataArray NewArray(
    ScalarType type, int width, std::uint64_t count, const std::string& name = {}) const;
  DataArray NewNumbers(
    const std::string& name, const std::vector<double>& numbers, int width = 1) const;
  DataArray NewTexts(const std::string& name, const std::vector<std::string>& texts) const;
  /// The listed samples, in a new array with the same name, unit and use.
  DataArray Pick(const DataArray& array, const std::vector<std::int64_t>& samples) const;
};
}

#endif
