import { readdirSync } from 'node:fs';
import type { Schedule } from '../../../core/model/plan.js';
import type { Problem } from '../../../core/model/problem.js';
import type { Peer } from './peers.js';

export interface Case {
  name: string;
  problem: Problem;
  /** The lowest cost known before this run. */
  best?: number | null;
}

export interface Limits {
  seconds: number;
  threads?: number;
}

/** No schedule means that none was found. The benchmark checks and prices the schedule itself. */
export interface Answer {
  schedule?: Schedule;
  lowerBound?: number;
}

/** The default export of a file in contenders/. The file's name is the contender's. */
export interface Contender {
  /** Needed first. Without one the contender runs by default; with one, only on request. */
  peer?: Peer;
  /** Runs only when --contenders names it. */
  onlyByName?: boolean;
  /** Whether it searches until a time limit, or else simply runs to its end. */
  timed: boolean;
  takes(problem: Problem): boolean;
  /** Loads what it needs, off the clock, and returns the function that is timed. */
  load(): Promise<(problem: Problem, limits: Limits) => Answer | Promise<Answer>>;
}

/** The default export of a file in generators/. The file's name is the case set's. */
export type Generator = () => Case[];

type Folder = 'contenders' | 'generators';

export const namesIn = (folder: Folder): string[] =>
  readdirSync(new URL(folder, import.meta.url)).map((file) => file.replace(/\.ts$/, ''));

export const plugIn = async <T>(folder: Folder, name: string): Promise<T> =>
  (await import(new URL(`${folder}/${name}.ts`, import.meta.url).href)).default;
