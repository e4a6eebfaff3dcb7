import { deriveKey, uniform } from '../../random.ts';
import type { BinnedRows } from './binned-rows.ts';

/** The features that one node may split on, and the lanes that hold them. */
export class FeatureSubset {
  /** 1 for each feature in the subset. */
  readonly includes: Uint8Array;
  /** Ascending. */
  lanes: Int32Array;
  readonly isEverything: boolean;
  private readonly size: number;
  private readonly key: number;
  private readonly laneOfFeature: Int32Array;
  private readonly lanesByLength: Int32Array[];

  constructor(
    { featureCount, lanes }: Pick<BinnedRows, 'featureCount' | 'lanes'>,
    size: number,
    key: number,
  ) {
    this.size = size;
    this.key = key;
    this.isEverything = size >= featureCount;
    this.includes = new Uint8Array(featureCount).fill(1);
    this.laneOfFeature = new Int32Array(featureCount).fill(-1);
    lanes.forEach(({ features }, lane) => {
      for (const feature of features) this.laneOfFeature[feature] = lane;
    });
    const all = Int32Array.from(lanes.keys());
    this.lanes = all;
    this.lanesByLength = Array.from({ length: all.length + 1 }, (_, n) => all.subarray(0, n));
  }

  /**
   * Draws the subset of the node at `position`: 1 for the root, 2p and 2p + 1 below p. It does not
   * depend on which nodes were grown before, so a shallow tree is exactly the top of a deep one.
   */
  drawFor(position: number): void {
    if (this.isEverything) return;
    const { includes, laneOfFeature } = this;
    const lanes = this.lanesByLength[this.lanesByLength.length - 1];
    const key = deriveKey(this.key, position);
    let wanted = this.size;
    let laneCount = 0;
    // Selection sampling (Knuth's Algorithm S), which yields the features in order.
    for (let feature = 0; feature < includes.length; feature++) {
      const taken = uniform(key, feature) * (includes.length - feature) < wanted;
      includes[feature] = taken ? 1 : 0;
      if (!taken) continue;
      wanted--;
      const lane = laneOfFeature[feature];
      if (lane >= 0 && (laneCount === 0 || lanes[laneCount - 1] !== lane))
        lanes[laneCount++] = lane;
    }
    this.lanes = this.lanesByLength[laneCount];
  }
}
