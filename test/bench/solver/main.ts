import { program } from 'commander';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { measure } from './measure.js';
import { installPeer } from './peers.js';
import { namesIn, plugIn, type Case, type Contender, type Generator } from './plug-ins.js';
import { describeRow, heading, summarise, type Row } from './report.js';

const list = (text: string): string[] => text.split(',');

program
  .name('npm run bench --')
  .description('Runs the solver beside other methods, each plan judged by the checker.')
  .argument('[cases]', 'a .jsonl case set or a folder of them; a line is {"name", "problem", "best"}')
  .option('--sets <names>', `which case sets; without [cases], of ${namesIn('generators').join(', ')}`, list)
  .option('--only <pattern>', 'only the cases whose names match', (text) => new RegExp(text))
  .option('--time-limit <seconds>', 'our time limits, such as 0.1,1', list, ['1'])
  .option('--peers', 'also run CP-SAT and HiGHS, installing them first')
  .option('--peer-time-limit <seconds>', "the peers' time limit", '10')
  .option('--contenders <names>', `only these, of ${namesIn('contenders').join(', ')}`, list)
  .option('--threads <n>', "threads for each contender (default: ours as it chooses, a peer's on all cores)", Number)
  .option('--out <file>', 'also write the results as JSON')
  .parse();

const options = program.opts();

function caseSets(path?: string): Map<string, () => Promise<Case[]>> {
  if (!path) {
    const generate = (name: string) => async () => (await plugIn<Generator>('generators', name))();
    return new Map(namesIn('generators').map((name) => [name, generate(name)]));
  }
  const stats = statSync(path, { throwIfNoEntry: false }) ?? program.error(`There is no file or folder ${path}.`);
  const files = stats.isDirectory() ? readdirSync(path).map((file) => join(path, file)) : [path];
  const read = (file: string) => async () => JSON.parse(`[${readFileSync(file, 'utf8').trim().split(/\n\s*/)}]`);
  return new Map(files.filter((file) => file.endsWith('.jsonl')).map((file) => [basename(file, '.jsonl'), read(file)]));
}

function choose(names: string[] | undefined, known: string[]): string[] {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown) program.error(`There is no "${unknown}". Choose from ${known.join(', ')}.`);
  return names ?? known;
}

/** An entrant is a contender with a time limit. Ours come first. */
async function chooseEntrants() {
  const known = [...new Set(['ovenbird', ...namesIn('contenders')])];
  const entrants = [];
  for (const name of choose(options.contenders, known)) {
    const { peer, onlyByName, timed, takes } = await plugIn<Contender>('contenders', name);
    if (!options.contenders && (onlyByName || (peer && !options.peers))) continue;
    if (peer) await installPeer(peer);
    for (const seconds of peer || !timed ? [options.peerTimeLimit] : options.timeLimit) {
      const limits = { seconds: Number(seconds), threads: options.threads ?? (peer && availableParallelism()) };
      entrants.push({ name, takes, limits, label: timed ? `${name} ${seconds} s` : name });
    }
  }
  return entrants;
}

async function runCase({ name, problem, best }: Case, entrants): Promise<Row> {
  const results = {};
  for (const entrant of entrants.filter(({ takes }) => takes(problem))) {
    results[entrant.label] = await measure(entrant.name, problem, entrant.limits);
  }
  const plans = Object.values(results).filter(({ cost }) => cost !== undefined);
  const fewestUnplaced = Math.min(...plans.map(({ unplaced }) => unplaced));
  const costs = plans.filter(({ unplaced }) => unplaced === fewestUnplaced).map(({ cost }) => cost);
  return { name, best: best ?? Math.min(...costs), results };
}

const sets = caseSets(program.args[0]);
const entrants = await chooseEntrants();
const rowsOfSet: Record<string, Row[]> = {};
const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, Node ${process.version}`);
for (const set of choose(options.sets, [...sets.keys()])) {
  const cases = (await sets.get(set)()).filter(({ name }) => options.only?.test(name) ?? true);
  if (cases.length === 0) continue;
  const rows = (rowsOfSet[set] = []);
  console.log(`\n${heading(set)}`);
  for (const entry of cases) {
    rows.push(await runCase(entry, entrants));
    console.log(describeRow(rows.at(-1)));
    if (options.out) writeFileSync(options.out, JSON.stringify(rowsOfSet, null, 2));
  }
  console.log(`\n${summarise(rows)}`);
}

const results = Object.values(rowsOfSet).flatMap((rows) => rows.flatMap((row) => Object.values(row.results)));
if (results.length === 0) program.error('No case was run. Check the path, --sets and --only.');
if (results.some(({ failure }) => failure?.startsWith('INVALID'))) program.error('The checker rejected a plan.');
