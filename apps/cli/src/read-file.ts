import { readFileSync, statSync } from 'node:fs';
import { FractalFftError } from '@fractal-fft/core';
import { fileLimits } from '@fractal-fft/io';
import { usageError } from '@fractal-fft/job';

const READ_PROBLEMS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Give a file',
  EACCES: 'permission is denied. Change its permissions, or copy it',
};

function requireSize(name: string, bytes: number, limit: number): void {
  if (bytes > limit)
    throw new FractalFftError(
      'SIZE_LIMIT',
      `${name} has more than ${limit} bytes, which is the limit. Split it, or check the path.`,
    );
}

export function readFile(path: string, limit: number = fileLimits.fileBytes): Uint8Array {
  try {
    requireSize(path, statSync(path).size, limit);
    return readFileSync(path);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!code.startsWith('E')) throw error;
    throw new FractalFftError(
      'READ_FAILED',
      `${path} cannot be read: ${READ_PROBLEMS[code] ?? `the system reports ${code}. Check the path`}.`,
    );
  }
}

export async function readStandardInput(): Promise<Uint8Array> {
  if (process.stdin.isTTY) throw usageError('INPUT is -, but nothing is piped in. Pipe a file in, or give its name.');
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    requireSize('Standard input', (length += chunk.length), fileLimits.fileBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
