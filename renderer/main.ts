import '@fontsource-variable/inter/index.css';
import { mount } from 'svelte';
import { STARTED_MARK } from '../core/contract/started-mark.js';
import Root from './shell/root.svelte';
import { app } from './state/app.svelte.js';
import { notices } from './state/notices.svelte.js';
import { planning } from './state/planning.svelte.js';
import './styles/tokens.css';
import './styles/base.css';

// A handler that has no better place for a failed request lets it go, and it ends up here.
window.addEventListener('unhandledrejection', ({ reason }) => notices.fail(reason));

planning.listen();
// From here on the page shows its own faults. Before, the main process has to.
document.documentElement.dataset[STARTED_MARK] = '';
let failure: unknown;
try {
  planning.state = (await app.open()).planning;
} catch (error) {
  failure = error;
}
mount(Root, { target: document.body, props: { failure } });
