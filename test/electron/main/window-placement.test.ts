import { describe, expect, it } from 'vitest';
import { fitOnScreen } from '../../../electron/main/window-placement.js';

const area = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });

describe('fitOnScreen', () => {
  const screens = [area(0, 0, 1366, 728), area(-1920, 0, 1920, 1080)] as const;

  it.each([
    ['leaves alone a window on the second screen', area(-1800, 50, 1400, 900), area(-1800, 50, 1400, 900)],
    ['brings back one whose screen has gone', area(3000, 100, 1000, 600), area(366, 100, 1000, 600)],
    ['brings a title bar back into reach', area(10, -300, 1000, 600), area(10, 0, 1000, 600)],
    ['shrinks one that is larger than its screen', area(0, 0, 1382, 830), area(0, 0, 1366, 728)],
  ])('%s', (_, window, fitted) => expect(fitOnScreen(window, screens)).toEqual(fitted));
});
