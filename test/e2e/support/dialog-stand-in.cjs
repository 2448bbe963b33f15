// Runs in the main process, and answers the native dialogs in turn. With no answer left, a dialog is cancelled.
const dialogs = (globalThis.dialogs = { answers: [], shown: [] });

function answer(args) {
  const { message, detail, buttons, defaultPath } = args.at(-1);
  dialogs.shown.push({ message, detail, buttons, defaultPath });
  console.log(`DIALOG ${JSON.stringify(dialogs.shown.at(-1))}`);
  return dialogs.answers.shift();
}

function install({ dialog }) {
  dialog.showMessageBox = async (...args) => {
    const { buttons } = args.at(-1);
    return { response: buttons.indexOf(answer(args) ?? buttons.at(-1)) };
  };
  dialog.showOpenDialog = async (...args) => {
    const file = answer(args);
    return { canceled: !file, filePaths: file ? [file] : [] };
  };
  dialog.showSaveDialog = async (...args) => {
    const filePath = answer(args);
    return { canceled: !filePath, filePath };
  };
}

module.exports = install;

// Playwright attaches too late for a dialog at launch, so for those this file is loaded ahead of the app.
if (process.env.LAUNCH_ANSWERS && process.type === 'browser') {
  dialogs.answers = JSON.parse(process.env.LAUNCH_ANSWERS);
  // Electron's own module is not there until its start-up script has run.
  setImmediate(() => {
    const electron = module.require('electron');
    install(electron);
    electron.app.on('browser-window-created', () => setImmediate(() => electron.app.quit()));
  });
}
