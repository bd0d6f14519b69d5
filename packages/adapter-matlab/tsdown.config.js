import { fileURLToPath } from 'node:url';
import { licenceNotices } from '../../tooling/licence-notices.js';
import { library } from '../../tooling/tsdown.js';

// h5wasm exports only one shared instance of the HDF5 library, which a damaged file could spoil for every later one.
// So the function that makes instances is bundled from beside it.
const factory = fileURLToPath(new URL('node_modules/h5wasm/dist/esm/hdf5_util.js', import.meta.url));

export default {
  ...library(),
  alias: { 'h5wasm/factory': factory },
  deps: { onlyBundle: ['h5wasm'] },
  plugins: [licenceNotices('licences.txt')],
};
