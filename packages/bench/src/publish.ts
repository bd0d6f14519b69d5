/** Writes the figures that a user needs into the manual. Targets and folded tables stay in the report. */
import { readFileSync, writeFileSync } from 'node:fs';
import { figureSvg } from '@fractal-fft/plot';
import { formatSection } from './report.ts';
import type { Section } from './section.ts';

const PAGE = 'docs/performance.md';
const GENERATED = /(<!-- pnpm bench --publish writes from here -->\n)[^]*(<!-- to here -->)/;
const PUBLISHED = ['peers', 'native', 'alternatives', 'patterns', 'accuracy', 'memory', 'command'];

/** Gives what stands in the way, and then writes nothing. */
export function publish(heading: string, sections: ReadonlyMap<string, Section>): string[] {
  const obstacles = PUBLISHED.flatMap((id) => {
    const reason = sections.has(id) ? sections.get(id)?.unfitToPublish : 'it has no saved result from this machine';
    return reason ? [`Run pnpm bench ${id}: ${reason}.`] : [];
  });
  if (obstacles.length > 0) return obstacles;
  const bodies = [...sections]
    .filter(([id]) => PUBLISHED.includes(id))
    .map(([id, section]) => {
      const image = `images/bench-${id}.svg`;
      if (section.panels) writeFileSync(`docs/${image}`, figureSvg(section.panels));
      return formatSection({ ...section, tables: section.tables.filter(({ folded }) => !folded) }, image);
    });
  const figures = [heading, ...bodies].join('\n\n');
  writeFileSync(
    PAGE,
    readFileSync(PAGE, 'utf8').replace(GENERATED, (_, start: string, end: string) => `${start}\n${figures}\n\n${end}`),
  );
  return [];
}
