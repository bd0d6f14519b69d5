/**
 * Memory that is touched while the worker is idle. At a million points, first touches are a third of a change's time on a
 * virtual machine, and they cannot be shared among threads.
 */

/** In numbers. Three pieces hold the spectrum, the reconstruction and two axes of frequencies of 2²⁰ points: 48 MiB. */
const PIECE = { length: 2 ** 21, count: 3 };
/** A shorter array is quick to touch, and would hold a whole piece for as long as it lives. */
const SHORTEST = PIECE.length / 4;
const [PAGE, STEP] = [512, 2 ** 17];
const IDLE_MS = 400;

/** What is left of each piece that is ready. */
let ready: Float64Array[] = [];
let next: { readonly piece: Float64Array; touched: number } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Touches a little at a time, so that no message waits long. */
function refill(): void {
  ready = ready.filter(({ length }) => length === PIECE.length);
  if (ready.length >= PIECE.count) return;
  next ??= { piece: new Float64Array(PIECE.length), touched: 0 };
  for (const end = next.touched + STEP; next.touched < end; next.touched += PAGE) next.piece[next.touched] = 0;
  if (next.touched === PIECE.length) [ready, next] = [[...ready, next.piece], undefined];
  timer = setTimeout(refill);
}

/** A zeroed array, from the reserve if that has room. It may share its buffer, so it must not be transferred. */
export function reservedArray(length: number): Float64Array {
  clearTimeout(timer);
  timer = setTimeout(refill, IDLE_MS);
  const place = length < SHORTEST ? -1 : ready.findIndex((rest) => rest.length >= length);
  if (place < 0) return new Float64Array(length);
  const rest = ready[place];
  ready[place] = rest.subarray(length);
  return rest.subarray(0, length);
}
