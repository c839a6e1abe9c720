// SPDX-License-Identifier: BSD-3-Clause
#include "vtkVectorArrows.h"

#include "Core/Memory.h"
#include "Filters/ArrowPlaces.h"
#include "Filters/DerivedArrays.h"
#include "Magnetism/ColorWheel.h"
#include "Magnetism/Direction.h"
#include "Pipeline/Guard.h"

#include <vtkArrowSource.h>
#include <vtkCellArray.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkMath.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkPolyDataNormals.h>

using namespace fieldreaders;

namespace
{
/// From 0 to 1 along x, and bold enough to be seen among hundreds.
vtkSmartPointer<vtkPolyData> ModelArrow()
{
  constexpr int sides = 12;
  const vtkNew<vtkArrowSource> arrow;
  arrow->SetTipResolution(sides);
  arrow->SetTipRadius(0.2);
  arrow->SetTipLength(0.45);
  arrow->SetShaftResolution(sides);
  arrow->SetShaftRadius(0.075);
  const vtkNew<vtkPolyDataNormals> normals;
  normals->SetInputConnection(arrow->GetOutputPort());
  normals->SetFeatureAngle(45);
  normals->Update();
  return normals->GetOutput();
}

/// Turns +x into `direction`.
class Turn
{
public:
  explicit Turn(const Vector3& direction)
    : Axes{ direction }
  {
    vtkMath::Perpendiculars(direction.data(), this->Axes[1].data(), this->Axes[2].data(), 0);
  }

  Vector3 operator()(double x, double y, double z) const
  {
    const auto along = [&](int axis)
    { return x * this->Axes[0][axis] + y * this->Axes[1][axis] + z * this->Axes[2][axis]; };
    return { along(0), along(1), along(2) };
  }

private:
  std::array<Vector3, 3> Axes;
};

void AddPolygons(vtkPolyData* model, vtkIdType firstPoint, vtkCellArray* polygons)
{
  const vtkNew<vtkIdList> corners;
  for (vtkIdType cell = 0; cell < model->GetNumberOfPolys(); ++cell)
  {
    model->GetPolys()->GetCellAtId(cell, corners);
    for (vtkIdType& corner : *corners.Get())
    {
      corner += firstPoint;
    }
    polygons->InsertNextCell(corners);
  }
}

void BuildArrows(vtkDataSetAttributes* values, const VectorSamples& vectors,
  const ArrowPlaces& places, vtkPolyData* output, const Progress& progress)
{
  const vtkSmartPointer<vtkPolyData> model = ModelArrow();
  const vtkIdType modelPoints = model->GetNumberOfPoints();
  const auto total = static_cast<vtkIdType>(places.samples.size()) * modelPoints;
  constexpr std::uint64_t bytesPerPoint = 128;
  RequireMemory(total * bytesPerPoint);
  const DataArrayPtr positions = NewArray(ScalarType::Float64, 3, total);
  const DataArrayPtr normals = NewArray(ScalarType::Float32, 3, total, "Normals");
  const DataArrayPtr colors = NewArray(ScalarType::UInt8, 3, total, derived::ColorWheel);
  const vtkNew<vtkCellArray> polygons;
  vtkPointData* carried = output->GetPointData();
  carried->CopyFieldOff(vtkDataSetAttributes::GhostArrayName());
  carried->CopyAllocate(values, total);

  for (vtkIdType arrow = 0, point = 0; point < total; ++arrow)
  {
    progress.Report(point, total);
    const Vector3 direction = Normalized(vectors.At(places.samples[arrow]));
    const Turn turn(direction);
    std::array<std::uint8_t, 3> color{};
    ColorByDirection(direction.data(), 1, color.data());
    AddPolygons(model, point, polygons);
    for (vtkIdType i = 0; i < modelPoints; ++i, ++point)
    {
      const double* p = model->GetPoint(i);
      const double* n = model->GetPointData()->GetNormals()->GetTuple3(i);
      const Vector3 offset = turn(p[0] - 0.5, p[1], p[2]);
      for (int axis = 0; axis < 3; ++axis)
      {
        ValuesOf<double>(positions)[3 * point + axis] =
          places.centres[arrow][axis] + places.length * offset[axis];
      }
      normals->SetTuple(point, turn(n[0], n[1], n[2]).data());
      std::copy(color.begin(), color.end(), ValuesOf<std::uint8_t>(colors) + 3 * point);
      carried->CopyData(values, places.samples[arrow], point);
    }
  }
  const vtkNew<vtkPoints> points;
  points->SetData(positions);
  output->SetPoints(points);
  output->SetPolys(polygons);
  carried->AddArray(colors);
  carried->SetNormals(normals);
}
}

vtkStandardNewMacro(vtkVectorArrows);

void vtkVectorArrows::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "ArrowsAlongLongestAxis: " << this->ArrowsAlongLongestAxis << "\n";
}

int vtkVectorArrows::FillInputPortInformation(int /*port*/, vtkInformation* information)
{
  information->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  return 1;
}

int vtkVectorArrows::RequestUpdateExtent(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  AskForAllWithGhosts(inputs[0]->GetInformationObject(0), outputs->GetInformationObject(0));
  return 1;
}

int vtkVectorArrows::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataSet* input = vtkDataSet::GetData(inputs[0]);
  vtkPolyData* output = vtkPolyData::GetData(outputs);
  const VectorSamples vectors(this, input);
  // The blocks of a collection come one by one, and not equally many to each process.
  const bool isBlock = vtkDataSet::SafeDownCast(this->GetInputDataObject(0, 0)) == nullptr;
  const ArrowRegion region(
    input, vectors, isBlock ? Ranks() : Ranks(outputs->GetInformationObject(0)));
  Outcome outcome{ false, vectors.Problem() };
  if (vectors.Count() > 0)
  {
    outcome = Guard("",
      [&]
      {
        BuildArrows(AttributesOf(input, vectors.GetCentering()), vectors,
          PlaceArrows(input, vectors, region, this->ArrowsAlongLongestAxis), output,
          ProgressOf(this));
      });
  }
  return Conclude(this, outcome);
}
