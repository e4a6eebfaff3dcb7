import { sum } from '../../arrays.ts';
import type { Work } from '../../work.ts';
import type { BinnedRows } from './binned-rows.ts';
import { FeatureSubset } from './feature-subset.ts';
import { Histogram, totalStats } from './histogram.ts';
import type { Impurity } from './impurity.ts';
import { FIRST_BIN, type Range, Records } from './records.ts';
import { SplitJudge } from './split-judge.ts';
import { SplitSearch } from './split-search.ts';
import { TreeBuilder } from './tree-builder.ts';
import type { Tree } from './tree.ts';

export interface GrowthSettings {
  impurity: Impurity;
  maxDepth: number;
  minInstancesPerNode: number;
  minWeightFractionPerNode: number;
  minInfoGain: number;
}

/** The random part of a forest's tree. */
export interface Sampling {
  /** How many times each row was drawn. */
  weights: Uint8Array;
  featuresPerNode: number;
  featureKey: number;
}

/** A leaf that may yet be split. */
interface Bud extends Range {
  node: number;
  /** 1 for the root, 2p and 2p + 1 below p. */
  position: number;
  depth: number;
  /** Present when it is already known, from the parent's. */
  histogram?: Histogram;
}

/** Pause after about this many rows have been looked at: a few milliseconds of work. */
const ROWS_PER_STEP = 100_000;

/** Grows a tree depth first, so that a node's rows are still in the cache for its children. */
export function* growTree(
  data: BinnedRows,
  settings: GrowthSettings,
  sampling?: Sampling,
): Work<Tree> {
  const grower = new Grower(data, settings, sampling);
  const buds = [grower.root];
  let rowsSeen = 0;
  for (let bud = buds.pop(); bud; bud = buds.pop()) {
    rowsSeen += bud.end - bud.start + 100;
    if (rowsSeen > ROWS_PER_STEP) {
      rowsSeen = 0;
      // Every row before this node's range has reached its leaf.
      yield { task: 'Growing the tree', fraction: bud.start / grower.root.end, isFitting: true };
    }
    grower.split(bud, buds);
  }
  return grower.tree.build();
}

class Grower {
  readonly root: Bud;
  readonly tree: TreeBuilder;
  private readonly data: BinnedRows;
  private readonly settings: GrowthSettings;
  private readonly subset: FeatureSubset;
  private readonly judge: SplitJudge;
  private readonly search: SplitSearch;
  private readonly spareHistograms: Histogram[] = [];
  private readonly records: Records;
  private readonly stats: Float64Array;
  private readonly rightStats: Float64Array;
  /** From this many rows on, a child's histogram is cheaper by subtraction than by counting. */
  private readonly manyRows: number;

  constructor(data: BinnedRows, settings: GrowthSettings, sampling?: Sampling) {
    this.records = new Records(data, sampling?.weights);
    this.root = {
      start: 0,
      end: this.records.count,
      node: 0,
      position: 1,
      depth: 0,
      histogram: undefined,
    };
    this.data = data;
    this.settings = settings;
    this.stats = totalStats(data, this.records);
    this.rightStats = this.stats.slice();
    this.tree = new TreeBuilder(settings.impurity, this.stats);
    this.subset = new FeatureSubset(
      data,
      sampling?.featuresPerNode ?? Infinity,
      sampling?.featureKey ?? 0,
    );
    const minRows = Math.max(
      settings.minInstancesPerNode,
      settings.minWeightFractionPerNode * data.rowCount,
    );
    this.judge = new SplitJudge(settings.impurity, this.stats.length, minRows);
    this.search = new SplitSearch(data, settings.impurity, this.judge);
    // Subtraction needs the parent to have counted every feature, and is exact only for counts.
    const canSubtract = this.subset.isEverything && data.classCount > 0;
    const meanBins = sum(data.lanes.map((lane) => lane.binCount)) / data.lanes.length;
    this.manyRows = canSubtract ? Math.max(1024, meanBins * data.classCount) : Infinity;
  }

  /** Splits a bud if that gains anything, and adds its children to `buds`. */
  split(bud: Bud, buds: Bud[]): void {
    const { judge, stats, rightStats, settings } = this;
    this.tree.readStats(bud.node, stats);
    judge.begin(stats);
    if (bud.depth >= settings.maxDepth || judge.nodeImpurity === 0) {
      if (bud.histogram) this.release(bud.histogram);
      return;
    }
    this.subset.drawFor(bud.position);
    const histogram = bud.histogram ?? this.count(bud);
    this.search.search(histogram, this.subset);
    if (judge.bestLane < 0 || judge.bestGain() <= 0 || judge.bestGain() < settings.minInfoGain) {
      this.release(histogram);
      return;
    }

    const split = this.search.describeBest(histogram);
    for (let k = 0; k < stats.length; k++) rightStats[k] = stats[k] - judge.bestLeft[k];
    const leftNode = this.tree.split(bud.node, split.rule, judge.bestLeft, rightStats);
    if (bud.depth + 1 === settings.maxDepth) {
      this.release(histogram);
      return;
    }
    const middle = this.records.partition(bud, FIRST_BIN + split.lane, split.goesLeft);
    const left = childOf(bud, 0, leftNode, bud.start, middle);
    const right = childOf(bud, 1, leftNode, middle, bud.end);
    this.handDown(histogram, left, right);
    buds.push(right, left);
  }

  /** Counts the smaller child's rows only, and turns the parent's histogram into the larger's. */
  private handDown(histogram: Histogram, left: Bud, right: Bud): void {
    const leftIsSmaller = left.end - left.start < right.end - right.start;
    const smaller = leftIsSmaller ? left : right;
    const larger = leftIsSmaller ? right : left;
    if (larger.end - larger.start < this.manyRows) {
      this.release(histogram);
      return;
    }
    smaller.histogram = this.count(smaller);
    histogram.subtract(smaller.histogram, this.judge.used);
    larger.histogram = histogram;
  }

  private count(bud: Bud): Histogram {
    const histogram = this.spareHistograms.pop() ?? new Histogram(this.data, this.records);
    histogram.count(bud, this.subset.lanes);
    return histogram;
  }

  private release(histogram: Histogram): void {
    histogram.clear(this.judge.used);
    this.spareHistograms.push(histogram);
  }
}

function childOf(parent: Bud, side: 0 | 1, leftNode: number, start: number, end: number): Bud {
  const { position, depth } = parent;
  return {
    start,
    end,
    node: leftNode + side,
    position: 2 * position + side,
    depth: depth + 1,
    histogram: undefined,
  };
}
