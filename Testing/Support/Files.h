// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_Files_h
#define FieldReaders_Testing_Support_Files_h

// Small files of each format, for tests to read or to change.

#include "Core/Error.h"
#include "Model/Box.h"
#include "Support/Bytes.h"

namespace fieldreaders::test
{
/// One OVF 2.0 segment with the given header records and data block.
inline std::string OvfFile(
  const std::string& records, const std::string& data, const std::string& representation = "Text")
{
  return Message("# OOMMF OVF 2.0\n# Segment count: 1\n# Begin: Segment\n# Begin: Header\n",
    records, "# End: Header\n# Begin: Data ", representation, "\n", data, "# End: Data ",
    representation, "\n# End: Segment\n");
}

/// The records of a rectangular mesh of unit cells that starts at the origin.
inline std::string OvfGrid(const Index3& cells, int width = 3)
{
  std::string records = Message("# meshtype: rectangular\n# valuedim: ", width, "\n");
  for (int axis = 0; axis < 3; ++axis)
  {
    const char name = "xyz"[axis];
    records += Message(
      "# ", name, "nodes: ", cells[axis], "\n# ", name, "stepsize: 1\n# ", name, "base: 0.5\n");
  }
  return records;
}

/// One cell whose one value is `value`.
inline std::string OvfFrame(double value, const std::string& time, const std::string& title = "f")
{
  const std::string clock = time.empty() ? "" : "# Desc: Total simulation time: " + time + " s\n";
  return OvfFile("# Title: " + title + "\n" + clock + OvfGrid({ 1, 1, 1 }, 1), Written({ value }));
}

inline std::string BovFile(
  const std::string& data, const Index3& size, const std::string& more = "")
{
  return Message("DATA_FILE: ", data, "\nDATA_SIZE: ", size[0], " ", size[1], " ", size[2],
    "\nDATA_FORMAT: FLOAT\n", more);
}

/// Objects 1 and 2: a grid of unit cells and its connections.
inline std::string DxGrid(const Index3& points, const std::string& origin = "0 0 0")
{
  const std::string counts = Message(" counts ", points[0], " ", points[1], " ", points[2], "\n");
  return Message("object 1 class gridpositions", counts, "origin ", origin,
    "\ndelta 1 0 0\ndelta 0 1 0\ndelta 0 0 1\nobject 2 class gridconnections", counts);
}

inline std::string DxArray(
  int id, const Numbers& values, const std::string& clauses = "type double", std::size_t width = 1)
{
  return Message("object ", id, " class array ", clauses, " items ", values.size() / width,
    " data follows\n", Written(values));
}

/// A field of objects 1 and 2, and the data object.
inline std::string DxField(const std::string& id = "\"f\"", int data = 3)
{
  return Message("object ", id,
    " class field\ncomponent \"positions\" value 1\ncomponent \"connections\" value 2\ncomponent "
    "\"data\" value ",
    data, "\n");
}

inline std::string AvsHeader(const Index3& points, const std::string& more)
{
  return Message("# AVS field file\nndim=3\ndim1=", points[0], "\ndim2=", points[1],
    "\ndim3=", points[2], "\nnspace=3\n", more, "\n");
}
}

#endif
