import { library } from '../../tooling/tsdown.js';

// With a file for each module, an app's bundler can leave the patterns out of its start-up.
export default { ...library(), unbundle: true };
