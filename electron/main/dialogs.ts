import { dirname, join } from 'node:path';
import {
  app,
  dialog,
  type BrowserWindow,
  type FileFilter,
  type MessageBoxOptions,
  type OpenDialogOptions,
} from 'electron';
import { z } from 'zod';
import { firstReachable } from './first-reachable.js';
import type { Log } from './log.js';
import type { Preference, PreferenceStore } from './preferences.js';
import { showPath } from './show-path.js';

export interface FileChoice {
  /** Dialogs of one topic, such as `plant`, open where the last of them ended. */
  readonly topic: string;
  readonly title: string;
  readonly filters?: FileFilter[];
  /** Where to open the first time. Default the user's documents. */
  readonly firstFolder?: string;
}

/** Returns the label of the button that was pressed. The first is the default, and Escape presses the last. */
export async function ask<const Button extends string>(
  question: Pick<MessageBoxOptions, 'type' | 'message' | 'detail' | 'signal'> & { readonly buttons: readonly Button[] },
  parent?: BrowserWindow,
): Promise<Button> {
  const { buttons } = question;
  const options = {
    ...question,
    title: 'Ovenbird',
    buttons: [...buttons],
    defaultId: 0,
    cancelId: buttons.length - 1,
    noLink: true,
  };
  const { response } = await (parent ? dialog.showMessageBox(parent, options) : dialog.showMessageBox(options));
  return buttons[response]!;
}

/** For a fault that stops all work. False means: quit. */
export async function askToTryAgain(
  question: Pick<MessageBoxOptions, 'type' | 'message' | 'detail'>,
  log: Log,
  parent?: BrowserWindow,
): Promise<boolean> {
  for (;;) {
    const choice = await ask({ ...question, buttons: ['Try Again', 'Show Log', 'Quit'] }, parent);
    if (choice !== 'Show Log') return choice === 'Try Again';
    void showPath(log.file);
  }
}

/** For when there are no preferences to remember the choice in. Undefined when it is cancelled. */
export async function chooseFolder(title: string, parent?: BrowserWindow): Promise<string | undefined> {
  const options: OpenDialogOptions = { title, properties: ['openDirectory', 'createDirectory'] };
  const { canceled, filePaths } = await (parent
    ? dialog.showOpenDialog(parent, options)
    : dialog.showOpenDialog(options));
  return canceled ? undefined : filePaths[0];
}

/** Native file dialogs over the main window. Each resolves with a path, or with undefined when it is cancelled. */
export class FileDialogs {
  readonly #parent: () => BrowserWindow;
  readonly #preferences: PreferenceStore;
  readonly #log: Log;

  constructor(parent: () => BrowserWindow, preferences: PreferenceStore, log: Log) {
    this.#parent = parent;
    this.#preferences = preferences;
    this.#log = log;
  }

  async openFile(choice: FileChoice): Promise<string | undefined> {
    const file = await this.#open(choice, ['openFile']);
    if (file) this.#remember(choice, dirname(file));
    return file;
  }

  async openFolder(choice: FileChoice): Promise<string | undefined> {
    const folder = await this.#open(choice, ['openDirectory', 'createDirectory']);
    if (folder) this.#remember(choice, folder);
    return folder;
  }

  /** `name` is the one to suggest. What a file's name may not hold is taken out of it. */
  async saveFile(choice: FileChoice & { readonly name: string }): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.#parent(), {
      title: choice.title,
      filters: choice.filters,
      defaultPath: join((await this.#startFolder(choice)) ?? '', choice.name.replace(/[<>:"/\\|?*\p{Cc}]/gu, '-')),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    this.#remember(choice, dirname(filePath));
    return filePath;
  }

  async #open(choice: FileChoice, properties: OpenDialogOptions['properties']): Promise<string | undefined> {
    const options = {
      title: choice.title,
      filters: choice.filters,
      defaultPath: await this.#startFolder(choice),
      properties,
    };
    const { canceled, filePaths } = await dialog.showOpenDialog(this.#parent(), options);
    return canceled ? undefined : filePaths[0];
  }

  #lastFolder({ topic }: FileChoice): Preference<string> {
    return this.#preferences.at(`folder:${topic}`, z.string());
  }

  #startFolder(choice: FileChoice): Promise<string | undefined> {
    return firstReachable([
      () => this.#lastFolder(choice).get(),
      () => choice.firstFolder,
      () => app.getPath('documents'),
      () => app.getPath('home'),
    ]);
  }

  #remember(choice: FileChoice, folder: string): void {
    try {
      this.#lastFolder(choice).set(folder);
    } catch (error) {
      // With the data's disk full, saving to another disk must still work.
      this.#log.error('The folder could not be remembered', error);
    }
  }
}
