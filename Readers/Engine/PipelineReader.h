// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Engine_PipelineReader_h
#define FieldReaders_Engine_PipelineReader_h

#include "Engine/Reader.h"
#include "Model/Operand.h"

namespace fieldreaders
{
/// What the user has set on a reader in a pipeline.
struct PipelineSettings
{
  /// The host raises it to have the files opened again: with any change but one of `arrays`.
  std::uint64_t revision = 0;
  /// If it is null, the first file's extension tells.
  const FormatInfo* format = nullptr;
  std::vector<std::string> paths;
  /// Gives the values for the format's table, or throws.
  std::function<Options(const OptionTable&)> options;
  bool isForDisplay = false;
  /// The host's list of arrays, each on or off.
  std::map<std::string, bool> arrays;
  /// Finding the run's other quantities lists the folder, so they are offered only on demand.
  bool offersSiblings = false;
};

/// What a pipeline is told before any value is read.
struct PipelineInformation
{
  OutputInformation output;
  std::vector<double> times;
  Index3 sampleCounts{};
  /// What the host's list of arrays must become, in order. Nothing if it is right as it is.
  std::optional<std::vector<std::pair<std::string, bool>>> arrays;
};

/// What the host has yet to do.
struct PendingMessages
{
  /// To be logged.
  std::vector<std::string> errors;
  std::vector<std::string> warnings;
  /// The pipeline must ask for the information again, with the same revision.
  bool hasOtherSteps = false;
};

/// A Reader for a pipeline, which asks the same things again and again and takes no exceptions.
/// It opens the files only when the settings have changed, and reports each message once.
class PipelineReader
{
public:
  PipelineInformation Update(const PipelineSettings& settings, const Progress& progress = {});
  bool IsOpen(std::uint64_t revision) const { return this->OpenRevision == revision; }

  /// Reads a piece of the step at `time`, with the latest settings. After a failure the result has
  /// a time but no blocks.
  Result Read(std::optional<double> time, const Piece& piece, const Job& job);

  /// Adds the frames that a whole run has written since it was opened.
  void FindNewFiles();
  /// For a host that polls: the same now and then, if the run is followed.
  void Follow();

  PendingMessages TakeMessages() { return std::exchange(this->Pending, {}); }
  /// Why the latest read failed. It is empty after a good one.
  const std::string& ErrorMessage() const { return this->LatestError; }

  /// Those that a writer must spare.
  std::vector<std::string> InputFiles();

  /// Null unless files are open.
  Reader* GetReader() { return this->Opened ? &*this->Opened : nullptr; }
  /// For an analysis that reads the frames itself: the arrays that are on, but for the colors.
  Request GetRequest() const;

private:
  void Open(const PipelineSettings& settings, const Progress& progress);
  std::vector<std::pair<std::string, bool>> OfferArrays(const PipelineSettings& settings);
  void Report(const std::optional<Diagnostic>& failure);

  std::optional<Reader> Opened;
  std::optional<std::uint64_t> OpenRevision;
  bool HasPaths = false;
  Request Chosen;
  std::set<std::string> SiblingsOnOffer;

  std::string LatestError;
  Warnings DoubtsAboutRun;
  std::set<std::string> GivenWarnings;
  PendingMessages Pending;
};
}

#endif
