/** Writes the figures that a user needs into the manual. Targets and folded tables stay in the report. */
import { readFileSync, writeFileSync } from 'node:fs';
import { figureSvg } from '@fractal-fft/plot';
import { formatSection } from './report.ts';
import type { Section } from './section.ts';

const PAGE = 'docs/performance.md';

/** Rewrites each of these sections that the page has a place for. Gives what stood in the way of any. */
export function publish(machine: string, sections: ReadonlyMap<string, Section>): string[] {
  let page = readFileSync(PAGE, 'utf8');
  const obstacles: string[] = [];
  for (const [id, section] of sections) {
    const place = new RegExp(`(<!-- pnpm bench ${id} -->\\n)[^]*?(?=<!-- )`);
    if (!place.test(page)) continue;
    if (section.unfitToPublish) {
      obstacles.push(`${id} was not published, because ${section.unfitToPublish}.`);
      continue;
    }
    const image = `images/bench-${id}.svg`;
    if (section.panels) writeFileSync(`docs/${image}`, figureSvg(section.panels));
    const body = formatSection({ ...section, tables: section.tables.filter(({ folded }) => !folded) }, image);
    page = page.replace(place, (_, mark: string) => `${mark}\n${body}\n\n_\`pnpm bench ${id}\`, on ${machine}._\n\n`);
  }
  writeFileSync(PAGE, page);
  return obstacles;
}
