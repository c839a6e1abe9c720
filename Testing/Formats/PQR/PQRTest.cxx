// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/PQRFormat.h"
#include "Support/Engine.h"
#include "Support/FormatTest.h"

namespace fieldreaders::test
{
class PQR : public FormatTest<pqr::PQRFormat>
{
public:
  PQR()
    : FormatTest("a.pqr")
  {
  }

  void Load(const std::string& text)
  {
    const Job job;
    fieldreaders::Reader reader = ReaderOf({ Write(Name, text) });
    Request request;
    for (const AvailableArray& offer : reader.AvailableArrays(request))
    {
      EXPECT_NE(offer.isOn, offer.holdsTexts) << offer.name;
      request.arrays[offer.name] = true;
    }
    const DataSet data = reader.Read(request, job).blocks.front();
    Atoms = data.points.arrays;
    Positions = ValuesOf(data.positions);
    Said = TextsOf(*job.warnings);
  }

  std::vector<DataArray> Atoms;
  Numbers Positions;
  Strings Said;
};

TEST_F(PQR, ReadsRowsWithAndWithoutAChain)
{
  Load("REMARK x\nATOM      1  N   ALA A  12       1.000   2.000   3.000 "
       "-0.3000 1.8240\nTER\nHETATM 2 O HOH 13 4 5 6 -0.8 1.5\nEND\n");
  EXPECT_THAT(TextsOf(Atoms, "Atom name"), ElementsAre("N", "O"));
  EXPECT_THAT(TextsOf(Atoms, "Residue name"), ElementsAre("ALA", "HOH"));
  EXPECT_THAT(TextsOf(Atoms, "Chain"), ElementsAre("A", ""));
  EXPECT_THAT(ValuesOf(Atoms, "Residue number"), ElementsAre(12, 13));
  EXPECT_THAT(ValuesOf(Atoms, "Charge"), ElementsAre(-0.3, -0.8));
  EXPECT_THAT(ValuesOf(Atoms, "Radius"), ElementsAre(1.824, 1.5));
  EXPECT_EQ(Positions, Counting(6, 1));
  EXPECT_THAT(Said, IsEmpty());
}

TEST_F(PQR, ReadsColumnsThatRunTogether)
{
  Load("HETATM12345  CA  GLY B1000    -100.125-200.250-300.500 -0.3000 1.8240\n"
       "ATOM      2  CA  GLY B1001A   1100.1251200.2501300.500  0.1000 1.8240\n"
       "ATOM      3  CA  GLY 11004       1.0001200.250   3.000  0.123412.5000\n");
  EXPECT_THAT(TextsOf(Atoms, "Chain"), ElementsAre("B", "B", "1"));
  EXPECT_THAT(ValuesOf(Atoms, "Residue number"), ElementsAre(1000, 1001, 1004));
  EXPECT_THAT(TextsOf(Atoms, "Insertion code"), ElementsAre("", "A", ""));
  EXPECT_THAT(
    Positions, ElementsAre(-100.125, -200.25, -300.5, 1100.125, 1200.25, 1300.5, 1, 1200.25, 3));
  EXPECT_THAT(ValuesOf(Atoms, "Charge"), ElementsAre(-0.3, 0.1, 0.1234));
  EXPECT_THAT(ValuesOf(Atoms, "Radius"), ElementsAre(1.824, 1.824, 12.5));
}

TEST_F(PQR, ReadsAnInsertionCodeThatStandsApart)
{
  Load("ATOM       2  CB   SER  L   27 C      1.000    2.000    3.000  0.2500  1.9000\n"
       "ATOM       3  OG   SER      27 D      1.000    2.000    3.000 -0.5000  1.7000\n");
  EXPECT_THAT(TextsOf(Atoms, "Chain"), ElementsAre("L", ""));
  EXPECT_THAT(ValuesOf(Atoms, "Residue number"), ElementsAre(27, 27));
  EXPECT_THAT(TextsOf(Atoms, "Insertion code"), ElementsAre("C", "D"));
}

TEST_F(PQR, ReadsAResidueOfFourLettersThatTouchesTheChain)
{
  Load("ATOM      1  OH2 TIP3W  17       1.000   2.000   3.000 -0.8340 1.7700\n"
       "ATOM      2  OH2 TIP3W2017       1.000   2.000   3.000 -0.8340 1.7700\n"
       "ATOM      3 H12A DPPCM   5       1.000   2.000   3.000  0.2500 1.3400\n"
       "ATOM      4  OH2 TIP3 2018       1.000   2.000   3.000 -0.8340 1.7700\n");
  EXPECT_THAT(TextsOf(Atoms, "Residue name"), ElementsAre("TIP3", "TIP3", "DPPC", "TIP3"));
  EXPECT_THAT(TextsOf(Atoms, "Chain"), ElementsAre("W", "W", "M", ""));
  EXPECT_THAT(ValuesOf(Atoms, "Residue number"), ElementsAre(17, 2017, 5, 2018));
}

TEST_F(PQR, ThreadsKeepTheOrderAndStopAfterTheFirstModel)
{
  const SmallThresholds thresholds;
  std::string model;
  Strings names;
  for (int serial = 0; serial < 300; ++serial)
  {
    names.push_back(Message("C", serial % 37));
    model += Message("ATOM 1 ", names.back(), " LIG ", serial, " 0 0 0 -1 1\n");
  }
  Load("ENDMDL\n" + model + "ENDMDL\n" + model + "ATOM bad\n");
  EXPECT_EQ(TextsOf(Atoms, "Atom name"), names);
  EXPECT_EQ(ValuesOf(Atoms, "Residue number"), Counting(300));
  EXPECT_THAT(Refusal(model + "ATOM bad\n" + model + "ATOM worse\n"), HasSubstr("line 301"));
}

TEST_F(PQR, ReadsRowsWithoutAResidueNumber)
{
  Load("ATOM 1 C LIG 1.0 2.0 3.0 0.5 1.7\n");
  EXPECT_EQ(Positions, Counting(3, 1));
  EXPECT_THAT(TextsOf(Atoms, "Residue name"), ElementsAre("LIG"));
}

TEST_F(PQR, WarnsOfWhatLooksWrong)
{
  const std::string atom =
    "ATOM      1  N   ALA A  12       1.000   2.000   3.000 -0.3000 1.8240\n";
  Load(atom + Replaced(atom, "ATOM ", "ATMO ") + atom);
  EXPECT_THAT(Said, ElementsAre(AllOf(HasSubstr("line 2"), HasSubstr("ATMO"))));
  Load(atom + Replaced(atom, "1.8240\n", "1.8"));
  EXPECT_THAT(Said, ElementsAre(HasSubstr("cut")));
  Load(Repeated(Replaced(atom, "-0.3000 1.8240", " 1.00 35.20"), 12));
  EXPECT_THAT(Said, ElementsAre(HasSubstr("B-factors")));
}

TEST_F(PQR, NamesTheBadLine)
{
  EXPECT_THAT(Refusal("REMARK\nATOM 1 N ALA 1 0 0 zero 0 1\n"), HasSubstr("a.pqr, line 2"));
  EXPECT_THAT(Refusal("ATOM 1 N ALA 1 0 0 0 0 -1\n"), HasSubstr("radius"));
  EXPECT_THAT(Refusal("REMARK\n"), HasSubstr("not a PQR file"));
}

TEST_F(PQR, SplitsLongNamesAndStopsAfterTheFirstModel)
{
  Load("MODEL 1\nATOM      1 HD11NILE     1       1.000   2.000   3.000  "
       "0.1000 1.4870\nENDMDL\nMODEL 2\nATOM 1 N ALA 1 0 0 0 0 1\n");
  EXPECT_THAT(TextsOf(Atoms, "Atom name"), ElementsAre("HD11"));
  EXPECT_THAT(TextsOf(Atoms, "Residue name"), ElementsAre("NILE"));
}

TEST_F(PQR, ReadsALargeMoleculeWithAnElementColumn)
{
  std::string text;
  for (int serial = 1; serial <= 10000; ++serial)
  {
    text += Message("ATOM ", serial, " ZN ZN 1 ", serial, " 0 0 2 1.1 ZN\n");
  }
  Load(text);
  EXPECT_EQ(ValuesOf(Atoms, "Radius"), Numbers(10000, 1.1));
  EXPECT_EQ(Positions.at(Positions.size() - 3), 10000);
  EXPECT_THAT(Refusal(text + "ATOM 1\n"), HasSubstr("line 10001"));
}

TEST_F(PQR, ReadsPlaceholdersForTheResidueNumber)
{
  Load("ATOM 1 C LIG ? 1.0 2.0 3.0 0.5 1.7\nATOM 2 C LIG **** 4.0 5.0 6.0 0.5 1.7\n");
  EXPECT_EQ(Positions, Counting(6, 1));
  EXPECT_THAT(ValuesOf(Atoms, "Radius"), ElementsAre(1.7, 1.7));
}
}
