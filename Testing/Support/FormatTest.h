// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_Testing_Support_FormatTest_h
#define FieldReaders_Testing_Support_FormatTest_h

#include "Support/Environment.h"
#include "Support/Reading.h"
#include "Support/Scratch.h"

#include <gmock/gmock.h>

namespace fieldreaders::test
{
using testing::AllOf;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Pointwise;

/// One change to a good file, and what the error must then say.
struct Damage
{
  std::string from;
  std::string to;
  std::string cause;
};

/// Writes files of one format and reads them back.
template <class SomeFormat>
class FormatTest
  : public testing::Test
  , public Scratch
{
public:
  explicit FormatTest(std::string name)
    : Name(std::move(name))
  {
  }

  void Choose(const Settings& settings) { this->Reader = FormatWith<SomeFormat>(settings); }

  Step ReadFiles(const Strings& paths, std::size_t step = 0) const
  {
    Timeline timeline = Opened(this->Reader, paths);
    return ReadStep(timeline, step);
  }

  Step Read(std::string_view text, std::size_t step = 0) const
  {
    return this->ReadFiles({ this->Write(this->Name, text) }, step);
  }

  std::string Refusal(std::string_view text, std::size_t step = 0) const
  {
    return ErrorOf([&] { this->Read(text, step); });
  }

  bool Recognizes(std::string_view text) const
  {
    return this->Reader.RecognizesFile(this->Write(this->Name, text));
  }

  void ExpectRefusals(std::string_view good, const std::vector<Damage>& damages) const
  {
    ASSERT_EQ(this->Refusal(good), "no error");
    for (const Damage& damage : damages)
    {
      EXPECT_THAT(this->Refusal(Replaced(good, damage.from, damage.to)),
        AllOf(HasSubstr(this->Path("")), HasSubstr(damage.cause)))
        << damage.from << " -> " << damage.to.substr(0, 80);
    }
  }

  SomeFormat Reader = FormatWith<SomeFormat>();
  /// Of the file that Read writes.
  std::string Name;
};
}

#endif
