// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/OrderEvidence.h"

#include "Core/Error.h"
#include "Core/System/Processor.h"
#include "Core/Text/Strings.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

namespace fieldreaders::avs
{
namespace
{
/// Odds of 4,096 to 1.
constexpr double ClearMargin = 12;
constexpr std::size_t EnoughValues = 1024;
/// Whether values are round matters only where they are few.
constexpr std::size_t FewValues = 16;

std::uint64_t Distance(std::uint64_t a, std::uint64_t b)
{
  return a > b ? a - b : b - a;
}

/// The length of a code that is short for small numbers.
double CodeLength(std::uint64_t number)
{
  const double length = BitLength(number);
  return length + 2 * std::log2(std::max(length, 1.0));
}

template <class T>
T FromBits(std::uint64_t bits)
{
  using Word = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;
  const auto word = static_cast<Word>(bits);
  T value{};
  std::memcpy(&value, &word, sizeof(T));
  return value;
}

template <class Real>
double DecimalDigits(Real value)
{
  const std::string text = Message(value);
  const std::string_view digits = Trim(std::string_view(text).substr(0, text.find('e')), "-0.");
  return static_cast<double>(std::count_if(digits.begin(), digits.end(), IsDigit));
}

template <class Real>
double CostOfReal(std::uint64_t bits, std::optional<std::uint64_t> previous, bool mayBeRound)
{
  constexpr unsigned mantissaBits = std::numeric_limits<Real>::digits - 1;
  constexpr std::uint64_t bias = std::numeric_limits<Real>::max_exponent - 1;
  constexpr std::uint64_t withoutSign = (std::uint64_t{ 1 } << (8 * sizeof(Real) - 1)) - 1;
  const std::uint64_t size = bits & withoutSign;
  const std::uint64_t exponent = size >> mantissaBits;
  const unsigned significantBits =
    mantissaBits - TrailingZeros(size | std::uint64_t{ 1 } << mantissaBits);
  if (size == 0 || exponent == 2 * bias + 1)
  {
    return significantBits <= 1 ? 6
                                : mantissaBits + 16; // Zero, infinity and the usual NaN are common.
  }
  // Anything within 1e-30 and 1e30 is common, so size alone is never clear evidence there.
  const std::uint64_t scale = Distance(exponent, bias);
  const double rareSize = exponent == 0 ? 30 : 24;
  double ofExponent = scale <= 100 ? 6 + static_cast<double>(scale) / 12 : rareSize;
  double ofMantissa = std::min(mantissaBits, significantBits + 3);
  if (mayBeRound && exponent != 0)
  {
    ofMantissa = std::min(ofMantissa, 2 + std::log2(10) * DecimalDigits(FromBits<Real>(size)));
  }
  if (!previous)
  {
    return ofExponent + ofMantissa;
  }
  const std::uint64_t before = *previous & withoutSign;
  ofExponent = std::min(ofExponent + 2,
    1 + 2 * std::log2(1 + static_cast<double>(Distance(exponent, before >> mantissaBits))));
  // A value beside its half or its double would look like a tiny step in the other order.
  const bool sharesMantissa = (size ^ before) << (64 - mantissaBits) == 0;
  ofMantissa = sharesMantissa ? std::min(ofMantissa, 6.0) : ofMantissa;
  const double asStep = 6 + BitLength(Distance(size, before));
  // In a blob's faint rim the size leaps from one value to the next, and only the sign stays.
  const double ofSign = (bits ^ *previous) > withoutSign ? 3 : 0;
  return ofSign + std::min(ofExponent + ofMantissa, asStep) + (exponent == 0 ? 4 : 0);
}

std::int64_t IntegerOf(std::uint64_t bits, ScalarType type)
{
  if (type == ScalarType::Int64)
  {
    // Differences of these must not overflow.
    constexpr std::int64_t largest = std::int64_t{ 1 } << 61U;
    return std::clamp(static_cast<std::int64_t>(bits), -largest, largest);
  }
  return type == ScalarType::Int16 ? static_cast<std::int16_t>(bits)
                                   : static_cast<std::int32_t>(bits);
}
}

void Evidence::Add(double bits)
{
  this->Add(Evidence{ bits, std::abs(bits), bits * bits, 1 });
}

void Evidence::Add(const Evidence& other)
{
  sum += other.sum;
  sumOfSizes += other.sumOfSizes;
  sumOfSquares += other.sumOfSquares;
  count += other.count;
}

bool Evidence::IsClear() const
{
  const double margin = std::abs(sum);
  return margin >= ClearMargin &&
    (margin >= 0.8 * sumOfSizes || margin >= 5 * std::sqrt(sumOfSquares));
}

double OrderWitness::Cost(std::uint64_t bits, Reading& reading) const
{
  const std::optional<std::uint64_t> previous = std::exchange(reading.previous, bits);
  const bool mayBeRound = this->Seen.size() <= FewValues;
  double value = 0;
  double cost = 0;
  if (this->Type == ScalarType::Float32)
  {
    value = FromBits<float>(bits);
    cost = CostOfReal<float>(bits, previous, mayBeRound);
  }
  else if (this->Type == ScalarType::Float64)
  {
    value = FromBits<double>(bits);
    cost = CostOfReal<double>(bits, previous, mayBeRound);
  }
  else
  {
    const std::int64_t whole = IntegerOf(bits, this->Type);
    value = static_cast<double>(whole);
    cost = CodeLength(
      std::min(std::abs(whole), std::abs(whole - IntegerOf(previous.value_or(0), this->Type))));
  }
  reading.least = std::fmin(reading.least, value);
  reading.most = std::fmax(reading.most, value);
  return cost;
}

void OrderWitness::Add(std::uint64_t bits)
{
  // A value that has come before says nothing new.
  if (bits == std::exchange(this->Latest, bits) || this->HasHeardEnough() ||
    !this->Seen.insert(bits).second)
  {
    return;
  }
  std::uint64_t swapped = 0;
  for (std::size_t byte = 0; byte < SizeOf(this->Type); ++byte)
  {
    swapped = swapped << 8U | (bits >> (8 * byte) & 0xFFU);
  }
  this->UsedBits |= bits;
  if (swapped != bits)
  {
    this->Values.Add(this->Cost(swapped, this->Readings[1]) - this->Cost(bits, this->Readings[0]));
  }
}

bool OrderWitness::HasHeardEnough() const
{
  return this->Seen.size() >= EnoughValues;
}

Evidence OrderWitness::FromStatedRange(const std::array<double, 2>& stated) const
{
  const auto score = [&](const Reading& reading)
  {
    const auto isNear = [](double a, double b)
    { return b != 0 && std::abs(a - b) <= 1e-3 * std::abs(b); };
    const double slack = 1e-3 * std::max(std::abs(stated[0]), std::abs(stated[1]));
    const bool isWithin = reading.least >= stated[0] - slack && reading.most <= stated[1] + slack;
    // A stated range may be stale, so lying within it counts for less than reaching its ends.
    return (isWithin ? ClearMargin : 0) +
      (isNear(reading.least, stated[0]) || isNear(reading.most, stated[1]) ? 2 * ClearMargin : 0);
  };
  Evidence evidence;
  if (const double bits = score(this->Readings[0]) - score(this->Readings[1]); bits != 0)
  {
    evidence.Add(bits);
  }
  return evidence;
}

bool OrderWitness::IsInherentlyAmbiguous() const
{
  return this->Type == ScalarType::Int16 &&
    ((this->UsedBits & 0xFFU) == 0 || this->UsedBits <= 0xFFU);
}
}
