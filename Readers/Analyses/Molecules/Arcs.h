// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Analyses_Molecules_Arcs_h
#define FieldReaders_Analyses_Molecules_Arcs_h

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace fieldreaders
{
/// What is left of the unit circle as half-planes cut parts away.
class Arcs
{
public:
  using Arc = std::array<double, 2>;

  void MakeWhole() { this->Left.assign(1, { -2, 2 }); }

  /// Takes away the points (x, y) with a x + b y > limit. False if nothing is left.
  bool Cut(double a, double b, double limit)
  {
    const double spare = a * a + b * b - limit * limit;
    if (!(spare > 0))
    {
      return limit >= 0;
    }
    const double half = std::sqrt(spare);
    const double from = Turn(a * limit + b * half, b * limit - a * half);
    const double to = Turn(a * limit - b * half, b * limit + a * half);
    this->Left.swap(this->Before);
    this->Left.clear();
    for (const auto& [begin, end] : this->Before)
    {
      if (from <= to)
      {
        this->Keep(begin, std::min(end, from));
        this->Keep(std::max(begin, to), end);
      }
      else
      {
        this->Keep(std::max(begin, to), std::min(end, from));
      }
    }
    return !this->Left.empty();
  }

  /// Within -pi and pi.
  std::vector<Arc> Angles() const
  {
    std::vector<Arc> angles = this->Left;
    for (Arc& arc : angles)
    {
      arc = { AngleOf(arc[0]), AngleOf(arc[1]) };
    }
    return angles;
  }

private:
  /// It rises with the angle from -2 to 2, and costs far less. Most circles vanish altogether.
  static double Turn(double x, double y)
  {
    return std::copysign(1 - x / (std::abs(x) + std::abs(y)), y);
  }

  static double AngleOf(double turn)
  {
    const double x = 1 - std::abs(turn);
    return std::atan2(std::copysign(1 - std::abs(x), turn), x);
  }

  void Keep(double begin, double end)
  {
    if (begin < end)
    {
      this->Left.push_back({ begin, end });
    }
  }

  /// In turns.
  std::vector<Arc> Left;
  std::vector<Arc> Before;
};
}

#endif
