// SPDX-License-Identifier: BSD-3-Clause
#include "Formats/Formats.h"

#include "Core/IO/Paths.h"
#include "Core/Text/Strings.h"

#include <algorithm>

// The name of each format's folder has the function that describes it. To add a format, add a row.
#define FIELDREADERS_FORMATS(ROW)                                                                  \
  ROW(ovf)                                                                                         \
  ROW(bov)                                                                                         \
  ROW(dx)                                                                                          \
  ROW(avs)                                                                                         \
  ROW(pqr)                                                                                         \
  ROW(table)

namespace fieldreaders
{
#define FIELDREADERS_DECLARE(name)                                                                 \
  namespace name                                                                                   \
  {                                                                                                \
  FormatInfo Info();                                                                               \
  }
FIELDREADERS_FORMATS(FIELDREADERS_DECLARE)

const std::vector<FormatInfo>& AllFormats()
{
#define FIELDREADERS_INFO(name) name::Info(),
  // It is never destroyed, since other threads may still be reading at exit.
  static const auto& formats =
    *new std::vector<FormatInfo>{ FIELDREADERS_FORMATS(FIELDREADERS_INFO) };
  return formats;
}

const FormatInfo& FormatNamed(const std::string& name)
{
  for (const FormatInfo& format : AllFormats())
  {
    if (format.name == name)
    {
      return format;
    }
  }
  throw UsageError(Message("there is no format ", Quoted(name)));
}

bool MayBeOf(const FormatInfo& format, const std::string& path)
{
  bool mayBe = !format.isKnownByContent;
  if (!IsSeriesFile(path))
  {
    Attempt([&] { mayBe = format.WithDefaults()->RecognizesFile(path); });
  }
  return mayBe;
}

std::string ExtensionOfData(const std::string& path)
{
  const std::string extension = ExtensionOf(path);
  return extension == "series" ? ExtensionOf(path.substr(0, path.rfind('.'))) : extension;
}

const FormatInfo* FormatByExtension(const std::string& path)
{
  const std::string extension = ExtensionOfData(path);
  for (const FormatInfo& format : AllFormats())
  {
    if (std::find(format.extensions.begin(), format.extensions.end(), extension) !=
      format.extensions.end())
    {
      return &format;
    }
  }
  return nullptr;
}

const FormatInfo* FindFormat(const std::string& path)
{
  const FormatInfo* format = FormatByExtension(path);
  return format != nullptr && (!format->isKnownByContent || MayBeOf(*format, path)) ? format
                                                                                    : nullptr;
}

const FormatInfo& FormatOf(const std::string& path)
{
  // If the contents do not fit, the format's own error says why.
  if (const FormatInfo* format = FormatByExtension(path))
  {
    if (format->isKnownByContent && !PathExists(path))
    {
      throw Error(path, "file not found, and its extension alone does not tell the format",
        ErrorKind::Unavailable);
    }
    return *format;
  }
  std::string known;
  for (const FormatInfo& format : AllFormats())
  {
    known += Message(known.empty() ? "" : ", ", format.name, " (.", format.extensions.front(), ")");
  }
  throw Error(path, "expected the extension of one of the formats " + known, ErrorKind::Usage);
}
}
