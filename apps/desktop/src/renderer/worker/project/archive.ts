/**
 * A project file is a zip archive. `project.json` holds the format's version and every setting, `data` the imported
 * file byte for byte, and `selection` the bits of a drawn filter.
 */
import { createSystem, FractalFftError } from '@fractal-fft/core';
import type { Dataset } from '@fractal-fft/io';
import { readZip, requireWithin } from '@fractal-fft/io/internal';
import { strFromU8, strToU8, zipSync } from 'fflate';
import * as v from 'valibot';
import { requireOpenable } from '../../../shared/host.ts';
import type { Document } from '../../model/document.ts';
import { basisOf, definitionOf, systemOf } from '../../model/system/choice.ts';
import { allAttractors, POINT_LIST } from '../../model/system/fractal.ts';
import type { ViewSettings } from '../../model/view/settings.ts';
import { readDataset } from '../data/source.ts';
import { count } from './parts.ts';
import { upgradedView, viewOne, viewTwo } from './stored-view.ts';

export interface Project {
  readonly document: Document;
  readonly view: ViewSettings;
}

const FORMAT = 'fractal-fft-workbench';
/**
 * Raise this for any change of meaning, and keep reading every earlier version. An optional section beside `document`
 * and `view` needs no new version, since a reader passes over those that it does not know.
 */
const VERSION = 3;

const rows = v.array(v.array(v.number()));

const envelope = v.object({ format: v.literal(FORMAT), version: v.pipe(count, v.minValue(1)) });
const countingBlankColumns = v.union([
  v.object({ version: v.pipe(count, v.minValue(2)) }),
  v.object({ countsBlankColumns: v.literal(true) }),
]);
const readingFileSpacing = v.object({ readsFileSpacing: v.literal(true) });
const level = v.object({ matrix: rows, digits: rows, frequencyDigits: rows });
const importSettings = v.object({
  columns: v.optional(v.array(v.string())),
  fit: v.optional(v.picklist(['pad', 'crop', 'sample'])),
  ignoreCoordinates: v.optional(v.boolean()),
  keepAspect: v.optional(v.boolean()),
  batchIndex: v.optional(count),
  member: v.optional(v.string()),
  separator: v.optional(v.string()),
  decimal: v.optional(v.picklist(['point', 'comma'])),
  header: v.optional(v.picklist(['yes', 'no'])),
});
const versionOne = v.object({
  document: v.object({
    system: level,
    depth: v.nullable(count),
    order: v.picklist(['natural', 'obverse', 'reverse']),
    norm: v.picklist(['backward', 'ortho', 'forward']),
    direction: v.picklist(['forward', 'inverse', 'adjoint']),
    source: v.variant('kind', [
      v.object({ kind: v.picklist(['formula', 'tone']), text: v.string() }),
      v.object({ kind: v.picklist(['impulse', 'noise']), number: count }),
      v.object({
        kind: v.literal('file'),
        name: v.string(),
        settings: importSettings,
      }),
    ]),
    filter: v.variant('kind', [
      v.object({ kind: v.literal('none') }),
      v.object({ kind: v.literal('selection') }),
      v.object({ kind: v.picklist(['largest', 'levels', 'radius']), amount: v.pipe(v.number(), v.minValue(0)) }),
    ]),
  }),
  view: viewOne,
});

const basis = v.optional(rows);
const versionTwo = v.object({
  document: v.object({
    ...versionOne.entries.document.entries,
    system: v.union([v.object({ levels: v.array(level), basis }), v.object({ ...level.entries, basis })]),
    ownGrid: v.boolean(),
    centre: v.boolean(),
    physical: v.boolean(),
    spacing: v.optional(v.array(v.pipe(v.number(), v.gtValue(0)))),
    unit: v.optional(v.string()),
    project: v.boolean(),
    removeMean: v.optional(v.boolean()),
    wholePairs: v.optional(v.boolean()),
  }),
  view: viewTwo,
});

const entry = v.union([v.number(), v.string()]);
const map = v.object({
  scale: v.optional(v.union([entry, v.array(entry)])),
  linear: v.optional(v.array(v.array(entry))),
  angle: v.optional(entry),
  shift: v.array(entry),
  weight: v.optional(entry),
});
/** Format 3 adds a fractal and a far field, which change what the other settings mean. A format 2 file has neither. */
const versionThree = v.object({
  ...versionTwo.entries,
  document: v.object({
    ...versionTwo.entries.document.entries,
    fractal: v.optional(
      v.union([
        v.picklist([POINT_LIST, ...allAttractors].map(({ name }) => name)),
        v.object({
          maps: v.pipe(v.array(map), v.minLength(1)),
          start: v.optional(v.array(entry)),
          basis: v.optional(v.array(v.array(entry))),
        }),
        v.object({ mask: v.pipe(v.array(v.pipe(v.string(), v.regex(/^[#.]+$/))), v.minLength(1)) }),
      ]),
    ),
  }),
});

/** Format 1 had lattice coordinates, uncentred frequencies and a filter that zeroes. */
function upgraded({ document, view }: v.InferOutput<typeof versionOne>): v.InferOutput<typeof versionThree> {
  return {
    document: { ...document, ownGrid: false, centre: false, physical: false, project: false },
    view: upgradedView(view),
  };
}

export async function writeProject({ document, view }: Project): Promise<Uint8Array> {
  const { source, filter } = document;
  const settings = {
    document: {
      ...document,
      system: definitionOf({ ...document.system, basis: basisOf(document.system) }),
      source: source.kind === 'file' ? { kind: 'file', name: source.file.name, settings: source.settings } : source,
      filter: filter.kind === 'selection' ? { kind: 'selection' } : filter,
    },
    view,
  };
  const text = JSON.stringify(
    { format: FORMAT, version: VERSION, readsFileSpacing: true, ...v.parse(versionThree, settings) },
    null,
    2,
  );
  // Checked again as it will be read, since JSON turns Infinity into null. Nothing is saved that would not open.
  v.parse(versionThree, JSON.parse(text));
  const members = {
    'project.json': strToU8(text),
    ...(source.kind === 'file' && { data: new Uint8Array(await source.file.contents.arrayBuffer()) }),
    ...(filter.kind === 'selection' && { selection: filter.bits }),
  };
  const bytes = zipSync(members, { level: 1 });
  requireOpenable('The project', bytes.length);
  return bytes;
}

class NewerProject extends Error {}

function parseProject(bytes: Uint8Array): Project {
  const members = readZip(bytes);
  const unpack = (name: string): Uint8Array => {
    const member = members.find((entry) => entry.name === name);
    if (!member) throw new Error(`its part “${name}” is missing`);
    requireWithin(name === 'data' ? 'unpackedBytes' : 'textBytes', member.size, 'bytes when unpacked');
    return member.unpack();
  };
  const stored: unknown = JSON.parse(strFromU8(unpack('project.json')));
  const { version } = v.parse(envelope, stored);
  if (version > VERSION)
    throw new NewerProject(
      `was saved by a newer workbench: it has format ${version}, and this one reads up to ${VERSION}. Update fractal-fft to open it.`,
    );

  const { document, view } = version === 1 ? upgraded(v.parse(versionOne, stored)) : v.parse(versionThree, stored);
  const { source, filter } = document;
  const system = systemOf(document.system);
  createSystem(definitionOf(system));
  const contents = (): Blob => new Blob([unpack('data') as Uint8Array<ArrayBuffer>]);
  return {
    document: {
      ...document,
      system,
      source:
        source.kind === 'file'
          ? {
              kind: 'file',
              settings: source.settings,
              file: { id: crypto.randomUUID(), name: source.name, contents: contents() },
            }
          : source,
      filter: filter.kind === 'selection' ? { kind: 'selection', bits: unpack('selection').slice() } : filter,
    },
    view,
  };
}

export function readProject(bytes: Uint8Array, name: string): Project {
  try {
    return parseProject(bytes);
  } catch (cause) {
    if (cause instanceof NewerProject)
      throw new Error(`${name} ${cause.message} Your open work is unchanged.`, { cause });
    const damaged = `${name} is damaged or is not a workbench project`;
    if (cause instanceof FractalFftError)
      throw new Error(`${damaged}. ${cause.message} Your open work is unchanged.`, { cause });
    const reason = v.isValiError(cause)
      ? `its setting ${v.getDotPath(cause.issues[0]) ?? 'file'} is not valid`
      : (cause as Error).message;
    throw new Error(`${damaged} (${reason}). Try another copy. Your open work is unchanged.`, { cause });
  }
}

/** In format 1 without `countsBlankColumns`, positions skip a table's blank columns, so they are counted anew. */
function withBlankColumns(document: Document, dataset: Dataset): Document {
  const { source } = document;
  if (source.kind !== 'file' || !source.settings.columns || dataset.kind !== 'table') return document;
  const positions = dataset.columns.flatMap(({ blank }, position) => (blank ? [] : [position]));
  const isPosition = (wanted: string): boolean =>
    /^\d+$/.test(wanted) && !dataset.columns.some((column) => column.name === wanted);
  const columns = source.settings.columns.map((wanted) =>
    isPosition(wanted) ? String(positions[Number(wanted)] ?? wanted) : wanted,
  );
  return { ...document, source: { ...source, settings: { ...source.settings, columns } } };
}

/** A project without `readsFileSpacing` never saw the spacing of a picture or an array. Its radius and its axes keep their terms. */
function withoutFileSpacing(document: Document, dataset: Dataset): Document {
  if (dataset.kind !== 'array' || !document.physical || document.spacing) return document;
  if (dataset.medium === 'image' && (dataset.spacing ?? dataset.axes)) return { ...document, spacing: [1], unit: 'px' };
  const hasBasis = !document.ownGrid && basisOf(document.system) !== undefined;
  return dataset.axes && !hasBasis ? { ...document, physical: false, centre: true } : document;
}

/** As `readProject`, with the migrations that depend on what the imported file holds. */
export async function openProject(bytes: Uint8Array, name: string): Promise<Project> {
  const project = readProject(bytes, name);
  const { source } = project.document;
  const member = readZip(bytes).find((entry) => entry.name === 'project.json');
  if (source.kind !== 'file' || !member) return project;
  const stored: unknown = JSON.parse(strFromU8(member.unpack()));
  const migrations = [
    ...(v.is(countingBlankColumns, stored) ? [] : [withBlankColumns]),
    ...(v.is(readingFileSpacing, stored) ? [] : [withoutFileSpacing]),
  ];
  if (migrations.length === 0) return project;
  // A file that cannot be read is reported when it is transformed.
  const dataset = await readDataset(source.file, source.settings).catch(() => undefined);
  if (!dataset) return project;
  return {
    ...project,
    document: migrations.reduce((document, migrate) => migrate(document, dataset), project.document),
  };
}
