// SPDX-License-Identifier: BSD-3-Clause
#ifndef vtkOVFReader_h
#define vtkOVFReader_h

#include "vtkFieldFileReader.h"

#include <vector> // For std::vector

#ifndef __VTK_WRAP__
namespace fieldreaders::ovf
{
class Siblings;
struct Options;
}
#endif

/**
 * @class vtkOVFReader
 * @brief Reads the vector field files of OOMMF, mumax3 and their kin
 *
 * A rectangular mesh gives a vtkImageData, an irregular one a vtkUnstructuredGrid.
 * For a magnetization the array selection also offers "Color wheel", "m", "In-plane angle" and
 * "Polar angle". For a file of a run it offers the run's other quantities.
 */
class VTKFIELDREADERSIO_EXPORT vtkOVFReader : public vtkFieldFileReader
{
public:
  static vtkOVFReader* New();
  vtkTypeMacro(vtkOVFReader, vtkFieldFileReader);
  void PrintSelf(ostream& os, vtkIndent indent) override;

  enum LengthUnits
  {
    AUTOMATIC = 0,
    AS_IN_FILE = 1,
    METER = 2,
    MICROMETER = 3,
    NANOMETER = 4,
    ANGSTROM = 5
  };

  ///@{
  /**
   * The unit of the output's coordinates. With AUTOMATIC, the default, meters become nanometers
   * and any other unit stays.
   */
  vtkSetClampMacro(LengthUnit, int, AUTOMATIC, ANGSTROM);
  vtkGetMacro(LengthUnit, int);
  ///@}

  enum ValuePlaces
  {
    AT_CELLS = 0,
    AT_POINTS = 1
  };

  ///@{
  /**
   * Whether a rectangular mesh gives cell data, the default, or point data at the cells' centers.
   */
  vtkSetClampMacro(ValuesAt, int, AT_CELLS, AT_POINTS);
  vtkGetMacro(ValuesAt, int);
  ///@}

  ///@{
  /**
   * Hide the cells whose magnetization is zero. Their values stay. Default is true.
   */
  vtkSetMacro(HideEmptyCells, bool);
  vtkGetMacro(HideEmptyCells, bool);
  vtkBooleanMacro(HideEmptyCells, bool);
  ///@}

  enum IrregularOutputs
  {
    POINTS = 0,
    VOXELS = 1
  };

  ///@{
  /**
   * Whether an irregular mesh gives a point, the default, or a box for each sample.
   */
  vtkSetClampMacro(IrregularAs, int, POINTS, VOXELS);
  vtkGetMacro(IrregularAs, int);
  ///@}

  ///@{
  /**
   * Find the run's other frames beside the given files. Default is false.
   */
  vtkSetMacro(WholeRun, bool);
  vtkGetMacro(WholeRun, bool);
  vtkBooleanMacro(WholeRun, bool);
  ///@}

  vtkOVFReader(const vtkOVFReader&) = delete;
  void operator=(const vtkOVFReader&) = delete;

protected:
  vtkOVFReader();
  ~vtkOVFReader() override;

#ifndef __VTK_WRAP__
  std::unique_ptr<fieldreaders::Format> MakeFormat() const override;
  void OfferOtherArrays(const fieldreaders::Timeline& timeline) override;
  vtkSmartPointer<vtkDataSet> ReadBlock(const fieldreaders::BlockRead& read) override;
#endif

private:
#ifndef __VTK_WRAP__
  fieldreaders::ovf::Options GetOptions() const;

  std::unique_ptr<fieldreaders::ovf::Siblings> Siblings;
#endif
  int LengthUnit = AUTOMATIC;
  int ValuesAt = AT_CELLS;
  bool HideEmptyCells = true;
  int IrregularAs = POINTS;
  bool WholeRun = false;
  /// The names of the derived arrays on offer.
  std::vector<std::string> Derived;
};

#endif
