import { library } from '../../tooling/tsdown.js';

export default library({ index: 'src/index.ts', internal: 'src/internal.ts' });
