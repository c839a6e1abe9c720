// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/PQR/PQRFormat.h"

#include "Core/Limits.h"
#include "Core/Text/Cursor.h"
#include "Core/Text/Strings.h"
#include "Core/Text/TextDecoding.h"
#include "Formats/PQR/AtomColumns.h"
#include "Values/ChunkQueue.h"
#include "Values/TextScan.h"

namespace fieldreaders::pqr
{
namespace
{
constexpr std::uint64_t UsualLineBytes = 64;

/// Something to say about the line at an offset. Its number is counted once the threads have ended.
struct Remark
{
  std::uint64_t offset = 0;
  std::string text;
};

/// What some lines hold, up to the end of a model or a bad atom.
struct Findings
{
  AtomColumns atoms;
  /// The first line that looks like an atom, but has another record's name.
  std::optional<Remark> oddRecord;
  std::optional<Remark> badAtom;
  bool endsModel = false;
  /// The last radius ends with the file.
  bool touchesEnd = false;
  std::uint64_t lastAtom = 0;
};

void ReadLine(std::string_view line, std::uint64_t offset, Findings& found)
{
  if (!IsAtomRecord(line))
  {
    if (!found.oddRecord && LooksLikeAtom(line))
    {
      found.oddRecord = { offset,
        Message("expected ATOM or HETATM, found ", Quoted(Split(line).front())) };
    }
  }
  else if (const std::optional<Atom> atom = ParseAtom(line))
  {
    found.atoms.Append(*atom);
    found.lastAtom = offset;
  }
  else
  {
    found.badAtom = { offset,
      Message(
        "expected serial, name, residue, number, x, y, z, charge and a radius of 0 or more, found ",
        Quoted(line)) };
  }
}

/// An ENDMDL counts only after an atom. `followsAtoms` says that an earlier chunk had one.
Findings ReadChunk(const Chunk& chunk, bool followsAtoms)
{
  Findings found;
  found.atoms.Reserve(chunk.text.size() / UsualLineBytes);
  const bool mayHaveOtherBlanks = !IsAllAscii(chunk.text);
  std::string plain;
  for (std::size_t start = 0; start < chunk.text.size() && !found.badAtom && !found.endsModel;)
  {
    const std::size_t end = std::min(chunk.text.find('\n', start), chunk.text.size());
    std::string_view line = chunk.text.substr(start, end - start);
    if (mayHaveOtherBlanks)
    {
      line = plain = WithPlainBlanks(line);
    }
    const std::string_view text = Trim(line);
    ReadLine(text, chunk.offset + start, found);
    found.endsModel = StartsWith(text, "ENDMDL") && (followsAtoms || !found.atoms.IsEmpty());
    found.touchesEnd = end == chunk.text.size() && IsAtomRecord(text) && !IsBlank(line.back()) &&
      !IsLetter(line.back());
    start = end + 1;
  }
  return found;
}

Findings ReadChunksOfFirstModel(Input& input, const Progress& progress)
{
  Text rules;
  rules.keepsLinesWhole = true;
  ChunkQueue chunks(input, ByteOrderMarkLength(input.ReadString(0, 3)), rules, Unbounded);
  Findings all;
  // A larger file may be a trajectory, of which only the first model is read.
  all.atoms.Reserve(std::min(input.GetSource()->stamp.size, 32 * limits::MiB) / UsualLineBytes);
  bool hasLongGap = false;
  chunks.Run(Unbounded, progress,
    [&](const Progress& own)
    {
      for (Chunk chunk; chunks.Take(chunk);)
      {
        Findings found = ReadChunk(chunk, true);
        const auto handIn = [&]
        {
          if (found.endsModel && found.atoms.IsEmpty() && all.atoms.IsEmpty())
          {
            found = ReadChunk(chunk, false);
          }
          all.atoms.Append(found.atoms);
          all.oddRecord = all.oddRecord ? all.oddRecord : found.oddRecord;
          all.badAtom = found.badAtom;
          all.touchesEnd = all.touchesEnd || found.touchesEnd;
          all.lastAtom = std::max(all.lastAtom, found.lastAtom);
          const bool goesOn = !found.badAtom && !found.endsModel;
          hasLongGap =
            goesOn && chunk.offset + chunk.text.size() - all.lastAtom > limits::HeaderBytes;
          return goesOn && !hasLongGap;
        };
        chunks.InTurn(chunk, handIn);
        own.Report(chunk.offset, std::max<std::uint64_t>(input.MaxSize(), 1));
      }
    });
  if (hasLongGap)
  {
    throw HeaderTooLong(input, all.lastAtom);
  }
  return all;
}

AtomColumns ReadFirstModel(Input& input, Context& context)
{
  Findings found = ReadChunksOfFirstModel(input, context.progress);
  if (found.oddRecord)
  {
    context.warnings.Add(
      input.ErrorAtLine(found.oddRecord->offset, found.oddRecord->text).As(ErrorKind::Doubt),
      "such lines are left out, though they look like atoms");
  }
  if (found.badAtom)
  {
    throw input.ErrorAtLine(found.badAtom->offset, found.badAtom->text);
  }
  if (found.touchesEnd)
  {
    context.warnings.Add(input.Path(), MayBeCutShort);
  }
  return std::move(found.atoms);
}
}

std::vector<Frame> PQRFormat::Describe(Input& input, Context& context) const
{
  AtomColumns atoms;
  // The format itself has one step, and always the same arrays.
  context.trustedSignature = context.purpose == Purpose::ListSteps;
  if (!context.trustedSignature)
  {
    atoms = ReadFirstModel(input, context);
    if (atoms.IsEmpty())
    {
      throw Error(input.Path(), "not a PQR file: expected ATOM or HETATM lines, found none");
    }
    if (atoms.LookLikeBFactors())
    {
      context.warnings.Add(input.Path(),
        "the charges and radii look like the occupancies and B-factors of a PDB file; PDB2PQR "
        "makes a PQR file of one");
    }
    input.Verify();
  }
  return { { std::nullopt, { atoms.TakeBlock() }, std::nullopt } };
}

FormatInfo Info()
{
  return { "PQR", { "pqr" }, {}, MakeFormat<PQRFormat> };
}
}
