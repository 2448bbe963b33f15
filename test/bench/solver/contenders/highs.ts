import { flowModel, modelSizes } from '../classic-models.js';
import { importPeer } from '../peers.js';
import type { Contender } from '../plug-ins.js';

const sumOf = (terms): string =>
  terms.map(([coefficient, at]) => `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} x${at}`).join('\n ');

/** The objective names every variable, in order, which makes that the order of the columns. */
const toLpFormat = ({ variables, rows }): string =>
  [
    `Minimize\n ${sumOf(variables.map(({ cost }, at) => [cost, at]))}`,
    'Subject To',
    ...rows.map(({ terms, least, most }, at) => ` r${at}: ${sumOf(terms)} ${least === most ? '=' : '>='} ${least}`),
    'Bounds',
    ...variables.map(({ most }, at) => ` 0 <= x${at} <= ${most}`),
    'Generals',
    ...variables.flatMap(({ whole }, at) => (whole ? [` x${at}`] : [])),
    'End',
  ].join('\n');

const FEASIBLE_SOLUTION = 2;

/** HiGHS on the flow model of the classic problem. This build of it has one thread. */
export default {
  peer: 'highs',
  timed: true,
  takes: (problem) => modelSizes(problem).flow < Infinity,
  async load() {
    const highs = await (await importPeer('highs')).default();
    return (problem, { seconds }) => {
      const { program, read } = flowModel(problem);
      return highs.withModel({ format: 'lp', data: toLpFormat(program) }, (model) => {
        model.options.set({ output_flag: false, time_limit: seconds, mip_rel_gap: 0 });
        model.run();
        if (model.info.get('primal_solution_status') !== FEASIBLE_SOLUTION) return {};
        const { colValue } = model.getSolution();
        const lowerBound = Math.max(0, model.info.get('mip_dual_bound'));
        return { schedule: read((variable) => Math.max(0, Math.round(colValue[variable]))), lowerBound };
      });
    };
  },
} satisfies Contender;
