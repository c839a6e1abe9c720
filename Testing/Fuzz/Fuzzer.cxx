// SPDX-License-Identifier: BSD-3-Clause
// Reads, analyses and saves whatever libFuzzer makes. Only an Error may come of it.
// An input is the file to open, then any files beside it, each after a line "@@NAME".
// The variable FUZZER says what kind of file the first is.
#include "Core/System/Memory.h"
#include "Engine/Statistics.h"
#include "Engine/Writing/Writers.h"
#include "Engine/Writing/Writing.h"
#include "Formats/Formats.h"
#include "Support/Engine.h"
#include "Support/Scratch.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <filesystem>
#include <random>
#include <utility>

namespace fieldreaders::test
{
namespace
{
std::string Unpack(std::string_view input, const std::string& name, const Scratch& folder)
{
  constexpr std::string_view divider = "\n@@";
  std::size_t end = input.find(divider);
  std::string opened = folder.Write(name, input.substr(0, end));
  for (int files = 0; end != std::string_view::npos && files < 16; ++files)
  {
    input.remove_prefix(end + divider.size());
    const std::size_t nameEnd = input.find('\n');
    if (nameEnd > 100)
    {
      break;
    }
    std::string other(input.substr(0, nameEnd));
    std::replace_if(
      other.begin(), other.end(), [](char c) { return c == '/' || c == '\0'; }, '_');
    input.remove_prefix(nameEnd + 1);
    end = input.find(divider);
    if (other.find_first_not_of('.') != std::string::npos)
    {
      folder.Write(other, input.substr(0, end));
    }
  }
  return opened;
}

void Require(bool holds, const std::string& finding)
{
  if (!holds)
  {
    std::fprintf(stderr, "%s\n", finding.c_str());
    std::abort();
  }
}

/// Whether it ran to its end.
bool Try(const std::function<void()>& work)
{
  try
  {
    work();
    return true;
  }
  catch (const Error& error)
  {
    const std::string text = error.what();
    Require(std::none_of(text.begin(), text.end(), [](unsigned char c) { return c < ' '; }), text);
    // The engine passes on the standard library's complaints, but must never earn one.
    const std::string& cause = error.GetDiagnostic().text;
    for (const char* start : { "basic_string", "vector::", "map::", "std::", "bad optional" })
    {
      Require(cause.rfind(start, 0) != 0, text);
    }
    return false;
  }
  catch (const OutOfMemory&)
  {
    return false;
  }
  catch (const Cancelled&)
  {
    return false;
  }
}

/// A few lines can rightly ask for a million steps or a huge mesh. Stop that as a user would.
Job ImpatientJob()
{
  Job job;
  job.progress = Progress(
    [end = std::clock() + CLOCKS_PER_SEC](double /*fraction*/) { return std::clock() < end; });
  return job;
}

/// One input. Its bytes also seed the choice of options, requests and analyses.
class Trial
{
public:
  Trial(const FormatInfo& format, const std::string& name, std::string_view input)
    : Kind(format)
    , Path(Unpack(input, name, this->Folder))
    , Random(std::hash<std::string_view>()(input))
  {
  }

  void Run()
  {
    MayBeOf(this->Kind, this->Path);
    Strings paths{ this->Path };
    // Only a list is described from its headers alone, and merged.
    if (this->Below(4) == 0)
    {
      for (const auto& entry : std::filesystem::directory_iterator(this->Folder.Path("")))
      {
        paths.push_back(entry.path());
      }
      std::sort(paths.begin() + 1, paths.end());
    }
    Reader reader(this->Kind, paths, this->AnyOf(this->Kind.options), this->Work.progress);
    Request request = reader.DefaultRequest();
    request.isForDisplay = this->Below(2) == 0;
    for (const AvailableArray& offer : reader.AvailableArrays(request))
    {
      request.arrays[offer.name] = this->Below(8) != 0;
    }
    for (const std::string& name : reader.SiblingNames())
    {
      request.arrays[name] = true;
    }
    Try([&] { this->Use(reader, request); });
    Try([&] { this->ReadPart(reader, request); });
  }

private:
  int Below(std::size_t end) { return static_cast<int>(this->Random() % end); }

  Options AnyOf(const OptionTable& table)
  {
    Options options(table);
    for (const Option& option : table)
    {
      const bool isFlag = option.kind == Option::Kind::Flag;
      if ((isFlag || option.kind == Option::Kind::Choice) && this->Below(2) == 0)
      {
        options.Set(option.name, { 1.0 * this->Below(isFlag ? 2 : option.choices.size()) });
      }
    }
    return options;
  }

  void ReadPart(Reader& reader, Request request)
  {
    request.step = reader.StepCount() - 1;
    request.piece = { this->Below(2), 2 + this->Below(2), this->Below(3) };
    for (std::size_t axis = 0; axis < 3; ++axis)
    {
      const std::int64_t count = reader.GetMetadata().sampleCounts[axis];
      if (count > 1 && this->Below(2) == 0)
      {
        request.region.ends[2 * axis] = this->Below(count);
        request.region.stride[axis] = 1 + this->Below(3) * (count / 16 + 1);
      }
    }
    reader.OutputInformationFor(request);
    this->Analyze(this->Read(reader, request));
  }

  Operand Read(Reader& reader, const Request& request)
  {
    const Result result = reader.Read(request, this->Work);
    Operand operand;
    operand.data = result.blocks.front();
    operand.otherBlocks.assign(result.blocks.begin() + 1, result.blocks.end());
    operand.times = reader.GetMetadata().times;
    operand.time = result.time;
    operand.readFrame = [this, &reader, request](std::size_t step)
    {
      Request other = request;
      other.step = step;
      return reader.Read(other, this->Work).blocks.front();
    };
    return operand;
  }

  void Use(Reader& reader, const Request& request)
  {
    const Operand input = this->Read(reader, request);
    switch (this->Below(4))
    {
      case 0:
        StatisticsOf(reader, request, this->Work);
        break;
      case 1:
        this->Save(input);
        break;
      case 2:
        RequireSameOnPlainPaths(input);
        break;
      default:
        this->Analyze(input);
    }
  }

  void Analyze(const Operand& input)
  {
    const bool hasAtoms = this->Kind.name == "PQR" && this->Below(2) == 0;
    const Analysis& any = hasAtoms ? AnalysisNamed("MolecularSurface")
                                   : AllAnalyses()[this->Below(AllAnalyses().size())];
    for (const Analysis* analysis : { &AnalysisNamed("FirstPicture"), &any })
    {
      if (analysis->inputs.empty())
      {
        continue;
      }
      Options options = this->AnyOf(analysis->options);
      for (const auto& [name, text] : Settings{ { "Source", "Reader" }, { "GridSpacing", "2" } })
      {
        if (options.Find(name) != nullptr)
        {
          options.SetFromText(name, text);
        }
      }
      RunAnalysis(*analysis, std::vector(analysis->inputs.size(), input), options, this->Work);
    }
  }

  void Save(const Operand& input)
  {
    const std::string path = this->Folder.Path(
      std::array{ "out.ovf", "out.dx", "out.dx.gz", "out.dxbin" }[this->Below(4)]);
    const WriterInfo& writer = WriterFor(path);
    Write(writer, path, input, this->AnyOf(writer.options), this->Work);
  }

  static void RequireSameOnPlainPaths(const Operand& input)
  {
    const Tuning small = std::exchange(GetTuning(), {});
    GetTuning().usesAvx2 = false;
    DataSet plain;
    const bool isRead = Try([&] { plain = input.readFrame(0); });
    GetTuning() = small;
    if (!isRead)
    {
      return;
    }
    for (const Centering centering : { Centering::Point, Centering::Cell })
    {
      for (const DataArray& array : input.data.On(centering).arrays)
      {
        const DataArray* other = FindArray(plain.On(centering).arrays, array.name);
        const std::size_t bytes = array.count * array.width * SizeOf(array.type);
        Require(other != nullptr && other->count == array.count &&
            (bytes == 0 || std::memcmp(other->buffer->data, array.buffer->data, bytes) == 0),
          "the thresholds change " + array.name);
      }
    }
  }

  const FormatInfo& Kind;
  Scratch Folder;
  std::string Path;
  std::mt19937_64 Random;
  Job Work = ImpatientJob();
};

void Fuzz(std::string_view input)
{
  const char* chosen = std::getenv("FUZZER");
  const std::string target = chosen != nullptr ? chosen : "";
  const Settings names{ { "OVF", "m000000.omf" }, { "BOV", "a.bov" }, { "OpenDX", "a-PE0.dx" },
    { "AVS", "a.fld" }, { "Series", input.substr(0, 1) == "{" ? "a.bov.series" : "a.visit" },
    { "PQR", "a.pqr" }, { "RunTable", "table.txt" } };
  Require(names.count(target) != 0, "set FUZZER to a name that Testing/Fuzz/run lists");
  const SmallThresholds thresholds;
  GetTuning().memoryBytes = limits::MiB;
  const std::string& name = names.at(target);
  const FormatInfo& format = target == "RunTable" ? FormatNamed(target) : FormatOf(name);
  Try([&] { Trial(format, name, input).Run(); });
}
}
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  fieldreaders::test::Fuzz({ reinterpret_cast<const char*>(data), size });
  return 0;
}
