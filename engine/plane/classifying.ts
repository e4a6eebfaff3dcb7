/** Made-up points of two classes, and straight boundaries between them. */
import type { Point } from '../metrics/curves.ts';
import { type Group, scatter } from './shapes.ts';

export interface Labelled {
  points: readonly Point[];
  /** 0 or 1. */
  labels: readonly number[];
}

/** Groups take the two classes in turn. */
export function labelled(groups: readonly Group[], seed: number): Labelled {
  const drawn = scatter(groups, seed);
  return { points: drawn.points, labels: drawn.groups.map((group) => group % 2) };
}

/** The margin w · (x, y) + intercept of a linear model. Its boundary is where that is 0. */
export interface Boundary {
  weights: Point;
  intercept: number;
}

/** y · margin for each point, with y = ±1: positive if it is on its own side. */
export function agreements(
  { weights, intercept }: Boundary,
  { points, labels }: Labelled,
): number[] {
  return points.map(
    ([x, y], i) => (2 * labels[i] - 1) * (weights[0] * x + weights[1] * y + intercept),
  );
}

/** The distance between the lines on which the margin is −1 and 1. */
export function streetWidth({ weights }: Boundary): number {
  return 2 / Math.hypot(...weights);
}
