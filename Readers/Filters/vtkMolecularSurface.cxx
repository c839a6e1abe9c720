// SPDX-License-Identifier: BSD-3-Clause
#include "vtkMolecularSurface.h"

#include "Pipeline/DataArrays.h"
#include "Pipeline/Guard.h"
#include "Pipeline/Piece.h"

#include <vtkAppendPolyData.h>
#include <vtkFlyingEdges3D.h>
#include <vtkImageData.h>
#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStaticCleanPolyData.h>
#include <vtkTriangleMeshPointNormals.h>

#include <cmath>
#include <map>

using namespace fieldreaders;

namespace
{
/// The grid is made only where there are atoms, in tiles of this many cells along each axis.
constexpr std::int64_t TileCells = 48;

/// An atom and the probe, measured in grid steps.
struct Ball
{
  Vector3 centre;
  double radius;

  /// The grid points inside it or next to one that is.
  Box Reach() const
  {
    Box box;
    for (int axis = 0; axis < 3; ++axis)
    {
      box.begin[axis] = std::llround(std::ceil(centre[axis] - radius - 1));
      box.end[axis] = std::llround(std::floor(centre[axis] + radius + 1)) + 1;
    }
    return box;
  }
};

std::map<Index3, std::vector<Ball>> BallsByTile(vtkDataSet* atoms, double probe, double spacing)
{
  constexpr double largestRadius = 500;
  constexpr double farthest = 1e6;
  vtkDataArray* radii = atoms->GetPointData()->GetArray("Radius");
  if (radii == nullptr)
  {
    throw std::runtime_error("expected atoms with the point array Radius, as the PQR reader gives "
                             "them, found no such array");
  }
  std::map<Index3, std::vector<Ball>> tiles;
  for (vtkIdType atom = 0; atom < atoms->GetNumberOfPoints(); ++atom)
  {
    const double* p = atoms->GetPoint(atom);
    const Ball ball{ { p[0] / spacing, p[1] / spacing, p[2] / spacing },
      (radii->GetComponent(atom, 0) + probe) / spacing };
    if (!(std::abs(ball.radius) <= largestRadius &&
          std::abs(ball.centre[0]) + std::abs(ball.centre[1]) + std::abs(ball.centre[2]) <=
            farthest))
    {
      throw std::runtime_error(
        Message("atom ", atom + 1, " is too large or too far out for a GridSpacing of ", spacing,
          ": the limits are ", largestRadius, " and ", farthest, " steps"));
    }
    const Box reach = ball.Reach();
    const auto tileOf = [](std::int64_t point)
    { return std::llround(std::floor(static_cast<double>(point) / TileCells)); };
    Box touched;
    for (int axis = 0; axis < 3; ++axis)
    {
      touched.begin[axis] = tileOf(reach.begin[axis] - 1);
      touched.end[axis] = tileOf(reach.end[axis] - 1) + 1;
    }
    ForEachIndex(touched, [&](const Index3& tile) { tiles[tile].push_back(ball); });
  }
  return tiles;
}

/// How deep each of the points lies inside the balls.
DataArrayPtr Depths(const Box& points, const std::vector<Ball>& balls)
{
  DataArrayPtr array = NewArray(ScalarType::Float32, 1, points.Size(), "Depth");
  auto* depths = ValuesOf<float>(array);
  std::fill_n(depths, points.Size(), -2.0F);
  for (const Ball& ball : balls)
  {
    const Box reach = ball.Reach().Intersection(points);
    std::vector<float> squaresAlongRow;
    for (std::int64_t i = reach.begin[0]; i < reach.end[0]; ++i)
    {
      squaresAlongRow.push_back(
        static_cast<float>(std::pow(static_cast<double>(i) - ball.centre[0], 2)));
    }
    const auto radius = static_cast<float>(ball.radius);
    ForEachIndex({ reach.begin, { reach.begin[0] + 1, reach.end[1], reach.end[2] } },
      [&](const Index3& start)
      {
        const auto square =
          static_cast<float>(std::pow(static_cast<double>(start[1]) - ball.centre[1], 2) +
            std::pow(static_cast<double>(start[2]) - ball.centre[2], 2));
        float* row =
          depths + FlatIndex(start, points.Lengths()) - FlatIndex(points.begin, points.Lengths());
        for (std::size_t i = 0; i < squaresAlongRow.size(); ++i)
        {
          row[i] = std::max(row[i], radius - std::sqrt(square + squaresAlongRow[i]));
        }
      });
  }
  return array;
}

vtkSmartPointer<vtkPolyData> SurfaceIn(
  const Index3& tile, const std::vector<Ball>& balls, double spacing)
{
  Box points;
  for (int axis = 0; axis < 3; ++axis)
  {
    points.begin[axis] = tile[axis] * TileCells;
    points.end[axis] = points.begin[axis] + TileCells + 1;
  }
  const vtkNew<vtkImageData> image;
  image->SetExtent(ExtentOf(points).data());
  image->SetSpacing(spacing, spacing, spacing);
  image->GetPointData()->SetScalars(Depths(points, balls));
  const vtkNew<vtkFlyingEdges3D> contour;
  contour->SetInputData(image);
  contour->SetValue(0, 0);
  contour->ComputeNormalsOff();
  contour->ComputeScalarsOff();
  contour->Update();
  return contour->GetOutput();
}

vtkSmartPointer<vtkPolyData> SurfaceOf(
  vtkDataSet* atoms, double probe, double spacing, const Progress& progress)
{
  const std::map<Index3, std::vector<Ball>> tiles = BallsByTile(atoms, probe, spacing);
  const vtkNew<vtkAppendPolyData> patches;
  std::size_t done = 0;
  for (const auto& [tile, balls] : tiles)
  {
    progress.Report(done++, tiles.size());
    const vtkSmartPointer<vtkPolyData> patch = SurfaceIn(tile, balls, spacing);
    if (patch->GetNumberOfPolys() > 0)
    {
      patches->AddInputData(patch);
    }
  }
  if (patches->GetNumberOfInputConnections(0) == 0)
  {
    return vtkSmartPointer<vtkPolyData>::New();
  }

  const vtkNew<vtkStaticCleanPolyData> seams;
  seams->SetInputConnection(patches->GetOutputPort());
  seams->SetTolerance(0);
  seams->ConvertPolysToLinesOff();
  seams->ConvertLinesToPointsOff();
  const vtkNew<vtkTriangleMeshPointNormals> normals;
  normals->SetInputConnection(seams->GetOutputPort());
  normals->Update();
  return normals->GetOutput();
}
}

vtkStandardNewMacro(vtkMolecularSurface);

void vtkMolecularSurface::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "ProbeRadius: " << this->ProbeRadius << "\n";
  os << indent << "GridSpacing: " << this->GridSpacing << "\n";
}

int vtkMolecularSurface::FillInputPortInformation(int /*port*/, vtkInformation* information)
{
  information->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  return 1;
}

int vtkMolecularSurface::RequestData(
  vtkInformation* /*request*/, vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  vtkDataSet* atoms = vtkDataSet::GetData(inputs[0]);
  if (atoms->GetNumberOfPoints() == 0)
  {
    return 1;
  }
  const Outcome outcome = Guard("",
    [&]
    {
      vtkPolyData::GetData(outputs)->ShallowCopy(
        SurfaceOf(atoms, this->ProbeRadius, this->GridSpacing, ProgressOf(this)));
    });
  return Conclude(this, outcome);
}
