// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Series_Surveyor_h
#define FieldReaders_Series_Surveyor_h

#include "Series/Description.h"

namespace fieldreaders
{
/// Describes the files of a run, most of them by their headers alone.
///
/// A skim of text or gzip sees only the first frame, and no names that stand after its values.
/// That does for a file like one that has been described with care and had one frame.
class Surveyor
{
public:
  struct Finding
  {
    Description description;
    /// It is a skim, and has the arrays of an earlier file, whatever it calls them.
    bool isLikeEarlier = false;
  };

  /// `description` is that of the run's `first` files, made with care.
  Surveyor(const Format& format, const FileSet& first, const Description& description);

  Finding Survey(const FileSet& files, const Progress& progress);

private:
  void Learn(Description skim, const Description& whole);

  const Format& Files;
  /// The skim of the latest file that was found to have one frame.
  std::optional<Description> Example;
};
}

#endif
