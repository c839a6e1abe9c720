// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/MeshPicture.h"

#include "Engine/Display/ColorMaps.h"
#include "Model/Frame.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
Picture AsTexture(int across)
{
  return { { "Representation", "Slice" },
    { "SliceMode", std::array{ "YZ Plane", "XZ Plane", "XY Plane" }[across] }, { "Slice", 0 } };
}

/// ParaView's Slice draws cells half a cell too small and too high. That leaves a gap between
/// processes, and loses the slice of thick cells beyond the clipping plane.
bool SuitsSlice(const Subject& subject, int across)
{
  const Vector3& lengths = subject.form.lengths;
  const double width = std::hypot(lengths[(across + 1) % 3], lengths[(across + 2) % 3]);
  return subject.coloring->centering == Centering::Point ||
    (subject.isSerial && std::abs(subject.data.spacing[across]) < 0.2 * width);
}

/// The volume mapper can draw one plane, where it belongs.
Picture AsPlaneOfVolume(const Subject& subject)
{
  const Form& form = subject.form;
  Vector3 middle = Moved(form.low, form.lengths, 0.5);
  const std::int64_t layer = (form.counts[2] - 1) / 2;
  middle[2] = form.low[2] + (static_cast<double>(layer) + 0.5) * std::abs(subject.data.spacing[2]);
  return { { "Representation", "Volume" }, { "BlendMode", "Slice" },
    { "InterpolationType", "Nearest" },
    { "SliceFunction", { { "Origin", middle }, { "Normal", { 0, 0, 1 } } } } };
}

Picture AsPoints(const DataSet& data)
{
  if (FindArray(data.points.arrays, "Radius") == nullptr)
  {
    return { { "PointSize", 8 } };
  }
  return { { "Representation", "Point Gaussian" }, { "ShaderPreset", "Sphere" },
    { "GaussianRadius", 1 }, { "ScaleByArray", 1 }, { "UseScaleFunction", 0 },
    { "SetScaleArray", { "", "", "", "0", "Radius" } } };
}

bool HidesItsInside(const Subject& subject)
{
  const DataSet& data = subject.data;
  const double span = subject.spread.Most() - subject.spread.Least();
  if (subject.form.isFlat || subject.form.Dimensions() < 3 || subject.coloring->array.width > 1 ||
    span == 0)
  {
    return false;
  }
  if (data.kind != MeshKind::UnstructuredGrid)
  {
    return subject.form.corners == 8;
  }
  // Listed hexahedra mostly follow a body whose skin is worth seeing.
  return data.shape == CellShape::Tetrahedron ||
    (data.shape == CellShape::Hexahedron && subject.coloring->centering == Centering::Point &&
      SpanOnSkin(data, subject.coloring->array) < 0.1 * span);
}

Picture LookingFrom(const Vector3& place)
{
  return { { "CameraFocalPoint", { 0, 0, 0 } }, { "CameraPosition", place },
    { "CameraViewUp", { 0, 0, 1 } } };
}

/// A new view looks along z, and would see only the edge of a film that stands.
Picture Facing(const Form& form)
{
  const auto thinnest =
    std::min_element(form.lengths.begin(), form.lengths.end()) - form.lengths.begin();
  const bool stands = form.isFlat && form.lengths[2] > 3 * form.lengths[thinnest];
  return stands ? LookingFrom(thinnest == 0 ? Vector3{ 1, 0, 0 } : Vector3{ 0, -1, 0 })
                : Picture::object();
}

void DrawAsVolume(const Form& form, Picture& picture)
{
  constexpr double tooManyToSort = 2e5;
  picture["representation"].update({ { "Representation", "Volume" },
    { "ScalarOpacityUnitDistance", LengthOf(form.lengths) / 15 } });
  if (form.cells > tooManyToSort)
  {
    picture["representation"]["SelectMapper"] = "Resample To Image";
  }
  // From straight above, layers would hide each other.
  picture["view"] = LookingFrom({ 2, -3, 1.5 });
}

/// A line becomes a band over its axis.
void DrawAsBand(const Form& form, Picture& picture)
{
  const auto along =
    std::max_element(form.lengths.begin(), form.lengths.end()) - form.lengths.begin();
  std::vector<double> bounds;
  for (int axis = 0; axis < 3; ++axis)
  {
    const double margin = axis == (along == 1 ? 0 : 1) ? form.lengths[along] / 10 : 0;
    bounds.insert(
      bounds.end(), { form.low[axis] - margin, form.low[axis] + form.lengths[axis] + margin });
  }
  picture["representation"]["LineWidth"] = 40;
  picture["view"]["AxesGrid"] = { { "Visibility", 1 }, { "UseCustomBounds", 1 },
    { "CustomBounds", bounds }, { "AxesToLabel", along == 1 ? 1 : 2 } };
}

/// A plane whose axes are different quantities fills the view, and the axes tell its true numbers.
void Stretch(const Subject& subject, Picture& picture)
{
  const Form& form = subject.form;
  const int across = form.filmAxis == 0 ? 1 : 0;
  const int up = form.filmAxis == 2 ? 1 : 2;
  const double aspect = form.lengths[across] / form.lengths[up];
  const double cellAspect =
    aspect * static_cast<double>(form.counts[up]) / static_cast<double>(form.counts[across]);
  const bool isDispersion = subject.source == "Dispersion";
  // A long strip of square cells, or of one unit of length, truly has that shape.
  if (!isDispersion &&
    (std::abs(std::log(aspect)) < std::log(10) || std::abs(std::log(cellAspect)) < std::log(3) ||
      subject.data.FieldText(fieldnames::LengthUnit)))
  {
    return;
  }
  Vector3 scale{ 1, 1, 1 };
  scale[up] = 0.75 * aspect;
  // It is scaled about its middle, since the GUI aims there whatever the scale.
  const Vector3 middle = Moved(form.low, form.lengths, 0.5);
  Vector3 shift{};
  shift[up] = middle[up] * (1 - scale[up]);
  Picture& display = picture[isDispersion ? "representation" : "alone"];
  display["Scale"] = scale;
  display["Origin"] = middle;
  Picture& axes = picture["view"]["AxesGrid"] = { { "Visibility", 1 }, { "DataScale", scale },
    { "DataPosition", shift }, { "AxesToLabel", (1 << across) | (1 << up) } };
  if (isDispersion)
  {
    axes.update({ { "XTitle", "k (rad/nm)" }, { "YTitle", "f (GHz)" }, { "XTitleFontSize", 18 },
      { "YTitleFontSize", 18 }, { "XLabelFontSize", 14 }, { "YLabelFontSize", 14 } });
    picture["view"]["OrientationAxesVisibility"] = 0;
  }
}
}

Picture MeshPicture(const Subject& subject)
{
  const Form& form = subject.form;
  const std::optional<PlacedArray>& coloring = subject.coloring;
  const bool showsWheel = coloring && derived::IsColor(coloring->array.name);
  const bool showsValues = coloring && !showsWheel;
  const bool isImage = subject.data.kind == MeshKind::Image && subject.isLone;
  const bool isTexture = showsWheel && isImage && form.filmAxis &&
    SuitsSlice(subject, *form.filmAxis) &&
    FindArray(subject.data.cells.arrays, derived::FilmTexture) != nullptr;

  Picture display{ { "Representation", "Surface" } };
  if (form.isFlat && form.corners > 1 && subject.source != "VectorArrows")
  {
    display.update({ { "Ambient", 1 }, { "Diffuse", 0 } }); // Light would turn its white gray.
  }
  if (isTexture)
  {
    display.update(AsTexture(*form.filmAxis));
  }
  else if (form.corners == 1)
  {
    display.update(AsPoints(subject.data));
  }
  else if (showsValues && isImage && !form.filmAxis)
  {
    display.update(
      SuitsSlice(subject, 2) ? Picture{ { "Representation", "Slice" } } : AsPlaneOfVolume(subject));
  }
  Picture picture{ { "representation", display }, { "view", Facing(form) } };
  const bool isVolume = showsValues && !isImage && HidesItsInside(subject);
  if (isVolume)
  {
    DrawAsVolume(form, picture);
  }
  else if (form.Dimensions() == 1 && form.corners > 1)
  {
    DrawAsBand(form, picture);
  }
  else if (showsValues && form.Dimensions() == 2 && form.filmAxis)
  {
    Stretch(subject, picture);
  }
  if (coloring)
  {
    picture["array"] = { coloring->centering == Centering::Cell ? 1 : 0,
      isTexture ? derived::FilmTexture : coloring->array.name };
  }
  if (showsValues)
  {
    picture.update(ColorsFor(coloring->array, subject.spread, subject.source, isVolume));
  }
  if (display.contains("BlendMode"))
  {
    picture["opacity"]["Points"] = { subject.spread.Least(), 1, 0.5, 0, subject.spread.Most(), 1,
      0.5, 0 };
  }
  return picture;
}
}
