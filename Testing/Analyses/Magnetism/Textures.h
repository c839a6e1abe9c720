// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Analyses_Magnetism_Textures_h
#define FieldReaders_Testing_Analyses_Magnetism_Textures_h

#include "Model/Vectors.h"
#include "Support/EngineTest.h"

#include <complex>

// Magnetic textures from closed formulas. Lengths are in cells, which are 1 nm wide.
namespace fieldreaders::test
{
using Texture = std::function<Vector3(const Vector3& place)>;

inline Vector3 FromAngles(double polar, double azimuth)
{
  return { std::sin(polar) * std::cos(azimuth), std::sin(polar) * std::sin(azimuth),
    std::cos(polar) };
}

/// Its core points down, and mz is 0 at `radius`.
inline Vector3 SkyrmionAt(const Vector3& offset, double radius)
{
  const double distance = std::hypot(offset[0], offset[1]);
  return FromAngles(2 * std::atan2(std::sinh(radius / 2), std::sinh(distance / 2)),
    std::atan2(offset[1], offset[0]));
}

/// Its core points up, within a ring where mz dips below 0 as in a real film.
inline Vector3 VortexAt(const Vector3& offset, double width, int winding = 1)
{
  const double square = (offset[0] * offset[0] + offset[1] * offset[1]) / (width * width);
  return FromAngles(std::acos(1.1 * std::exp(-square) - 0.1 * std::exp(-square / 9) - 1e-15),
    winding * std::atan2(offset[1], offset[0]) + Pi / 2);
}

/// The Hopf map of a ball, with +z outside. Its index is `winding`.
inline Vector3 HopfionAt(const Vector3& offset, double radius, int winding = 1)
{
  const double angle = Pi * std::max(1 - LengthOf(offset) / radius, 0.0);
  const Vector3 axis = Moved({}, Normalized(offset), std::sin(angle));
  const std::complex<double> a =
    std::polar(std::hypot(axis[0], axis[1]), winding * std::atan2(axis[1], axis[0]));
  const std::complex<double> b(std::cos(angle), axis[2]);
  const std::complex<double> inPlane = 2.0 * a * std::conj(b);
  return { inPlane.real(), inPlane.imag(), std::norm(b) - std::norm(a) };
}

class TextureTest : public EngineTest
{
public:
  /// Writes the next frame of a run. They are 0.1 ns apart.
  void AddFrame(const Index3& counts, const Texture& texture)
  {
    Numbers values{ 123456789012345.0 };
    ForEachIndex(Box::Of(counts),
      [&](const Index3& index)
      {
        Vector3 place{};
        std::copy(index.begin(), index.end(), place.begin());
        const Vector3 m = texture(Moved(place, { 0.5, 0.5, 0.5 }));
        values.insert(values.end(), m.begin(), m.end());
      });
    std::string header = "# OOMMF OVF 2.0\n# Begin: Segment\n# Begin: Header\n# Title: m\n"
                         "# meshtype: rectangular\n# meshunit: m\n# valuedim: 3\n";
    for (int axis = 0; axis < 3; ++axis)
    {
      const char name = "xyz"[axis];
      header += Message("# ", name, "nodes: ", counts[axis], "\n# ", name, "base: 5e-10\n# ", name,
        "stepsize: 1e-9\n");
    }
    Frames.push_back(Write(Message("m", 100000 + Frames.size(), ".ovf"),
      Message(header, "# Desc: Total simulation time: ", Frames.size(),
        "e-10 s\n# End: Header\n# Begin: Data Binary 8\n", Doubles(values),
        "\n# End: Data Binary 8\n# End: Segment\n")));
  }

  DataSet Run(const std::string& analysis, const Settings& settings = {})
  {
    Reader reader = ReaderOf(Frames);
    return Analyze(analysis, { OperandOf(reader) }, settings, Work);
  }

  /// The result of the first of three processes.
  DataSet RunOnRanks(const std::string& analysis, const Settings& ofReader = {}) const
  {
    DataSet first;
    OnRanks(3,
      [&](const Job& job)
      {
        Reader reader = ReaderOf(Frames, ofReader);
        const int ghosts = AnalysisNamed(analysis).needsGhosts ? 1 : 0;
        const DataSet result =
          Analyze(analysis, { OperandOf(reader, { job.ranks.index, 3, ghosts }) }, {}, job);
        if (job.ranks.index == 0)
        {
          first = result;
        }
      });
    return first;
  }

  std::string Refusal(const std::string& analysis, const Settings& settings = {})
  {
    return Attempt([&] { Run(analysis, settings); }).value_or(Diagnostic()).text;
  }

  /// Whether the analysis stops when the host asks it to.
  bool CanAbort(const std::string& analysis)
  {
    Work.progress = Progress([](double fraction) { return fraction < 0.3; });
    return Attempt([&] { Run(analysis); }).value_or(Diagnostic()).kind == ErrorKind::Cancelled;
  }

  Strings Frames;
};
}

#endif
