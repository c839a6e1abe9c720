// SPDX-License-Identifier: BSD-3-Clause
#include "Command/XmlFiles.h"

#include "Core/IO/Deflate.h"
#include "Core/IO/Output.h"
#include "Core/IO/Paths.h"
#include "Core/IO/Staging.h"
#include "Core/Text/Strings.h"
#include "Core/Tuning.h"
#include "Model/FrameLoop.h"
#include "VTK/Conversion/ToVtk.h"

#include <vtkCommand.h>
#include <vtkErrorCode.h>
#include <vtkInformation.h>
#include <vtkLogger.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkObjectFactory.h>
#include <vtkOutputWindow.h>
#include <vtkXMLDataObjectWriter.h>
#include <vtkXMLMultiBlockDataWriter.h>
#include <vtkXMLPartitionedDataSetCollectionWriter.h>
#include <vtkXMLUtilities.h>
#include <vtkZLibDataCompressor.h>

#include <cerrno>
#include <sstream>

namespace fieldreaders::command
{
namespace
{
/// ParaView's .pvd reader takes multiblock files, but not partitioned ones.
vtkSmartPointer<vtkDataObject> ToMultiBlock(const std::vector<DataSet>& blocks)
{
  const auto tree = vtkSmartPointer<vtkMultiBlockDataSet>::New();
  for (unsigned int i = 0; i < blocks.size(); ++i)
  {
    tree->SetBlock(i, conversion::ToVtk(blocks[i]));
    tree->GetMetaData(i)->Set(vtkCompositeDataSet::NAME(), blocks[i].name.c_str());
  }
  return tree;
}

/// The first failure that VTK has reported on this thread, as a value of errno.
thread_local std::optional<int> xmlFailure;

void NoteXmlFailure()
{
  xmlFailure = xmlFailure.value_or(errno != 0 ? errno : EIO);
}

/// Takes the errors of writers, and of writers within writers, which would print their internals.
class SilentWindow : public vtkOutputWindow
{
public:
  static SilentWindow* New() { VTK_STANDARD_NEW_BODY(SilentWindow); }
  void DisplayText(const char* /*text*/) override {}
  void DisplayErrorText(const char* /*text*/) override { NoteXmlFailure(); }
};

/// Gives zlib's format under zlib's name, from the engine's faster library.
class FastCompressor : public vtkZLibDataCompressor
{
public:
  static FastCompressor* New() { VTK_STANDARD_NEW_BODY(FastCompressor); }

protected:
  std::size_t CompressBuffer(
    const unsigned char* bytes, std::size_t size, unsigned char* packed, std::size_t room) override
  {
    return PackAsZlib({ reinterpret_cast<const char*>(bytes), size }, packed, room);
  }
};

class XmlWriter
{
public:
  XmlWriter(const std::vector<DataSet>& blocks, MeshKind kind, bool isInSeries)
  {
    if (kind != MeshKind::Collection)
    {
      const vtkSmartPointer<vtkDataObject> data = conversion::ToVtk(blocks.front());
      this->Use(vtkXMLDataObjectWriter::NewWriter(data->GetDataObjectType()), data);
    }
    else if (isInSeries)
    {
      this->Use(vtkXMLMultiBlockDataWriter::New(), ToMultiBlock(blocks));
    }
    else
    {
      this->Use(vtkXMLPartitionedDataSetCollectionWriter::New(), conversion::ToCollection(blocks));
    }
  }

  std::string Extension() const { return this->Xml->GetDefaultFileExtension(); }

  /// `output` is the file that errors name.
  void Write(
    const std::filesystem::path& place, const std::string& output, const Progress& progress)
  {
    this->Reporter = progress;
    this->Xml->SetFileName(PathText(place).c_str());
    errno = 0;
    xmlFailure.reset();
    if (this->Xml->Write() == 0 || this->Xml->GetErrorCode() != vtkErrorCode::NoError)
    {
      NoteXmlFailure();
    }
    if (xmlFailure)
    {
      throw CannotWrite(output, std::generic_category().message(*xmlFailure));
    }
  }

private:
  void Use(vtkXMLWriterBase* writer, vtkDataObject* data)
  {
    this->Xml.TakeReference(writer);
    writer->SetInputDataObject(data);
    writer->SetHeaderTypeToUInt64();
    writer->SetCompressor(vtkNew<FastCompressor>());
    writer->SetBlockSize(GetTuning().tileBytes);
    // Raw appended data is smaller, but many builds of VTK with a recent Expat cannot read it.
    writer->SetDataModeToBinary();
    writer->AddObserver(vtkCommand::ProgressEvent, this, &XmlWriter::Report);
  }

  /// The writers ignore an abort, so a cancelled one is left by the exception.
  void Report() { this->Reporter.Report(this->Xml->GetProgress()); }

  vtkSmartPointer<vtkXMLWriterBase> Xml;
  Progress Reporter;
};

std::string WithExtension(const std::string& output, const std::string& fitting)
{
  static const std::set<std::string> vtkExtensions{ "vti", "vtr", "vts", "vtu", "vtp", "vtt",
    "vtpc", "vtm", "vtk", "pvd" };
  const std::string given = ExtensionOf(output);
  if (given != fitting && vtkExtensions.count(given) != 0)
  {
    throw WrongUsage(
      Message("this data needs an OUTPUT that ends in .", fitting, ", found ", Quoted(output)));
  }
  if (fitting == "vtpc" && Printable(BaseNameOf(output)) != BaseNameOf(output))
  {
    throw WrongUsage("a .vtpc file names its parts after itself, so OUTPUT must be printable text");
  }
  return given == fitting ? output : output + "." + fitting;
}

std::string WriteStep(Reading& reading, const Arguments& arguments, const Progress& progress)
{
  XmlWriter writer(reading.Read(0, progress.Part(0, 4)), reading.Engine->GetMetadata().kind, false);
  std::string output = WithExtension(arguments.output, writer.Extension());
  Staging staging(output, arguments.overwrites);
  writer.Write(staging.PlaceFor(BaseNameOf(output)), output,
    Progress(
      [&](double done)
      {
        progress.Report((1 + 3 * done) / 4);
        return true;
      }));
  staging.Commit();
  return output;
}

std::string WriteSeries(Reading& reading, const Arguments& arguments, const Progress& progress)
{
  std::string output = WithExtension(arguments.output, "pvd");
  Staging staging(output, arguments.overwrites);
  Output list(staging.PlaceFor(BaseNameOf(output)), output);
  // XML cannot hold every name that a file can have.
  const std::string folder =
    Printable(PathText(NativePath(output).stem()), InvalidBytes::AsUnderscore) + "_steps";
  const std::vector<double> times = reading.Times().empty() ? std::vector{ 0.0 } : reading.Times();
  const MeshKind kind = reading.Engine->GetMetadata().kind;
  // The size of a collection's first block says nothing of the whole.
  const int threads = kind == MeshKind::Collection || times.size() == 1
    ? 1
    : ThreadsForFrames(reading.Read(0, progress.Part(0, times.size())).front(), times.size());
  std::vector<std::string> names(times.size());
  reading.ForEachStep(times.size(), threads, progress,
    [&](std::size_t step, const std::vector<DataSet>& blocks, const Progress& part)
    {
      XmlWriter writer(blocks, kind, true);
      names[step] = Message(folder, "/step_", step, '.', writer.Extension());
      writer.Write(staging.PlaceFor(names[step]), output, part);
    });

  list.Write(
    "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n  <Collection>\n");
  for (std::size_t step = 0; step < times.size(); ++step)
  {
    std::ostringstream escaped;
    vtkXMLUtilities::EncodeString(
      names[step].c_str(), VTK_ENCODING_UTF_8, escaped, VTK_ENCODING_UTF_8, 1);
    list.Write(
      Message("    <DataSet timestep=\"", times[step], "\" file=\"", escaped.str(), "\"/>\n"));
  }
  list.Write("  </Collection>\n</VTKFile>\n");
  list.Close();
  staging.Commit();
  return output;
}
}

std::string WriteXml(Reading& reading, const Arguments& arguments, const Progress& progress)
{
  vtkOutputWindow::SetInstance(vtkNew<SilentWindow>());
  vtkLogger::SetStderrVerbosity(vtkLogger::VERBOSITY_OFF);
  const bool isSeries = reading.Times().size() > 1 || ExtensionOf(arguments.output) == "pvd";
  return isSeries ? WriteSeries(reading, arguments, progress)
                  : WriteStep(reading, arguments, progress);
}
}
