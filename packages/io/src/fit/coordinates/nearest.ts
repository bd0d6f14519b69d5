/** A k-d tree. The usual libraries stop at two dimensions or keep an object for each point. */

const LEAF_SIZE = 8;

/** Returns a function that gives the index of the point nearest to a query, by the largest difference along an axis. */
export function nearestFinder(coordinates: Float64Array, dimension: number): (query: Float64Array) => number {
  const order = new Uint32Array(coordinates.length / dimension).map((_, index) => index);
  const splitAxes = new Uint8Array(order.length);
  const along = (place: number, axis: number): number => coordinates[order[place] * dimension + axis];

  function widestAxis(start: number, end: number): number {
    let [best, bestSpread] = [0, -1];
    for (let axis = 0; axis < dimension && dimension > 1; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let place = start; place < end; place++) {
        low = Math.min(low, along(place, axis));
        high = Math.max(high, along(place, axis));
      }
      if (high - low > bestSpread) [best, bestSpread] = [axis, high - low];
    }
    return best;
  }

  /** Quickselect: puts the median at `middle`, with nothing larger before it and nothing smaller after. */
  function partition(low: number, high: number, middle: number, axis: number): void {
    while (low < high) {
      const pivot = along(middle, axis);
      let [left, right] = [low, high];
      while (left <= right) {
        while (along(left, axis) < pivot) left++;
        while (along(right, axis) > pivot) right--;
        if (left > right) break;
        const moved = order[left];
        order[left++] = order[right];
        order[right--] = moved;
      }
      if (right < middle) low = left;
      if (middle < left) high = right;
    }
  }

  function build(start: number, end: number): void {
    if (end - start <= LEAF_SIZE) return;
    const middle = (start + end) >> 1;
    splitAxes[middle] = widestAxis(start, end);
    partition(start, end - 1, middle, splitAxes[middle]);
    build(start, middle);
    build(middle + 1, end);
  }
  build(0, order.length);

  let [nearest, nearestDistance] = [0, Infinity];
  function consider(query: Float64Array, place: number): void {
    let distance = 0;
    for (let axis = 0; axis < dimension; axis++)
      distance = Math.max(distance, Math.abs(along(place, axis) - query[axis]));
    if (distance >= nearestDistance) return;
    nearest = order[place];
    nearestDistance = distance;
  }
  function search(query: Float64Array, start: number, end: number): void {
    if (end - start <= LEAF_SIZE) {
      for (let place = start; place < end; place++) consider(query, place);
      return;
    }
    const middle = (start + end) >> 1;
    const offset = query[splitAxes[middle]] - along(middle, splitAxes[middle]);
    consider(query, middle);
    search(query, offset < 0 ? start : middle + 1, offset < 0 ? middle : end);
    if (Math.abs(offset) < nearestDistance) search(query, offset < 0 ? middle + 1 : start, offset < 0 ? end : middle);
  }
  return (query) => {
    nearestDistance = Infinity;
    search(query, 0, order.length);
    return nearest;
  };
}
