// SPDX-License-Identifier: BSD-3-Clause
#include "Series/Description.h"

#include "Core/Paths.h"
#include "Core/Strings.h"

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
    if (part.fault)
    {
      return { whole.time, {}, part.fault };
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

void CheckBlocks(Frame& frame, const std::string& path)
{
  try
  {
    for (const Block& block : frame.blocks)
    {
      CheckBlock(block, path);
    }
  }
  catch (const Error& error)
  {
    frame = { frame.time, {}, error };
  }
}
}

bool Description::IsCurrent() const
{
  return std::all_of(sources.begin(), sources.end(),
    [](const SourcePtr& source)
    { return PathExists(source->path) && StampOf(source->path) == source->stamp; });
}

Description Describe(
  const Format& format, const FileSet& files, Care care, const Progress& progress)
{
  Description description;
  Context context{ care, progress, {}, false };
  try
  {
    std::vector<std::vector<Frame>> framesOfFiles;
    for (const std::string& path : files.paths)
    {
      framesOfFiles.push_back(
        format.Describe(*Open(description.sources.emplace_back(MakeSource(path))), context));
    }
    if (files.paths.size() == 1)
    {
      description.frames = std::move(framesOfFiles.front());
    }
    else
    {
      description.frames.push_back(CombineFiles(format, files, std::move(framesOfFiles)));
    }
  }
  catch (const Error& error)
  {
    if (context.presumed && care == Care::Usual)
    {
      return Describe(format, files, Care::Thorough, progress);
    }
    description.frames = { { std::nullopt, {}, error } };
  }
  for (Frame& frame : description.frames)
  {
    CheckBlocks(frame, files.paths.front());
  }
  description.warnings = std::move(context.warnings);
  description.presumed = context.presumed;
  return description;
}
}
