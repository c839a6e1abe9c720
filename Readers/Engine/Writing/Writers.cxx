// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Writing/Writers.h"

#include "Core/Text/Strings.h"
#include "Engine/Writing/PngWriter.h"
#include "Formats/Formats.h"

namespace fieldreaders
{
const std::vector<WriterInfo>& AllWriters()
{
  static const std::vector<WriterInfo> writers = []
  {
    std::vector<WriterInfo> all;
    for (const FormatInfo& format : AllFormats())
    {
      if (format.writer)
      {
        all.push_back(*format.writer);
      }
    }
    all.push_back(PngWriter());
    return all;
  }();
  return writers;
}

const WriterInfo& WriterNamed(const std::string& name)
{
  for (const WriterInfo& writer : AllWriters())
  {
    if (writer.name == name)
    {
      return writer;
    }
  }
  throw UsageError(Message("there is no writer of the format ", Quoted(name)));
}

const WriterInfo* FindWriterFor(const std::string& path)
{
  for (const WriterInfo& writer : AllWriters())
  {
    for (const std::string& extension : writer.extensions)
    {
      if (EndsWith(Lower(path), "." + extension))
      {
        return &writer;
      }
    }
  }
  return nullptr;
}

const WriterInfo& WriterFor(const std::string& path)
{
  if (const WriterInfo* writer = FindWriterFor(path))
  {
    return *writer;
  }
  throw Error(path, "expected the extension of a format that can be written: " + WriterExtensions(),
    ErrorKind::Usage);
}

std::string WriterExtensions()
{
  std::string list;
  for (const WriterInfo& writer : AllWriters())
  {
    for (const std::string& extension : writer.extensions)
    {
      list += (list.empty() ? "." : ", .") + extension;
    }
  }
  return list;
}
}
