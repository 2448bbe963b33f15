import '@fontsource-variable/inter/index.css';
import { mount } from 'svelte';
import App from './shell/app.svelte';
import { app } from './state/app.svelte.js';
import { notices } from './state/notices.svelte.js';
import { planning } from './state/planning.svelte.js';
import './styles/tokens.css';
import './styles/base.css';

// A handler that has no better place for a failed request lets it go, and it ends up here.
window.addEventListener('unhandledrejection', ({ reason }) => notices.fail(reason));

planning.listen();
planning.state = (await app.open()).planning;
mount(App, { target: document.body });
