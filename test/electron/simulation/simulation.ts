import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../core/model/input-error.js';
import { everyLot } from '../../../core/shop/floor/floor-now.js';
import { staleCauses } from '../../../core/shop/planning/staleness.js';
import { toProblem } from '../../../core/shop/planning/to-problem.js';
import { newOven } from '../../../core/shop/plant/plant.js';
import { sheetOf } from '../../../core/shop/release/to-sheet.js';
import { Random } from '../../../core/solve/random.js';
import type { DataFolder } from '../../../electron/store/data-folder.js';
import { Desk } from '../support/desk.js';
import { gapsIn, instant, rowsOf } from './clerk.js';
import * as rules from './invariants.js';
import { afterAction, afterList, type Told } from './told.js';
import { OVERHEADS, World } from './world.js';

const OVENS = Object.keys(OVERHEADS);

/** How often each step is drawn. */
const MIX = {
  wait: 12,
  arrive: 6,
  amend: 3,
  split: 1,
  orderAgain: 1,
  crewLoads: 9,
  crewStops: 12,
  shutdown: 0.3,
  record: 26,
  importWhole: 5,
  importPartial: 2,
  importStale: 2,
  hold: 1,
  letGo: 2,
  remove: 1.5,
  move: 1.5,
  plan: 5,
  release: 4,
  undo: 3,
  redo: 1.5,
  restart: 1,
  backUp: 0.7,
  restore: 0.5,
  loseDatabase: 0.1,
  setClock: 1,
};

/** Drives the real service and store through life on a floor, and checks every invariant after every step. */
export class Simulation {
  /** How often each step did something, and how much the checks had to judge. */
  readonly tally: Record<string, number> = {};
  readonly #random: Random;
  readonly #world: World;
  readonly #desk: Desk;
  readonly #names = new rules.Names();
  readonly #lists = [];
  /** What Ovenbird has been told, now and on either side in its undo history. */
  #memory = { told: {} as Told, undo: [] as Told[], redo: [] as Told[] };
  #backup;
  #clockBehind = 0;
  #scene: rules.Scene;

  constructor(data: DataFolder, seed: number) {
    this.#random = new Random(seed);
    this.#world = new World(this.#random);
    this.#desk = new Desk(data);
    this.#setUp();
    this.#scene = this.#look();
  }

  step() {
    let draw = this.#random.fraction() * Object.values(MIX).reduce((a, b) => a + b);
    const name = Object.keys(MIX).find((key) => (draw -= MIX[key]) < 0)!;
    const before = this.#scene.books;
    if (this[name]() !== false) this.#count(name);
    this.#desk.now = instant(this.#world.now - this.#clockBehind);
    this.#desk.service.archive();
    const scene = (this.#scene = this.#look());
    const { service } = this.#desk;
    const sheet = service.current.plan && this.#desk.sheet;
    const isOtherDatabase = name === 'restore' || name === 'loseDatabase';
    rules.hoursNeverShrink(isOtherDatabase ? scene.books : before, scene);
    this.#count('lots judged', rules.plannedForWhatIsNeeded(scene));
    rules.doneIsDone(scene);
    rules.holdsHold(scene);
    rules.oneRunAnOven(scene, sheet);
    this.#names.check(scene, sheet, !isOtherDatabase && name !== 'undo' && name !== 'redo');
    rules.eitherOrder(scene, this.#random.fraction() < 0.3);
    rules.windowIsTrue(scene, service.current);
    if (scene.books.orders.length > service.current.orders.length) this.#count('with an archive');
  }

  wait = () => void (this.#world.now += this.#random.between(5, 200));
  shutdown = () => void (this.#world.now += 17 * 1440);
  arrive = () => this.#world.arrive();
  amend = () => this.#world.amend();
  split = () => this.#world.split();
  orderAgain = () => this.#world.orderAgain();
  crewStops = () => this.#world.stop(this.#random.pick(OVENS));
  setClock = () => void (this.#clockBehind = this.#clockBehind > 0 ? 0 : this.#random.pick([0, 60, 720]));

  /** The planned batch, as it is or with a lot more or less, or else whatever is at hand. */
  crewLoads() {
    const random = this.#random;
    const oven = random.pick(OVENS);
    const batch = this.#desk.service.current.plan && this.#desk.sheet.batches.find((it) => it.oven === oven && !it.run);
    const planned = batch?.lots.map(({ id }) => id) ?? [];
    const others = [1, 2].map(() => random.pick(this.#world.waiting)?.id);
    this.#world.load(oven, random.pick([planned, planned, planned.slice(1), [...planned, others[0]], others]));
  }

  /** Any one of the things that have happened, however long ago. A true fact is never refused. */
  record() {
    const ready = this.#scene.gaps.filter(({ action }) => action && (action.at ?? 0) <= this.#desk.now);
    return ready.length > 0 && this.#act(this.#random.pick(ready).action);
  }

  importWhole() {
    const list = this.#world.list();
    const isTerse = this.#random.fraction() < 0.3;
    this.#lists.push(list);
    this.#import(list, isTerse);
    const { shop } = this.#desk.service;
    rules.listIsHeeded(this.#look(), list, toProblem(shop, this.#desk.now), isTerse);
  }

  importPartial = () =>
    this.#import(
      this.#world.list().filter(() => this.#random.fraction() < 0.5),
      false,
    );
  importStale = () =>
    this.#lists.length > 0 && this.#import(this.#random.pick(this.#lists), this.#random.fraction() < 0.3);

  hold = () => this.#onALot('hold', ({ stage }) => stage !== 'done');
  letGo = () => this.#onALot('let-go', ({ holds, claim }) => holds && !claim);
  remove = () => this.#onALot('remove-lots', ({ stage }) => stage !== 'running' && stage !== 'split');
  plan = () => this.#desk.plan();

  move() {
    const batch =
      this.#desk.service.current.plan && this.#random.pick(this.#desk.sheet.batches.filter(({ run }) => !run));
    const place = {
      oven: this.#random.pick(OVENS),
      at: this.#desk.now + this.#random.below(600) * 60_000,
      orLater: true,
    };
    try {
      return (
        !!batch &&
        this.#act({ type: 'override', override: { kind: 'move-batch', batchOf: batch.lots[0].id, ...place } })
      );
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  release() {
    const desk = this.#desk;
    if (!desk.service.current.plan || staleCauses(desk.service.shop).length > 0) desk.plan();
    const shown = desk.sheet;
    const { shop, at, number } = desk.service.revision(desk.release());
    rules.releasedAsShown(shown, sheetOf(shop, at));
    this.#names.released(number, shown);
  }

  undo = () => this.#travel('undo', 'redo');
  redo = () => this.#travel('redo', 'undo');
  restart = () => this.#restart();

  backUp() {
    const { data } = this.#desk;
    this.#backup = { file: join(data.path, 'copy.sqlite'), memory: structuredClone(this.#memory) };
    this.#restart(() => copyFileSync(data.databaseFile, this.#backup.file));
  }

  restore() {
    const { data } = this.#desk;
    if (!this.#backup) return false;
    this.#memory = structuredClone(this.#backup.memory);
    this.#restart(() => (copyFileSync(this.#backup.file, data.incomingFile), data.takeIncoming()));
  }

  loseDatabase() {
    this.#restart(() => rmSync(this.#desk.data.databaseFile));
    this.#setUp();
  }

  #setUp() {
    const ovens = OVENS.map((id) => ({ ...newOven(id, 6), rampMinutes: OVERHEADS[id] }));
    this.#desk.act({ type: 'edit-plant', change: { ovens } });
    this.#memory = { told: {}, undo: [], redo: [] };
    this.#restart();
  }

  #restart(between?: () => unknown) {
    this.#desk.restart(between);
    const { store } = this.#desk.data;
    const commit = store.commit.bind(store);
    store.commit = (...step) => {
      commit(...step);
      this.#memory.undo.push(this.#memory.told);
      this.#memory.redo = [];
    };
  }

  #travel(direction: 'undo' | 'redo', back: 'undo' | 'redo') {
    const memory = this.#memory;
    if (memory[direction].length === 0 || !this.#desk.service.travel(direction, 'CD')) return false;
    memory[back].push(memory.told);
    memory.told = memory[direction].pop()!;
  }

  #act(action) {
    this.#desk.act(action);
    this.#memory.told = afterAction(this.#memory.told, action);
    this.#count(action.type);
  }

  #onALot(type: string, suits) {
    const lot = this.#random.pick([...everyLot(this.#scene.books).values()].filter(suits));
    return lot !== undefined && this.#act({ type, ids: [lot.id] });
  }

  #import(list, isTerse: boolean) {
    this.#desk.import(rowsOf(list, isTerse), { carried: ['minutes', 'recipe', 'boards', 'held'] });
    this.#memory.told = afterList(this.#memory.told, list);
  }

  #look(): rules.Scene {
    const { service, data, now } = this.#desk;
    // Read afresh, so that nothing that was worked out for the workspace is reused.
    const books = { ...service.current, ...data.store.wholeBooks() };
    return { books, now, world: this.#world, told: this.#memory.told, gaps: gapsIn(books, this.#world) };
  }

  #count(what: string, times = 1) {
    this.tally[what] = (this.tally[what] ?? 0) + times;
  }
}
