/** Power iteration on points in a plane, with steps kept for showing. */
import { argmax, sum } from '../arrays.ts';
import type { Point } from '../metrics/curves.ts';
import { type Graph, neighbourGraph } from '../models/cluster/graph.ts';
import { Neighbours } from '../models/cluster/neighbours.ts';
import { pointsFrom } from '../models/cluster/points.ts';
import { cutValues, firstValues, runPower } from '../models/cluster/power.ts';
import { finish } from '../work.ts';

export function graphOf(list: readonly Point[], numNeighbors: number): Graph {
  return finish(neighbourGraph(new Neighbours(pointsFrom(list)), numNeighbors));
}

/** Every link, from the point that chose it. */
export function linksOf({ links, perPoint }: Graph): [from: number, to: number][] {
  return Array.from(links, (to, at) => [Math.floor(at / perPoint), to]);
}

/** The far end of each of a point's links. A neighbour that is linked twice comes twice. */
export function linkedTo(graph: Graph, point: number): number[] {
  return linksOf(graph)
    .flatMap(([from, to]) => (from === point || to === point ? from + to - point : []))
    .sort((a, b) => a - b);
}

export interface PowerFrame {
  step: number;
  values: Float64Array;
}

/** The early steps change most, so fewer and fewer of the later ones are kept. */
const KEPT = [
  1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 700, 1000, 1500, 2000, 3000, 5000,
];

export interface PowerRun {
  graph: Graph;
  frames: PowerFrame[];
  end: PowerFrame;
  converged: boolean;
}

/** From random values until they settle, or until the last step that is kept. */
function powerRun(graph: Graph, seed: number): PowerRun {
  const start = firstValues(graph, 'random', seed);
  const frames = [{ step: 0, values: start }];
  const { values, iterations, converged } = finish(
    runPower(graph, start, KEPT[KEPT.length - 1], (now, step) => {
      if (KEPT.includes(step)) frames.push({ step, values: now });
    }),
  );
  const end = { step: iterations, values };
  const kept = frames.filter(({ step }) => step < iterations);
  return { graph, frames: [...kept, end], end, converged };
}

export function powerRunOn(list: readonly Point[], numNeighbors: number, seed: number): PowerRun {
  return powerRun(graphOf(list, numNeighbors), seed);
}

/** The clusters, and the value at which each gives way to the next. */
export function cutAt(
  values: Float64Array,
  k: number,
  seed: number,
): { assignments: Int32Array; borders: number[] } {
  const { assignments, centres } = finish(cutValues(values, k, seed));
  const borders = Array.from(centres.values.subarray(1), (it, c) => (it + centres.values[c]) / 2);
  return { assignments, borders };
}

/** For each cluster, the share of its points' links that lead out of it, added up (Shi and Malik, 2000). */
export function normalisedCut(graph: Graph, assignments: Int32Array, k: number): number {
  const ends = new Float64Array(k);
  const leaving = new Float64Array(k);
  for (const link of linksOf(graph)) {
    const [a, b] = link.map((point) => assignments[point]);
    for (const cluster of [a, b]) {
      ends[cluster]++;
      if (a !== b) leaving[cluster]++;
    }
  }
  return sum(leaving.map((count, cluster) => count / (ends[cluster] || 1)));
}

const TRIES = 3;

/** Of several runs, the one that cuts the graph most cleanly. */
export function bestCut(graph: Graph, k: number): Int32Array {
  const cuts = Array.from(
    { length: TRIES },
    (_, seed) => cutAt(powerRun(graph, seed).end.values, k, seed).assignments,
  );
  return cuts[argmax(cuts.map((it) => -normalisedCut(graph, it, k)))];
}
