/** k-means on points in a plane, with every half of every step kept for showing. */
import { sum } from '../arrays.ts';
import { clusterSizes, costsByCluster, meansOf } from '../metrics/clustering.ts';
import type { Point } from '../metrics/curves.ts';
import { lloydStep } from '../models/cluster/lloyd.ts';
import { listPoints, type Points, pointsFrom } from '../models/cluster/points.ts';
import { parallelStart, randomStart } from '../models/cluster/starts.ts';
import { momentsOf } from '../table/moments.ts';
import { finish } from '../work.ts';

export type StartMode = 'random' | 'k-means||';

/** How things stand after half a step. */
export interface Frame {
  centres: Point[];
  assignments: Int32Array;
  /** Each cluster's part of the cost, and their sum. */
  costs: number[];
  cost: number;
}

function inPlane(points: Points): Point[] {
  return listPoints(points).map(([x, y]) => [x, y]);
}

function frameOf(points: Points, assignments: Int32Array, centres: Points): Frame {
  const costs = costsByCluster(points, assignments, centres);
  return { centres: inPlane(centres), assignments, costs, cost: sum(costs) };
}

export function startOf(list: readonly Point[], k: number, mode: StartMode, seed: number): Point[] {
  const points = pointsFrom(list);
  return inPlane(
    mode === 'random'
      ? randomStart(points, k, seed)
      : finish(parallelStart(points, k, seed)).centres,
  );
}

/** Groups that are given and not found, each with its centre at its mean. */
export function asGrouped(list: readonly Point[], groups: readonly number[]): Frame {
  const points = pointsFrom(list);
  const sizes = clusterSizes(groups, Math.max(...groups) + 1);
  return frameOf(points, Int32Array.from(groups), meansOf(points, groups, sizes));
}

/** Assign, move, assign, move… The last frame is an assignment after which no centre would move. */
export function lloydFrames(list: readonly Point[], start: readonly Point[]): Frame[] {
  const points = pointsFrom(list);
  const frames: Frame[] = [];
  for (let before = pointsFrom(start); ;) {
    const { assignments, centres, moved } = lloydStep(points, before);
    frames.push(frameOf(points, assignments, before));
    if (moved === 0) return frames;
    frames.push(frameOf(points, assignments, centres));
    before = centres;
  }
}

/** Where Lloyd's steps end. */
function settle(list: readonly Point[], start: readonly Point[]): Frame {
  const frames = lloydFrames(list, start);
  return frames[frames.length - 1];
}

export interface Outcome extends Frame {
  start: Point[];
}

/** Where k-means begins and ends, for each seed from 1 to `seeds`. */
export function outcomesBySeed(
  list: readonly Point[],
  k: number,
  mode: StartMode,
  seeds: number,
): Outcome[] {
  return Array.from({ length: seeds }, (_, index) => {
    const start = startOf(list, k, mode, index + 1);
    return { ...settle(list, start), start };
  });
}

const TRIES = 8;

/**
 * The cheapest of several runs, so that what it shows is the method and not an unlucky start. Each
 * axis is first multiplied by its `stretch`. The costs are in those units, and the centres are not.
 */
export function bestClustering(list: readonly Point[], k: number, stretch: Point = [1, 1]): Frame {
  const points = list.map(([x, y]): Point => [x * stretch[0], y * stretch[1]]);
  const best = Array.from({ length: TRIES }, (_, seed) =>
    settle(points, startOf(points, k, 'k-means||', seed)),
  ).reduce((a, b) => (b.cost < a.cost ? b : a));
  return { ...best, centres: best.centres.map(([x, y]) => [x / stretch[0], y / stretch[1]]) };
}

/** The standard deviation along each axis: what a StandardScaler divides by. */
export function deviationsOf(list: readonly Point[]): Point {
  const along = (axis: number): number =>
    momentsOf(Float64Array.from(list, (point) => point[axis])).deviation;
  return [along(0), along(1)];
}
