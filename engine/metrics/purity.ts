/** How far clusters agree with labels that the clustering never saw. */
import { argmax, sum } from '../arrays.ts';

/** `table[label][cluster]` is a number of rows. */
export type ContingencyTable = number[][];

/** Rows without a label are left out. */
export function contingencyTable(
  labels: ArrayLike<number>,
  clusters: ArrayLike<number>,
  labelCount: number,
  k: number,
): ContingencyTable {
  const table = Array.from({ length: labelCount }, () => new Array<number>(k).fill(0));
  for (let i = 0; i < labels.length; i++) {
    if (!Number.isNaN(labels[i])) table[labels[i]][clusters[i]]++;
  }
  return table;
}

/** Of two groups in two clusters, the points that are with the wrong group. Either may be either. */
export function misplaced(groups: ArrayLike<number>, clusters: ArrayLike<number>): number {
  const [[a, b], [c, d]] = contingencyTable(groups, clusters, 2, 2);
  return Math.min(a + d, b + c);
}

/** Whether the second of two clusters is the better match for the first of two groups. */
export function isSwapped(groups: ArrayLike<number>, clusters: ArrayLike<number>): boolean {
  const [[a, b], [c, d]] = contingencyTable(groups, clusters, 2, 2);
  return b + c > a + d;
}

export interface Purity {
  /** The label that each cluster stands for, if any. */
  labels: (number | null)[];
  /** The rows whose cluster stands for their own label, and their share of all rows. */
  matched: number;
  purity: number;
}

/** Every cluster takes its commonest label. More clusters can only raise it. */
export function purityByCluster(table: ContingencyTable): Purity {
  const columns = table[0].map((_, cluster) => table.map((row) => row[cluster]));
  const labels = columns.map((counts) => (sum(counts) > 0 ? argmax(counts) : null));
  return purityOf(table, labels);
}

/** Each label takes its commonest cluster. Of two that want one, the one with more rows gets it. */
export function purityByLabel(table: ContingencyTable): Purity {
  const labels: Purity['labels'] = table[0].map(() => null);
  table.forEach((counts, label) => {
    const cluster = argmax(counts);
    const holder = labels[cluster];
    if (counts[cluster] > (holder === null ? 0 : table[holder][cluster])) labels[cluster] = label;
  });
  return purityOf(table, labels);
}

function purityOf(table: ContingencyTable, labels: Purity['labels']): Purity {
  const matched = sum(labels.map((label, cluster) => (label === null ? 0 : table[label][cluster])));
  return { labels, matched, purity: matched / sum(table.map(sum)) };
}
