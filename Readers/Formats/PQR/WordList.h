// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Formats_PQR_WordList_h
#define FieldReaders_Formats_PQR_WordList_h

#include "Core/Text/Strings.h"

#include <array>

namespace fieldreaders::pqr
{
/// The few words of an atom's line. A vector's allocations would take longer than the parsing.
/// It is full only for a line that is no atom, and then takes no more.
class WordList
{
public:
  WordList() = default;

  explicit WordList(std::string_view text)
  {
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at != end;)
    {
      const char* const start = at;
      while (at != end && !IsBlank(*at))
      {
        ++at;
      }
      if (at == start)
      {
        ++at;
        continue;
      }
      this->Append({ start, static_cast<std::size_t>(at - start) });
    }
  }

  std::size_t Size() const { return this->Count; }
  bool IsEmpty() const { return this->Count == 0; }
  std::string_view operator[](std::size_t place) const { return this->Words[place]; }
  std::string_view Last() const { return this->Words[this->Count - 1]; }

  void Append(std::string_view word) { this->Insert(this->Count, word); }
  void Insert(std::size_t place, std::string_view word)
  {
    if (this->Count < this->Words.size())
    {
      for (std::size_t i = this->Count++; i > place; --i)
      {
        this->Words[i] = this->Words[i - 1];
      }
      this->Words[place] = word;
    }
  }
  std::string_view TakeLast() { return this->Words[--this->Count]; }

  /// Makes two words of one, the second of which starts at its letter number `at`.
  void SplitWord(std::size_t place, std::size_t at)
  {
    const std::string_view both = this->Words[place];
    this->Words[place] = both.substr(0, at);
    this->Insert(place + 1, both.substr(at));
  }

  /// Splits the word, if there is one, that has `letter` anywhere but at its start.
  void SplitAt(const char* letter)
  {
    for (std::size_t place = 0; place < this->Count; ++place)
    {
      const std::string_view word = this->Words[place];
      if (letter > word.data() && letter < word.data() + word.size())
      {
        this->SplitWord(place, letter - word.data());
      }
    }
  }

private:
  std::array<std::string_view, 16> Words;
  std::size_t Count = 0;
};
}

#endif
