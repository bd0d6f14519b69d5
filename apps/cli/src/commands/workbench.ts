import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FractalFftError } from '@fractal-fft/core';
import type { Command } from 'commander';
import { examples, wholeNumber } from '../flags.ts';
import { print, say } from '../terminal.ts';

const LOOPBACK = '127.0.0.1';
/** A browser keeps the theme and the recent files by port, so the same one is used when it is free. */
const USUAL_PORT = 4174;

async function serve({ port }: { readonly port?: number }): Promise<void> {
  const [{ createServer }, { default: sirv }] = await Promise.all([import('node:http'), import('sirv')]);
  const root = fileURLToPath(new URL('./workbench', import.meta.url));
  const headers = JSON.parse(readFileSync(join(root, 'headers.json'), 'utf8')) as Record<string, string>;
  // sirv lists the files once, and serves nothing that is not on the list.
  const sendFile = sirv(root, { etag: true });
  const server = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries({ ...headers, 'Cache-Control': 'no-cache' })));
    // Another name for this address would be some other site's doing.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) response.writeHead(403).end();
    else if (request.method !== 'GET' && request.method !== 'HEAD')
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else sendFile(request, response);
  });

  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new FractalFftError(
      'PORT_UNAVAILABLE',
      `Port ${port} cannot be used (${error.code}). Choose another, or leave out --port.`,
    );
  });
  print(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
  say('Open that address in a browser. Your data stay in the page. Press Ctrl+C to stop.');
  await once(server, 'close');
}

export function addWorkbenchCommand(program: Command): void {
  program
    .command('workbench')
    .description('serve the workbench to a browser on this machine')
    .option('--port <port>', `0 picks any free one (default: ${USUAL_PORT} if it is free)`, wholeNumber(0, 65_535))
    .addHelpText('after', examples('workbench'))
    .action(serve);
}
