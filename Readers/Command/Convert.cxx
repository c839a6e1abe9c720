// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Convert.h"

#include "Command/Meter.h"
#include "Command/XmlFiles.h"
#include "Core/IO/Paths.h"
#include "Core/System/System.h"
#include "Core/Text/Strings.h"
#include "Engine/Writing/Writing.h"
#include "Formats/Formats.h"
#include "VTK/Conversion/Arrays.h"

namespace fieldreaders::command
{
namespace
{
/// Any other ending is taken for a part of the name, such as the 5 of "run_1.5".
bool HasForeignExtension(const std::string& path)
{
  constexpr std::string_view known = "bin bmp bz2 case ccp4 cgns cif csv cub cube dat dcm e ex2 "
                                     "exo fits gif glb gltf h5 hdf hdf5 inp jpeg jpg json map mat "
                                     "mha mhd mp4 mrc msh nc nii npy npz nrrd obj odt parquet pdb "
                                     "pdf pkl plt ply png pvti pvtu raw silo stl svg tec tif tiff "
                                     "tsv txt vdb vtkhdf xdmf xlsx xmf xml xsf xyz xz zarr zip";
  const std::vector<std::string_view> extensions = Split(known);
  return EndsWith(Lower(path), ".gz") ||
    std::count(extensions.begin(), extensions.end(), ExtensionOf(path)) != 0;
}

void CheckOutputName(const Arguments& arguments, bool hasWriter)
{
  const std::string& output = arguments.output;
  if (BaseNameOf(output).empty())
  {
    throw WrongUsage(Message("expected a file name for OUTPUT, found the folder ", Quoted(output)));
  }
  const auto isOutput = [&](const std::string& file)
  { return CanonicalPath(file) == CanonicalPath(output); };
  // With the output forgotten, the last input would be taken for it.
  if (std::any_of(arguments.files.begin(), arguments.files.end(), isOutput) ||
    (hasWriter && arguments.files.size() > 1 && PathExists(output) && !arguments.overwrites))
  {
    throw WrongUsage(
      Message("expected an OUTPUT last, found the name of an input, ", Quoted(output)));
  }
  if (!hasWriter && (FindFormat(output) != nullptr || HasForeignExtension(output)))
  {
    throw WrongUsage(Message("cannot write the format of ", Quoted(output),
      "; OUTPUT comes last, and may end in .vti, .vtr, .vts, .vtu, .vtt, .vtpc, .pvd, ",
      WrittenExtensions()));
  }
}

std::vector<std::string> WriteMaps(
  Reading& reading, const FormatInfo& format, const Arguments& arguments, const Progress& progress)
{
  if (arguments.arrays.size() > 1)
  {
    throw WrongUsage(
      Message("this format holds one array, but ", arguments.arrays.size(), " are named"));
  }
  Options options = OptionsFor(format.writer->options, arguments.writerOptions);
  options.Set(options::WriteTimeSteps, { 1 });
  options.SetFromText(options::Array, arguments.arrays.empty() ? "" : arguments.arrays.front());
  Operand input;
  input.otherBlocks = reading.Read(0, Meter::Silent());
  input.data = input.otherBlocks.front();
  input.otherBlocks.erase(input.otherBlocks.begin());
  input.times = reading.Times();
  input.time = input.times.empty() ? std::nullopt : std::optional(input.times.front());
  input.readFrame = [&](std::size_t step) { return reading.Read(step, Meter::Silent()).front(); };
  Job job = reading.Work;
  job.progress = progress;
  return Write(format, arguments.output, input, options, job, arguments.overwrites);
}
}

std::vector<std::string> Convert(const Arguments& arguments)
{
  const FormatInfo* format = FindWriter(arguments.output);
  CheckOutputName(arguments, format != nullptr);
  if (format == nullptr)
  {
    OptionsFor({}, arguments.writerOptions);
  }
  Meter meter;
  Job job;
  job.allocator = bridge::NewVtkBuffer;
  job.progress = Meter::Silent();
  Reading reading(arguments.files, arguments, job);
  // VTK's files state them, and its own scan is slow and cannot be interrupted.
  reading.Asked.wantsRanges = format == nullptr;
  std::vector<std::string> written;
  reading.Retrying(
    [&]
    {
      written = format != nullptr ? WriteMaps(reading, *format, arguments, meter.Shown())
                                  : std::vector{ WriteXml(reading, arguments, meter.Shown()) };
    });
  return written;
}
}
