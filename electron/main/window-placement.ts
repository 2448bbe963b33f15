import { z } from 'zod';

const size = z.number().int().positive();

/** Of the whole window, frame included, as it is when not maximised. */
export const placementSchema = z.object({
  x: z.number().int(),
  y: z.number().int(),
  width: size,
  height: size,
  maximized: z.boolean(),
});

export type Placement = z.infer<typeof placementSchema>;
type Area = Omit<Placement, 'maximized'>;

const overlap = (a: Area, b: Area): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));

/** Moves and shrinks a window to lie wholly on the screen that holds most of it. With none, that is the first. */
export function fitOnScreen(window: Area, screens: readonly [Area, ...Area[]]): Area {
  const screen = screens.reduce((best, other) => (overlap(window, other) > overlap(window, best) ? other : best));
  const width = Math.min(window.width, screen.width);
  const height = Math.min(window.height, screen.height);
  return {
    x: Math.max(screen.x, Math.min(window.x, screen.x + screen.width - width)),
    y: Math.max(screen.y, Math.min(window.y, screen.y + screen.height - height)),
    width,
    height,
  };
}
