// SPDX-License-Identifier: BSD-3-Clause
// Folders in which solvers ran several times, and people copied, packed and deleted files.
#include "Engine/Runs/FolderTest.h"

namespace fieldreaders::test
{
class MessyFolders : public FolderTest
{
public:
  /// A frame of run `id` has the value, the field and the sibling 100 * id + its index.
  struct Solver
  {
    bool isOommf = false;
    bool isLoop = false;
    std::string folder;
    std::string base;
  };

  std::vector<std::string> Solve(const Solver& solver, int id, int frames, Dice& dice)
  {
    std::vector<std::string> paths;
    std::string rows;
    const double period = dice.OneOf({ 1e-11, 1e-11 / 3 });
    const int siblingEvery = solver.isLoop ? 1 : dice.Between(1, 2);
    const auto save = [&](const std::string& name, const std::string& bytes)
    {
      std::string path = Write(solver.folder + name, bytes);
      Date(path, Clock += dice.Between(0, 40));
      return path;
    };
    for (int i = 0, iteration = 0; i < frames; ++i)
    {
      iteration += dice.Between(1, 9);
      const int value = 100 * id + i;
      const double time = solver.isLoop ? 0 : (i + 1) * period;
      if (solver.isOommf)
      {
        const std::string clock = solver.isLoop ? "-2" : Rounded(time);
        paths.push_back(save(OommfName(solver.base, i, iteration),
          Vector(value, clock, "Oxs_TimeDriver::Magnetization")));
        save(OommfName(solver.base, i, iteration, "Oxs_Demag-Field"),
          Vector(value, clock, "Oxs_Demag::Field"));
        rows += Message(iteration, ' ', i, ' ', time, ' ', value, '\n');
        continue;
      }
      paths.push_back(save(MumaxName("m", i), Vector(value, Message(time))));
      if (i % siblingEvery == 0)
      {
        save(MumaxName("B_demag", i / siblingEvery), Vector(value, Message(time), "B_demag"));
      }
      rows += Message(static_cast<float>(time), '\t', value, '\n');
    }
    // OOMMF appends to its table, and mumax3 starts anew.
    std::string& table = Tables[solver.folder + solver.base];
    table = solver.isOommf ? table +
        "# ODT 1.0\n# Columns: Oxs_TimeDriver::Iteration Oxs_TimeDriver::Stage "
        "{Oxs_TimeDriver::Simulation time} Oxs_UZeeman::Bx\n# Units: {} {} s mT\n" +
        rows
                           : "# t (s)\tB_extx (mT)\n" + rows;
    save(solver.isOommf ? solver.base + ".odt" : "table.txt", table);
    Clock += dice.Between(2, 1000);
    return paths;
  }

  /// Packs a file, with or without keeping it. gzip keeps the date.
  std::string Pack(const std::string& path, bool keeps) const
  {
    const std::string name = path.substr(Path("").size());
    std::string packed = Write(name + ".gz", Gzipped(Contents(name)));
    std::filesystem::last_write_time(
      NativePath(packed), std::filesystem::last_write_time(NativePath(path)));
    if (!keeps)
    {
      std::filesystem::remove(NativePath(path));
    }
    return packed;
  }

  int Clock = 0;
  std::map<std::string, std::string> Tables;
};

TEST_F(MessyFolders, AreRightOrReported)
{
  int right = 0;
  constexpr int seeds = 60;
  for (int seed = 0; seed < seeds; ++seed)
  {
    SCOPED_TRACE(Message("seed ", seed));
    Dice dice(seed);
    Work = {};
    const auto isRare = [&] { return dice.Between(0, 3) == 0; };
    const Solver solver{ dice.Flip(), isRare(), Message(seed, "/"),
      dice.OneOf({ "disk", "disk-B_10mT", "a b-2.5", "x-00-0000001", "Oxs_-K_u-2" }) };
    const bool isRerun = dice.Flip();
    if (isRerun)
    {
      Solve(solver, 1, dice.Between(2, 7), dice);
    }
    Strings paths = Solve(solver, 2, dice.Between(3, 6), dice);
    Numbers expected = Counting(static_cast<int>(paths.size()), 200);
    const bool hasNeighbor = solver.isOommf && dice.Flip();
    if (hasNeighbor)
    {
      Solve({ true, false, solver.folder, solver.base + dice.OneOf({ "2", "-A_13" }) }, 3, 3, dice);
    }
    const bool hasStray = !solver.isOommf && isRare();
    if (hasStray)
    {
      Date(Write(solver.folder + "m1.ovf", Vector(999, "0")), Clock);
    }
    const bool hasGap = isRare();
    if (hasGap)
    {
      std::filesystem::remove(NativePath(paths[1]));
      paths.erase(paths.begin() + 1);
      expected.erase(expected.begin() + 1);
    }
    for (std::string& path : paths)
    {
      path = isRare() ? Pack(path, dice.Flip()) : path;
    }
    // A copy of the folder dates its files in any order.
    for (const std::string& path : !isRerun && isRare() ? paths : Strings())
    {
      Date(path, Clock + dice.Between(0, 1));
    }

    const bool opensFolder = !hasNeighbor && dice.Flip();
    const auto open = [&]
    { return opensFolder ? OpenFolder(solver.folder) : OpenWholeRun(paths.back()); };
    const Numbers played = Play(open());
    if (!isRerun && !hasStray && !(hasGap && solver.isLoop))
    {
      EXPECT_THAT(Said(), IsEmpty());
    }
    if (played != expected)
    {
      EXPECT_THAT(Said(), testing::Not(IsEmpty())) << Written(played, " ");
      continue;
    }
    ++right;
    Reader reader = open();
    Work = {};
    Warnings aboutFiles;
    reader.WarnAboutRun(aboutFiles);
    const Numbers fields = FieldsOf(reader.Clone());
    EXPECT_TRUE(fields == expected || (!Said().empty() && fields == Numbers(fields.size(), -1)))
      << Written(fields, " ");
    const Numbers siblings =
      SiblingOf(reader.Clone(), solver.isOommf ? "Oxs_Demag::Field" : "B_demag");
    for (std::size_t step = 0; step < siblings.size(); ++step)
    {
      EXPECT_THAT(siblings[step], testing::AnyOf(expected[step], -1)) << "step " << step;
    }
  }
  EXPECT_GT(right, seeds * 9 / 10);
}
}
