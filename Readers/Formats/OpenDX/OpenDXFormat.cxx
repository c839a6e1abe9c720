// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/OpenDXFormat.h"

#include "Core/Text/Strings.h"
#include "Formats/OpenDX/Blocks.h"
#include "Formats/OpenDX/LooseObjects.h"
#include "Formats/OpenDX/OpenDXWriter.h"
#include "Formats/OpenDX/Parser.h"
#include "Formats/OpenDX/Pieces.h"
#include "Formats/OpenDX/Quantity.h"

namespace fieldreaders::dx
{
bool OpenDXFormat::Recognizes(std::string_view start) const
{
  for (const std::string_view line : Split(start, "\r\n"))
  {
    const std::string text = Squeezed(line);
    // A spectrum is taken too, so that the user is told what it is.
    if (StartsWith(text, "#") && IsJcampTitle(text.substr(1)))
    {
      return true;
    }
    if (!text.empty() && text.front() != '#')
    {
      return StartsWith(text, "object") || StartsWith(text, "datamode") ||
        StartsWith(text, "default");
    }
  }
  return false;
}

std::vector<Frame> OpenDXFormat::Describe(Input& input, Context& context) const
{
  Library library(input, context);
  Document document = Parse(input, library);
  AdoptLooseObjects(document);
  BlockMaker maker(document.quantity);
  std::vector<Frame> frames;
  for (const Step& step : ListSteps(document))
  {
    if (step.fields.empty())
    {
      frames.push_back({ step.time, {},
        Error(
          input.Path(), "expected a field or a grid, found no field; the file may be cut short") });
      continue;
    }
    frames.push_back(
      { step.time ? step.time : document.quantity.time, maker.Make(step.fields), std::nullopt });
  }
  return frames;
}

std::vector<FileSet> OpenDXFormat::GroupFiles(const std::vector<std::string>& paths) const
{
  return GroupPieces(paths, this->GetOptions().IsOn("JoinPieces"));
}

std::vector<Block> OpenDXFormat::Combine(std::vector<Block> blocks, const FileSet& files) const
{
  return { CombinePieces(std::move(blocks), files) };
}

RunConventions OpenDXFormat::Conventions() const
{
  RunConventions conventions;
  conventions.hasUnnumberedVariables = true;
  return conventions;
}

FormatInfo Info()
{
  return { "OpenDX", { "dx", "dxbin" },
    options::WithRegion(
      { Option::Flag("JoinPieces", false, "Find the other -PEn pieces of an APBS map.") }),
    MakeFormat<OpenDXFormat>, Writer() };
}
}
