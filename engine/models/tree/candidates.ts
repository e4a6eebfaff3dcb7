/** Every question that the split search would try in a node, and not only its winner. */
import type { BinnedRows } from './binned-rows.ts';
import { FeatureSubset } from './feature-subset.ts';
import { Histogram, totalStats } from './histogram.ts';
import type { Impurity } from './impurity.ts';
import { Records } from './records.ts';
import { SplitJudge } from './split-judge.ts';
import { SplitSearch } from './split-search.ts';
import type { Rule } from './tree.ts';

/** Takes note of each candidate that is put to it, and judges none. */
class Clerk extends SplitJudge {
  readonly heard: [lane: number, position: number][] = [];

  override consider(lane: number, position: number): void {
    this.heard.push([lane, position]);
  }

  override sweep(histogram: Histogram, lane: number, bins: Int32Array, count: number): void {
    const firstSlot = histogram.firstSlots[lane];
    const filled = bins
      .subarray(0, count)
      .filter((bin) => this.moveLeft(histogram, firstSlot + bin));
    for (const bin of filled.subarray(0, -1)) this.consider(lane, bin);
  }
}

/** In the order of the search. `isInNode` holds 1 for each of the node's rows, and 0 for others. */
export function candidateRules(data: BinnedRows, impurity: Impurity, isInNode: Uint8Array): Rule[] {
  const records = new Records(data, isInNode);
  const stats = totalStats(data, records);
  const everyFeature = new FeatureSubset(data, Infinity, 0);
  const histogram = new Histogram(data, records);
  histogram.count({ start: 0, end: records.count }, everyFeature.lanes);
  const clerk = new Clerk(impurity, stats.length, 1);
  const search = new SplitSearch(data, impurity, clerk);
  clerk.begin(stats);
  search.search(histogram, everyFeature);
  return clerk.heard.map((candidate) => {
    [clerk.bestLane, clerk.bestPosition] = candidate;
    return search.describeBest(histogram).rule;
  });
}
