// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Engine_h
#define FieldReaders_Testing_Support_Engine_h

#include "Analyses/Analysis.h"
#include "Core/Tuning.h"
#include "Engine/Reader.h"
#include "Support/Bytes.h"
#include "Support/Reading.h"

// Drives the engine as a host does.
namespace fieldreaders::test
{
/// For the format that fits the first path.
Reader ReaderOf(const Strings& paths, const Settings& settings = {});

/// The first block of a whole step.
DataSet DataOf(Reader& reader, std::size_t step = 0, const Job& job = {});
DataSet DataOf(const std::string& path, const Settings& settings = {}, const Job& job = {});

/// An image of unit cells with one array, "f", of as many components as the values fill.
DataSet ImageOf(const Index3& samples, Centering centering, const Numbers& values);

/// A piece of the first step, which can read the others. The reader must outlive it.
Operand OperandOf(Reader& reader, const Piece& piece = {});

DataSet Analyze(const std::string& analysis, const std::vector<Operand>& inputs,
  const Settings& settings = {}, const Job& job = {});

/// Runs `work` on a thread for each of `count` processes, which can add up their numbers.
void OnRanks(int count, const std::function<void(const Job&)>& work);

Numbers ValuesOf(const DataArray& array);
/// Throws if there is none of that name.
Numbers ValuesOf(const std::vector<DataArray>& arrays, const std::string& name);
Strings TextsOf(const std::vector<DataArray>& arrays, const std::string& name);
Strings NamesOf(const std::vector<DataArray>& arrays);

/// While it lives, small files are cut up and shared among threads as large ones are.
class SmallThresholds
{
public:
  SmallThresholds();
  ~SmallThresholds() { GetTuning() = {}; }
  SmallThresholds(const SmallThresholds&) = delete;
  SmallThresholds& operator=(const SmallThresholds&) = delete;
};
}

#endif
