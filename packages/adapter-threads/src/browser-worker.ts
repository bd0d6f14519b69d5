import { serve, type Assignment } from './serve.ts';

self.onmessage = (event: MessageEvent<Assignment>): void => serve(event.data);
self.postMessage('ready');
