// SPDX-License-Identifier: BSD-3-Clause
#include "vtkPQRReader.h"

#include "Formats/PQR/Atoms.h"
#include "Formats/PQR/PQRFormat.h"
#include "Pipeline/BlockRead.h"
#include "Pipeline/Cells.h"

#include <vtkInformation.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkStringArray.h>
#include <vtkUnstructuredGrid.h>

#include <algorithm>

using namespace fieldreaders;
using pqr::Atom;

namespace
{
template <class Number>
DataArrayPtr Numbers(
  const std::vector<Atom>& atoms, Number Atom::*member, const char* name, const char* unit)
{
  DataArrayPtr array = NewArray(
    std::is_integral_v<Number> ? ScalarType::Int32 : ScalarType::Float64, 1, atoms.size(), name);
  std::transform(atoms.begin(), atoms.end(), ValuesOf<Number>(array), std::mem_fn(member));
  array->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), unit);
  return array;
}

vtkSmartPointer<vtkStringArray> Names(
  const std::vector<Atom>& atoms, std::string Atom::*member, const char* name)
{
  auto array = vtkSmartPointer<vtkStringArray>::New();
  array->SetName(name);
  for (const Atom& atom : atoms)
  {
    array->InsertNextValue((atom.*member).c_str());
  }
  return array;
}
}

vtkStandardNewMacro(vtkPQRReader);

std::unique_ptr<Format> vtkPQRReader::MakeFormat() const
{
  return std::make_unique<pqr::PQRFormat>();
}

vtkSmartPointer<vtkDataSet> vtkPQRReader::ReadBlock(const BlockRead& read)
{
  const auto grid = vtkSmartPointer<vtkUnstructuredGrid>::New();
  if (read.request.piece.index != 0)
  {
    return grid;
  }
  const std::vector<Atom> atoms =
    pqr::ReadAtoms(*Open(MakeSource(read.request.path)), read.request.progress);
  const vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  for (const Atom& atom : atoms)
  {
    points->InsertNextPoint(atom.position.data());
  }
  grid->SetPoints(points);
  SetCells(grid, CellShape::Vertex, VertexCorners(points->GetNumberOfPoints()));
  Attach(grid, Centering::Point, Numbers(atoms, &Atom::charge, "Charge", "e"));
  Attach(grid, Centering::Point, Numbers(atoms, &Atom::radius, "Radius", "Angstrom"));
  Attach(grid, Centering::Point, Numbers(atoms, &Atom::residueNumber, "Residue number", nullptr));
  grid->GetPointData()->AddArray(Names(atoms, &Atom::name, "Atom name"));
  grid->GetPointData()->AddArray(Names(atoms, &Atom::residue, "Residue name"));
  grid->GetPointData()->AddArray(Names(atoms, &Atom::chain, "Chain"));
  return grid;
}
