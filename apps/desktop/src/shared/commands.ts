/** The menus, which the page and the Electron shell both build from. A key is pressed with Ctrl, or ⌘ on a Mac. */

export type CommandId =
  | 'open'
  | 'save'
  | 'saveAs'
  | 'export'
  | 'copyCommand'
  | 'undo'
  | 'redo'
  | 'gallery'
  | 'editSystem'
  | 'transformPage'
  | 'patternPage'
  | 'studiesPage'
  | 'theme'
  | 'help'
  | ExampleId;

export const exampleNames = {
  carpetExample: 'A carpet’s diffraction',
  snowflakeExample: 'The Koch snowflake',
  arrayExample: 'A steered array',
  denoisingExample: 'Denoising on the Gosper island',
  seriesExample: 'A mock Fourier series',
  chordExample: 'A chord in hertz',
  uncertaintyExample: 'The uncertainty exponent',
} as const;

export type ExampleId = keyof typeof exampleNames;

/** In the order of their buttons. */
export const pages = [
  { id: 'transformPage', label: 'Transform' },
  { id: 'patternPage', label: 'Pattern' },
  { id: 'studiesPage', label: 'Operator' },
] as const satisfies readonly Command[];

export type PageId = (typeof pages)[number]['id'];

export interface Command {
  readonly id: CommandId;
  readonly label: string;
  readonly key?: string;
  readonly shift?: boolean;
}

export const menus: readonly { readonly label: string; readonly commands: readonly Command[] }[] = [
  {
    label: 'File',
    commands: [
      { id: 'open', label: 'Open data or project…', key: 'o' },
      { id: 'save', label: 'Save project', key: 's' },
      { id: 'saveAs', label: 'Save project as…', key: 's', shift: true },
      { id: 'export', label: 'Export data…', key: 'e' },
      { id: 'copyCommand', label: 'Copy ffft command', key: 'k' },
    ],
  },
  {
    label: 'Edit',
    commands: [
      { id: 'undo', label: 'Undo', key: 'z' },
      { id: 'redo', label: 'Redo', key: 'z', shift: true },
      { id: 'gallery', label: 'Choose a system…', key: 'g' },
      { id: 'editSystem', label: 'Edit the system…', key: 'g', shift: true },
    ],
  },
  {
    label: 'View',
    commands: [
      ...pages.map(({ id, label }) => ({ id, label: `${label} page` })),
      { id: 'theme', label: 'Switch light and dark', key: 'l', shift: true },
      { id: 'help', label: 'Mouse and keys', key: '/' },
    ],
  },
  { label: 'Examples', commands: Object.entries(exampleNames).map(([id, label]) => ({ id: id as ExampleId, label })) },
];

export function commandForKey(event: {
  key: string;
  ctrlKey: boolean;
  metaKey: boolean;
  shiftKey: boolean;
  altKey: boolean;
}): CommandId | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const key = event.key.toLowerCase();
  if (key === 'y') return 'redo';
  return menus
    .flatMap(({ commands }) => commands)
    .find((command) => command.key === key && (command.shift ?? false) === event.shiftKey)?.id;
}
