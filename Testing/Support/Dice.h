// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Dice_h
#define FieldReaders_Testing_Support_Dice_h

#include <cstdint>
#include <initializer_list>
#include <random>

namespace fieldreaders::test
{
/// Seeded choices. Unlike the standard distributions, they are the same on every system.
class Dice
{
public:
  explicit Dice(std::uint64_t seed)
    : Random(seed)
  {
  }

  std::uint64_t Bits() { return this->Random(); }
  bool Flip() { return this->Bits() % 2 == 0; }

  /// Both ends count.
  int Between(std::int64_t least, std::int64_t most)
  {
    return static_cast<int>(least + static_cast<std::int64_t>(this->Bits() % (most - least + 1)));
  }

  double Real(double least, double most)
  {
    return least + (most - least) * static_cast<double>(this->Bits() >> 11U) * 0x1p-53;
  }

  template <class T>
  T OneOf(std::initializer_list<T> choices)
  {
    return choices.begin()[this->Bits() % choices.size()];
  }

private:
  std::mt19937_64 Random;
};
}

#endif
