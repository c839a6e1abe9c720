// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Convert.h"

#include "Command/Meter.h"
#include "Command/XmlFiles.h"
#include "Core/IO/Paths.h"
#include "Core/System/System.h"
#include "Core/Text/Strings.h"
#include "Engine/RunInput.h"
#include "Engine/Writing/Writers.h"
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
                                     "pdf pkl plt ply pvti pvtu raw silo stl svg tec tif tiff "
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
      WriterExtensions()));
  }
}

std::vector<std::string> WriteImages(
  Reading& reading, const WriterInfo& writer, const Arguments& arguments, const Progress& progress)
{
  if (arguments.arrays.size() > 1)
  {
    throw WrongUsage(
      Message("this format holds one array, but ", arguments.arrays.size(), " are named"));
  }
  Options options = OptionsFor(writer.options, arguments.writerOptions);
  options.Set(options::WriteTimeSteps, { 1 });
  options.SetFromText(options::Array, arguments.arrays.empty() ? "" : arguments.arrays.front());
  reading.Asked.arrays.emplace(derived::ColorWheel, false);
  Operand input = InputFrom(*reading.Engine, reading.Asked, reading.Work);
  input.files = reading.Engine->InputFiles();
  input.isAsRead = true;
  Job job = reading.Work;
  job.progress = progress;
  return Write(writer, arguments.output, input, options, job, arguments.overwrites);
}
}

std::vector<std::string> Convert(const Arguments& arguments)
{
  const WriterInfo* writer = FindWriterFor(arguments.output);
  CheckOutputName(arguments, writer != nullptr);
  if (writer == nullptr)
  {
    OptionsFor({}, arguments.writerOptions);
  }
  Meter meter;
  Job job;
  job.allocator = conversion::NewVtkBuffer;
  job.progress = Meter::Silent();
  Reading reading(arguments.files, arguments, job);
  for (const std::string& file :
    PathExists(arguments.output) ? reading.Engine->InputFiles() : std::vector<std::string>())
  {
    if (CanonicalPath(file) == CanonicalPath(arguments.output))
    {
      throw WrongUsage(Message("OUTPUT would replace ", Quoted(file), ", which is an input"));
    }
  }
  // VTK's files state them, and its own scan is slow and cannot be interrupted.
  reading.Asked.wantsRanges = writer == nullptr;
  std::vector<std::string> written;
  reading.Retrying(
    [&]
    {
      written = writer != nullptr ? WriteImages(reading, *writer, arguments, meter.Shown())
                                  : std::vector{ WriteXml(reading, arguments, meter.Shown()) };
    });
  return written;
}
}
