/** Sums over the tallies of one feature, small enough to redo while a slider moves. */
import { sum } from '../../../engine/arrays.ts';
import { gradientDescent } from '../../../engine/models/linear/gradient-descent.ts';
import { lbfgs } from '../../../engine/models/linear/lbfgs.ts';
import { type Tallies, twoWeightLogLoss } from '../../../engine/models/linear/log-loss.ts';
import { type Iterate, untilConverged } from '../../../engine/models/linear/objective.ts';

/** Of the line w0 + w1 · x. */
export type Weights = readonly [w0: number, w1: number];

export interface Level {
  x: number;
  rows: number;
  positives: number;
}

export function levelsOf({ values, rows, positives }: Tallies): Level[] {
  return Array.from(values, (x, i) => ({ x, rows: rows[i], positives: positives[i] }));
}

export function lineAt([w0, w1]: Weights, x: number): number {
  return w0 + w1 * x;
}

/** The feature's mean, and the sum over rows of its squared distance from that. */
function spreadOf({ values, rows }: Tallies): { mean: number; squares: number } {
  const mean = sum(values.map((x, i) => x * rows[i])) / sum(rows);
  return { mean, squares: sum(values.map((x, i) => (x - mean) ** 2 * rows[i])) };
}

/** The line with the least squared distance from the rows' labels, which are 0 and 1. */
export function leastSquaresLine(tallies: Tallies): Weights {
  const { values, rows, positives } = tallies;
  const { mean, squares } = spreadOf(tallies);
  const slope = sum(values.map((x, i) => (x - mean) * positives[i])) / squares;
  return [sum(positives) / sum(rows) - slope * mean, slope];
}

/** The same rows, with the feature in sample standard deviations from its mean. */
export function standardized(tallies: Tallies): Tallies {
  const { mean, squares } = spreadOf(tallies);
  const deviation = Math.sqrt(squares / (sum(tallies.rows) - 1));
  return { ...tallies, values: tallies.values.map((x) => (x - mean) / deviation) };
}

/** The bottom of the loss surface. */
export function bestFit(tallies: Tallies): Iterate {
  const path = lbfgsPath(tallies, [0, 0], 100, 1e-9);
  return path[path.length - 1];
}

/**
 * The start of gradient descent, and each of its steps. Spark's rule for stopping will not do here:
 * it takes a loss that has climbed to a new height for one that has settled.
 */
export function stepsDown(
  tallies: Tallies,
  start: Weights,
  rate: number,
  steps: number,
): Iterate[] {
  const path: Iterate[] = [];
  for (const here of gradientDescent(twoWeightLogLoss(tallies), Float64Array.from(start), rate)) {
    path.push(here);
    if (path.length > steps) break;
  }
  return path;
}

/** The start of L-BFGS, and each of its steps until it arrives. */
export function lbfgsPath(
  tallies: Tallies,
  start: Weights,
  maxIter: number,
  tol: number,
): Iterate[] {
  const descent = lbfgs(twoWeightLogLoss(tallies), Float64Array.from(start));
  return [...untilConverged(descent, { maxIter, tol })];
}

export function weightsOf({ weights }: Iterate): Weights {
  return [weights[0], weights[1]];
}
