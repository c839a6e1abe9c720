/* SPDX-License-Identifier: BSD-3-Clause */
#ifndef FIELDREADERS_H
#define FIELDREADERS_H

/* The C interface of FieldReaders. docs/c-interface.md lists the requests and their replies.
 *
 * Requests and replies are JSON, so that a new format, option or analysis needs no new function.
 * The values of arrays are never in that text: it has their addresses, in memory of the host's. */

/* NOLINTBEGIN(modernize-*): this is C. */
#include <stdint.h>

#if defined(_WIN32) && defined(FIELDREADERS_EXPORTS)
#define FR_API __declspec(dllexport)
#elif defined(FIELDREADERS_EXPORTS)
#define FR_API __attribute__((visibility("default")))
#else
#define FR_API
#endif

#ifdef __cplusplus
extern "C"
{
#endif

/* It rises whenever something is added. Nothing is ever taken away. */
#define FR_VERSION 2

  /* What a call needs of its host. */
  enum fr_need
  {
    /* Set `data` to room for `count` samples of `width` values of `type`, such as "float32". */
    FR_ALLOCATE = 1,
    /* The call is done with `data`, which the host gave. It never releases what its reply
     * refers to: that is the host's to keep. */
    FR_RELEASE = 2,
    /* The call has done `fraction` of its work. Leave `done` at 0 to cancel it. */
    FR_PROGRESS = 3,
    /* Replace each of the `count` doubles at `data` by its sum over all processes. */
    FR_SUM = 4,
    /* Set `data` to the JSON text of frame number `count` of the first input. The text and its
     * arrays must last until they are released. */
    FR_FRAME = 5,
    /* Send the `count` bytes at `data` to the process `width`, or to all if that is -1. On a
     * receiver, set `data` and `count` to the bytes of all processes in their order, which must
     * last until they are released. Elsewhere set `count` to 0. */
    FR_GATHER = 6
  };

  typedef struct fr_event
  {
    /* As given to fr_call. */
    void* context;
    int32_t need;
    /* The host sets it to 1 once it has done what is needed. Otherwise the call fails. */
    int32_t done;
    const char* type;
    int64_t width;
    int64_t count;
    double fraction;
    void* data;
  } fr_event;

  /* It is called only during fr_call, and only on that thread. */
  typedef void (*fr_host)(fr_event* event);

  /* Holds what is known of some files between calls. It takes one call at a time. */
  typedef struct fr_reader fr_reader;

  /* The FR_VERSION of the library. */
  FR_API int32_t fr_version(void);

  /* Null if memory is short. */
  FR_API fr_reader* fr_reader_new(void);
  FR_API void fr_reader_free(fr_reader* reader);

  /* Answers a request. `reader` and `host` may be null if it needs none. A failure is a reply with
   * the member "error"; the result is null only if there is no memory even for that. */
  FR_API char* fr_call(fr_reader* reader, const char* request, fr_host host, void* context);
  FR_API void fr_reply_free(char* reply);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
