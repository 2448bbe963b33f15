import { spawn, type SpawnOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { inModules, readManifest, ROOT } from './paths.js';
import { TaskError } from './task.js';

export interface Command {
  file: string;
  args: string[];
}

export function node(...args: string[]): Command {
  return { file: process.execPath, args };
}

/** npm's own script, run by Node: on Windows `npm` is a batch file, which only a shell can start. */
export function npm(...args: string[]): Command {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? node(script, ...args) : { file: 'npm', args };
}

/** The command `name` of an installed package, again without a shell. */
export function tool(packageName: string, name: string, ...args: string[]): Command {
  const { bin } = readManifest(inModules(packageName));
  const script = typeof bin === 'string' ? bin : bin?.[name];
  if (!script) throw new TaskError(`The package ${packageName} has no command "${name}".`);
  return node(inModules(packageName, script), ...args);
}

export function isOnPath(name: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));
}

/** Runs a command in the terminal, and throws unless it succeeds. */
export async function run(command: Command, options: SpawnOptions = {}): Promise<void> {
  await execute(command, { stdio: 'inherit', ...options });
}

/** Runs a command silently and returns its standard output. A failure carries the end of all that it printed. */
export function capture(command: Command, options: SpawnOptions = {}): Promise<string> {
  return execute(command, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
}

function execute({ file, args }: Command, options: SpawnOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, { cwd: ROOT, ...options });
    let stdout = '';
    let stderr = '';
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text));

    // Without this, a task that is told to stop would leave its child running.
    const stop = (): boolean => child.kill();
    process.once('SIGTERM', stop);

    child.on('error', (error) => reject(new TaskError(`Could not start ${file}: ${error.message}`)));
    child.on('close', (code, signal) => {
      process.off('SIGTERM', stop);
      if (code === 0) return resolve(stdout);
      const ending = `Failed (${signal ?? `exit code ${code}`}): ${[file, ...args].join(' ')}`;
      reject(new TaskError(`${stdout.slice(-4000)}${stderr.slice(-4000)}${ending}`, code ?? 1));
    });
  });
}
