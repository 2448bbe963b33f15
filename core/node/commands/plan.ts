import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { addListFlags, type ListFlags } from '../list-flags.js';
import { addSolverFlags, type SolverFlags } from '../solver-flags.js';

export interface PlanFlags extends ListFlags, SolverFlags {
  readonly capacity?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  ovenbird plan lots.csv --capacity 48
  ovenbird plan lots.xlsx --plant plant.json --out plan.csv`;

function slots(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= LIMITS.slots) return Number(text);
  throw new InvalidArgumentError(`Please give a whole number of slots from 1 to ${LIMITS.slots.toLocaleString('en')}.`);
}

async function run(path: string, flags: PlanFlags): Promise<void> {
  if (flags.capacity === undefined && flags.plant === undefined) {
    throw new InputError(
      'There is no oven to plan for. Give --capacity with the slots of one, or --plant with a plant file.',
    );
  }
  await (await import('../plan-list.js')).planList(path, flags);
}

export function addPlanCommand(program: Command): void {
  const command = program
    .command('plan')
    .description('plan a lot list, and print the batches or write them to a file')
    .addOption(
      new Option('--capacity <slots>', 'plan for one oven; an hour of finish time costs 1')
        .argParser(slots)
        .conflicts('plant'),
    )
    .option('--out <file>', 'write the plan to a .csv, .tsv, .xlsx or .json file')
    .option('--json', 'print the plan as solve does, in minutes from the start');
  addSolverFlags(addListFlags(command)).addHelpText('after', EXAMPLES).action(run);
}
