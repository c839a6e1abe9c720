// SPDX-License-Identifier: BSD-3-Clause
#include "Values/Presume.h"

#include "Core/Limits.h"
#include "Core/Strings.h"
#include "Values/TextScan.h"

namespace fieldreaders
{
namespace
{
/// A pass over fewer bytes is too quick to be worth a guess.
constexpr std::uint64_t SmallestGuess = limits::MiB;
/// Even a skim has read this much along with the header.
constexpr std::uint64_t SmallestSkim = 4096;
constexpr std::size_t TrailerBytes = 8192;
constexpr std::size_t StreamSampleBytes = 256U << 10U;

double WordsPerByte(std::string_view text)
{
  return static_cast<double>(Split(text, BlanksAndCommas).size()) /
    static_cast<double>(std::max<std::size_t>(text.size(), 1));
}

double EstimateValues(Input& input, const Storage& storage)
{
  std::string sample;
  if (input.IsRandomAccess())
  {
    constexpr std::uint64_t windows = 32;
    const std::uint64_t spacing = (input.MaxSize() - storage.offset) / windows;
    for (std::uint64_t i = 0; i < windows; ++i)
    {
      sample += input.ReadString(storage.offset + i * spacing, 1024);
    }
  }
  else
  {
    sample = input.ReadString(storage.offset, StreamSampleBytes);
  }
  const double bytes =
    static_cast<double>(input.EstimatedSize()) - static_cast<double>(storage.offset);
  return std::holds_alternative<Text>(storage.encoding)
    ? bytes * WordsPerByte(sample)
    : bytes / static_cast<double>(SizeOf(storage.type));
}

/// Where the numbers end that are under way at `start`.
std::optional<std::uint64_t> EndOfNumbersAt(Input& input, std::uint64_t start, const Text& rules)
{
  const std::size_t lineEnd = input.ReadString(start, TrailerBytes).find('\n');
  if (lineEnd == std::string::npos)
  {
    return std::nullopt;
  }
  const TextEnd end = SkipText(input, start + lineEnd + 1, rules, input.MaxSize() - start, {});
  return end.count == 0 || end.touchesEnd ? std::nullopt : std::optional(end.offset);
}

std::optional<Presumption> PresumeFromSamples(
  Input& input, const Storage& storage, Presumption presumption)
{
  const auto* rules = std::get_if<Text>(&storage.encoding);
  const bool seesEnd = input.IsRandomAccess();
  if ((!seesEnd && presumption.isUsualTrailer == nullptr) ||
    input.MaxSize() < SaturatingSum(storage.offset, SmallestGuess) ||
    SaturatingProduct(presumption.values, 16) < SmallestGuess)
  {
    return std::nullopt;
  }
  // A second array or segment like the first would double the estimate.
  const double ratio = EstimateValues(input, storage) / static_cast<double>(presumption.values);
  if (ratio < (seesEnd ? 0.8 : 0.5) || ratio > 1.2)
  {
    return std::nullopt;
  }
  if (!seesEnd)
  {
    return presumption;
  }
  // Start a little before the estimated end, so that a short array or segment after it is seen.
  const double safeShare = 0.97 / std::max(ratio, 1.0);
  const auto safeBytes =
    static_cast<std::uint64_t>(safeShare * static_cast<double>(input.MaxSize() - storage.offset));
  presumption.end = EndOfNumbersAt(input, storage.offset + safeBytes, *rules);
  return presumption.end ? std::optional(presumption) : std::nullopt;
}
}

std::optional<Presumption> PresumeLastValues(Input& input, const Storage& storage,
  std::uint64_t values, TextTest isUsualTrailer, Context& context)
{
  const bool endIsFree = input.IsRandomAccess() &&
    (std::holds_alternative<Binary>(storage.encoding) || input.MaxSize() <= SmallestSkim);
  if (context.care == Care::Thorough || endIsFree)
  {
    return std::nullopt;
  }
  std::optional<Presumption> presumption = Presumption{ values, std::nullopt, isUsualTrailer };
  if (context.care != Care::Skim)
  {
    presumption = PresumeFromSamples(input, storage, *presumption);
  }
  context.presumed = context.presumed || presumption.has_value();
  return presumption;
}

void Confirm(Input& input, const Presumption& presumption, std::uint64_t count, std::uint64_t end)
{
  const auto trailerIsUsual = [&]
  {
    const std::string trailer = input.ReadString(end, TrailerBytes);
    return trailer.size() < TrailerBytes && presumption.isUsualTrailer != nullptr &&
      presumption.isUsualTrailer(trailer);
  };
  if (count != presumption.values ||
    !(presumption.end ? end == *presumption.end : trailerIsUsual()))
  {
    throw Outdated(input.Path(), "the values do not end where they were expected to");
  }
}
}
