// SPDX-License-Identifier: BSD-3-Clause
#include "VTK/ReaderTest.h"
#include "vtkMolecularSurface.h"

#include <vtkFeatureEdges.h>
#include <vtkMassProperties.h>
#include <vtkMath.h>
#include <vtkPointData.h>

namespace fieldreaders::test
{
class MolecularSurface : public Readers
{
public:
  double AreaOf(const std::string& atoms)
  {
    Surface->SetInputConnection(Open("a.pqr", atoms)->GetOutputPort());
    Messages->Watch(Surface);
    if (OutputOf(Surface)->GetNumberOfCells() == 0)
    {
      return 0;
    }
    const vtkNew<vtkMassProperties> mass;
    mass->SetInputData(Surface->GetOutput());
    return mass->GetSurfaceArea();
  }

  static double Sphere(double radius) { return 4 * vtkMath::Pi() * radius * radius; }

  vtkNew<vtkMolecularSurface> Surface;
  const std::string Atom = "ATOM 1 O HOH 1 10 -20 30 -0.8 1.6\n";
};

TEST_F(MolecularSurface, OneAtomIsASphereOfItsRadiusAndTheProbes)
{
  EXPECT_NEAR(AreaOf(Atom) / Sphere(3), 1, 0.01);
  Surface->SetProbeRadius(0.4);
  EXPECT_NEAR(AreaOf(Atom) / Sphere(2), 1, 0.02);
}

TEST_F(MolecularSurface, TwoAtomsHideACapOfEachOther)
{
  EXPECT_NEAR(AreaOf(Atom + Replaced(Atom, " 10 ", " 13 ")) / (1.5 * Sphere(3)), 1, 0.02);
}

TEST_F(MolecularSurface, EmptySpaceBetweenAtomsCostsNothing)
{
  EXPECT_NEAR(
    AreaOf(Atom + Replaced(Atom, " 10 -20 30 ", " 9000 9000 9000 ")) / (2 * Sphere(3)), 1, 0.01);
}

TEST_F(MolecularSurface, HasNoHoles)
{
  Surface->SetInputConnection(OpenPath(FIELDREADERS_DATA "dx/helix.pqr")->GetOutputPort());
  const vtkNew<vtkFeatureEdges> edges;
  edges->SetInputConnection(Surface->GetOutputPort());
  edges->FeatureEdgesOff();
  edges->NonManifoldEdgesOff();
  EXPECT_EQ(OutputOf(edges)->GetNumberOfCells(), 0);
  EXPECT_GT(Surface->GetOutput()->GetNumberOfCells(), 0);
}

TEST_F(MolecularSurface, RefusesWhatIsNoMolecule)
{
  EXPECT_EQ(AreaOf(Replaced(Atom, "1.6", "1e9")), 0);
  Surface->SetInputConnection(Open("a.ovf", OvfFrame(7, ""))->GetOutputPort());
  Surface->Update();
  EXPECT_THAT(Messages->Errors,
    testing::IsSupersetOf({ HasSubstr("atom 1 is too large"), HasSubstr("Radius") }));
}

TEST_F(MolecularSurface, AtomsCarryTheirColumns)
{
  const auto reader = Open("a.pqr", Atom);
  reader->UpdateInformation();
  reader->GetArraySelection()->EnableAllArrays();
  vtkDataSet* atoms = OutputOf(reader);
  EXPECT_THAT(BoundsOf(atoms), ElementsAre(10, 10, -20, -20, 30, 30));
  EXPECT_THAT(NamesOf(atoms->GetPointData()),
    testing::UnorderedElementsAre("Charge", "Radius", "Residue number", "Atom name", "Residue name",
      "Chain", "Insertion code"));
  EXPECT_THAT(ValuesOf(atoms->GetPointData()->GetArray("Charge")), ElementsAre(-0.8));
}
}
