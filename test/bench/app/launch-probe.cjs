// Loaded into the main process before the app. Prints the time at which the plan is first painted, and quits.
const FIRST_PAINT = `new Promise(function wait(resolve) {
  if (!document.querySelector('[data-batch]')) return void setTimeout(wait, 10, resolve);
  requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
})`;

// The electron module can be required only once Electron has set itself up.
if (process.type === 'browser') {
  setImmediate(() => {
    const { app } = module.require('electron');
    app.once('web-contents-created', (_event, page) => {
      page.once('dom-ready', async () => {
        console.log(`PAINTED ${await page.executeJavaScript(FIRST_PAINT)}`);
        app.quit();
      });
    });
  });
}
