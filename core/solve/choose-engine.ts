import type { Problem } from '../model/problem.js';
import { classicEngine } from './classic/engine.js';
import { nonClassicFeature } from './classic/recognise.js';
import type { Engine } from './engine.js';

export function chooseEngine(problem: Problem): Engine {
  if (nonClassicFeature(problem)) throw new Error('The search for the full model is not built yet');
  return classicEngine;
}
