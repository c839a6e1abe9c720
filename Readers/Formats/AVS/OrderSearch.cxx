// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/OrderSearch.h"

#include "Formats/AVS/OrderEvidence.h"
#include "Values/ValueReader.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace fieldreaders::avs
{
namespace
{
/// Fewer distinct values may be a blob's faint rim, which tells nothing of the rest.
constexpr int ManyValues = 64;

class OrderSearch
{
public:
  /// Shows the witnesses `windows` stretches of a step, or with 0 all that they will still hear.
  void Hear(const Step& step, std::int64_t windows)
  {
    const std::vector<Run> runs = this->RunsOf(step, windows == 0);
    const auto budget = static_cast<std::int64_t>(
      (windows > 0 ? 1U << 10U : 1U << 18U) / std::max<std::size_t>(runs.size(), 1));
    const std::int64_t length =
      std::max<std::int64_t>(windows > 0 ? std::min<std::int64_t>(budget, 64) : budget, 16);
    for (std::int64_t window = 0; windows == 0 || window < windows; ++window)
    {
      std::vector<Target> targets;
      std::vector<std::vector<std::uint64_t>> buffers(runs.size());
      for (std::size_t i = 0; i < runs.size(); ++i)
      {
        const Box all = runs[i].bits.storages.front().layout.covers;
        const std::int64_t pitch = windows > 0 ? std::max(all.Length(0) / windows, length) : length;
        // Windows at equal distances could all fall on the same face of a grid.
        const std::int64_t start = window * pitch + (pitch - length) * (window * 7 % 16) / 16;
        const Box box = all.Intersection(Box::Range(start, start + length));
        if (box.Size() > 0 && !runs[i].witness->HasHeardEnough())
        {
          buffers[i].resize(box.Size());
          targets.push_back({ &runs[i].bits, box, buffers[i].data() });
        }
      }
      this->Reader.Read(targets, {});
      for (std::size_t i = 0; i < runs.size(); ++i)
      {
        for (const std::uint64_t bits : buffers[i])
        {
          runs[i].witness->Add(bits);
        }
      }
      if (targets.empty() || (windows == 0 && this->IsSettled()))
      {
        return;
      }
    }
  }

  /// Floats and stated ranges tell more than integers do, and so go first.
  OrderVerdict Verdict() const
  {
    Evidence firm;
    Evidence all;
    bool integersTell = false;
    for (const auto& [slot, heard] : this->Witnesses)
    {
      const OrderWitness& witness = heard.first;
      const Evidence stated = heard.second ? witness.FromStatedRange(*heard.second) : Evidence();
      firm.Add(stated);
      all.Add(stated);
      firm.Add(IsReal(witness.GetType()) ? witness.FromValues() : Evidence());
      all.Add(witness.FromValues());
      integersTell =
        integersTell || (!IsReal(witness.GetType()) && !witness.IsInherentlyAmbiguous());
    }
    if (firm.IsClear() && (firm.Order() == all.Order() || !integersTell || !all.IsClear()))
    {
      return { firm.Order() };
    }
    if (all.IsClear())
    {
      return { all.Order(), integersTell };
    }
    return { ByteOrder::Little, all.count == 0, all.count > 0 };
  }

  int ValuesHeard() const
  {
    int count = 0;
    for (const auto& entry : this->Witnesses)
    {
      count += entry.second.first.FromValues().count;
    }
    return count;
  }

  bool IsSettled() const { return this->ValuesHeard() >= ManyValues && this->Verdict().isClear; }

private:
  /// One component or coordinate of one step, as little-endian unsigned integers.
  struct Run
  {
    Array bits;
    OrderWitness* witness;
  };

  std::vector<Run> RunsOf(const Step& step, bool onlyOnce)
  {
    std::vector<Run> runs;
    const auto add = [&](const std::vector<Storage>& storages,
                       const std::vector<std::array<double, 2>>& ranges, bool areCoordinates)
    {
      std::size_t index = 0;
      for (const Storage& whole : storages)
      {
        for (int component = 0; component < whole.width; ++component, ++index)
        {
          if (!HasByteOrder(whole) ||
            (onlyOnce &&
              !this->Passed.emplace(whole.source.get(), whole.offset, whole.first + component)
                 .second))
          {
            continue;
          }
          Storage storage = whole;
          const std::size_t size = SizeOf(whole.type);
          storage.type = size == 2 ? ScalarType::UInt16 : ScalarType::UInt32;
          storage.type = size == 8 ? ScalarType::UInt64 : storage.type;
          storage.first += component;
          storage.width = 1;
          storage.layout = { Box::Range(0, static_cast<std::int64_t>(whole.layout.covers.Size())) };
          const auto stated = index < ranges.size() ? std::optional(ranges[index]) : std::nullopt;
          auto& heard =
            this->Witnesses.try_emplace({ areCoordinates, index }, OrderWitness(whole.type), stated)
              .first->second;
          runs.push_back({ ArrayOf(storage), &heard.first });
          runs.back().bits.type = ScalarType::UInt64;
        }
      }
    };
    add(step.body.values, step.field->valueRanges, false);
    add(step.body.coordinates, step.field->extents, true);
    return runs;
  }

  /// For each coordinate and component, with the range that the header states for it.
  std::map<std::pair<bool, std::size_t>,
    std::pair<OrderWitness, std::optional<std::array<double, 2>>>>
    Witnesses;
  /// Steps may share their values.
  std::set<std::tuple<const Source*, std::uint64_t, std::uint64_t>> Passed;
  ValueReader Reader;
};
}

bool HasByteOrder(const Storage& storage)
{
  return std::holds_alternative<Binary>(storage.encoding) && SizeOf(storage.type) > 1;
}

std::vector<std::size_t> SpreadFirst(std::size_t count)
{
  std::vector<std::size_t> order;
  std::vector<bool> isTaken(count);
  for (std::size_t i = 0; i < (count > 0 ? SpreadCount + count : 0); ++i)
  {
    const std::size_t number =
      i < SpreadCount ? i * (count - 1) / (SpreadCount - 1) : i - SpreadCount;
    if (!isTaken[number])
    {
      isTaken[number] = true;
      order.push_back(number);
    }
  }
  return order;
}

OrderVerdict SearchByteOrder(const std::vector<Step>& steps, const Progress& progress)
{
  constexpr std::int64_t windows = 16;
  const std::vector<std::size_t> order = SpreadFirst(steps.size());
  OrderSearch search;
  for (std::size_t i = 0; i < std::min(order.size(), SpreadCount); ++i)
  {
    search.Hear(steps[order[i]], windows);
  }
  for (std::size_t i = 0; i < order.size() && !search.IsSettled(); ++i)
  {
    if (i >= SpreadCount && search.ValuesHeard() > 0 &&
      (search.Verdict().isClear || search.ValuesHeard() >= ManyValues))
    {
      break;
    }
    progress.Report(i, order.size());
    search.Hear(steps[order[i]], 0);
  }
  return search.Verdict();
}
}
