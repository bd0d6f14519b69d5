import { library } from '../../tooling/tsdown.js';

export default library({
  main: 'src/main.ts',
  reference: 'src/reference.ts',
  probe: 'src/probe.ts',
  'race-builds': 'src/race-builds.ts',
});
