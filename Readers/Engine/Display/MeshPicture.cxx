// SPDX-License-Identifier: BSD-3-Clause
#include "Engine/Display/MeshPicture.h"

#include "Engine/Display/Layers.h"
#include "Model/Frame.h"
#include "Model/Vectors.h"

namespace fieldreaders
{
namespace
{
/// It names every property that a rule may set, so that the plugin knows from the start which to
/// watch for changes by the user.
Picture PlainSurface()
{
  Picture display{ { "Representation", "Surface" } };
  for (const char* property : { "Ambient", "Diffuse", "SliceMode", "Slice", "BlendMode",
         "InterpolationType", "SelectMapper", "ScalarOpacityUnitDistance", "PointSize", "LineWidth",
         "ShaderPreset", "GaussianRadius", "ScaleByArray", "UseScaleFunction", "SetScaleArray" })
  {
    display[property] = nullptr;
  }
  display["SliceFunction"] = { { "Origin", nullptr }, { "Normal", nullptr } };
  return display;
}

bool IsWheel(const std::optional<PlacedArray>& coloring)
{
  return coloring && derived::IsColor(coloring->array.name);
}

/// One layer of an image.
struct ShownLayer
{
  int axis = 2;
  std::int64_t index = 0;
  bool isTexture = false;
};

/// Nothing if the image is better shown by its surface.
std::optional<ShownLayer> ChooseLayer(const ShownMesh& mesh, const Ranks& ranks)
{
  const MeshGeometry& geometry = mesh.geometry;
  const bool isImage = mesh.data.kind == MeshKind::Image && mesh.isLone && mesh.usual &&
    mesh.state.canSlice && mesh.data.Count(Centering::Point) > 0;
  const Centering centering = mesh.usual ? mesh.usual->centering : Centering::Point;
  const std::optional<int> stackAxis =
    StackAxis(ranks.Join(isImage ? mesh.data.Indices(centering) : Box()).Lengths());
  const int axis = stackAxis.value_or(geometry.filmAxis.value_or(2));
  const Layers layers(mesh.data, isImage ? mesh.usual : std::nullopt, axis, ranks);
  if (!isImage || !mesh.shown)
  {
    return std::nullopt;
  }

  const bool hasTexture = IsWheel(mesh.usual) && (geometry.filmAxis || stackAxis) &&
    FindArray(mesh.data.On(centering).arrays, derived::FilmTexture) != nullptr;
  const bool isTexture = hasTexture &&
    (mesh.state.chosenArray ? *mesh.state.chosenArray == derived::FilmTexture
                            : mesh.state.chosenStyle.empty() || mesh.state.chosenStyle == "Slice");
  const ShownLayer layer{ axis,
    mesh.state.layer ? layers.NearestFilled(*mesh.state.layer) : layers.Usual(), isTexture };
  if (isTexture || !layers.HasVisibleCells())
  {
    return layer;
  }
  // A slice draws hidden cells like any others.
  const bool wantsSlice = IsWheel(mesh.usual) ? hasTexture : !geometry.filmAxis;
  return wantsSlice && !layers.HasHiddenCells(layer.index) ? std::optional(layer) : std::nullopt;
}

/// ParaView's Slice draws cells half a cell too small and too high. That leaves a gap between
/// processes, and loses the slice of thick cells beyond the clipping plane.
bool SuitsSlice(const ShownMesh& mesh, int across, const Ranks& ranks)
{
  const Vector3& lengths = mesh.geometry.lengths;
  const double width = std::hypot(lengths[(across + 1) % 3], lengths[(across + 2) % 3]);
  return mesh.shown->centering == Centering::Point ||
    (ranks.count == 1 && std::abs(mesh.data.spacing[across]) < 0.2 * width);
}

Picture AsSlice(const ShownLayer& layer)
{
  return { { "Representation", "Slice" },
    { "SliceMode", std::array{ "YZ Plane", "XZ Plane", "XY Plane" }[layer.axis] },
    { "Slice", layer.index } };
}

/// The volume mapper can draw one plane, where it belongs.
Picture AsPlaneOfVolume(const ShownMesh& mesh, const ShownLayer& layer)
{
  const MeshGeometry& geometry = mesh.geometry;
  Vector3 middle = Moved(geometry.low, geometry.lengths, 0.5);
  middle[layer.axis] = geometry.low[layer.axis] +
    (static_cast<double>(layer.index) + 0.5) * std::abs(mesh.data.spacing[layer.axis]);
  Vector3 normal{};
  normal[layer.axis] = 1;
  return { { "Representation", "Volume" }, { "BlendMode", "Slice" },
    { "InterpolationType", "Nearest" },
    { "SliceFunction", { { "Origin", middle }, { "Normal", normal } } } };
}

Picture AsBalls()
{
  return { { "Representation", "Point Gaussian" }, { "ShaderPreset", "Sphere" },
    { "GaussianRadius", 1 }, { "ScaleByArray", 1 }, { "UseScaleFunction", 0 },
    { "SetScaleArray", { "", "", "", "0", "Radius" } } };
}

bool HidesItsInside(const ShownMesh& mesh)
{
  const DataSet& data = mesh.data;
  const double span = mesh.values.Most() - mesh.values.Least();
  if (!mesh.shown || !mesh.usual || mesh.usual->array.width > 1 || mesh.shown->array.width > 1 ||
    mesh.geometry.isFlat || mesh.geometry.Dimensions() < 3 || span == 0 ||
    !mesh.state.canDrawVolume ||
    (data.kind == MeshKind::Image && mesh.isLone && mesh.state.canSlice))
  {
    return false;
  }
  // A Clip or a Threshold is there to show its own outside.
  if (mesh.state.isStockFilter)
  {
    return mesh.state.showsInside;
  }
  if (data.kind != MeshKind::UnstructuredGrid)
  {
    return mesh.geometry.corners == 8;
  }
  // Listed hexahedra mostly follow a body whose skin is worth seeing.
  return data.shape == CellShape::Tetrahedron ||
    (data.shape == CellShape::Hexahedron && mesh.shown->centering == Centering::Point &&
      SpanOnSkin(data, mesh.shown->array) < 0.1 * span);
}

/// A new view looks along z, and would see only the edge of a plane that stands.
void Face(int axis, Picture& picture)
{
  if (axis != 2)
  {
    picture["camera"] = axis == 0 ? Vector3{ 1, 0, 0 } : Vector3{ 0, -1, 0 };
  }
}

void DrawAsVolume(const MeshGeometry& geometry, Picture& picture)
{
  constexpr double tooManyToSort = 2e5;
  picture["representation"].update({ { "Representation", "Volume" },
    { "ScalarOpacityUnitDistance", LengthOf(geometry.lengths) / 15 } });
  if (geometry.cells > tooManyToSort)
  {
    picture["representation"]["SelectMapper"] = "Resample To Image";
  }
  // From straight above, layers would hide each other.
  picture["camera"] = { 2, -3, 1.5 };
}

/// A line that is not shown in a chart becomes a band over its axis.
void DrawAsBand(const MeshGeometry& line, Picture& picture)
{
  const auto along =
    std::max_element(line.lengths.begin(), line.lengths.end()) - line.lengths.begin();
  std::vector<double> bounds;
  for (int axis = 0; axis < 3; ++axis)
  {
    const double margin = axis == (along == 1 ? 0 : 1) ? line.lengths[along] / 10 : 0;
    bounds.insert(
      bounds.end(), { line.low[axis] - margin, line.low[axis] + line.lengths[axis] + margin });
  }
  picture["representation"]["LineWidth"] = 40;
  picture["view"]["AxesGrid"] = { { "Visibility", 1 }, { "UseCustomBounds", 1 },
    { "CustomBounds", bounds }, { "AxesToLabel", along == 1 ? 1 : 2 } };
}

/// The axes that run across and up the view of a plane.
std::array<int, 2> AxesInView(const MeshGeometry& plane)
{
  return { plane.filmAxis == 0 ? 1 : 0, plane.filmAxis == 2 ? 1 : 2 };
}

/// A long strip of square cells, or of one unit of length, truly has that shape.
bool HasAxesOfDifferentQuantities(const ShownMesh& mesh)
{
  const MeshGeometry& plane = mesh.geometry;
  if (plane.Dimensions() != 2 || !plane.filmAxis || mesh.data.FieldText(fieldnames::LengthUnit))
  {
    return false;
  }
  const auto [across, up] = AxesInView(plane);
  const double aspect = plane.lengths[across] / plane.lengths[up];
  const double cellAspect =
    aspect * static_cast<double>(plane.counts[up]) / static_cast<double>(plane.counts[across]);
  return std::abs(std::log(aspect)) >= std::log(10) &&
    std::abs(std::log(cellAspect)) >= std::log(3);
}
}

void StretchPlane(const MeshGeometry& plane, Picture& picture)
{
  const auto [across, up] = AxesInView(plane);
  Vector3 scale{ 1, 1, 1 };
  scale[up] = 0.75 * plane.lengths[across] / plane.lengths[up];
  // It is scaled about its middle, since the GUI aims there whatever the scale.
  const Vector3 middle = Moved(plane.low, plane.lengths, 0.5);
  Vector3 shift{};
  shift[up] = middle[up] * (1 - scale[up]);
  picture["margin"] = { { "pixels", 100 }, { "shares", { 0.8, 0.6 } } };
  picture["alone"] = { { "Scale", scale }, { "Origin", middle } };
  picture["view"]["AxesGrid"] = { { "Visibility", 1 }, { "DataScale", scale },
    { "DataPosition", shift }, { "AxesToLabel", (1 << across) | (1 << up) } };
}

Picture MeshPicture(const ShownMesh& mesh, const Ranks& ranks)
{
  const MeshGeometry& geometry = mesh.geometry;
  const std::optional<ShownLayer> layer = ChooseLayer(mesh, ranks);
  const bool isSlice = layer && SuitsSlice(mesh, layer->axis, ranks);
  Picture picture{ { "representation", PlainSurface() } };
  const bool isStack = IsWheel(mesh.usual) && mesh.data.kind == MeshKind::Image &&
    StackAxis(
      mesh.usual->centering == Centering::Cell ? CellsBetween(geometry.counts) : geometry.counts);
  if ((geometry.isFlat || isStack) && geometry.corners > 1)
  {
    // Light would turn its white gray.
    picture["representation"].update({ { "Ambient", 1 }, { "Diffuse", 0 } });
    const Vector3& lengths = geometry.lengths;
    const auto thinnest = std::min_element(lengths.begin(), lengths.end()) - lengths.begin();
    Face(lengths[2] > 3 * lengths[thinnest] ? static_cast<int>(thinnest) : 2, picture);
  }

  if (isSlice)
  {
    picture["representation"].update(AsSlice(*layer));
    Face(layer->axis, picture);
  }
  else if (layer && !IsWheel(mesh.usual) && mesh.state.canDrawVolume)
  {
    picture["representation"].update(AsPlaneOfVolume(mesh, *layer));
    Face(layer->axis, picture);
  }
  else if (geometry.corners == 1 && FindArray(mesh.data.points.arrays, "Radius") != nullptr)
  {
    picture["representation"].update(AsBalls());
  }
  else if (HidesItsInside(mesh))
  {
    DrawAsVolume(geometry, picture);
  }
  else if (geometry.corners == 1 && !mesh.state.isStockFilter)
  {
    picture["representation"]["PointSize"] = 8;
  }
  else if (geometry.Dimensions() == 1 && geometry.corners > 1 && !mesh.state.isStockFilter)
  {
    DrawAsBand(geometry, picture);
  }
  else if (mesh.usual && !IsWheel(mesh.usual) && HasAxesOfDifferentQuantities(mesh))
  {
    StretchPlane(geometry, picture);
  }

  if (mesh.shown)
  {
    picture["array"] = { mesh.shown->centering == Centering::Cell ? 1 : 0,
      isSlice && layer->isTexture ? derived::FilmTexture : mesh.shown->array.name };
  }
  return picture;
}
}
