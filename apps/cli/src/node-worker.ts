// The threaded engine looks for its worker beside itself, so the bundle needs an entry of this name.
import '@fractal-fft/adapter-threads/node-worker';
