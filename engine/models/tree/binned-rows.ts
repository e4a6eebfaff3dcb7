/** What `binning.ts` makes of the training rows, and all that a growing tree sees of them. */

/**
 * One column of bin numbers.
 *
 * - `thresholds`: a numeric feature. A row's bin is the number of thresholds below its value.
 * - `ordered`, `unordered`: a categorical feature, with a bin for each category. Every subset of an
 *   unordered one is tried; an ordered one has too many, so its categories are sorted in each node.
 * - `flags`: neighbouring two-valued features of which no row has more than one set, as in one-hot
 *   columns. Bin j + 1 means that flag j is set, and bin 0 that none is. One count per row then
 *   serves them all: Covertype's 54 features take 12 lanes.
 */
export interface Lane {
  kind: 'thresholds' | 'ordered' | 'unordered' | 'flags';
  /** One feature, or one for each flag. */
  features: number[];
  /** The thresholds of a numeric feature, or the one threshold of each flag. */
  thresholds: number[];
  binCount: number;
}

export interface BinnedRows {
  rowCount: number;
  featureCount: number;
  /** In the order of their features. A constant feature has no lane. */
  lanes: Lane[];
  /** A record for each row, laid out as `records.ts` says. */
  records: Uint16Array;
  /** 0 for regression. */
  classCount: number;
  /** The label of each row, for regression. */
  targets: Float64Array;
}
