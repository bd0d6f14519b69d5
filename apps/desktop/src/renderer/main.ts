import '@fontsource-variable/inter/wght.css';
import { mount } from 'svelte';
import type { Host } from '../shared/host.ts';
import App from './components/shell/App.svelte';
import { browserHost } from './host/browser-host.ts';
import { createWorkerRunner, reportTo } from './model/connect.ts';
import { createWorkbench } from './model/workbench.ts';
import './style.css';

const host = (window as { electronHost?: Host }).electronHost ?? browserHost;
const workbench = createWorkbench(createWorkerRunner(), reportTo);

// A canvas does not redraw when a font arrives, so the plots wait for it.
await document.fonts.load('11px "Inter Variable"').catch(() => undefined);
mount(App, { target: document.body, props: { host, workbench, helper: createWorkerRunner() } });
