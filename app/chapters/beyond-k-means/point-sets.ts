/** The made-up points of this chapter. */
import { type Group, scatter } from '../../../engine/plane/shapes.ts';
import { MOONS, RINGS, round, type Shape } from '../shapes.ts';

export const SEED = 1;

/** Minutes spent in a café, each as a point with one coordinate. */
export const visits = scatter([round(13, 50, 140, 4), round(36, 50, 260, 10)], SEED).points.map(
  ([minutes]) => [minutes],
);

export const oneCloud = scatter(
  [{ centre: [70, 50], count: 200, spread: [22, 9], slope: 0.55 }],
  SEED,
).points;

export const threeClouds = scatter(
  [
    { centre: [48, 58], count: 120, spread: [19, 4.5], slope: 0.7 },
    { centre: [88, 42], count: 110, spread: [18, 5], slope: -0.55 },
    round(112, 76, 50, 7),
  ],
  SEED,
).points;

/** With each group's spread multiplied by `blur`. */
export function blurred({ groups }: Shape, blur: number): Group[] {
  return groups.map((it) => ({ ...it, spread: [blur * it.spread[0], blur * it.spread[1]] }));
}

export const curved = [RINGS, MOONS].map(({ label, groups }) => ({
  label,
  ...scatter(groups, SEED),
}));
