// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Png.h"

#include "Core/Error.h"

#include <png.h>

#include <array>
#include <cstdio>

namespace fieldreaders
{
namespace
{
struct PngFile
{
  std::string bytes;
  /// libpng says nothing if it cannot even make its own structures.
  std::array<char, 100> error{ "not enough memory" };
};

[[noreturn]] void OnPngError(png_structp png, const char* message)
{
  auto& error = static_cast<PngFile*>(png_get_error_ptr(png))->error;
  std::snprintf(error.data(), error.size(), "%s", message);
  png_longjmp(png, 1);
}

void OnPngBytes(png_structp png, png_bytep bytes, std::size_t size)
{
  static_cast<PngFile*>(png_get_io_ptr(png))->bytes.append(reinterpret_cast<char*>(bytes), size);
}

/// libpng leaves it by longjmp, so it holds nothing that has a destructor.
bool WritePng(png_structp png, png_infop info, const Pixels& pixels, PngFile& file)
{
  if (setjmp(png_jmpbuf(png)) != 0)
  {
    return false;
  }
  png_set_write_fn(png, &file, OnPngBytes, [](png_structp /*png*/) {});
  png_set_IHDR(png, info, static_cast<png_uint_32>(pixels.width),
    static_cast<png_uint_32>(pixels.height), 8, PNG_COLOR_TYPE_RGBA, PNG_INTERLACE_NONE,
    PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
  png_set_sRGB(png, info, PNG_sRGB_INTENT_PERCEPTUAL);
  // Fields are smooth, so a row's difference from the last packs well even at the quickest level.
  png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
  png_set_compression_level(png, 1);
  png_write_info(png, info);
  for (std::int64_t row = 0; row < pixels.height; ++row)
  {
    png_write_row(png, &pixels.bytes[row * pixels.width * 4]);
  }
  png_write_end(png, info);
  return true;
}
}

std::string EncodePng(const Pixels& pixels)
{
  PngFile file;
  // Even noise grows by less than this, so nothing is thrown from within libpng.
  file.bytes.reserve(pixels.bytes.size() + pixels.bytes.size() / 2 + 1024);
  png_structp png = png_create_write_struct(
    PNG_LIBPNG_VER_STRING, &file, OnPngError, [](png_structp /*png*/, const char* /*warning*/) {});
  png_infop info = png_create_info_struct(png);
  const bool isWritten = info != nullptr && WritePng(png, info, pixels, file);
  png_destroy_write_struct(&png, &info);
  if (!isWritten)
  {
    throw UsageError(Message("the picture cannot be saved as PNG: ", file.error.data()));
  }
  return std::move(file.bytes);
}
}
