// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/AVS/DataFiles.h"

#include "Core/IO/FortranRecords.h"
#include "Core/IO/Paths.h"

namespace fieldreaders::avs
{
std::string DataFiles::PathOf(const Line& line)
{
  const std::string& header = this->HeaderFile.Path();
  if (line.file.empty())
  {
    if (!this->Keys.body)
    {
      throw this->HeaderFile.ErrorAtLine(line.place,
        "expected file=, or data after two form feeds, found neither; the file may be cut short");
    }
    return header;
  }
  if (const std::optional<std::string> path = this->Finder.Find(header, line.file))
  {
    return *path;
  }
  const bool wasRenamed = ExtensionOf(line.file) == "fld" && this->Keys.isFollowedByData;
  if (!wasRenamed)
  {
    throw Error(Diagnostic{ ErrorKind::Unavailable, header, Message("line ", line.lineNumber),
      Message("data file not found: ", PathFrom(header, line.file)) });
  }
  return header;
}

std::uint64_t DataFiles::StartOf(const Line& line) const
{
  return line.file.empty() ? this->Keys.body.value_or(0) : 0;
}

SourcePtr DataFiles::Find(const Line& line)
{
  const auto [entry, isNew] = this->Searches.try_emplace({ line.file, line.fileType });
  if (isNew)
  {
    try
    {
      entry->second = this->Search(line);
    }
    catch (const Error& error)
    {
      entry->second = error;
    }
  }
  if (const auto* failure = std::get_if<Error>(&entry->second))
  {
    throw Error(*failure);
  }
  return std::get<SourcePtr>(entry->second);
}

SourcePtr DataFiles::Search(const Line& line)
{
  const std::string path = this->PathOf(line);
  SourcePtr source = line.file.empty()
    ? this->HeaderFile.GetSource()
    : MakeSource(path, line.fileType == Line::FileType::Ascii ? Role::TextData : Role::BinaryData);
  if (line.fileType == Line::FileType::Unformatted)
  {
    return RecordsOf(this->InputFor(source), this->StartOf(line));
  }
  return source;
}
}
