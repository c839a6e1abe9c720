// SPDX-License-Identifier: BSD-3-Clause
#include "Values/PlainRows.h"

#include "Values/ChunkQueue.h"
#include "Values/NumberParser.h"

namespace fieldreaders
{
namespace
{
/// For a line of numbers, in which a byte beyond ASCII can only be part of a no-break space. It has
/// no branches, so that any compiler can vectorize it.
std::size_t CountWordsOfLine(std::string_view line)
{
  const auto* bytes = reinterpret_cast<const signed char*>(line.data());
  std::size_t words = !line.empty() && bytes[0] > ' ' ? 1 : 0;
  constexpr std::size_t block = 256; // Its words fit a byte.
  for (std::size_t begin = 1; begin < line.size(); begin += block)
  {
    unsigned char starts = 0;
    const std::size_t end = std::min(begin + block, line.size());
    for (std::size_t i = begin; i < end; ++i)
    {
      starts += static_cast<unsigned char>(bytes[i - 1] <= ' ') &
        static_cast<unsigned char>(bytes[i] > ' ');
    }
    words += starts;
  }
  return words;
}

/// The plain rows at the start of `text`, which is left with the rest.
RowBatch TakePlainRows(std::string_view& text, std::size_t columns, NumberParser& parser)
{
  parser.Parse(text, Unbounded);
  const std::size_t numbersEnd =
    parser.Strays().empty() ? text.size() : parser.Strays().front().text.data() - text.data();
  const std::string_view numbers = text.substr(0, numbersEnd);
  std::int64_t rows = 0;
  std::size_t start = 0;
  for (std::size_t end = numbers.find('\n'); end != std::string_view::npos &&
       CountWordsOfLine(numbers.substr(start, end - start)) == columns;
       end = numbers.find('\n', start))
  {
    start = end + 1;
    ++rows;
  }
  text.remove_prefix(start);
  return BatchOfRows(reinterpret_cast<const double*>(parser.Data()), rows, columns);
}
}

Storage RowBatch::Column(std::size_t column, std::int64_t firstRow) const
{
  Storage storage;
  storage.encoding = Binary{};
  storage.memory = values;
  storage.first = column * rows;
  storage.layout.covers = Box::Range(firstRow, firstRow + rows);
  return storage;
}

RowBatch BatchOfRows(const double* values, std::int64_t rows, std::size_t columns)
{
  const std::shared_ptr<void> memory = Allocate(rows * columns, sizeof(double));
  auto* next = static_cast<double*>(memory.get());
  for (std::size_t column = 0; column < columns; ++column)
  {
    for (std::int64_t row = 0; row < rows; ++row)
    {
      *next++ = values[row * columns + column];
    }
  }
  return { rows, memory };
}

std::uint64_t ReadPlainRows(Input& input, std::uint64_t offset, std::size_t columns,
  const Progress& progress, const std::function<void(const RowBatch&)>& take)
{
  Text rules;
  rules.keepsLinesWhole = true;
  // The chunks start small, since the next line may already be the last.
  ChunkQueue chunks(input, offset, rules, columns);
  chunks.Run(input.MaxSize() - offset, progress,
    [&](const Progress& own)
    {
      Chunk chunk;
      NumberParser parser(rules, ScalarType::Float64);
      while (chunks.Take(chunk))
      {
        std::string_view rest = chunk.text;
        const RowBatch batch = TakePlainRows(rest, columns, parser);
        chunks.InTurn(chunk,
          [&]
          {
            take(batch);
            offset = chunk.offset + chunk.text.size() - rest.size();
            return rest.empty();
          });
        own.Report(chunk.offset, input.MaxSize());
      }
    });
  return offset;
}
}
