<script lang="ts">
  import type { SystemChoice } from '../../model/system/choice.ts';
  import type { FractalChoice } from '../../model/system/fractal.ts';
  import { useServices } from '../services.ts';

  type Props = { width: number; height: number } & ({ system: SystemChoice } | { fractal: FractalChoice });
  const { width, height, ...subject }: Props = $props();
  const { helper } = useServices();
  const id = $props.id();
  const OVERSAMPLING = 2;

  function draw(canvas: HTMLCanvasElement): void {
    const shown = 'system' in subject ? { system: subject.system } : { fractal: subject.fractal };
    helper
      .run(`thumbnail ${id}`, (api) =>
        shown.system
          ? api.drawThumbnail(shown.system, canvas.width, canvas.height)
          : api.drawAttractor(shown.fractal, canvas.width, canvas.height),
      )
      .then(
        (picture) =>
          picture && canvas.getContext('2d')?.putImageData(new ImageData(picture.pixels, picture.width), 0, 0),
      )
      // The editor says what is wrong with a system; its picture only goes blank.
      .catch(() => canvas.getContext('2d')?.reset());
  }
</script>

<canvas
  width={OVERSAMPLING * width}
  height={OVERSAMPLING * height}
  style:width="{width}px"
  style:height="{height}px"
  aria-hidden="true"
  {@attach draw}
></canvas>

<style>
  canvas {
    display: block;
    flex: none;
  }
</style>
