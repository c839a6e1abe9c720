// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_VTK_Upstream_h
#define FieldReaders_VTK_Upstream_h

#include "Model/Operand.h"

class vtkAlgorithm;
class vtkAlgorithmOutput;

// What the pipeline above a connection knows about the data that comes through it.
namespace fieldreaders
{
/// At least one. Where a filter has dropped the field data of its source, they get it back.
std::vector<DataSet> BlocksAt(vtkAlgorithmOutput* connection);

/// Those at the top of the chain of first inputs.
std::vector<double> TimesOfSource(vtkAlgorithmOutput* connection);

/// Keeps the field data of the algorithm's sources from its output, whose axes are no lengths.
void MarkAsSource(vtkAlgorithm* algorithm);

/// If the data comes unchanged from one of our readers, has the other frames read straight from
/// its files, which threads can share.
void BypassPipeline(vtkAlgorithmOutput* connection, const Job& job, Operand& operand);

/// Fills in what only writers get: the files and the filters that the data comes from.
void AddHistory(vtkAlgorithmOutput* connection, Operand& operand);
}

#endif
