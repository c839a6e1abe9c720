// SPDX-License-Identifier: BSD-3-Clause
#include "Core/IO/Png.h"

#include "Core/Error.h"

#include <png.h>

namespace fieldreaders
{
std::string EncodePng(const Pixels& pixels)
{
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = static_cast<png_uint_32>(pixels.width);
  image.height = static_cast<png_uint_32>(pixels.height);
  image.format = PNG_FORMAT_RGBA;
  image.flags = PNG_IMAGE_FLAG_FAST;
  // Even noise grows by less than this.
  std::string file(pixels.bytes.size() + pixels.bytes.size() / 2 + 1024, '\0');
  png_alloc_size_t size = file.size();
  if (png_image_write_to_memory(&image, file.data(), &size, 0, pixels.bytes.data(), 0, nullptr) ==
    0)
  {
    throw UsageError(Message("the picture cannot be saved as PNG: ", image.message));
  }
  file.resize(size);
  return file;
}
}
