/** Spreads steps over threads. It is the same for every recipe, so it is compiled once. */
import { EXPORT_MACRO } from './prelude.ts';
import { c } from './text.ts';

export const MOST_THREADS = 64;

export const SHARE_PROTOTYPE =
  'void share(void *run, void *input, void *output, void *tables, void *work, void *slot, int first, int end, ' +
  'int grain, int threads, int64_t workStride, int64_t slotStride)';

/**
 * Each thread claims `grain` steps at a time. One that cannot be started leaves its share to the others. On Windows
 * they are the system's own threads, since Clang for MSVC has no pthreads.
 */
export const SHARE_SOURCE = c`${EXPORT_MACRO}
#ifdef _WIN32
#include <windows.h>
#define THREAD HANDLE
#define THREAD_RESULT DWORD WINAPI
#define START(handle, function, given) ((handle = CreateThread(0, 0, function, given, 0, 0)) != 0)
#define JOIN(handle) (WaitForSingleObject(handle, INFINITE), CloseHandle(handle))
#else
#include <pthread.h>
#define THREAD pthread_t
#define THREAD_RESULT void *
#define START(handle, function, given) (pthread_create(&handle, 0, function, given) == 0)
#define JOIN(handle) pthread_join(handle, 0)
#endif
typedef void (*runner)(char *, char *, char *, char *, char *, int, int);
typedef struct { runner run; char *input, *output, *tables, *work, *slot; long long *next; int end, grain; } part;

static THREAD_RESULT help(void *given) {
  part *my = given;
  for (long long step; (step = __atomic_fetch_add(my->next, my->grain, __ATOMIC_RELAXED)) < my->end;) {
    my->run(my->input, my->output, my->tables, my->work, my->slot, step, step + my->grain < my->end ? step + my->grain : my->end);
  }
  return 0;
}

EXPORT void share(runner run, char *input, char *output, char *tables, char *work, char *slot, int first, int end,
                  int grain, int threads, long long workStride, long long slotStride) {
  long long next = first;
  part parts[${MOST_THREADS}];
  THREAD helpers[${MOST_THREADS}];
  int started = 0;
  for (int thread = threads - 1; thread >= 0; thread--) {
    parts[thread] = (part){run, input, output, tables, work + thread * workStride, slot + thread * slotStride, &next, end, grain};
    if (thread > 0 && START(helpers[started], help, &parts[thread])) started++;
  }
  help(parts);
  while (started-- > 0) JOIN(helpers[started]);
}
`.text;
