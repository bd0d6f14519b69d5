/** Finished projects to learn from. Each is made from a formula, so its copied command needs no file. */
import { presets, type Preset } from '@fractal-fft/ifs-catalog';
import type { ExampleId, PageId } from '../../shared/commands.ts';
import { example as start, exampleFilter, NO_FILTER, type Document } from './document.ts';
import { systemOf } from './system/choice.ts';
import { defaultView, type ViewSettings } from './view/settings.ts';

export interface Example {
  readonly document: Document;
  readonly view: ViewSettings;
  readonly page: PageId;
  /** One sentence on what to look at. */
  readonly hint: string;
}

/** A hint speaks of one signal, which another system, source or spacing would change. */
export const isStill = ({ document: first }: Example, { system, fractal, source, spacing }: Document): boolean =>
  system === first.system && fractal === first.fractal && source === first.source && spacing === first.spacing;

function formulaOn(preset: Preset, depth: number, text: string, more: Partial<Document> = {}): Document {
  return { ...start, system: systemOf(preset), depth, source: { kind: 'formula', text }, filter: NO_FILTER, ...more };
}

const withPattern = (pattern: Partial<ViewSettings['pattern']>): ViewSettings => ({
  ...defaultView,
  pattern: { ...defaultView.pattern, ...pattern },
});

/** Formulas have no random numbers, but the low digits of a fast wave are as good. They lie between ±0.5. */
const NOISE = '(9871*sin(733*x + 1297*y) % 1 - 0.5)';

export const examples: Record<ExampleId, Example> = {
  carpetExample: {
    document: formulaOn(presets['sierpinski-carpet'], 4, '1', { spacing: [0.01], unit: 'mm' }),
    view: withPattern({ wavelength: '632.8nm', elementSize: '10um', screen: '1m', window: [[-35, 35]] }),
    page: 'patternPage',
    hint: 'Laser light passes the coloured squares and falls on a screen 1 m away. Each finer generation sends it three times as far out, so zoom in on the centre and the same cross of spots comes back.',
  },
  snowflakeExample: {
    document: {
      ...start,
      fractal: 'koch-snowflake',
      depth: 5,
      source: { kind: 'formula', text: '1' },
      filter: NO_FILTER,
    },
    view: withPattern({ subject: 'limit', window: [[-12, 12]] }),
    page: 'patternPage',
    hint: 'A hole in the shape of the snowflake has a pattern with the same six-fold symmetry, and the finer bays of its coast send light farther out.',
  },
  arrayExample: {
    document: formulaOn(presets['gosper-island'], 3, '1', { spacing: [0.5], unit: 'm' }),
    view: withPattern({ wavelength: '1m', steer: [30] }),
    page: 'patternPage',
    hint: 'These 343 antennas are half a wavelength apart and steered to 30°. Steer them elsewhere, and watch the beam widen towards the horizon.',
  },
  denoisingExample: {
    document: formulaOn(presets['gosper-island'], 5, `cos(30*hypot(x, y)) * exp(-6*(x^2 + y^2)) + ${NOISE}`, {
      filter: exampleFilter('radius', 8),
    }),
    view: defaultView,
    page: 'transformPage',
    hint: 'The ripples lie in a small ring of the spectrum and the noise all over it, so a low pass keeps the ripples and leaves the noise in the Error panel.',
  },
  seriesExample: {
    document: formulaOn(presets['cantor-4'], 8, 'cos(9*x)', { norm: 'forward', filter: exampleFilter('levels', 3) }),
    view: { ...defaultView, spectrumAxis: 'log' },
    page: 'transformPage',
    hint: 'The frequencies 0, 1, 4, 5, 16, … are enough for the quarter Cantor set: move the slider, and the error falls with each level of them.',
  },
  chordExample: {
    document: formulaOn(presets.dyadic, 12, '0.3*sin(2*pi*440*x) + 0.2*sin(2*pi*554*x) + 0.25*sin(2*pi*660*x)', {
      norm: 'forward',
      spacing: [1 / 8192],
      unit: 's',
    }),
    view: { ...defaultView, style: 'line' },
    page: 'transformPage',
    hint: 'Half a second of A major has three peaks, at 440, 554 and 660 Hz, which the table lists with their periods.',
  },
  uncertaintyExample: {
    document: formulaOn(presets['cantor-3'], 8, '1'),
    view: { ...defaultView, studies: { ...defaultView.studies, uncertaintyDepth: 14 } },
    page: 'studiesPage',
    hint: 'No signal lies on the middle-third Cantor set in both position and frequency: in the lower card the norm r falls with every depth, at an exponent β above 0.08.',
  },
};
