import type { Command } from 'commander';
import { readJson } from '../../model/json.js';
import { LIMITS } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import { parseProblem, unknownFields } from '../../model/schema.js';
import { inputName, readInput } from '../read-input.js';
import { addSolverFlags, solveWithFlags, type SolverFlags } from '../solver-flags.js';
import { warn } from '../terminal.js';

const FIELDS_SHOWN = 10;

const EXAMPLE = `
Example:
  ovenbird solve problem.json --time-limit 5 > plan.json

  where problem.json holds, at its simplest:
  {"ovens": [{"id": "A", "capacity": 2}],
   "lots": [{"id": "L1", "duration": 24, "release": 2, "deferCost": 30}]}`;

async function run(path: string, flags: SolverFlags): Promise<void> {
  const input = readJson(await readInput(path, LIMITS.jsonBytes), inputName(path));
  const problem = parseProblem(input);
  for (const field of unknownFields(input as Problem).slice(0, FIELDS_SHOWN)) {
    warn(`the field ${JSON.stringify(field)} is not known and was ignored. Check its spelling.`);
  }
  process.stdout.write(`${JSON.stringify(await solveWithFlags(problem, flags), null, 2)}\n`);
}

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('solve a problem given as JSON, and print the plan as JSON')
    .argument('<problem.json>', 'the problem, or - to read it from standard input');
  addSolverFlags(command).addHelpText('after', EXAMPLE).action(run);
}
