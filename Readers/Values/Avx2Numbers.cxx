// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Avx2Numbers.h"

#include "Core/System/Processor.h"
#include "Core/Text/Numbers.h"
#include "Values/FixedWidth.h"

#include <algorithm>
#include <charconv>
#include <cstring>
#include <limits>

#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>

// NOLINTBEGIN(portability-simd-intrinsics): NumberParser has the portable path.
namespace fieldreaders
{
namespace wide
{
using Bytes = __m256i;
using Edge = std::uint16_t;
constexpr std::ptrdiff_t Block = 64;
constexpr std::ptrdiff_t Stretch = 4096;

FIELDREADERS_AVX2 inline Bytes Load(const char* at)
{
  return _mm256_loadu_si256(reinterpret_cast<const Bytes*>(at));
}

FIELDREADERS_AVX2 inline __m128i LoadHalf(const void* at)
{
  return _mm_loadu_si128(static_cast<const __m128i*>(at));
}

FIELDREADERS_AVX2 inline Bytes LoadHalves(const void* low, const void* high)
{
  return _mm256_set_m128i(LoadHalf(high), LoadHalf(low));
}

FIELDREADERS_AVX2 inline __m128i Low(Bytes bytes)
{
  return _mm256_castsi256_si128(bytes);
}

FIELDREADERS_AVX2 inline __m128i High(Bytes bytes)
{
  return _mm256_extracti128_si256(bytes, 1);
}

/// The same 16 bytes in both halves.
FIELDREADERS_AVX2 inline Bytes Twice(const char* bytes)
{
  const auto low = static_cast<std::int64_t>(fixedwidth::EightBytes(bytes));
  const auto high = static_cast<std::int64_t>(fixedwidth::EightBytes(bytes + 8));
  return _mm256_setr_epi64x(low, high, low, high);
}

FIELDREADERS_AVX2 inline std::uint64_t Bits(Bytes bytes)
{
  return static_cast<std::uint32_t>(_mm256_movemask_epi8(bytes));
}

/// Each of the four usual blanks has its own low four bits.
FIELDREADERS_AVX2 inline Bytes AreBlanks(Bytes bytes)
{
  return _mm256_cmpeq_epi8(
    bytes, _mm256_shuffle_epi8(Twice(" \0\0\0\0\0\0\0\0\t\n\0\0\r\0\0"), bytes));
}

/// For each byte, the places of its set bits.
constexpr std::array<std::array<Edge, 8>, 256> ListSetBits()
{
  std::array<std::array<Edge, 8>, 256> lists{};
  for (unsigned byte = 0; byte < lists.size(); ++byte)
  {
    for (unsigned bit = 0, count = 0; bit < 8; ++bit)
    {
      lists[byte][count] = bit;
      count += byte >> bit & 1U;
    }
  }
  return lists;
}
constexpr auto SetBits = ListSetBits();

/// Lists where words start and end in the next stretch, in turn, and gives how many are whole.
FIELDREADERS_AVX2 inline std::size_t FindWords(const char* from, std::ptrdiff_t size, Edge* edges)
{
  // These are two loops, so that reading a block does not wait for the last one's list.
  std::array<std::uint64_t, Stretch / Block> changes;
  const std::ptrdiff_t blocks = std::min(size, Stretch) / Block;
  std::uint64_t lastWasBlank = 1;
  for (std::ptrdiff_t block = 0; block < blocks; ++block, from += Block)
  {
    const std::uint64_t blanks =
      Bits(AreBlanks(Load(from))) | Bits(AreBlanks(Load(from + 32))) << 32U;
    changes[block] = blanks ^ (blanks << 1U | lastWasBlank);
    lastWasBlank = blanks >> 63U;
  }
  Edge* next = edges;
  __m128i offset = _mm_setzero_si128();
  for (std::ptrdiff_t block = 0; block < blocks; ++block)
  {
    const std::uint64_t bits = changes[block];
    for (unsigned shift = 0; shift < Block; shift += 8)
    {
      const auto byte = static_cast<std::uint8_t>(bits >> shift);
      _mm_storeu_si128(
        reinterpret_cast<__m128i*>(next), _mm_add_epi16(offset, LoadHalf(SetBits[byte].data())));
      next += _mm_popcnt_u32(byte);
      offset = _mm_add_epi16(offset, _mm_set1_epi16(8));
    }
  }
  return (next - edges) / 2;
}

FIELDREADERS_AVX2 inline __m128i LengthsOfFour(const Edge* edges)
{
  return _mm_madd_epi16(LoadHalf(edges), _mm_set1_epi32(0x0001FFFF));
}

/// The highest bit of each of `signs` says minus. False if a float would be rounded twice.
template <class Real>
FIELDREADERS_AVX2 inline bool StoreFour(__m256d sizes, Bytes signs, Real* values)
{
  const __m256d result =
    _mm256_or_pd(sizes, _mm256_and_pd(_mm256_castsi256_pd(signs), _mm256_set1_pd(-0.0)));
  if constexpr (std::is_same_v<Real, float>)
  {
    _mm_storeu_ps(values, _mm256_cvtpd_ps(result));
    const Bytes lowBits =
      _mm256_and_si256(_mm256_castpd_si256(result), _mm256_set1_epi64x(0x1FFFFFFF));
    return Bits(_mm256_cmpeq_epi64(lowBits, _mm256_set1_epi64x(0x10000000))) == 0;
  }
  else
  {
    _mm256_storeu_pd(values, result);
    return true;
  }
}

/// The same eight bytes for each of four words.
FIELDREADERS_AVX2 inline Bytes FourTimes(const char* bytes)
{
  return _mm256_set1_epi64x(static_cast<std::int64_t>(fixedwidth::EightBytes(bytes)));
}

/// An exponent's code is its size, plus this for a minus. The comma, between the signs, gives half.
constexpr int MinusCode = 200;
using ScalesByCode = std::array<std::array<double, 2>, MinusCode + 100>;

/// A multiplier and a divisor for the seven digits. They are NaN unless they would be exact.
constexpr ScalesByCode ListScales()
{
  ScalesByCode scales{};
  for (int code = 0; code < static_cast<int>(scales.size()); ++code)
  {
    const int power = (code < MinusCode ? code : MinusCode - code) - 6 + fixedwidth::ExactPowers;
    const bool isExact = power >= 0 && power <= 2 * fixedwidth::ExactPowers;
    scales[code][0] =
      isExact ? fixedwidth::Multipliers[power] : std::numeric_limits<double>::quiet_NaN();
    scales[code][1] = isExact ? fixedwidth::Divisors[power] : scales[code][0];
  }
  return scales;
}
constexpr ScalesByCode Scales = ListScales();

/// ParseFixedWidth for four words at once. Each has a quarter of `front`, for "   -d.dd", and of
/// `back`, for "dddde+dd".
template <class Real>
FIELDREADERS_AVX2 inline bool ParseFourFixedWidth(const char* from, const Edge* edges, Real* values)
{
  const Bytes even = LoadHalves(from + edges[1] - 16, from + edges[5] - 16);
  const Bytes odd = LoadHalves(from + edges[3] - 16, from + edges[7] - 16);
  const Bytes front = _mm256_sub_epi8(_mm256_unpacklo_epi64(even, odd), FourTimes("   -0.00"));
  const Bytes back = _mm256_sub_epi8(_mm256_unpackhi_epi64(even, odd), FourTimes("0000e+00"));
  const Bytes signs = _mm256_slli_epi64(_mm256_cmpeq_epi8(front, _mm256_setzero_si256()), 32);
  const Bytes lengths =
    _mm256_sub_epi64(_mm256_cvtepi32_epi64(LengthsOfFour(edges)), _mm256_srli_epi64(signs, 63));
  const Bytes misfits = _mm256_or_si256(_mm256_xor_si256(lengths, _mm256_set1_epi64x(12)),
    _mm256_or_si256(_mm256_subs_epu8(front, FourTimes("\xFF\xFF\xFF\xFF\t\0\t\t")),
      _mm256_subs_epu8(back, FourTimes("\t\t\t\t\0\2\t\t"))));
  if (_mm256_testz_si256(misfits, misfits) == 0)
  {
    return false;
  }
  // `first` has three digits in its upper half. `rest` has four, and above them the exponent's
  // code. Among the weights, 'd' is 100.
  const Bytes first = _mm256_madd_epi16(
    _mm256_maddubs_epi16(front, FourTimes("\0\0\0\0\1\0\n\1")), FourTimes("\0\0\0\0d\0\1\0"));
  const Bytes rest = _mm256_madd_epi16(
    _mm256_maddubs_epi16(back, FourTimes("\n\1\n\1\0d\n\1")), FourTimes("d\0\1\0\1\0\1\0"));
  // A whole number in the low bits of 2^52 is added to it.
  const __m256d twoTo52 = _mm256_set1_pd(0x1p52);
  const Bytes digits =
    _mm256_add_epi64(_mm256_madd_epi16(_mm256_srli_epi64(first, 32), _mm256_set1_epi64x(10000)),
      _mm256_blend_epi32(rest, _mm256_castpd_si256(twoTo52), 0xAA));
  const __m256d whole = _mm256_sub_pd(_mm256_castsi256_pd(digits), twoTo52);

  std::array<std::uint32_t, 8> codes;
  std::memcpy(codes.data(), &rest, sizeof(rest));
  const __m256d evenScales = _mm256_castsi256_pd(LoadHalves(&Scales[codes[1]], &Scales[codes[5]]));
  const __m256d oddScales = _mm256_castsi256_pd(LoadHalves(&Scales[codes[3]], &Scales[codes[7]]));
  const __m256d sizes =
    _mm256_div_pd(_mm256_mul_pd(whole, _mm256_unpacklo_pd(evenScales, oddScales)),
      _mm256_unpackhi_pd(evenScales, oddScales));
  return StoreFour(sizes, signs, values) &&
    _mm256_movemask_pd(_mm256_cmp_pd(evenScales, oddScales, _CMP_UNORD_Q)) == 0;
}

/// The four numbers that have these eight digits each.
FIELDREADERS_AVX2 inline __m128i JoinEights(Bytes digits)
{
  const Bytes fours = _mm256_madd_epi16(
    _mm256_maddubs_epi16(digits, _mm256_set1_epi16(0x010A)), _mm256_set1_epi32(0x00010064));
  return _mm_madd_epi16(_mm_packus_epi32(Low(fours), High(fours)), _mm_set1_epi32(0x00012710));
}

/// The digits of a word such as "-0.372", without its sign and point, at the end of 32 bytes. Sets
/// bits of `misfits` if it has more than 19, or anything else. It looks at the 33 bytes before
/// `end`.
FIELDREADERS_AVX2 inline Bytes DigitsOf(
  const char* start, const char* end, int& negative, int& decimals, Bytes& misfits)
{
  negative = *start == '-' ? 1 : 0;
  const auto length = static_cast<unsigned>(end - start - negative);
  const Bytes text = Load(end - 32);
  const auto points = static_cast<std::uint32_t>(
    Bits(_mm256_cmpeq_epi8(text, _mm256_set1_epi8('.'))) >> ((32 - length) & 31U));
  const int hasPoint = points != 0 ? 1 : 0;
  decimals = static_cast<int>(length - 1 - _tzcnt_u32(points)) & -hasPoint;
  const bool fits = length - hasPoint - 1 < 30 && decimals <= fixedwidth::ExactPowers;
  decimals = fits ? decimals : 0;
  // What lies before the point moves up to close the gap.
  const Bytes fromEnd =
    Load("\37\36\35\34\33\32\31\30\27\26\25\24\23\22\21\20\17\16\15\14\13\12\11\10\7\6\5\4\3\2\1");
  const Bytes isAfterPoint =
    _mm256_cmpgt_epi8(_mm256_set1_epi8(static_cast<char>(decimals + 32 - 32 * hasPoint)), fromEnd);
  const Bytes isInWord =
    _mm256_cmpgt_epi8(_mm256_set1_epi8(static_cast<char>(length - hasPoint)), fromEnd);
  const Bytes digits = _mm256_and_si256(
    _mm256_sub_epi8(_mm256_blendv_epi8(Load(end - 33), text, isAfterPoint), _mm256_set1_epi8('0')),
    isInWord);
  misfits = fits ? _mm256_or_si256(misfits,
                     _mm256_subs_epu8(digits,
                       Load("\0\0\0\0\0\0\0\0\0\0\0\0\0\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t\t")))
                 : _mm256_set1_epi8(1);
  return digits;
}

using Powers = std::array<double, fixedwidth::ExactPowers + 1>;

constexpr Powers ListPowers(bool areInverse)
{
  Powers powers{};
  for (std::size_t n = 0; n < powers.size(); ++n)
  {
    const double power = fixedwidth::Multipliers[fixedwidth::ExactPowers + n];
    powers[n] = areInverse ? 1 / power : power;
  }
  return powers;
}
constexpr Powers Tens = ListPowers(false);
constexpr Powers Tenths = ListPowers(true);

FIELDREADERS_AVX2 inline __m256d Pick(const Powers& powers, const std::array<int, 4>& exponents)
{
  return _mm256_setr_pd(
    powers[exponents[0]], powers[exponents[1]], powers[exponents[2]], powers[exponents[3]]);
}

/// Four words of up to 19 digits without an exponent, if their rounding is beyond doubt.
template <class Real>
FIELDREADERS_AVX2 inline bool ParseFourDecimals(const char* from, const Edge* edges, Real* values)
{
  Bytes misfits = _mm256_setzero_si256();
  std::array<int, 4> negative{};
  std::array<int, 4> decimals{};
  const __m128i a =
    JoinEights(DigitsOf(from + edges[0], from + edges[1], negative[0], decimals[0], misfits));
  const __m128i b =
    JoinEights(DigitsOf(from + edges[2], from + edges[3], negative[1], decimals[1], misfits));
  const __m128i c =
    JoinEights(DigitsOf(from + edges[4], from + edges[5], negative[2], decimals[2], misfits));
  const __m128i d =
    JoinEights(DigitsOf(from + edges[6], from + edges[7], negative[3], decimals[3], misfits));
  const __m256d first =
    _mm256_cvtepi32_pd(_mm_unpackhi_epi64(_mm_unpacklo_epi32(a, b), _mm_unpacklo_epi32(c, d)));
  const __m256d middle =
    _mm256_cvtepi32_pd(_mm_unpacklo_epi64(_mm_unpackhi_epi32(a, b), _mm_unpackhi_epi32(c, d)));
  const __m256d last =
    _mm256_cvtepi32_pd(_mm_unpackhi_epi64(_mm_unpackhi_epi32(a, b), _mm_unpackhi_epi32(c, d)));
  // The digits as a rounded double, and exactly what that lacks.
  const __m256d eightZeros = _mm256_set1_pd(1e8);
  const __m256d front = _mm256_fmadd_pd(first, eightZeros, middle);
  const __m256d whole = _mm256_fmadd_pd(front, eightZeros, last);
  const __m256d lack = _mm256_add_pd(_mm256_fmsub_pd(front, eightZeros, whole), last);
  // The quotient and its small correction, which must round alike if that is a little off.
  const __m256d inverse = Pick(Tenths, decimals);
  const __m256d quotient = _mm256_mul_pd(whole, inverse);
  const __m256d correction = _mm256_mul_pd(
    _mm256_add_pd(_mm256_fnmadd_pd(quotient, Pick(Tens, decimals), whole), lack), inverse);
  const __m256d over = _mm256_fmadd_pd(correction, _mm256_set1_pd(1 + 0x1p-40), quotient);
  const __m256d under = _mm256_fmadd_pd(correction, _mm256_set1_pd(1 - 0x1p-40), quotient);
  misfits = _mm256_or_si256(misfits, _mm256_castpd_si256(_mm256_xor_pd(over, under)));
  const __m128i signs = _mm_setr_epi32(negative[0], negative[1], negative[2], negative[3]);
  return StoreFour(over, _mm256_slli_epi64(_mm256_cvtepi32_epi64(signs), 63), values) &&
    _mm256_testz_si256(misfits, misfits) != 0;
}

template <class Real>
FIELDREADERS_AVX2 inline bool ParseFour(const char* from, const Edge* edges, Real* values)
{
  return from[edges[1] - 4] == 'e' ? ParseFourFixedWidth(from, edges, values)
                                   : ParseFourDecimals(from, edges, values);
}

/// Four words of up to eight digits.
FIELDREADERS_AVX2 inline bool ParseFour(const char* from, const Edge* edges, std::int32_t* values)
{
  const auto endOf = [&](int edge)
  { return static_cast<std::int64_t>(fixedwidth::EightBytes(from + edges[edge] - 8)); };
  const Bytes text = _mm256_setr_epi64x(endOf(1), endOf(3), endOf(5), endOf(7));
  const Bytes bits = _mm256_slli_epi64(_mm256_cvtepi32_epi64(LengthsOfFour(edges)), 3);
  const Bytes digits = _mm256_andnot_si256(
    _mm256_srlv_epi64(_mm256_set1_epi8(-1), bits), _mm256_sub_epi8(text, _mm256_set1_epi8('0')));
  const Bytes misfits = _mm256_or_si256(_mm256_subs_epu8(digits, _mm256_set1_epi8(9)),
    _mm256_cmpgt_epi64(bits, _mm256_set1_epi64x(64)));
  _mm_storeu_si128(reinterpret_cast<__m128i*>(values), JoinEights(digits));
  return _mm256_testz_si256(misfits, misfits) != 0;
}

template <class T>
__attribute__((noinline)) bool ParseOne(const char* start, const char* end, T& value)
{
  if constexpr (std::is_integral_v<T>)
  {
    const auto [after, failure] = std::from_chars(start, end, value);
    return failure == std::errc() && after == end;
  }
  else
  {
    return ParseNumberPrefix(start, end, value) == end;
  }
}

template <class T>
FIELDREADERS_AVX2 std::uint64_t Parse(
  std::string_view text, const char*& at, T* values, std::uint64_t most)
{
  std::array<Edge, Stretch + Block> edges;
  std::uint64_t found = 0;
  for (std::size_t words = 1; words > 0;)
  {
    const char* const from = at;
    words = std::min<std::uint64_t>(
      FindWords(from, text.data() + text.size() - from, edges.data()), most - found);
    // The quick ways look back from the end of a word.
    const std::ptrdiff_t firstSafeEnd = text.data() + 33 - from;
    for (std::size_t word = 0; word < words;)
    {
      // With no call in this loop, its constants stay in registers.
      for (const bool isSafe = edges[2 * word + 1] >= firstSafeEnd;
           isSafe && word + 4 <= words && ParseFour(from, &edges[2 * word], values + found + word);)
      {
        word += 4;
      }
      for (const std::size_t next = std::min(word + 4, words); word < next; ++word)
      {
        if (!ParseOne(from + edges[2 * word], from + edges[2 * word + 1], values[found + word]))
        {
          at = word == 0 ? from : from + edges[2 * word - 1];
          return found + word;
        }
      }
    }
    found += words;
    at = words > 0 ? from + edges[2 * words - 1] : from;
  }
  return found;
}

/// Bits: 1 space or point, 2 other blank, 4 digit, 8 e, 16 sign. Any other byte has none.
FIELDREADERS_AVX2 inline Bytes ClassesOf(Bytes bytes)
{
  const Bytes byLowBits = _mm256_shuffle_epi8(Twice("\5\4\4\4\4\14\4\4\4\6\2\22\2\22\1\0"), bytes);
  const Bytes highBits = _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(0x0F));
  return _mm256_and_si256(
    byLowBits, _mm256_shuffle_epi8(Twice("\2\0\21\4\10\0\10\0\0\0\0\0\0\0\0\0"), highBits));
}

FIELDREADERS_AVX2 std::optional<std::uint64_t> Count(std::string_view& text)
{
  const Bytes space = _mm256_set1_epi8(' ');
  Bytes least = space;
  std::uint64_t words = 0;
  const char* at = text.data();
  for (const char* const last = at + (text.size() - 1) / 32 * 32; at != last; at += 32)
  {
    const Bytes before = Load(at);
    const Bytes bytes = Load(at + 1);
    const Bytes followsBlank = _mm256_cmpgt_epi8(_mm256_set1_epi8(' ' + 1), before);
    words += _mm_popcnt_u64(Bits(_mm256_and_si256(followsBlank, _mm256_cmpgt_epi8(bytes, space))));
    const Bytes followsE = _mm256_cmpeq_epi8(_mm256_or_si256(before, space), _mm256_set1_epi8('e'));
    const Bytes allowed =
      _mm256_or_si256(_mm256_or_si256(followsBlank, followsE), _mm256_set1_epi8(15));
    least = _mm256_min_epu8(least, _mm256_and_si256(ClassesOf(bytes), allowed));
  }
  text.remove_prefix(at - text.data());
  return Bits(_mm256_cmpeq_epi8(least, _mm256_setzero_si256())) == 0 ? std::optional(words)
                                                                     : std::nullopt;
}
}

std::optional<std::uint64_t> CountWide(std::string_view& text)
{
  return HasAvx2() ? wide::Count(text) : 0;
}
}
// NOLINTEND(portability-simd-intrinsics)
#else
namespace fieldreaders
{
namespace wide
{
template <class T>
std::uint64_t Parse(
  std::string_view /*text*/, const char*& /*at*/, T* /*values*/, std::uint64_t /*most*/)
{
  return 0;
}
}

std::optional<std::uint64_t> CountWide(std::string_view& /*text*/)
{
  return 0;
}
}
#endif

namespace fieldreaders
{
std::uint64_t ParseWide(std::string_view text, const char*& at, double* values, std::uint64_t most)
{
  return HasAvx2() ? wide::Parse(text, at, values, most) : 0;
}

std::uint64_t ParseWide(std::string_view text, const char*& at, float* values, std::uint64_t most)
{
  return HasAvx2() ? wide::Parse(text, at, values, most) : 0;
}

std::uint64_t ParseWide(
  std::string_view text, const char*& at, std::int32_t* values, std::uint64_t most)
{
  return HasAvx2() ? wide::Parse(text, at, values, most) : 0;
}
}
