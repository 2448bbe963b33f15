import type { Command } from 'commander';
import { addListFlags, readWithFlags, type ListFlags } from '../list-flags.js';
import { warn } from '../terminal.js';

const EXAMPLE = `
Example:
  ovenbird read lots.csv --start 2026-03-02T06:00 --tz Europe/Berlin`;

async function run(path: string, flags: ListFlags): Promise<void> {
  const list = await readWithFlags(path, flags);
  const { problemLots } = await import('../lot-list.js');
  const { lots, warnings } = problemLots(list);
  warnings.forEach(warn);
  const lines = lots.map((lot) => `\n  ${JSON.stringify(lot)}`);
  process.stdout.write(`{"lots": [${lines.join(',')}\n]}\n`);
}

export function addReadCommand(program: Command): void {
  const command = program
    .command('read')
    .description("print a lot list as a problem's lots, in minutes from the start");
  addListFlags(command).addHelpText('after', EXAMPLE).action(run);
}
