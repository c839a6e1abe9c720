// SPDX-License-Identifier: BSD-3-Clause
#include "Model/Vectors.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
/// Runs of 16 frames, 10 ps apart, on a strip of 12 cells of 1 nm beside a row of empty ones.
class Waves : public EngineTest
{
public:
  /// From the phases k x and w t.
  using Wave = std::function<Vector3(double, double)>;
  static constexpr double K = 2 * Pi * 2 / 12;
  static constexpr int Bin = 3;
  static constexpr double Gigahertz = Bin * 100.0 / 16;

  static Vector3 Standing(double kx, double wt)
  {
    const double size = 0.1 * std::sin(kx);
    return { size * std::cos(wt), size * std::sin(wt), std::sqrt(1 - size * size) };
  }

  static Wave Traveling(int direction)
  {
    return [direction](double kx, double wt)
    {
      const double z = 0.1 * std::cos(direction * kx - wt);
      return Vector3{ std::sqrt(1 - z * z), 0, z };
    };
  }

  void WriteRun(const Wave& wave, const Numbers& frames = Counting(16)) const
  {
    std::string file;
    for (const double frame : frames)
    {
      Numbers values;
      for (const double cell : Counting(12))
      {
        const Vector3 m = Moved({}, wave(K * (cell + 0.5), 2 * Pi * Bin * frame / 16), 8e5);
        values.insert(values.end(), m.begin(), m.end());
      }
      file += OvfFile(
        Message("# meshunit: nm\n# Desc: Time (s): ", frame * 1e-11, "\n", OvfGrid({ 12, 3, 1 })),
        Doubles({ 123456789012345 }) + Repeated(Doubles(values), 2) + Doubles(Numbers(36)),
        "Binary 8");
    }
    Write("run.omf", file);
  }

  DataSet Run(const std::string& analysis, const Settings& settings = {}, const Job& job = {},
    const std::string& place = "Cells") const
  {
    Reader reader = ReaderOf({ Path("run.omf") }, { { "ValuesAt", place } });
    return Analyze(
      analysis, { OperandOf(reader, { job.ranks.index, job.ranks.count, 1 }) }, settings, job);
  }
};

TEST_F(Waves, AStandingWaveHasOnePeakThatItsMeanLacks)
{
  Numbers doubledStart = Counting(17, -1);
  doubledStart[0] = 0;
  for (const Numbers& frames : { Counting(16), doubledStart })
  {
    WriteRun(Standing, frames);
    const std::vector<DataArray> columns = Run("Spectrum").points.arrays;
    Numbers power(9);
    power[Bin] = 0.1 * 0.1;
    EXPECT_NEAR(ValuesOf(columns, "Frequency (GHz)").at(Bin), Gigahertz, 1e-9);
    EXPECT_THAT(ValuesOf(columns, "Power"), Pointwise(DoubleNear(1e-8), power));
    EXPECT_THAT(ValuesOf(columns, "Power of mean"), Pointwise(DoubleNear(1e-8), Numbers(9)));
  }
}

TEST_F(Waves, TheModeMapHasTheAmplitudeAndPhaseOfEachCell)
{
  WriteRun(Standing);
  for (const double asked : { 0.0, Gigahertz })
  {
    const DataSet map = Run("ModeMap", { { "Frequency", Message(asked) } });
    EXPECT_EQ(map.caption, "f = 18.75 GHz");
    for (int cell = 0; cell < 36; ++cell)
    {
      const double size = cell < 24 ? 0.1 * std::sin(K * (cell + 0.5)) : 0;
      EXPECT_THAT(map.cells.arrays.at(0).VectorAt(cell),
        Pointwise(DoubleNear(1e-7), Vector3{ std::abs(size), std::abs(size), 0 }));
      EXPECT_NEAR(
        map.cells.arrays.at(1).At(cell, 1), size == 0 ? 0 : std::copysign(90, -size), 1e-4);
    }
  }
  EXPECT_THAT(ErrorOf(
                [&] {
                  Run("ModeMap", { { "Frequency", "51" } });
                }),
    HasSubstr("up to 50 GHz"));
}

TEST_F(Waves, AWaveThatTravelsOneWayHasOneSignOfK)
{
  for (const int direction : { 1, -1 })
  {
    WriteRun(Traveling(direction));
    const DataSet plane = Run("Dispersion");
    const Numbers amplitudes = ValuesOf(plane.points.arrays, "Amplitude");
    const auto peak = std::max_element(amplitudes.begin(), amplitudes.end()) - amplitudes.begin();
    EXPECT_THAT(
      plane.PointAt(peak), Pointwise(DoubleNear(1e-9), Vector3{ direction * K, Gigahertz, 0 }));
    EXPECT_NEAR(amplitudes[peak], 0.1, 1e-3);
    EXPECT_LT(amplitudes.at(peak - std::int64_t{ 4 } * direction), 1e-3);
  }
}

TEST_F(Waves, TheWaveNumbersFollowTheSamplesOfAStride)
{
  WriteRun(Standing);
  Reader reader = ReaderOf({ Path("run.omf") }, { { "Stride", "5 1 1" } });
  EXPECT_NEAR(Analyze("Dispersion", { OperandOf(reader) }).spacing[0], 2 * Pi / (3 * 5), 1e-9);
}

TEST_F(Waves, NeedEnoughFramesWithTimes)
{
  for (const auto& [frames, cause] :
    std::map<Numbers, std::string>{ { { 0, 0, 0, 0, 0 }, "indices" }, { { 0, 1, 2 }, "at least 4" },
      { { 0 }, "tick Whole Run" }, { { 0, 1.001, 2, 2.999, 4 }, "no error" } })
  {
    WriteRun(Standing, frames);
    for (const char* analysis : { "Spectrum", "ModeMap", "Dispersion" })
    {
      EXPECT_THAT(ErrorOf([&] { Run(analysis); }), HasSubstr(cause)) << analysis;
    }
  }
}

TEST_F(Waves, TheSignedPictureShowsTheNodesOfAStandingWave)
{
  WriteRun([](double kx, double wt) { return Standing(kx, wt + 0.5); });
  for (const char* component : { "X", "Y" })
  {
    const DataSet map = Run("ModeMap", { { "Component", component } });
    const DataArray& shown = *FindArray(map.cells.arrays, "Signed amplitude");
    EXPECT_EQ(shown.use, ArrayUse::Scalars);
    for (int cell = 0; cell < 36; ++cell)
    {
      EXPECT_NEAR(shown.At(cell), cell < 24 ? 0.1 * std::sin(K * (cell + 0.5)) : 0, 1e-7);
    }
  }
}

TEST_F(Waves, RanksOnThreadsGiveTheSerialResult)
{
  WriteRun([](double kx, double wt) { return Moved(Standing(kx / 3, wt), Traveling(1)(kx, wt)); });
  for (const char* place : { "Cells", "Points" })
  {
    std::array<DataSet, 3> spectra;
    std::array<DataSet, 3> planes;
    std::array<DataSet, 3> maps;
    OnRanks(3,
      [&](const Job& job)
      {
        spectra[job.ranks.index] = Run("Spectrum", {}, job, place);
        planes[job.ranks.index] = Run("Dispersion", {}, job, place);
        maps[job.ranks.index] = Run("ModeMap", { { "Component", "X" } }, job, place);
      });
    for (const auto& [analysis, name] : { std::pair("Spectrum", "Power"),
           { "Spectrum", "Power of mean" }, { "Dispersion", "Amplitude" } })
    {
      EXPECT_THAT(ValuesOf((name[0] == 'P' ? spectra : planes)[0].points.arrays, name),
        Pointwise(DoubleNear(1e-7), ValuesOf(Run(analysis, {}, {}, place).points.arrays, name)))
        << name << " at " << place;
    }
    const DataSet serial = Run("ModeMap", { { "Component", "X" } }, {}, place);
    EXPECT_EQ(maps[2].caption, serial.caption);
    EXPECT_EQ(FindArray(maps[0], "Amplitude", true)->array.VectorAt(1),
      FindArray(serial, "Amplitude", true)->array.VectorAt(1));
    EXPECT_NEAR(FindArray(maps[0], "Signed amplitude", true)->array.At(1),
      FindArray(serial, "Signed amplitude", true)->array.At(1), 1e-9);
  }
}
}
