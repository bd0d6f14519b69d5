import { closeSync, openSync, readSync } from 'node:fs';
import { cpus } from 'node:os';

const LASTING_FIELDS = /^(vendor_id|cpu family|model|model name|flags|Features|CPU (implementer|part)|isa|cpu)\s*:.*/gm;
const FIRST_CORE_BYTES = 8192;

/** Linux lists the instruction sets too, which a virtual machine may hide under an unchanged name. */
function describeFirstCore(): string | undefined {
  try {
    const [file, bytes] = [openSync('/proc/cpuinfo', 'r'), Buffer.alloc(FIRST_CORE_BYTES)];
    const length = readSync(file, bytes);
    closeSync(file);
    return bytes.toString('latin1', 0, length).split('\n\n')[0].match(LASTING_FIELDS)?.join('\n');
  } catch {
    return undefined;
  }
}

/** Tells apart the machines that share a home folder. */
export function describeProcessor(): string {
  return `${process.platform} ${process.arch} ${describeFirstCore() ?? cpus()[0]?.model}`;
}
