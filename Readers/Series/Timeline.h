// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Series_Timeline_h
#define FieldReaders_Series_Timeline_h

#include "Series/Description.h"
#include "Series/Times.h"

#include <functional>
#include <set>

namespace fieldreaders
{
/// What the output of all steps has in common.
struct Outline
{
  MeshKind kind = MeshKind::Image;
  /// The most points along each axis of a structured output.
  Index3 points{};
  bool gridsDiffer = false;
  /// Of the first step, if that is an image.
  std::optional<Uniform> image;
  /// The files' own arrays, in order of first appearance.
  std::vector<std::string> arrays;
  bool hasMagnetization = false;
};

/// The steps of the files that a user opened. It keeps one file's description, and no file open.
class Timeline
{
public:
  /// Reads headers only. Throws if a list cannot be read; a bad frame fails when it is visited.
  Timeline(std::unique_ptr<const Format> format, const std::vector<std::string>& paths,
    const Progress& progress);

  std::size_t StepCount() const { return this->Plan.order.size(); }
  /// Empty for a lone frame that has no time.
  const std::vector<double>& Times() const { return this->Plan.times; }
  const Outline& GetOutline() const { return this->Common; }
  /// The first file of a step.
  const std::string& PathOf(std::size_t step) const;

  /// Calls `read` with the step's frame. If the description turns out to be wrong or out of date,
  /// the file is described again and `read` is called once more. Warnings go to the context.
  void Visit(std::size_t step, Context& context, const std::function<void(const Frame&)>& read);

private:
  struct Place
  {
    std::size_t set;
    std::size_t frame;
  };

  void Survey(const Progress& progress);
  void Note(std::size_t set, const Description& description, bool tellsArrays);
  void NoteArrays(const Frame& frame);
  const Frame& Load(const Place& place, Context& context);

  std::unique_ptr<const Format> Files;
  std::vector<FileSet> Sets;
  std::vector<Place> Places;
  std::vector<StatedTime> Stated;
  /// Where each set's places begin, and one more.
  std::vector<std::size_t> FirstPlaces{ 0 };
  Schedule Plan;
  Outline Common;
  bool HasReadableFrame = false;
  std::set<std::string> ArrayNames;

  std::optional<std::size_t> LoadedSet;
  Description Loaded;
  /// Sets for which a guess has failed.
  std::set<std::size_t> NeedCare;
};
}

#endif
