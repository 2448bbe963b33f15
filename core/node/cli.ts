#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addPlanCommand } from './commands/plan.js';
import { addReadCommand } from './commands/read.js';
import { addSolveCommand } from './commands/solve.js';
import { reportFailure, tolerateClosedPipes } from './terminal.js';

const EXIT_STATUSES = `
Exit status:
  0  done
  1  a plan was made, but some lots that must run could not be placed
  2  bad input, contradictory pins, or a method that cannot take the problem
  3  a fault in Ovenbird itself`;

const program = new Command('ovenbird')
  .description('Plans burn-in ovens: which lots to load together, where and when, and which to defer.')
  .version(manifest.version)
  .addHelpText('afterAll', EXIT_STATUSES)
  .showHelpAfterError('Add --help to see how the command is used.')
  .exitOverride();

addPlanCommand(program);
addReadCommand(program);
addSolveCommand(program);

tolerateClosedPipes();
program.parseAsync().catch(reportFailure);
