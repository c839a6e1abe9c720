// SPDX-License-Identifier: BSD-3-Clause
#include "Command/Convert.h"

#include "Command/Reading.h"
#include "Command/Staging.h"
#include "Core/Error.h"
#include "Core/Paths.h"
#include "Core/System.h"

#include <vtkCommand.h>
#include <vtkDataSet.h>
#include <vtkErrorCode.h>
#include <vtkFieldReaderFactory.h>
#include <vtkInformation.h>
#include <vtkMultiBlockDataSet.h>
#include <vtkPartitionedDataSetCollection.h>
#include <vtkXMLDataObjectWriter.h>
#include <vtkXMLMultiBlockDataWriter.h>
#include <vtkXMLPartitionedDataSetCollectionWriter.h>
#include <vtkXMLUtilities.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <set>

namespace fieldreaders::command
{
namespace
{
namespace fs = std::filesystem;

/// Shows how far a conversion has come, once it has taken a second.
class Meter
{
public:
  ~Meter() { std::cerr << (this->Shown >= 0 && this->IsTerminal ? "\n" : ""); }

  void Show(double fraction)
  {
    // A log gets a line for every tenth.
    const int percent =
      static_cast<int>(100 * fraction) / (this->IsTerminal ? 1 : 10) * (this->IsTerminal ? 1 : 10);
    if (percent <= this->Shown || Clock::now() - this->Start < std::chrono::seconds(1))
    {
      return;
    }
    this->Shown = percent;
    std::cerr << (this->IsTerminal ? "\r" : "") << "converting: " << percent << " %"
              << (this->IsTerminal ? "" : "\n") << std::flush;
  }

private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point Start = Clock::now();
  bool IsTerminal = StandardErrorIsTerminal();
  int Shown = -1;
};

/// ParaView's .pvd reader takes multiblock files, but not partitioned ones.
vtkSmartPointer<vtkDataObject> ForSeries(vtkDataObject* data)
{
  auto* collection = vtkPartitionedDataSetCollection::SafeDownCast(data);
  if (collection == nullptr)
  {
    return data;
  }
  const auto blocks = vtkSmartPointer<vtkMultiBlockDataSet>::New();
  for (unsigned int i = 0; i < collection->GetNumberOfPartitionedDataSets(); ++i)
  {
    blocks->SetBlock(i, collection->GetPartition(i, 0));
    blocks->GetMetaData(i)->Copy(collection->GetMetaData(i));
  }
  return blocks;
}

class Writer
{
public:
  explicit Writer(vtkDataObject* data)
  {
    if (data->IsA("vtkPartitionedDataSetCollection") != 0)
    {
      this->Use(vtkXMLPartitionedDataSetCollectionWriter::New());
    }
    else if (data->IsA("vtkMultiBlockDataSet") != 0)
    {
      this->Use(vtkXMLMultiBlockDataWriter::New());
    }
    else
    {
      this->Use(vtkXMLDataObjectWriter::NewWriter(data->GetDataObjectType()));
    }
    this->Xml->SetInputDataObject(data);
  }

  std::string Extension() const { return this->Xml->GetDefaultFileExtension(); }

  /// `output` is the file to blame.
  void Write(
    const fs::path& path, const std::string& output, const std::function<void(double)>& onProgress)
  {
    this->OnProgress = onProgress;
    this->Xml->SetFileName(path.string().c_str());
    const bool isWritten = this->Xml->Write() != 0;
    ThrowIfInterrupted();
    if (!isWritten || this->HasFailed || this->Xml->GetErrorCode() != vtkErrorCode::NoError)
    {
      throw Error(output,
        Message(
          "cannot be written: ", vtkErrorCode::GetStringFromErrorCode(this->Xml->GetErrorCode())));
    }
  }

private:
  void Use(vtkXMLWriterBase* writer)
  {
    this->Xml.TakeReference(writer);
    writer->SetHeaderTypeToUInt64();
    writer->SetCompressionLevel(1);
    // Raw appended data is smaller, but many builds of VTK with a recent Expat cannot read it.
    writer->SetDataModeToBinary();
    writer->AddObserver(vtkCommand::ErrorEvent, this, &Writer::NoteFailure);
    writer->AddObserver(vtkCommand::ProgressEvent, this, &Writer::PassProgress);
  }

  void NoteFailure() { this->HasFailed = true; }
  void PassProgress() { this->OnProgress(this->Xml->GetProgress()); }

  vtkSmartPointer<vtkXMLWriterBase> Xml;
  std::function<void(double)> OnProgress;
  bool HasFailed = false;
};

std::string WithExtension(const std::string& output, const std::string& fitting)
{
  static const std::set<std::string> vtkExtensions{ "vti", "vtr", "vts", "vtu", "vtp", "vtpc",
    "vtm", "vtk", "pvd" };
  const std::string given = ExtensionOf(output);
  if (BaseNameOf(output).empty())
  {
    throw UsageError(Message("expected a file name for OUTPUT, found the folder ", Quoted(output)));
  }
  if (given == fitting)
  {
    return output;
  }
  if (vtkExtensions.count(given) != 0)
  {
    throw UsageError(
      Message("this data needs an OUTPUT that ends in .", fitting, ", found ", Quoted(output)));
  }
  return output + "." + fitting;
}

std::string ConvertStep(Reading& reading, const Arguments& arguments)
{
  Meter meter;
  Writer writer(reading.Read(0, [&](double done) { meter.Show(done / 4); }));
  std::string output = WithExtension(arguments.output, writer.Extension());
  const Staging staging(output, arguments.overwrites);
  writer.Write(staging.MainFile(), output, [&](double done) { meter.Show((1 + 3 * done) / 4); });
  staging.Commit();
  return output;
}

std::string ConvertSeries(Reading& reading, const Arguments& arguments)
{
  std::string output = WithExtension(arguments.output, "pvd");
  const Staging staging(output, arguments.overwrites);
  const std::string folder = staging.MainFile().stem().string() + "_steps";
  fs::create_directory(staging.MainFile().parent_path() / folder);
  const std::vector<double> times = reading.Times().empty() ? std::vector{ 0.0 } : reading.Times();

  Meter meter;
  std::ofstream list(staging.MainFile());
  list
    << "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n  <Collection>\n";
  for (std::size_t step = 0; step < times.size(); ++step)
  {
    Writer writer(ForSeries(reading.Read(step)));
    const std::string name = Message(folder, "/step_", step, '.', writer.Extension());
    writer.Write(staging.MainFile().parent_path() / name, output,
      [&](double done)
      { meter.Show((static_cast<double>(step) + done) / static_cast<double>(times.size())); });
    list << Message("    <DataSet timestep=\"", times[step], "\" file=\"");
    vtkXMLUtilities::EncodeString(name.c_str(), VTK_ENCODING_UTF_8, list, VTK_ENCODING_UTF_8, 1);
    list << "\"/>\n";
  }
  list << "  </Collection>\n</VTKFile>\n";
  list.close();
  if (!list)
  {
    throw Error(output, "cannot be written");
  }
  staging.Commit();
  return output;
}
}

std::string Convert(const Arguments& arguments)
{
  // With the output forgotten, the last input would be taken for it.
  if (vtkSmartPointer<vtkFieldFileReader>::Take(
        vtkFieldReaderFactory::CreateReader(arguments.output.c_str())) != nullptr)
  {
    throw UsageError(
      Message("expected an OUTPUT last, found the name of an input, ", Quoted(arguments.output)));
  }
  CatchInterrupts();
  Reading reading(arguments.files, arguments);
  return reading.Times().size() > 1 || ExtensionOf(arguments.output) == "pvd"
    ? ConvertSeries(reading, arguments)
    : ConvertStep(reading, arguments);
}
}
