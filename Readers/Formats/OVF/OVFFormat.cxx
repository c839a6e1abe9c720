// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFFormat.h"

#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Core/Text/Numbers.h"
#include "Core/Text/Strings.h"
#include "Formats/OVF/Columns.h"
#include "Formats/OVF/DataBlock.h"
#include "Formats/OVF/FieldData.h"
#include "Formats/OVF/FrameNames.h"
#include "Formats/OVF/Geometry.h"
#include "Formats/OVF/OVFWriter.h"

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
  mesh.positions.storages.front().scale = scale.Apply(1);
  return mesh;
}

/// Walks the segments of one file.
class Segments
{
public:
  Segments(Input& input, const Options& chosen, Context& context)
    : Lines(input)
    , Chosen(chosen)
    , Describing(context)
    , Keys(input)
  {
  }

  std::vector<Frame> Describe()
  {
    this->Lines.SkipByteOrderMark();
    this->RefuseOpenMining();
    try
    {
      while (this->ReadLine())
      {
      }
    }
    catch (const Error& error)
    {
      const bool isCut = error.Is(ErrorKind::CutShort);
      if (!this->IsInSegment || this->IsFull() || error.Is(ErrorKind::Changed) ||
        (this->Frames.empty() && !isCut))
      {
        throw;
      }
      if (!this->Frames.empty())
      {
        this->Describing.warnings.Add(error,
          isCut ? Message("the ", this->Frames.size(), " complete segments before it are read")
                : "this segment and any after it cannot be read");
      }
      if (this->Frames.empty() || !isCut)
      {
        this->Frames.push_back({ TimeOf(this->Keys), {}, error });
      }
    }
    return std::move(this->Frames);
  }

private:
  bool IsFull() const { return static_cast<std::int64_t>(this->Frames.size()) == limits::Steps; }

  void RefuseOpenMining()
  {
    const std::string_view start = this->Lines.Peek(4);
    const bool isArchive = start == "PK\x03\x04" && ExtensionOf(this->Keys.Path()) == "omf";
    if (start == "\x84\x83\x82\x81" || isArchive)
    {
      throw Error(this->Keys.Path(),
        "this is an Open Mining Format file, not an OVF file. To open it, choose \"OMF Files\" as "
        "the type in File > Open, or call OMFReader in a script");
    }
  }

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
    if (this->Frames.empty() && !this->IsInSegment)
    {
      this->IsSignedAsBareRows =
        this->IsSignedAsBareRows || EndsWith(text, "v0.0") || StartsWith(Squeezed(text), "#svf");
    }
    std::optional<KeyValueLine> record = ParseKeyValueLine(text);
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
      this->Keys.Add(std::move(*record), this->Lines.LineOffset());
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
    const DataBlock data =
      LocateData(this->Lines, this->Keys, what.substr(4), this->Frames.empty(), this->Describing);
    this->AddFrame(data.values);
    this->Keys = Header(this->Lines.GetInput());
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
      throw this->Lines
        .LineError("the header is cut short or has no data block: expected \"# Begin: Data\", "
                   "found the end of the file")
        .As(ErrorKind::CutShort);
    }
    if (this->Frames.empty())
    {
      throw Error(this->Keys.Path(),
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
    this->Keys = Header(this->Lines.GetInput());
    this->AddFrame(LocateBareRows(this->Lines.GetInput(), this->Lines.LineOffset(),
      this->IsSignedAsBareRows, this->Describing));
  }

  LengthScale Scale() const
  {
    const std::string unit = MeshUnitOf(this->Keys);
    const bool isAutomatic = this->Chosen.Is("LengthUnit", "Automatic");
    const std::optional<LengthScale> scale =
      ScaleBetween(unit, isAutomatic ? "nm" : this->Chosen.Choice("LengthUnit"));
    const bool isInMeters = scale && scale->powerOfTen == 9;
    if (this->Chosen.Is("LengthUnit", "As in file") || (isAutomatic && !isInMeters))
    {
      return { unit, 0 };
    }
    if (!scale)
    {
      this->Describing.warnings.Add(this->Keys.Path(),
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
      if (this->Chosen.Is("IrregularAs", "Voxels"))
      {
        mesh.voxelSize = VoxelSize(this->Keys, scale);
        if (!mesh.voxelSize)
        {
          this->Describing.warnings.Add(
            this->Keys.Path(), "the samples stay points, since voxels need a stepsize record");
        }
      }
      block.mesh = std::move(mesh);
    }
    else
    {
      centering = this->Chosen.Is("ValuesAt", "Points") ? Centering::Point : Centering::Cell;
      block.mesh = RectangularMesh(this->Keys, scale, centering);
    }
    AddArrays(this->Keys, values, centering, this->Chosen, block);
    block.fieldData = MakeFieldData(this->Keys, values, scale.unit);
    MakeAscending(block);
    this->Frames.push_back({ TimeOf(this->Keys), {}, std::nullopt });
    this->Frames.back().blocks.push_back(std::move(block));
  }

  Cursor Lines;
  const Options& Chosen;
  Context& Describing;
  Header Keys;
  bool IsSignedAsBareRows = false;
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
  std::vector<Frame> frames = Segments(input, this->GetOptions(), context).Describe();
  context.isComplete = !context.trustedSignature;
  return frames;
}

RunConventions OVFFormat::Conventions() const
{
  RunConventions conventions;
  conventions.timesAreSeconds = true;
  conventions.partFolderPrefix = "drive-"; // Ubermag
  conventions.outputFolderSuffix = ".out"; // mumax3
  return conventions;
}

std::optional<SolverName> OVFFormat::ParseSolverName(
  std::string_view name, std::string_view title) const
{
  return ParseFrameName(name, title);
}

FormatInfo Info()
{
  const OptionTable own{ options::WholeRun(), options::FollowRun(),
    Option::Choice("LengthUnit", { "Automatic", "As in file", "m", "um", "nm", "Angstrom" },
      "The unit of the coordinates. Automatic turns meters into nm."),
    options::ValuesAt(), options::IsMagnetization(), options::HideEmptyCells(),
    options::RemoveEmptyCells(),
    Option::Choice(
      "IrregularAs", { "Points", "Voxels" }, "What each sample of an irregular mesh becomes.") };
  return { "OVF", { "ovf", "omf", "ohf", "oef", "obf", "svf" }, options::WithRegion(own),
    MakeFormat<OVFFormat>, Writer() };
}
}
