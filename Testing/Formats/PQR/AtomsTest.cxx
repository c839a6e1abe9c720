// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/Atoms.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
namespace
{
std::vector<pqr::Atom> AtomsOf(const std::string& text)
{
  const Scratch folder;
  return pqr::ReadAtoms(*Open(MakeSource(folder.Write("a.pqr", text))), {});
}
}

TEST(PQR, ReadsRowsWithAndWithoutAChain)
{
  const auto atoms = AtomsOf("REMARK x\nATOM      1  N   ALA A  12       1.000   2.000   3.000 "
                             "-0.3000 1.8240\nTER\nHETATM 2 O HOH 13 4 5 6 -0.8 1.5\nEND\n");
  ASSERT_EQ(atoms.size(), 2U);
  EXPECT_EQ(atoms[0].name, "N");
  EXPECT_EQ(atoms[0].residue, "ALA");
  EXPECT_EQ(atoms[0].chain, "A");
  EXPECT_EQ(atoms[0].residueNumber, 12);
  EXPECT_EQ(atoms[0].charge, -0.3);
  EXPECT_EQ(atoms[0].radius, 1.824);
  EXPECT_EQ(atoms[1].chain, "");
  EXPECT_THAT(atoms[1].position, ElementsAre(4, 5, 6));
}

TEST(PQR, ReadsColumnsThatRunTogether)
{
  const auto atoms =
    AtomsOf("HETATM12345  CA  GLY B1000    -100.125-200.250-300.500 -0.3000 1.8240\nATOM      2  "
            "CA  GLY B1001A   1100.1251200.2501300.500  0.1000 1.8240\n");
  ASSERT_EQ(atoms.size(), 2U);
  EXPECT_EQ(atoms[0].chain, "B");
  EXPECT_EQ(atoms[0].residueNumber, 1000);
  EXPECT_THAT(atoms[0].position, ElementsAre(-100.125, -200.25, -300.5));
  EXPECT_THAT(atoms[1].position, ElementsAre(1100.125, 1200.25, 1300.5));
}

TEST(PQR, NamesTheBadLine)
{
  EXPECT_THAT(
    ErrorOf([] { AtomsOf("REMARK\nATOM 1 N ALA 1 0 0 zero 0 1\n"); }), HasSubstr("a.pqr, line 2"));
  EXPECT_THAT(ErrorOf([] { AtomsOf("ATOM 1 N ALA 1 0 0 0 0 -1\n"); }), HasSubstr("radius"));
  EXPECT_THAT(ErrorOf([] { AtomsOf("REMARK\n"); }), HasSubstr("not a PQR file"));
}

TEST(PQR, SplitsLongNamesAndStopsAfterTheFirstModel)
{
  const auto atoms = AtomsOf("MODEL 1\nATOM      1 HD11NILE     1       1.000   2.000   3.000  "
                             "0.1000 1.4870\nENDMDL\nMODEL 2\nATOM 1 N ALA 1 0 0 0 0 1\n");
  ASSERT_EQ(atoms.size(), 1U);
  EXPECT_EQ(atoms[0].name, "HD11");
  EXPECT_EQ(atoms[0].residue, "NILE");
}

TEST(PQR, ReadsALargeMoleculeWithAnElementColumn)
{
  std::string text;
  for (int serial = 1; serial <= 10000; ++serial)
  {
    text += Message("ATOM ", serial, " ZN ZN 1 ", serial, " 0 0 2 1.1 ZN\n");
  }
  const auto atoms = AtomsOf(text);
  ASSERT_EQ(atoms.size(), 10000U);
  EXPECT_THAT(atoms.back().position, ElementsAre(10000, 0, 0));
  EXPECT_EQ(atoms.back().radius, 1.1);
  EXPECT_THAT(ErrorOf([&] { AtomsOf(text + "ATOM 1\n"); }), HasSubstr("line 10001"));
}
}
