// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Runs/FileFrames.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"
#include "Model/VectorArrays.h"

#include <algorithm>

namespace fieldreaders
{
namespace
{
Frame CombineFiles(
  const Format& format, const FileSet& files, std::vector<std::vector<Frame>> framesOfFiles)
{
  Frame whole{ framesOfFiles.front().front().time, {}, std::nullopt };
  for (std::size_t i = 0; i < files.paths.size(); ++i)
  {
    if (framesOfFiles[i].size() > 1)
    {
      throw Error(files.paths[i],
        Message("expected one step in a part of a larger set, found ", framesOfFiles[i].size()));
    }
    Frame& part = framesOfFiles[i].front();
    if (part.error)
    {
      return { whole.time, {}, part.error };
    }
    for (Block& block : part.blocks)
    {
      block.name = block.name.empty()
        ? Printable(BaseNameOf(files.paths[i]), InvalidBytes::AsLatin1)
        : block.name;
      whole.blocks.push_back(std::move(block));
    }
  }
  whole.blocks = format.Combine(std::move(whole.blocks), files);
  return whole;
}

void FinishBlocks(Frame& frame, const std::string& path)
{
  try
  {
    for (Block& block : frame.blocks)
    {
      CheckBlock(block, path);
      AddVectorArrays(block);
    }
  }
  catch (const Error& error)
  {
    frame = { frame.time, {}, error };
  }
}

/// A gzip file's checksum comes last, so no frame of it is given before all of it has been
/// inflated.
void RequireIntact(Input& input, const std::vector<Frame>& frames, const Context& context)
{
  const std::vector<Diagnostic>& warnings = context.warnings.All();
  const bool isKnownToBeCut = std::any_of(warnings.begin(), warnings.end(),
    [&](const Diagnostic& warning)
    { return warning.kind == ErrorKind::CutShort && warning.file == input.Path(); });
  const bool hasGoodFrame =
    std::any_of(frames.begin(), frames.end(), [](const Frame& frame) { return !frame.error; });
  if (hasGoodFrame && !isKnownToBeCut && !context.trustedSignature)
  {
    input.Size();
  }
}
}

bool AreCurrent(const std::vector<SourcePtr>& sources)
{
  const auto isCurrent = [](const SourcePtr& source)
  {
    bool isSame = false;
    Attempt([&] { isSame = StampOf(source->path) == source->stamp; });
    return isSame;
  };
  return !sources.empty() && std::all_of(sources.begin(), sources.end(), isCurrent);
}

Frame FirstFrameOf(const Format& format, const std::string& path)
{
  try
  {
    Context context;
    context.purpose = Purpose::ListSteps;
    return std::move(format.Describe(*Open(MakeSource(path)), context).front());
  }
  catch (const Error& error)
  {
    return { std::nullopt, {}, error };
  }
}

FileFrames DescribeFiles(const Format& format, const FileSet& files, Purpose purpose,
  const Progress& progress, const std::vector<FileSet>* run)
{
  FileFrames described;
  Context context{ purpose, progress, {}, run };
  try
  {
    std::vector<std::vector<Frame>> framesOfFiles;
    for (const std::string& path : files.paths)
    {
      const std::unique_ptr<Input> input = Open(described.sources.emplace_back(MakeSource(path)));
      RequireIntact(*input, framesOfFiles.emplace_back(format.Describe(*input, context)), context);
    }
    if (files.paths.size() == 1)
    {
      described.frames = std::move(framesOfFiles.front());
    }
    else
    {
      described.frames.push_back(CombineFiles(format, files, std::move(framesOfFiles)));
    }
  }
  catch (const Error& error)
  {
    described.frames = { { std::nullopt, {}, error } };
  }
  for (Frame& frame : described.frames)
  {
    FinishBlocks(frame, files.paths.front());
  }
  described.warnings = std::move(context.warnings);
  described.trustedSignature = context.trustedSignature;
  described.isWorthKeeping = context.isComplete && context.keptBytes == 0 &&
    described.sources.size() == 1 && described.sources.front()->isPlain &&
    std::none_of(described.frames.begin(), described.frames.end(),
      [](const Frame& frame) { return frame.error.has_value(); });
  return described;
}
}
