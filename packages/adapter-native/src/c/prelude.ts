/**
 * Complex arithmetic on vectors, in the extensions that GCC and Clang share. It includes no header, which keeps compiling
 * quick. No function takes a vector by value: GCC prints a note about that, which no pragma can silence.
 */
import { range } from '@fractal-fft/core/internal/planner';
import { c, commas, type Code } from './text.ts';

/** Swaps blocks of `span` lanes between two vectors. With a span of 1, it unpacks (re, im) pairs or packs them. */
function swap(lanes: number, span: number): Code {
  const low = range(0, lanes).map((lane) => (lane & span ? lanes + lane - span : lane));
  const high = low.map((index) => index + span);
  return c`#define swap${span}(a, b) ((value){PICK(a, b, ${commas(low)}), PICK(a, b, ${commas(high)})})`;
}

/** Half of a vector's columns, as (re, im) pairs that lie `step` bytes apart. */
function pairs(lanes: number): Code {
  const columns = range(0, lanes / 2);
  const parts = columns.flatMap((column) => [0, 1].map((part) => c`(*(const pair *)(at + ${column} * step))[${part}]`));
  return c`
typedef double pair __attribute__((vector_size(16), aligned(8), may_alias));
INLINE vector loadPairs(const char *at, offset step) {
  if (step == 16) return *(const unaligned *)at;
  return (vector){${commas(parts)}};
}
INLINE void storePairs(char *at, offset step, const vector *from) {
  vector v = *from;
  if (step == 16) { *(unaligned *)at = v; return; }
  ${columns.map((column) => c`*(pair *)(at + ${column} * step) = (pair){v[${2 * column}], v[${2 * column + 1}]};`)}
}
INLINE value loadColumns(const char *at, offset step) {
  vector low = loadPairs(at, step), high = loadPairs(at + ${lanes / 2} * step, step);
  return swap1(low, high);
}
INLINE void storeColumns(char *at, offset step, const value *x) {
  value packed = swap1(x->re, x->im);
  storePairs(at, step, &packed.re);
  storePairs(at + ${lanes / 2} * step, step, &packed.im);
}`;
}

const SINGLE_COLUMN = c`
INLINE value loadColumns(const char *at, offset step) { return (value){*(const unaligned *)at, *(const unaligned *)(at + 8)}; }
INLINE void storeColumns(char *at, offset step, const value *x) { *(unaligned *)at = x->re; *(unaligned *)(at + 8) = x->im; }`;

export const spansOf = (lanes: number): number[] => [1, 2, 4].filter((span) => span < lanes);

/** Asks for the cache lines of one vector of values. A prefetch never faults, wherever it points. */
export function prefetch(at: Code, lanes: number): Code {
  return c`${range(0, Math.ceil(lanes / 4)).map((line) => c`__builtin_prefetch(${at} + ${64 * line});`)}`;
}

/** `EXPORT` goes before each function that JavaScript binds. Some compilers hide every function that is not marked. */
export const EXPORT_MACRO = c`
#if defined _WIN32 || defined __CYGWIN__
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif`;

export function prelude(lanes: number): Code {
  return c`${EXPORT_MACRO}
#define INLINE static inline __attribute__((always_inline))
#define SWEEP static __attribute__((noinline))
typedef long long offset;
typedef double vector __attribute__((vector_size(${8 * lanes}), may_alias));
typedef double unaligned __attribute__((vector_size(${8 * lanes}), aligned(8), may_alias));
typedef struct { vector re, im; } value;
#ifdef __clang__
#define PICK __builtin_shufflevector
#else
typedef long long picks __attribute__((vector_size(${8 * lanes})));
#define PICK(a, b, ...) __builtin_shuffle(a, b, (picks){__VA_ARGS__})
#endif
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define VECTOR(at) (*(vector *)(at))
#define SCALAR(at) (*(const double *)(at))
${spansOf(lanes).map((span) => swap(lanes, span))}
${lanes === 1 ? SINGLE_COLUMN : pairs(lanes)}`;
}
