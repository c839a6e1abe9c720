// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkFieldOptionMacros_h
#define vtkFieldOptionMacros_h

#include <array>  // For std::array
#include <vector> // For std::vector

// The accessors of an option whose default and limits the engine states. The class that uses them
// has SetOption, GetOption and GetOptionLimit, and for a vector SetOptionVector and
// GetOptionVector.

/** Like vtkSetClampMacro and vtkGetMacro. */
#define vtkFieldOptionMacro(name, type)                                                            \
  virtual void Set##name(type value)                                                               \
  {                                                                                                \
    this->SetOption(#name, value);                                                                 \
  }                                                                                                \
  virtual type Get##name()                                                                         \
  {                                                                                                \
    return static_cast<type>(this->GetOption(#name));                                              \
  }                                                                                                \
  virtual type Get##name##MinValue()                                                               \
  {                                                                                                \
    return static_cast<type>(this->GetOptionLimit(#name, false));                                  \
  }                                                                                                \
  virtual type Get##name##MaxValue()                                                               \
  {                                                                                                \
    return static_cast<type>(this->GetOptionLimit(#name, true));                                   \
  }

/** Like vtkSetMacro, vtkGetMacro and vtkBooleanMacro. */
#define vtkFieldFlagMacro(name)                                                                    \
  virtual void Set##name(bool isOn)                                                                \
  {                                                                                                \
    this->SetOption(#name, isOn ? 1 : 0);                                                          \
  }                                                                                                \
  virtual bool Get##name()                                                                         \
  {                                                                                                \
    return this->GetOption(#name) != 0;                                                            \
  }                                                                                                \
  virtual void name##On()                                                                          \
  {                                                                                                \
    this->Set##name(true);                                                                         \
  }                                                                                                \
  virtual void name##Off()                                                                         \
  {                                                                                                \
    this->Set##name(false);                                                                        \
  }

// NOLINTBEGIN(*-c-arrays): the wrappers learn the size from the parameter.
/** Like vtkSetVector2Macro and vtkGetVector2Macro, or those for a count of 3. */
#define vtkFieldVectorOptionMacro(name, type, count)                                               \
  vtkFieldVectorSetter##count(name, type);                                                         \
  virtual void Set##name(const type values[count])                                                 \
  {                                                                                                \
    this->SetOptionVector(#name, { values, values + (count) });                                    \
  }                                                                                                \
  virtual const type* Get##name() VTK_SIZEHINT(count)                                              \
  {                                                                                                \
    const type* values = nullptr;                                                                  \
    this->GetOptionVector(#name, values);                                                          \
    return values;                                                                                 \
  }
// NOLINTEND(*-c-arrays)

#define vtkFieldVectorSetter2(name, type)                                                          \
  virtual void Set##name(type first, type second)                                                  \
  {                                                                                                \
    this->Set##name(std::array{ first, second }.data());                                           \
  }

#define vtkFieldVectorSetter3(name, type)                                                          \
  virtual void Set##name(type x, type y, type z)                                                   \
  {                                                                                                \
    this->Set##name(std::array{ x, y, z }.data());                                                 \
  }

#endif
