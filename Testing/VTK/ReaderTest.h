// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Pipeline_ReaderTest_h
#define FieldReaders_Testing_Pipeline_ReaderTest_h

#include "Support/Files.h"
#include "Support/FormatTest.h"
#include "vtkFieldFileReader.h"
#include "vtkFieldReaderFactory.h"

#include <vtkCommand.h>
#include <vtkDataArray.h>
#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkNew.h>
#include <vtkSmartPointer.h>

namespace fieldreaders::test
{
/// Keeps the errors and warnings of what it watches.
class Log : public vtkCommand
{
public:
  static Log* New() { return new Log; }

  void Watch(vtkObject* object)
  {
    object->AddObserver(ErrorEvent, this);
    object->AddObserver(WarningEvent, this);
  }

  void Execute(vtkObject* /*caller*/, unsigned long event, void* text) override
  {
    (event == ErrorEvent ? Errors : Warnings).emplace_back(static_cast<const char*>(text));
  }

  Strings Errors;
  Strings Warnings;
};

inline Numbers ValuesOf(vtkDataArray* array)
{
  Numbers values;
  for (vtkIdType tuple = 0; array != nullptr && tuple < array->GetNumberOfTuples(); ++tuple)
  {
    for (int component = 0; component < array->GetNumberOfComponents(); ++component)
    {
      values.push_back(array->GetComponent(tuple, component));
    }
  }
  return values;
}

inline Strings NamesOf(vtkFieldData* arrays)
{
  Strings names;
  for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
  {
    names.emplace_back(arrays->GetArrayName(i));
  }
  return names;
}

inline Numbers BoundsOf(vtkDataSet* data)
{
  return { data->GetBounds(), data->GetBounds() + 6 };
}

inline vtkDataSet* OutputOf(vtkAlgorithm* algorithm)
{
  algorithm->Update();
  return vtkDataSet::SafeDownCast(algorithm->GetOutputDataObject(0));
}

class Readers
  : public testing::Test
  , public Scratch
{
public:
  /// The reader that fits the name. It lives as long as the test.
  template <class Reader = vtkFieldFileReader>
  Reader* OpenPath(const std::string& path)
  {
    Kept.emplace_back().TakeReference(vtkFieldReaderFactory::CreateReader(path.c_str()));
    Kept.back()->SetFileName(path.c_str());
    Messages->Watch(Kept.back());
    return Reader::SafeDownCast(Kept.back());
  }

  template <class Reader = vtkFieldFileReader>
  Reader* Open(const std::string& name, const std::string& contents)
  {
    return OpenPath<Reader>(Write(name, contents));
  }

  vtkNew<Log> Messages;

private:
  std::vector<vtkSmartPointer<vtkFieldFileReader>> Kept;
};
}

#endif
