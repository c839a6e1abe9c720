// SPDX-License-Identifier: BSD-3-Clause
#ifndef FieldReaders_C_Host_h
#define FieldReaders_C_Host_h

#include "C/fieldreaders.h"
#include "Model/Job.h"

namespace fieldreaders::cinterface
{
/// The host of one call, as the engine wants it.
class Host
{
public:
  Host(fr_host callback, void* context);
  ~Host();
  Host(const Host&) = delete;
  Host& operator=(const Host&) = delete;

  /// The host hears of progress at most once in `progressInterval` seconds.
  Job MakeJob(int rank, int ranks, double progressInterval) const;

  /// The address of the array's values in memory that the host allocated for it alone.
  void* HandOver(const DataArray& array) const;
  /// The reply is complete, so the host keeps what was handed over. Otherwise that is released.
  void KeepHandedOver();

  /// The text of a frame. The host keeps that and its arrays as long as the result lives.
  std::shared_ptr<const char> AskForFrame(std::size_t step) const;

private:
  struct Connection
  {
    /// Whether the host has done it.
    bool Send(fr_event& event) const;
    void Release(void* data) const;

    fr_host callback;
    void* context;
  };
  struct HostBuffer;

  std::shared_ptr<HostBuffer> Allocate(ScalarType type, int width, std::int64_t count) const;

  std::shared_ptr<Connection> Line;
  mutable std::vector<std::shared_ptr<HostBuffer>> HandedOver;
};
}

#endif
