import type { Panel } from '@fractal-fft/plot';

/** What the export of figures remembers. It is saved with a project. */
export interface FigureSettings {
  readonly widthMm: number;
}

export const defaultFigureSettings: FigureSettings = { widthMm: 140 };

/** A plot on the screen, offered for export. */
export interface FigureSource {
  /** Of the file, without its extension. */
  readonly name: string;
  /** What the screen shows now. Dense data come as a bitmap that fits within so many pixels. */
  describe(pixels: { readonly width: number; readonly height: number }): Promise<readonly Panel[]>;
}
