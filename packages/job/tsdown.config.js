import { library } from '../../tooling/tsdown.js';

export default library({ index: 'src/index.ts', command: 'src/command.ts' });
