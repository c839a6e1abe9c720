// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_OpenDX_Scope_h
#define FieldReaders_Formats_OpenDX_Scope_h

#include "Formats/OpenDX/Library.h"
#include "Formats/OpenDX/Tokens.h"

namespace fieldreaders::dx
{
/// One file while it is parsed: its tokens, its objects so far, and references to them.
class Scope
{
public:
  Scope(Input& input, Library& library)
    : In(input)
    , Files(library)
  {
  }

  ObjectPtr NewObject();
  /// From now on references find `object`.
  void Define(const Token& id, const ObjectPtr& object);
  /// Reads a reference to a part of `owner`.
  ObjectPtr ReadPart(Object& owner);

  /// Calls `readClause` until it finds none. Attributes may stand anywhere among the clauses.
  template <class ClauseReader>
  void ReadClauses(Object& object, ClauseReader readClause)
  {
    while (!this->IsDone && (this->ReadAttribute(object) || readClause()))
    {
    }
  }

  Tokens In;
  Library& Files;
  Document Result;
  /// Stands in for an object that is not found.
  ObjectPtr BareValues;
  /// The rest of the file is left unread.
  bool IsDone = false;

private:
  bool ReadAttribute(Object& object);
  ObjectPtr ReadReference();
};
}

#endif
