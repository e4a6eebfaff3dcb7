/** Lists a node's candidate splits in Spark's order, for each kind of lane, and describes the best. */
import type { BinnedRows, Lane } from './binned-rows.ts';
import type { FeatureSubset } from './feature-subset.ts';
import type { Histogram } from './histogram.ts';
import { type Impurity, impurityOf, predictionOf, rowsIn } from './impurity.ts';
import type { SplitJudge } from './split-judge.ts';
import type { Rule } from './tree.ts';

export interface Split {
  rule: Rule;
  lane: number;
  /** 1 for each of the lane's bins that goes left. Valid until the next search. */
  goesLeft: Uint8Array;
}

export class SplitSearch {
  private readonly data: BinnedRows;
  private readonly impurity: Impurity;
  private readonly judge: SplitJudge;
  private readonly bins: Int32Array;
  private readonly sortKeys: Float64Array;
  private readonly goesLeft: Uint8Array;
  private readonly binStats: Float64Array;

  constructor(data: BinnedRows, impurity: Impurity, judge: SplitJudge) {
    const mostBins = data.lanes.reduce((most, lane) => Math.max(most, lane.binCount), 0);
    this.data = data;
    this.impurity = impurity;
    this.judge = judge;
    this.bins = new Int32Array(mostBins);
    this.sortKeys = new Float64Array(mostBins);
    this.goesLeft = new Uint8Array(mostBins);
    this.binStats = new Float64Array(judge.bestLeft.length);
  }

  /** Puts every candidate to the judge. An empty bin repeats the candidate before it, so is skipped. */
  search(histogram: Histogram, subset: FeatureSubset): void {
    const { judge, bins } = this;
    const { lanes } = subset;
    for (let j = 0; j < lanes.length; j++) {
      const lane = lanes[j];
      const { kind } = this.data.lanes[lane];
      if (kind === 'thresholds') judge.sweep(histogram, lane, bins, histogram.listBins(lane, bins));
      else if (kind === 'ordered')
        judge.sweep(histogram, lane, bins, this.sortCategories(histogram, lane));
      else if (kind === 'unordered') this.trySubsets(histogram, lane);
      else this.tryFlags(histogram, lane, subset.includes);
    }
  }

  /** The judge's best candidate, as a rule on values and as a set of bins. */
  describeBest(histogram: Histogram): Split {
    const { bestLane: lane, bestPosition: bin } = this.judge;
    const { kind, features, thresholds, binCount }: Lane = this.data.lanes[lane];
    const { goesLeft } = this;
    if (kind === 'flags') {
      goesLeft.fill(1, 0, binCount)[bin] = 0;
      return {
        lane,
        goesLeft,
        rule: { feature: features[bin - 1], threshold: thresholds[bin - 1] },
      };
    }
    goesLeft.fill(0, 0, binCount);
    if (kind === 'thresholds') {
      goesLeft.fill(1, 0, bin + 1);
      return { lane, goesLeft, rule: { feature: features[0], threshold: thresholds[bin] } };
    }
    const categories = kind === 'ordered' ? this.prefixEndingAt(histogram, lane, bin) : bitsOf(bin);
    for (const category of categories) goesLeft[category] = 1;
    return { lane, goesLeft, rule: { feature: features[0], categories, arity: binCount } };
  }

  /** Every way to share the categories out, as a bit mask. The last category is always right. */
  private trySubsets(histogram: Histogram, lane: number): void {
    const { judge } = this;
    const last = this.data.lanes[lane].binCount - 1;
    for (let mask = 1; mask < 1 << last; mask++) {
      judge.emptyLeft();
      let allHaveRows = true;
      for (let category = 0; category < last && allHaveRows; category++) {
        if (mask & (1 << category)) {
          allHaveRows = judge.moveLeft(histogram, histogram.firstSlots[lane] + category);
        }
      }
      if (allHaveRows) judge.consider(lane, mask);
    }
  }

  /** For each flag, the rows without it on the left. */
  private tryFlags(histogram: Histogram, lane: number, included: Uint8Array): void {
    const { judge, bins } = this;
    const { features } = this.data.lanes[lane];
    const count = histogram.listBins(lane, bins);
    for (let i = 0; i < count; i++) {
      if (bins[i] === 0 || !included[features[bins[i] - 1]]) continue;
      judge.emptyLeft();
      if (!judge.moveLeft(histogram, histogram.firstSlots[lane] + bins[i])) continue;
      judge.swapSides();
      judge.consider(lane, bins[i]);
    }
  }

  /** Sorts the categories that have rows into `this.bins`, stably, and returns their number. */
  private sortCategories(histogram: Histogram, lane: number): number {
    const { bins, sortKeys, binStats } = this;
    const { stats, firstSlots, slotCount } = histogram;
    const listed = histogram.listBins(lane, bins);
    let count = 0;
    for (let i = 0; i < listed; i++) {
      const category = bins[i];
      for (let k = 0; k < binStats.length; k++)
        binStats[k] = stats[k * slotCount + firstSlots[lane] + category];
      if (rowsIn(this.impurity, binStats) === 0) continue;
      const key = this.sortKey(binStats);
      let place = count++;
      for (; place > 0 && sortKeys[place - 1] > key; place--) {
        bins[place] = bins[place - 1];
        sortKeys[place] = sortKeys[place - 1];
      }
      bins[place] = category;
      sortKeys[place] = key;
    }
    return count;
  }

  /** Spark's keys. With two classes it is the count of class 1, not its rate. */
  private sortKey(stats: Float64Array): number {
    if (this.impurity === 'variance') return predictionOf(this.impurity, stats);
    return stats.length === 2 ? stats[1] : impurityOf(this.impurity, stats);
  }

  private prefixEndingAt(histogram: Histogram, lane: number, category: number): number[] {
    this.sortCategories(histogram, lane);
    return Array.from(this.bins.slice(0, this.bins.indexOf(category) + 1).sort());
  }
}

function bitsOf(mask: number): number[] {
  const bits: number[] = [];
  for (let bit = 0; mask >> bit > 0; bit++) if ((mask >> bit) & 1) bits.push(bit);
  return bits;
}
