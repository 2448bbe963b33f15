import type { Problem } from '../model/problem.js';
import { classicEngine } from './classic/engine.js';
import { nonClassicFeature } from './classic/recognise.js';
import type { Engine } from './engine.js';
import { searchEngine } from './search/engine.js';

export const chooseEngine = (problem: Problem): Engine => (nonClassicFeature(problem) ? searchEngine : classicEngine);
