import { Problem } from '../../problem.ts';
import { type Values, valuesAt } from '../../table/feature.ts';
import type { Rows } from '../../table/table.ts';
import { countOf } from '../../words.ts';

/** Points, or centres, one after another in a single array. */
export interface Points {
  count: number;
  dimensions: number;
  values: Float64Array;
}

export function pointsFrom(list: readonly (readonly number[])[]): Points {
  const dimensions = list.at(0)?.length ?? 0;
  return { count: list.length, dimensions, values: new Float64Array(list.flat()) };
}

export function pointAt({ dimensions, values }: Points, index: number): number[] {
  return [...values.subarray(index * dimensions, (index + 1) * dimensions)];
}

export function listPoints(points: Points): number[][] {
  return Array.from({ length: points.count }, (_, index) => pointAt(points, index));
}

export function pickPoints(points: Points, indices: readonly number[]): Points {
  const { dimensions: d } = points;
  const values = new Float64Array(indices.length * d);
  indices.forEach((index, i) =>
    values.set(points.values.subarray(index * d, (index + 1) * d), i * d),
  );
  return { count: indices.length, dimensions: d, values };
}

/** 480 MB. */
const MOST_VALUES = 60e6;

/** A sweep over k asks for the same points again and again. Only small sets are kept. */
const latest = new WeakMap<Rows, { features: readonly Values[]; points: Points }>();
const MOST_KEPT = 250_000;

/** Rows as points, which must not be changed. One-hot positions are written out in full. */
export function pointsOf(features: readonly Values[], rows: Rows): Points {
  const dimensions = features.length;
  const kept = latest.get(rows);
  if (kept?.features.length === dimensions && kept.features.every((it, j) => it === features[j])) {
    return kept.points;
  }
  if (rows.length * dimensions > MOST_VALUES) {
    throw new Problem(
      `${countOf(rows.length, 'row')} of ${countOf(dimensions, 'feature')} are too many to cluster. Use fewer rows, or leave out columns with many categories.`,
    );
  }
  const values = new Float64Array(rows.length * dimensions);
  features.forEach((feature, j) => {
    const column = valuesAt(feature, rows);
    for (let i = 0; i < column.length; i++) values[i * dimensions + j] = column[i];
  });
  const points = { count: rows.length, dimensions, values };
  if (values.length <= MOST_KEPT) latest.set(rows, { features, points });
  return points;
}

/** Σ (x − y)² between point `i` of one set and point `j` of another, two coordinates at a time. */
export function squaredDistance(first: Points, i: number, second: Points, j: number): number {
  const { dimensions, values: x } = first;
  const y = second.values;
  let a = i * dimensions;
  let b = j * dimensions;
  const last = a + dimensions - 1;
  let even = 0;
  let odd = 0;
  for (; a < last; a += 2, b += 2) {
    const one = x[a] - y[b];
    const other = x[a + 1] - y[b + 1];
    even += one * one;
    odd += other * other;
  }
  if (a === last) even += (x[a] - y[b]) * (x[a] - y[b]);
  return even + odd;
}
