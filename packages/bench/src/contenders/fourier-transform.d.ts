declare module 'fourier-transform' {
  export function cfft(re: Float64Array, im: Float64Array): void;
}
