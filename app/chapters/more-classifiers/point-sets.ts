/** Made-up points of two classes. */
import { labelled } from '../../../engine/plane/classifying.ts';
import type { Group } from '../../../engine/plane/shapes.ts';
import { round } from '../shapes.ts';

export const CLASSES = ['Blue', 'Orange'];

function clouds(count: number, spread: number): Group[] {
  return [round(45, 36, count, spread), round(95, 64, count, spread)];
}

export const apart = labelled(clouds(16, 9), 1);
export const overlapping = labelled(clouds(30, 20), 1);

/** Each takes the number of points in a class, and a factor for their scatter. */
export const SHAPES = {
  clouds: (count: number, noise: number): Group[] => clouds(count, 13 * noise),
  stripes: (count: number, noise: number): Group[] =>
    [42, 58].map((y) => ({ centre: [70, y], count, spread: [24, 4 * noise], slope: 0.7 })),
  moons: (count: number, noise: number): Group[] => [
    { ...round(52, 42, count, 5 * noise), radius: 36, arc: [0, 0.5] },
    { ...round(88, 58, count, 5 * noise), radius: 36, arc: [0.5, 1] },
  ],
  ring: (count: number, noise: number): Group[] => [
    round(70, 50, count, 9 * noise),
    { ...round(70, 50, count, 5 * noise), radius: 36 },
  ],
  chequers: (count: number, noise: number): Group[] =>
    (
      [
        [42, 28],
        [98, 28],
        [98, 72],
        [42, 72],
      ] as const
    ).map((centre) => ({
      centre,
      count: count / 2,
      spread: [11 * noise, 9 * noise],
    })),
};

export type Shape = keyof typeof SHAPES;
