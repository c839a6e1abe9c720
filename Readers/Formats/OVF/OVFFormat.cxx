// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFFormat.h"

#include "Core/Limits.h"
#include "Core/Numbers.h"
#include "Core/Strings.h"
#include "Formats/OVF/Columns.h"
#include "Formats/OVF/DataBlock.h"
#include "Formats/OVF/Geometry.h"
#include "Formats/OVF/Notes.h"
#include "Formats/OVF/Run.h"

#include <algorithm>
#include <cmath>

namespace fieldreaders::ovf
{
namespace
{
Unstructured IrregularMesh(Storage values, const LengthScale& scale)
{
  values.first = 0;
  values.width = PositionWidth;
  Unstructured mesh = Scattered(values.layout.covers.Length(0), ArrayOf(values));
  mesh.positions.type = ScalarType::Float64;
  mesh.positions.scale = scale.Apply(1);
  return mesh;
}

/// Walks the segments of one file.
class Segments
{
public:
  Segments(Input& input, const Options& options, Context& context)
    : Lines(input)
    , Settings(options)
    , Call(context)
    , Records(input)
  {
  }

  std::vector<Frame> Describe()
  {
    this->Lines.SkipByteOrderMark();
    try
    {
      while (this->ReadLine())
      {
      }
    }
    catch (const CutShort& error)
    {
      if (this->Frames.empty())
      {
        return { { TimeOf(this->Records), {}, error } };
      }
      this->Call.warnings.push_back(Message(
        error.what(), "; the ", this->Frames.size(), " complete segments before it are read"));
    }
    catch (const Error& error)
    {
      if (this->Frames.empty() || !this->IsInSegment || this->Call.presumed || this->IsFull())
      {
        throw;
      }
      this->Frames.push_back({ TimeOf(this->Records), {}, error });
      this->Call.warnings.push_back(
        Message(error.what(), "; this segment and any after it cannot be read"));
    }
    return std::move(this->Frames);
  }

private:
  bool IsFull() const { return static_cast<std::int64_t>(this->Frames.size()) == limits::Steps; }

  /// False when the file is done.
  bool ReadLine()
  {
    const std::optional<std::string_view> line = this->Lines.ReadLine();
    if (!line)
    {
      this->RequireComplete();
      return false;
    }
    const std::string_view text = Trim(*line);
    if (!text.empty() && text.front() != '#' && !this->IsInSegment && this->Frames.empty())
    {
      this->ReadBareRows(text);
      return false;
    }
    const std::optional<Record> record = ParseRecord(text);
    if (!record)
    {
      return true;
    }
    if (record->key == "begin")
    {
      return this->Begin(Squeezed(record->value));
    }
    if (record->key == "end")
    {
      this->IsPastHeader = this->IsInSegment;
    }
    else if (!this->IsPastHeader)
    {
      this->Records.Add(*record, this->Lines.LineOffset());
    }
    return true;
  }

  bool Begin(const std::string& what)
  {
    this->IsInSegment = true;
    if (!StartsWith(what, "data"))
    {
      this->IsPastHeader = this->IsPastHeader && what != "segment" && what != "header";
      return true;
    }
    if (this->IsFull())
    {
      throw this->Lines.LineError(
        Message("too many segments: the limit is ", limits::Steps, " steps"));
    }
    // Segment count is often wrong, so it serves only to hold back a guess.
    this->AnnouncedSegments =
      ParseInteger(this->Records.Text("segmentcount")).value_or(this->AnnouncedSegments);
    const bool mayBeLast =
      static_cast<std::int64_t>(this->Frames.size()) + 1 >= this->AnnouncedSegments;
    const DataBlock data =
      LocateData(this->Lines, this->Records, what.substr(4), mayBeLast, this->Call);
    this->AddFrame(data.values);
    this->Records = Header(this->Lines.GetInput());
    this->IsInSegment = false;
    this->IsPastHeader = false;
    if (data.end)
    {
      this->Lines.JumpTo(*data.end);
    }
    return data.end.has_value();
  }

  void RequireComplete() const
  {
    if (this->IsInSegment)
    {
      throw CutShort(this->Lines.LineError("the header is cut short or has no data block: expected "
                                           "\"# Begin: Data\", found the end of the file"));
    }
    if (this->Frames.empty())
    {
      throw Error(this->Records.Path(),
        this->Lines.Offset() == 0 ? "not an OVF file: it is empty"
                                  : "not an OVF file, or one that is cut short: expected a data "
                                    "block, found comments only");
    }
  }

  void ReadBareRows(std::string_view firstRow)
  {
    if (!ParseNumber(Split(firstRow).front()))
    {
      throw this->Lines.LineError(Message(
        "not an OVF file: expected \"# OOMMF\" or a row of numbers, found ", Quoted(firstRow)));
    }
    this->Records = Header(this->Lines.GetInput());
    this->AddFrame(LocateBareRows(this->Lines.GetInput(), this->Lines.LineOffset(), this->Call));
  }

  LengthScale Scale() const
  {
    const std::string unit = this->Records.Text("meshunit");
    const std::optional<LengthScale> scale = ScaleFor(unit, this->Settings.lengthUnit);
    if (!scale)
    {
      this->Call.Warn(this->Records.Path(),
        Message("lengths stay as in the file, since its meshunit ", Quoted(unit),
          " is not a known unit"));
    }
    return scale.value_or(LengthScale{ unit, 0 });
  }

  void AddFrame(const Storage& values)
  {
    const LengthScale scale = this->Scale();
    Block block;
    Centering centering = Centering::Point;
    if (values.first == PositionWidth)
    {
      Unstructured mesh = IrregularMesh(values, scale);
      if (this->Settings.irregularAsVoxels)
      {
        mesh.voxelSize = VoxelSize(this->Records, scale);
        if (!mesh.voxelSize)
        {
          this->Call.Warn(
            this->Records.Path(), "the samples stay points, since voxels need a stepsize record");
        }
      }
      block.mesh = std::move(mesh);
    }
    else
    {
      centering = this->Settings.valuesAtPoints ? Centering::Point : Centering::Cell;
      block.mesh = RectangularMesh(this->Records, scale, centering);
    }
    block.arrays = MakeArrays(this->Records, values, centering);
    block.notes = MakeNotes(this->Records, scale.unit);
    MakeAscending(block);
    this->Frames.push_back({ TimeOf(this->Records), { std::move(block) }, std::nullopt });
  }

  Cursor Lines;
  const Options& Settings;
  Context& Call;
  Header Records;
  std::int64_t AnnouncedSegments = 1;
  bool IsInSegment = false;
  bool IsPastHeader = false;
  std::vector<Frame> Frames;
};
}

bool OVFFormat::Recognizes(std::string_view start) const
{
  for (const std::string_view line : Split(start, "\r\n"))
  {
    const std::vector<std::string_view> words = Split(line);
    if (words.empty())
    {
      continue;
    }
    if (words.front().front() != '#')
    {
      return words.size() == 6 &&
        std::all_of(words.begin(), words.end(),
          [](std::string_view word) { return ParseNumber(word).has_value(); });
    }
    const std::string text = Squeezed(line);
    if (StartsWith(text, "#oommf") || StartsWith(text, "#svf") || StartsWith(text, "#begin:"))
    {
      return true;
    }
  }
  return false;
}

std::vector<Frame> OVFFormat::Describe(Input& input, Context& context) const
{
  return Segments(input, this->Settings, context).Describe();
}

std::vector<FileSet> OVFFormat::Gather(const std::vector<std::string>& paths) const
{
  return Format::Gather(this->Settings.wholeRun ? WholeRuns(paths) : paths);
}
}
