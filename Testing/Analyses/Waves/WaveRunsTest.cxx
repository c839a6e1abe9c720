// SPDX-License-Identifier: BSD-3-Clause
#include "Core/System/Memory.h"
#include "Model/Frame.h"
#include "Model/Vectors.h"
#include "Support/EngineTest.h"

namespace fieldreaders::test
{
/// Runs in memory, whose times are given in steps of 10 ps.
class WaveRuns : public EngineTest
{
public:
  using Motion = std::function<Vector3(const Index3& cell, double steps)>;

  static Operand RunOf(const Numbers& steps, const Index3& cells, const Motion& motion)
  {
    Operand run;
    for (const double step : steps)
    {
      run.times.push_back(step * 1e-11);
    }
    run.readFrame = [=](std::size_t frame)
    {
      Numbers values;
      ForEachIndex(Box::Of(cells),
        [&](const Index3& cell)
        {
          const Vector3 m = motion(cell, steps[frame]);
          values.insert(values.end(), m.begin(), m.end());
        });
      DataSet image = ImageOf(cells, Centering::Cell, values);
      image.fieldData = { Job().NewTexts(fieldnames::TimeUnit, { timeunits::Seconds }),
        Job().NewTexts(fieldnames::LengthUnit, { "nm" }) };
      return image;
    };
    run.data = run.readFrame(0);
    return run;
  }

  static Vector3 Tilted(double x, double y) { return { x, y, std::sqrt(1 - x * x - y * y) }; }

  static Motion Precession(double gigahertz)
  {
    return [gigahertz](const Index3& /*cell*/, double steps)
    {
      const double phase = 2 * Pi * gigahertz * steps / 100;
      return Tilted(0.1 * std::cos(phase), 0.1 * std::sin(phase));
    };
  }

  /// Changes the frames from number 24 on.
  static Operand Spoilt(Operand run, const std::function<void(DataSet&)>& spoil)
  {
    run.readFrame = [read = run.readFrame, spoil](std::size_t frame)
    {
      DataSet data = read(frame);
      if (frame >= 24)
      {
        spoil(data);
      }
      return data;
    };
    return run;
  }

  /// Its frequency in GHz, and its amplitude.
  static Numbers PeakOf(const DataSet& spectrum)
  {
    const Numbers power = ValuesOf(spectrum.points.arrays, "Power of mean");
    const auto peak = std::max_element(power.begin(), power.end());
    return { spectrum.points.arrays.front().At(peak - power.begin()), std::sqrt(*peak) };
  }

  /// Its k, its frequency and its amplitude.
  static Vector3 BrightestOf(const DataSet& plane)
  {
    const Numbers amplitudes = ValuesOf(plane.points.arrays, "Amplitude");
    const auto peak = std::max_element(amplitudes.begin(), amplitudes.end());
    Vector3 found = plane.PointAt(peak - amplitudes.begin());
    found[2] = *peak;
    return found;
  }

  /// Steps as mumax3 saves them, up to `lateness` after they are due.
  static Numbers LateSteps(double lateness)
  {
    Numbers steps = Counting(64);
    for (std::size_t i = 1; i + 1 < steps.size(); ++i)
    {
      steps[i] += lateness * std::fmod(0.37 * steps[i], 1);
    }
    return steps;
  }

  static constexpr Index3 OneCell{ 1, 1, 1 };
  /// Of a precession, summed over x and y.
  const double Amplitude = 0.1 * std::sqrt(2);
};

TEST_F(WaveRuns, FramesSavedALittleLateGiveOneCleanPeakAndNoWarning)
{
  const Operand run = RunOf(LateSteps(0.08), OneCell, Precession(25));
  const DataSet spectrum = Analyze("Spectrum", { run }, {}, Work);
  EXPECT_THAT(PeakOf(spectrum), Pointwise(DoubleNear(1e-4), Numbers{ 25, Amplitude }));
  Numbers others = ValuesOf(spectrum.points.arrays, "Power");
  others.at(16) = 0;
  EXPECT_THAT(others, testing::Each(testing::Lt(1e-8)));
  const DataSet map = Analyze("ModeMap", { run }, { { "Frequency", "25" } }, Work);
  EXPECT_NEAR(ValuesOf(map.cells.arrays, "Phase").at(1), -90, 0.05);
  EXPECT_THAT(Said(), IsEmpty());
}

TEST_F(WaveRuns, UnevenTimesAreResampledWithAWarning)
{
  Numbers withoutOne = Counting(64);
  withoutOne.erase(withoutOne.begin() + 20);
  for (const Numbers& steps : { LateSteps(0.4), withoutOne })
  {
    for (const double gigahertz : { 6.25, 37.5 })
    {
      const Job job;
      EXPECT_THAT(
        PeakOf(Analyze("Spectrum", { RunOf(steps, OneCell, Precession(gigahertz)) }, {}, job)),
        Pointwise(DoubleNear(1e-3), Numbers{ gigahertz, Amplitude }));
      EXPECT_THAT(TextsOf(*job.warnings), ElementsAre(HasSubstr("resampled to 64 even times")));
    }
  }
}

TEST_F(WaveRuns, ARepeatedTimeCountsOnceAndALoneEarlyFrameNotAtAll)
{
  Numbers steps = Counting(32, 1000);
  steps.insert(steps.begin() + 11, 1010.001);
  steps.insert(steps.begin(), 0);
  EXPECT_THAT(PeakOf(Analyze("Spectrum", { RunOf(steps, OneCell, Precession(12.5)) }, {}, Work)),
    Pointwise(DoubleNear(1e-4), Numbers{ 12.5, Amplitude }));
  EXPECT_THAT(Said(), ElementsAre(HasSubstr("only the frames from 1 to 33")));
}

TEST_F(WaveRuns, FramesDropsATransient)
{
  const Operand run = RunOf(Counting(48), OneCell,
    [](const Index3& cell, double steps)
    { return Precession(steps < 32 ? 25 : 12.5)(cell, steps); });
  for (const char* frames : { "32 -1", "-16 47" })
  {
    EXPECT_THAT(PeakOf(Analyze("Spectrum", { run }, { { "Frames", frames } })),
      Pointwise(DoubleNear(1e-6), Numbers{ 12.5, Amplitude }));
  }
  EXPECT_THAT(ErrorOf(
                [&] {
                  Analyze("ModeMap", { run }, { { "Frames", "0 48" } });
                }),
    HasSubstr("from 0 to 47"));
}

TEST_F(WaveRuns, AFrameThatDoesNotSuitIsNamedWithAdvice)
{
  const Operand run = RunOf(Counting(32), { 2, 1, 1 }, Precession(12.5));
  const std::map<std::string, Operand> spoilt{
    { "NaN", Spoilt(run, [](DataSet& data) { data.cells.arrays[0].Values<double>()[4] = NAN; }) },
    { "another size", Spoilt(run, [](DataSet& data) { data.spacing[0] = 2; }) },
    { "cannot be read", Spoilt(run, [](DataSet& data) { data = {}; }) }
  };
  const Operand empty =
    RunOf(Counting(8), { 2, 1, 1 }, [](const Index3&, double) { return Vector3{}; });
  for (const char* analysis : { "Spectrum", "ModeMap", "Dispersion" })
  {
    for (const auto& entry : spoilt)
    {
      EXPECT_THAT(ErrorOf([&] { Analyze(analysis, { entry.second }); }),
        testing::AllOf(HasSubstr(entry.first), HasSubstr("set Frames to 0 and 23")));
      EXPECT_NO_THROW(Analyze(analysis, { entry.second }, { { "Frames", "0 23" } }));
    }
    EXPECT_THAT(ErrorOf([&] { Analyze(analysis, { empty }); }), HasSubstr("found none"));
  }
}

TEST_F(WaveRuns, AnyCountOfFramesKeepsTheCellsApart)
{
  for (const int count : { 4, 5, 53 })
  {
    const Operand run = RunOf(Counting(count), { 3, 1, 1 },
      [count](const Index3& cell, double steps)
      {
        const auto number = static_cast<double>(cell[0] + 1);
        return Tilted(0.1 * number * std::cos(2 * Pi * steps / count + number), 0);
      });
    const DataSet map = Analyze("ModeMap", { run });
    for (std::size_t cell = 0; cell < 3; ++cell)
    {
      const auto number = static_cast<double>(cell + 1);
      EXPECT_NEAR(ValuesOf(map.cells.arrays, "Amplitude").at(3 * cell), 0.1 * number, 1e-6);
      EXPECT_NEAR(ValuesOf(map.cells.arrays, "Phase").at(3 * cell), Degrees(number), 1e-3);
    }
  }
}

TEST_F(WaveRuns, TheBinAtHalfTheRateHasItsTrueAmplitude)
{
  const Operand run = RunOf(Counting(32), { 4, 1, 1 }, Precession(50));
  EXPECT_THAT(
    PeakOf(Analyze("Spectrum", { run })), Pointwise(DoubleNear(1e-6), Numbers{ 50, 0.1 }));
  for (const char* frequency : { "0", "50" })
  {
    const DataSet map = Analyze("ModeMap", { run }, { { "Frequency", frequency } });
    EXPECT_NEAR(ValuesOf(map.cells.arrays, "Total amplitude").front(), 0.1, 1e-6);
  }
  EXPECT_NEAR(
    ValuesOf(Analyze("Dispersion", { run }).points.arrays, "Amplitude").at(16 * 4 + 2), 0.1, 1e-6);
}

TEST_F(WaveRuns, TimesInAnUnknownUnitGiveNoGigahertz)
{
  Operand run = RunOf(Counting(16), { 2, 1, 1 }, Precession(25));
  run.times = Counting(16);
  run.data.fieldData.clear();
  run.readFrame = [read = run.readFrame](std::size_t frame)
  {
    DataSet data = read(frame);
    data.fieldData.clear();
    return data;
  };
  EXPECT_THAT(ValuesOf(Analyze("Spectrum", { run }).fieldData, "Peaks"), ElementsAre(0.25));
  EXPECT_EQ(Analyze("ModeMap", { run }).caption, "f = 0.25 per unit of time");
  EXPECT_EQ(Analyze("Dispersion", { run }).FieldText("AxisTitleForY"), "f");
}

TEST_F(WaveRuns, TheDispersionTakesTheMotionAcrossEachLayersDirection)
{
  // The optical branch of two opposed layers, whose mean is at rest, along each axis in turn.
  constexpr double k = 2 * Pi * 2 / 15;
  for (int axis = 0; axis < 3; ++axis)
  {
    const int across = (axis + 1) % 3;
    Index3 cells{ 1, 1, 1 };
    cells[axis] = 15;
    cells[across] = 3;
    const Operand run = RunOf(Counting(32), cells,
      [&](const Index3& cell, double steps)
      {
        const double phase = k * static_cast<double>(cell[axis]) - 2 * Pi * steps / 8;
        return Moved({}, Tilted(0.2 * std::cos(phase), 0.1 * std::sin(phase)),
          static_cast<double>(cell[across] - 1));
      });
    const DataSet plane = Analyze("Dispersion", { run }, { { "Axis", Message(axis) } });
    EXPECT_THAT(
      BrightestOf(plane), Pointwise(DoubleNear(1e-3), Vector3{ k, 12.5, std::hypot(0.2, 0.1) }));
    EXPECT_LT(ValuesOf(plane.points.arrays, "Amplitude").at(8 * 15 + 7 + 4), 5e-4);
    EXPECT_THAT(BrightestOf(Analyze(
                  "Dispersion", { run }, { { "Axis", Message(axis) }, { "Component", "Y" } })),
      Pointwise(DoubleNear(1e-3), Vector3{ k, 12.5, 0.1 }));
  }
}

TEST_F(WaveRuns, SlabsAndThreadsChangeNothing)
{
  Operand run = RunOf(LateSteps(0.05), { 20, 9, 1 },
    [](const Index3& cell, double steps)
    { return Precession(12.5)(cell, steps + 0.1 * static_cast<double>(cell[0] * cell[1])); });
  const auto results = [&]
  {
    return std::vector{ ValuesOf(Analyze("Spectrum", { run }).points.arrays, "Power"),
      ValuesOf(Analyze("ModeMap", { run }).cells.arrays, "Amplitude"),
      ValuesOf(Analyze("Dispersion", { run }).points.arrays, "Amplitude") };
  };
  const std::vector<Numbers> whole = results();
  const SmallThresholds thresholds;
  run.newFrameReader = [read = run.readFrame]
  { return [read](std::size_t frame, const Job& /*job*/) { return read(frame); }; };
  GetTuning().memoryBytes = 100000;
  const std::vector<Numbers> inSlabs = results();
  for (std::size_t i = 0; i < whole.size(); ++i)
  {
    EXPECT_THAT(inSlabs[i], Pointwise(DoubleNear(1e-7), whole[i]));
  }
  GetTuning().memoryBytes = 20000;
  EXPECT_THROW(Analyze("Dispersion", { run }), OutOfMemory);
}

TEST_F(WaveRuns, ReportProgressAndCanBeStopped)
{
  const Operand run = RunOf(Counting(8), { 2, 1, 1 }, Precession(25));
  Work.progress = Progress([](double fraction) { return fraction < 0.1; });
  for (const char* analysis : { "Spectrum", "ModeMap", "Dispersion" })
  {
    EXPECT_THROW(Analyze(analysis, { run }, {}, Work), Cancelled) << analysis;
  }
}

TEST_F(WaveRuns, TheSpectrumOfATableNamesItsPeaks)
{
  // As mumax3 writes it after two rows from Minimize.
  std::string text = "# t (s)\tmx ()\tmy ()\tmz ()\n0\t0.3\t0\t0.9\n0\t0.2\t0\t0.9\n";
  for (const double step : LateSteps(0.06))
  {
    text += Message(step * 1e-11, '\t', 0.01 * std::cos(2 * Pi * step / 8), '\t',
      0.1 * std::sin(2 * Pi * step / 4), "\t0.9\n");
  }
  Operand table;
  table.data = DataOf(Write("table.txt", text));
  const DataSet spectrum = Analyze("Spectrum", { table }, {}, Work);
  EXPECT_THAT(NamesOf(spectrum.points.arrays), ElementsAre("Frequency (GHz)", "Power of mean"));
  EXPECT_THAT(PeakOf(spectrum), Pointwise(DoubleNear(1e-4), Numbers{ 25, 0.1 }));
  EXPECT_EQ(spectrum.caption, "Peaks at 25, 12.5 GHz");
  EXPECT_THAT(Said(), IsEmpty());

  table.data = DataOf(Write("table.txt", text + "6.4e-10\tNaN\t0\t1\n"));
  EXPECT_THAT(ErrorOf([&] { Analyze("Spectrum", { table }); }), HasSubstr("in row 66"));
}
}
