// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/OpenDX/Library.h"

#include "Core/IO/Open.h"
#include "Core/IO/Paths.h"
#include "Core/Limits.h"
#include "Formats/OpenDX/Parser.h"

#include <algorithm>
#include <utility>

namespace fieldreaders::dx
{
namespace
{
Error TooManyObjects(Input& input, std::uint64_t offset)
{
  return input.ErrorAtLine(offset, Message("too many objects: the limit is ", limits::Objects));
}

/// Throws if more than `allowed` lines after `offset` start with "object".
void RequireFewObjectsAhead(Input& input, std::uint64_t offset, std::int64_t allowed)
{
  constexpr std::string_view start = "\nobject ";
  for (std::string text; (text = input.ReadString(offset, limits::MiB)).size() >= start.size();
       offset += text.size() - (start.size() - 1))
  {
    for (std::size_t at = text.find(start); at != std::string::npos; at = text.find(start, at + 1))
    {
      if (--allowed < 0)
      {
        throw TooManyObjects(input, offset + at + 1);
      }
    }
  }
}

std::string Find(Input& referrer, std::uint64_t offset, const std::string& name)
{
  const std::optional<std::string> path = FindNamedFile(referrer.Path(), name);
  if (!path)
  {
    throw referrer.ErrorAtLine(
      offset, Message("file not found: ", PathFrom(referrer.Path(), name)));
  }
  return *path;
}
}

Library::Library(const Input& first, Context& context)
  : Describing(context)
  , Chain{ CanonicalPath(first.Path()) }
{
}

const Document& Library::DocumentAt(Input& referrer, std::uint64_t offset, const std::string& name)
{
  const std::string path = Find(referrer, offset, name);
  const std::string key = CanonicalPath(path);
  if (const auto found = this->Documents.find(key); found != this->Documents.end())
  {
    return found->second;
  }
  if (std::find(this->Chain.begin(), this->Chain.end(), key) != this->Chain.end())
  {
    throw referrer.ErrorAtLine(
      offset, Message("a cycle of references: ", path, " refers to itself"));
  }
  if (this->Chain.size() > limits::Depth)
  {
    throw referrer.ErrorAtLine(
      offset, Message("files are nested too deeply: the limit of their depth is ", limits::Depth));
  }

  // Any object of the file may be the one that is wanted, so all are parsed.
  const Purpose purpose = std::exchange(this->Describing.purpose, Purpose::ReadValues);
  this->Chain.push_back(key);
  const std::unique_ptr<Input> input = Open(MakeSource(path));
  Document document = Parse(*input, *this);
  input->Size(); // It checks a gzip file's checksum.
  this->Chain.pop_back();
  this->Describing.purpose = purpose;
  return this->Documents.emplace(key, std::move(document)).first->second;
}

SourcePtr Library::DataAt(Input& referrer, std::uint64_t offset, const std::string& name, Role role)
{
  const std::string path = Find(referrer, offset, name);
  SourcePtr& source = this->DataFiles[{ path, role }];
  if (!source)
  {
    source = MakeSource(path, role);
  }
  return source;
}

void Library::CountObject(Input& input, std::uint64_t offset)
{
  if (++this->Objects > limits::Objects)
  {
    throw TooManyObjects(input, offset);
  }
  // Building all that the limit allows takes seconds and most of a gigabyte, and counting does not.
  if (this->Objects == limits::Objects / 32)
  {
    RequireFewObjectsAhead(input, offset, limits::Objects - this->Objects);
  }
}
}
