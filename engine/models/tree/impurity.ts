/**
 * How mixed the labels of a group of rows are. A group is described by its "stats": for classes,
 * the count of each; for a numeric label, the count, the sum and the sum of squares.
 *
 * The arithmetic is done in the same order as Spark's, so that near-ties fall the same way.
 */
import { argmax } from '../../arrays.ts';

export type Impurity = 'gini' | 'entropy' | 'variance';
export type Stats = ArrayLike<number>;

export const COUNT = 0;
export const SUM = 1;
export const SUM_OF_SQUARES = 2;

/** 1 − Σ p² */
export function gini(counts: Stats, rows: number): number {
  let impurity = 1;
  for (let k = 0; k < counts.length; k++) {
    const share = counts[k] / rows;
    impurity -= share * share;
  }
  return impurity;
}

/** −Σ p log₂ p */
function entropy(counts: Stats, rows: number): number {
  let impurity = 0;
  for (let k = 0; k < counts.length; k++) {
    if (counts[k] === 0) continue;
    const share = counts[k] / rows;
    impurity -= share * (Math.log(share) / Math.LN2);
  }
  return impurity;
}

/** (Σ y² − (Σ y)² / n) / n */
function variance(stats: Stats, rows: number): number {
  return (stats[SUM_OF_SQUARES] - (stats[SUM] * stats[SUM]) / rows) / rows;
}

export function rowsIn(impurity: Impurity, stats: Stats): number {
  if (impurity === 'variance') return stats[COUNT];
  let rows = 0;
  for (let k = 0; k < stats.length; k++) rows += stats[k];
  return rows;
}

export function impurityOf(impurity: Impurity, stats: Stats): number {
  const rows = rowsIn(impurity, stats);
  if (rows === 0) return 0;
  if (impurity === 'gini') return gini(stats, rows);
  return impurity === 'entropy' ? entropy(stats, rows) : variance(stats, rows);
}

/** I(parent) − (n_left / n) I(left) − (n_right / n) I(right) */
export function informationGain(
  impurity: Impurity,
  parentImpurity: number,
  left: Stats,
  right: Stats,
): number {
  const leftRows = rowsIn(impurity, left);
  const rightRows = rowsIn(impurity, right);
  const rows = leftRows + rightRows;
  return (
    parentImpurity -
    (leftRows / rows) * impurityOf(impurity, left) -
    (rightRows / rows) * impurityOf(impurity, right)
  );
}

/** The commonest class, or the mean label, of the `width` stats that start at `at`. */
export function predictionOf(
  impurity: Impurity,
  stats: Stats,
  at = 0,
  width = stats.length,
): number {
  return impurity === 'variance' ? stats[at + SUM] / stats[at + COUNT] : argmax(stats, at, width);
}
