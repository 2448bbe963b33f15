import { shell } from 'electron';

/** With no program for the file's type, its folder is the next best thing. */
export async function showPath(path: string): Promise<void> {
  const refusal = await shell.openPath(path);
  if (refusal) shell.showItemInFolder(path);
}
