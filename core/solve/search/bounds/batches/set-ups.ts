import { NO_RECIPE } from '../../floor/changeovers.js';
import type { Prospects } from '../../floor/prospects.js';
import { idealOven } from '../basis.js';

const MOST_STATES = 12;

/**
 * What an oven can be set up for, and the least that it takes to go on from there to a recipe, by way of any others.
 * A batch can therefore be left out of a sequence at no loss. With no changeovers, or too many recipes, all are one state.
 */
export class SetUps {
  readonly states: number;
  /** Numbers of recipes are below this. */
  readonly recipes: number;
  /** By state, then recipe. */
  readonly time: Float64Array;
  readonly cost: Float64Array;

  constructor(prospects: Prospects) {
    const { changeovers } = prospects.floor;
    const { recipes } = changeovers;
    this.recipes = recipes;
    this.states = changeovers.time.length > 1 && recipes <= MOST_STATES + 1 ? recipes : 1;
    const ideal = idealOven(prospects.floor);
    const table = (part: 'time' | 'cost'): Float64Array => {
      if (this.states === 1)
        return Float64Array.from({ length: recipes }, (_, to) => prospects.leastChangeover(ideal, to)[part]);
      const least = Float64Array.from(
        { length: recipes ** 2 },
        (_, cell) => changeovers[part][changeovers.pair(Math.floor(cell / recipes), cell % recipes)]!,
      );
      for (let via = NO_RECIPE + 1; via < recipes; via++) {
        least.forEach((direct, cell) => {
          const to = cell % recipes;
          least[cell] = Math.min(direct, least[cell - to + via]! + least[via * recipes + to]!);
        });
      }
      return least;
    };
    this.time = table('time');
    this.cost = table('cost');
  }

  stateOf(recipe: number): number {
    return this.states > 1 ? recipe : 0;
  }
}
