// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Reading/DerivedArrays.h"

#include "Core/System/Threads.h"
#include "Engine/Reading/Hiding.h"
#include "Model/Vectors.h"
#include "Values/ColorWheel.h"
#include "Values/RangeFinder.h"

#include <algorithm>
#include <atomic>
#include <cstring>

namespace fieldreaders
{
namespace
{
/// Calls `fill(begin, end)` for parts that stay in the cache until their ranges have been found.
template <class Filler>
void Fill(DataArray& array, bool wantsRanges, const Job& job, Filler fill)
{
  constexpr std::int64_t cached = 1 << 13;
  RangeFinder finder(array);
  ForRanges(array.count, 12, job.progress,
    [&](std::int64_t begin, std::int64_t end)
    {
      for (std::int64_t first = begin; first < end; first += cached)
      {
        const std::int64_t count = std::min(cached, end - first);
        fill(first, first + count);
        if (wantsRanges)
        {
          finder.Add(array.Values<char>() + first * array.width * SizeOf(array.type), count);
        }
      }
    });
  array.ranges = wantsRanges ? finder.Finish() : std::vector<Range>();
}

/// `mayBeEmpty` learns whether some vector had no direction, which spares most files a second pass.
DataArray Wheel(const DataArray& vectors, bool& mayBeEmpty, bool wantsRanges, const Job& job)
{
  DataArray colors = job.NewArray(ScalarType::UInt8, 3, vectors.count, derived::ColorWheel);
  std::atomic<bool> lacksDirection = false;
  Fill(colors, wantsRanges, job,
    [&](std::int64_t begin, std::int64_t end)
    {
      if (vectors.VisitReals(
            [&](const auto* values)
            {
              return ColorByDirection(
                values + 3 * begin, end - begin, colors.Values<std::uint8_t>() + 3 * begin);
            }))
      {
        lacksDirection = true;
      }
    });
  mayBeEmpty = lacksDirection;
  return colors;
}

/// The colors, with an opacity of 0 for the samples that have `flag`.
DataArray Texture(const DataArray& colors, const DataSetAttributes& samples, std::uint8_t flag,
  bool wantsRanges, const Job& job)
{
  DataArray texture = job.NewArray(ScalarType::UInt8, 4, colors.count, derived::FilmTexture);
  Fill(texture, wantsRanges, job,
    [&colors, &samples, &texture, flag](std::int64_t begin, std::int64_t end)
    {
      // A copy, since a store of bytes might change anything that is reached through a pointer.
      const std::uint8_t bit = flag;
      const auto* from = colors.Values<std::uint8_t>();
      const auto* hidden = samples.flags ? samples.flags.Values<std::uint8_t>() : nullptr;
      auto* to = texture.Values<std::uint8_t>();
      for (std::int64_t i = begin; i < end; ++i)
      {
        std::memcpy(to + 4 * i, from + 3 * i, 3);
        to[4 * i + 3] = hidden != nullptr && (hidden[i] & bit) != 0 ? 0 : 255;
      }
    });
  return texture;
}

DataArray FromDirections(
  const DataArray& vectors, const std::string& name, bool wantsRanges, const Job& job)
{
  const bool isVector = name == derived::UnitVector;
  const bool isPolar = name == derived::PolarAngle;
  DataArray array = job.NewArray(vectors.type, isVector ? 3 : 1, vectors.count, name);
  array.unit = isVector ? "" : "degrees";
  Fill(array, wantsRanges, job,
    [&](std::int64_t begin, std::int64_t end)
    {
      array.VisitReals(
        [&](auto* values)
        {
          for (std::int64_t i = begin; i < end; ++i)
          {
            const Vector3 m = Normalized(vectors.VectorAt(i));
            if (isVector)
            {
              std::copy(m.begin(), m.end(), values + 3 * i);
            }
            else
            {
              values[i] = static_cast<std::remove_pointer_t<decltype(values)>>(
                Degrees(isPolar ? std::acos(std::clamp(m[2], -1.0, 1.0)) : std::atan2(m[1], m[0])));
            }
          }
        });
    });
  return array;
}
}

void Derive(DataSet& data, const Derivation& derivation, bool wantsRanges, const Job& job)
{
  DataSetAttributes& samples = data.On(derivation.centering);
  const DataArray vectors = *FindArray(samples.arrays, derivation.magnetization);
  const std::vector<std::string>& wanted = derivation.wanted;
  const auto isWanted = [&](const char* name)
  { return std::find(wanted.begin(), wanted.end(), name) != wanted.end(); };

  bool mayBeEmpty = true;
  const DataArray colors = isWanted(derived::ColorWheel) || isWanted(derived::FilmTexture)
    ? Wheel(vectors, mayBeEmpty, wantsRanges, job.Part(0, wanted.size() + 1))
    : DataArray();
  for (const std::string& name : derivation.hideWhereZero)
  {
    const DataArray& tested = *FindArray(samples.arrays, name);
    if (!tested.hasNoZeroVector && (name != derivation.magnetization || mayBeEmpty))
    {
      Hide(data, derivation.centering, tested, HideWhere::Zero, job);
    }
  }
  for (std::size_t i = 0; i < wanted.size(); ++i)
  {
    const Job part = job.Part(i + 1, wanted.size() + 1);
    if (wanted[i] == derived::ColorWheel)
    {
      samples.arrays.push_back(colors);
    }
    else if (wanted[i] == derived::FilmTexture)
    {
      samples.arrays.push_back(
        Texture(colors, samples, flags::Hidden(derivation.centering), wantsRanges, part));
    }
    else
    {
      samples.arrays.push_back(FromDirections(vectors, wanted[i], wantsRanges, part));
    }
  }
  for (DataArray& array : samples.arrays)
  {
    if (isWanted(derived::UnitVector) && array.width == 3)
    {
      array.use = array.name == derived::UnitVector ? ArrayUse::Vectors : ArrayUse::None;
    }
  }
}
}
