// SPDX-License-Identifier: BSD-3-Clause
#include "Filters/DerivedArrays.h"

#include "Magnetism/ColorWheel.h"
#include "Magnetism/Direction.h"
#include "Pipeline/Hiding.h"

#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>

#include <atomic>

namespace fieldreaders
{
namespace
{
/// `mayBeEmpty` learns whether some vector had no direction, which spares most files a second pass.
template <class Real>
DataArrayPtr Wheel(
  const Real* vectors, std::int64_t count, bool& mayBeEmpty, const Progress& progress)
{
  DataArrayPtr colors = NewArray(ScalarType::UInt8, 3, count, derived::ColorWheel);
  auto* bytes = ValuesOf<std::uint8_t>(colors);
  std::atomic<bool> lacksDirection = false;
  ForRanges(count, 3 * sizeof(Real), progress,
    [&](std::int64_t begin, std::int64_t end)
    {
      if (ColorByDirection(vectors + 3 * begin, end - begin, bytes + 3 * begin))
      {
        lacksDirection = true;
      }
    });
  mayBeEmpty = lacksDirection;
  return colors;
}

template <class Real>
DataArrayPtr FromDirections(
  const Real* vectors, std::int64_t count, const std::string& name, const Progress& progress)
{
  const bool isVector = name == derived::UnitVector;
  const auto angleOf = name == derived::PolarAngle ? PolarAngle : InPlaneAngle;
  DataArrayPtr array = NewArray(
    sizeof(Real) == 4 ? ScalarType::Float32 : ScalarType::Float64, isVector ? 3 : 1, count, name);
  Real* values = ValuesOf<Real>(array);
  ForRanges(count, 3 * sizeof(Real), progress,
    [&](std::int64_t begin, std::int64_t end)
    {
      for (std::int64_t i = begin; i < end; ++i)
      {
        const Vector3 direction =
          Normalized({ vectors[3 * i], vectors[3 * i + 1], vectors[3 * i + 2] });
        if (isVector)
        {
          std::copy(direction.begin(), direction.end(), values + 3 * i);
        }
        else
        {
          values[i] = static_cast<Real>(angleOf(direction));
        }
      }
    });
  if (!isVector)
  {
    array->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), "degrees");
  }
  return array;
}
}

void Derive(vtkDataSet* data, const Derivation& derivation, const Progress& progress)
{
  vtkDataSetAttributes* attributes = AttributesOf(data, derivation.centering);
  vtkDataArray* magnetization = attributes->GetArray(derivation.magnetization.c_str());
  const std::int64_t count = magnetization->GetNumberOfTuples();
  bool mayBeEmpty = true;
  for (std::size_t i = 0; i < derivation.wanted.size(); ++i)
  {
    const std::string& name = derivation.wanted[i];
    const Progress part = progress.Part(i, derivation.wanted.size());
    attributes->AddArray(WithReals(magnetization,
      [&](const auto* vectors)
      {
        return name == derived::ColorWheel ? Wheel(vectors, count, mayBeEmpty, part)
                                           : FromDirections(vectors, count, name, part);
      }));
    if (name == derived::UnitVector)
    {
      attributes->SetActiveVectors(derived::UnitVector);
    }
  }
  for (const std::string& name : derivation.hideWhereZero)
  {
    if (name == derivation.magnetization && !mayBeEmpty)
    {
      continue;
    }
    WithReals(attributes->GetArray(name.c_str()),
      [&](const auto* v)
      {
        Hide(data, derivation.centering,
          [v](vtkIdType i) { return v[3 * i] == 0 && v[3 * i + 1] == 0 && v[3 * i + 2] == 0; });
      });
  }
}
}
