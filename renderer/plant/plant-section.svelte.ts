import { app } from '../state/app.svelte.js';

/** Which part of the Plant screen is open. It outlives the screen, and lets another screen lead to a setting. */
class PlantSection {
  current = $state('Ovens');

  show(section: string): void {
    this.current = section;
    app.screen = 'plant';
  }
}

export const plantSection = new PlantSection();
