import type { Plan } from '@fractal-fft/core';

/** Its phases are formed in floating point, as people do, so it agrees to fewer digits. */
export function directSum(
  plan: Plan,
  input: Float64Array,
  frequencies: Float64Array = plan.frequencies(),
): () => Float64Array {
  const [points, dimension] = [plan.points(), plan.system.ambientDimension];
  const count = frequencies.length / dimension;
  return () => {
    const output = new Float64Array(2 * count);
    for (let row = 0; row < count; row++) {
      for (let column = 0; column < plan.size; column++) {
        let turns = 0;
        for (let axis = 0; axis < dimension; axis++)
          turns += frequencies[row * dimension + axis] * points[column * dimension + axis];
        const [cosine, sine] = [Math.cos(2 * Math.PI * (turns % 1)), Math.sin(2 * Math.PI * (turns % 1))];
        output[2 * row] += cosine * input[2 * column] + sine * input[2 * column + 1];
        output[2 * row + 1] += cosine * input[2 * column + 1] - sine * input[2 * column];
      }
    }
    return output;
  };
}
