// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OVF/OVFTest.h"

namespace fieldreaders::test
{
TEST_F(OVF, LabelsNameVectorsAndScalars)
{
  for (const auto& [labels, width, names] :
    std::vector<std::tuple<std::string, int, Strings>>{
      { "Magnetization_x Magnetization_y Magnetization_z", 3, { "Magnetization" } },
      { "{Total field_x} {Total field_y} \"Total field_z\"", 3, { "Total field" } },
      { "MX MY MZ e", 4, { "M", "e" } }, { "a\\ b {c {d}}", 2, { "a b", "c {d}" } },
      { "Total energy density", 1, { "Total energy density" } }, { "f_x f_y", 2, { "f_x", "f_y" } },
      { "f_xx f_xy f_xz f_yy f_zz f_yz", 6, { "f_x", "f_yy", "f_zz", "f_yz" } },
      { "x y z", 3, { "Field" } }, { "{} {} {}", 3, { "Field" } },
      { "same same same", 3, { "Field" } }, { "a b c", 2, { "Field_0", "Field_1" } } })
  {
    EXPECT_EQ(Read(OvfFile(Message(OvfGrid({ 1, 1, 1 }, width), "# valuelabels: ", labels, "\n"),
                     Written(Counting(width))))
                .Names(),
      names)
      << labels;
  }
}

TEST_F(OVF, ColumnsGoToTheirArraysWithTheirUnits)
{
  const Step step = Read(OvfFile(
    OvfGrid({ 2, 1, 1 }, 4) + "# valuelabels: e H_x H_y H_z\n# valueunits: J/m^3 A/m A/m A/m\n",
    Written(Counting(8))));
  EXPECT_THAT(step.values, ElementsAre(Numbers{ 0, 4 }, Numbers{ 1, 2, 3, 5, 6, 7 }));
  EXPECT_EQ(step.arrays[0].unit, "J/m^3");
  EXPECT_EQ(step.arrays[1].unit, "A/m");
}

TEST_F(OVF, OneUnitStandsForAllAndSomeMeanNone)
{
  for (const auto& [record, unit] :
    std::map<std::string, std::string>{ { "valueunits: T", "T" }, { "valueunit: A/m", "A/m" },
      { "valueunits: 1 1 1", "" }, { "valueunits: None None None", "" } })
  {
    EXPECT_EQ(
      Read(OvfFile(Message(TwoCells, "# ", record, "\n"), Written(Six))).arrays[0].unit, unit)
      << record;
  }
}

TEST_F(OVF, DefaultNameComesFromTitleOrExtension)
{
  for (const auto& [file, title, name] : std::vector<std::array<std::string, 3>>{
         { "a.ovf", "Oxs_Demag::Field", "Field" }, { "a.ovf", "B_ext2", "B_ext2" },
         { "a.omf", "runs/a.omf", "Magnetization" }, { "a.OHF", "", "H" }, { "a.obf.gz", "", "B" },
         { "a.oef", "", "Energy density" }, { "a.ovf", "two words", "Field" } })
  {
    Name = file;
    EXPECT_THAT(Read(OvfFile(Message("# Title: ", title, "\n", TwoCells), Written(Six))).Names(),
      ElementsAre(name))
      << file;
  }
}

TEST_F(OVF, KnowsAMagnetizationFromAField)
{
  for (const auto& [title, isOne] : std::map<std::string, bool>{ { "m", true }, { "m_full", true },
         { "Oxs_TimeDriver::Spin", true }, { "Oxs_MinDriver::Magnetization", true },
         { "B_demag", false } })
  {
    EXPECT_EQ(Read(OvfFile(Message("# Title: ", title, "\n", TwoCells), Written(Six)))
                .arrays[0]
                .magnetization == Magnetization::Yes,
      isOne)
      << title;
  }
}

TEST_F(OVF, MultiplierMakesDoubles)
{
  const Step step = Read(
    OvfFile(TwoCells + "# valuemultiplier: 0.1\n", Floats({ 1234567 }) + Floats(Six), "Binary 4"));
  EXPECT_EQ(step.arrays[0].type, ScalarType::Float64);
  EXPECT_EQ(step.values[0][2], 3 * 0.1);
}

TEST_F(OVF, HeaderBecomesNotes)
{
  const Step step =
    Read(OvfFile("# Title: caf\xE9\n# Desc: a ## b\n# Desc:  Iteration: 8, State id: 72\n# Desc: "
                 "Stage: 2, Stage iteration: 5\n# Desc: Stage simulation time: 1 s\n"
                 "# Desc: Total simulation time: 2.5e-11 s\n# Desc: Applied field (T): 0 1 2\n" +
        TwoCells,
      Written(Six)));
  EXPECT_THAT(step.Texts("Title"), ElementsAre("café"));
  EXPECT_EQ(step.Texts("Desc").at(0), "a ## b");
  EXPECT_THAT(step.Figures("Iteration"), ElementsAre(8));
  EXPECT_THAT(step.Figures("Stage"), ElementsAre(2));
  EXPECT_THAT(step.Figures("SimulationTime"), ElementsAre(2.5e-11));
  EXPECT_THAT(step.Figures("AppliedField"), ElementsAre(0, 1, 2));
}
}
