const ADVICE: Record<string, string | undefined> = {
  ENOENT: 'its folder does not exist. Create the folder first',
  EISDIR: 'it is a folder. Give a file name',
  EACCES: 'permission is denied. Choose another place',
  EPERM: 'it is protected, or open in another program. Close it, or choose another name',
  EBUSY: 'it is open in another program. Close it, or choose another name',
  ELOOP: 'its links go round in a circle. Mend the link, or choose another name',
  ENOSPC: 'the disk is full. Free some space',
};

/** The system refused a write. The message is the cause and the remedy, for each app to put after the file's name. */
export class WriteFailure extends Error {
  readonly path: string;
  readonly code: string;

  constructor(path: string, code: string) {
    super(ADVICE[code] ?? `the system reports ${code}. Choose another place`);
    this.path = path;
    this.code = code;
  }
}

/** An error that did not come from the system, such as one in making the contents, stays as it is. */
export function failureAt(path: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return code && syscall ? new WriteFailure(path, code) : error;
}
