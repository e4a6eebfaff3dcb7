import type { NumericArray } from '../../arrays.ts';
import type { Rows } from '../../table/table.ts';

/**
 * Many rows agree in all their categories: the eight of Adult come in a quarter as many combinations
 * as there are rows. The categories' part of a margin is worked out once for each combination.
 */
export interface Combinations {
  count: number;
  /** Which of them each row has. */
  ofRow: Int32Array;
  /** The number of one-hot columns. */
  width: number;
  /** Combination after combination, the position at which each column has its 1. */
  positions: Int32Array;
}

/** A one-hot column of the whole table. */
export interface Coded {
  codes: NumericArray;
  /** Where each code has its 1. The last entry serves every code from there on, and a gap. */
  positionOf: Int32Array;
}

/** A column that would need a larger table than this leaves every row a combination of its own. */
const LARGEST_TABLE = 1 << 22;

export function combinationsOf(columns: readonly Coded[], rows: Rows): Combinations {
  const ofRow = new Int32Array(rows.length);
  const examples = rows.slice();
  let count = 1;
  // The widest first, while the table is still small.
  for (const column of columns.toSorted((a, b) => b.positionOf.length - a.positionOf.length)) {
    const size = count * column.positionOf.length;
    if (size > LARGEST_TABLE) {
      ofRow.forEach((_, i) => (ofRow[i] = i));
      examples.set(rows);
      count = rows.length;
      break;
    }
    count = refine(column, rows, ofRow, examples, new Int32Array(size));
  }
  const width = columns.length;
  const positions = new Int32Array(count * width);
  columns.forEach(({ codes, positionOf }, j) => {
    const last = positionOf.length - 1;
    for (let i = 0; i < count; i++) {
      const code = codes[examples[i]];
      positions[i * width + j] = positionOf[code < last ? code : last];
    }
  });
  return { count, ofRow, width, positions };
}

/** Parts each combination by one more column, notes a row of each part, and gives their number. */
function refine(
  { codes, positionOf }: Coded,
  rows: Rows,
  ofRow: Int32Array,
  examples: Rows,
  countAtFirstSight: Int32Array,
): number {
  const last = positionOf.length - 1;
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    const code = codes[rows[i]];
    const pair = ofRow[i] * (last + 1) + (code < last ? code : last);
    if (countAtFirstSight[pair] === 0) {
      examples[count] = rows[i];
      countAtFirstSight[pair] = ++count;
    }
    ofRow[i] = countAtFirstSight[pair] - 1;
  }
  return count;
}

/** How many rows have a 1 at each of so many positions. */
export function onesAt({ count, ofRow, width, positions }: Combinations, size: number): Int32Array {
  const rowsOf = new Int32Array(count);
  for (let i = 0; i < ofRow.length; i++) rowsOf[ofRow[i]]++;
  const ones = new Int32Array(size);
  for (let i = 0, at = 0; i < count; i++) {
    for (let j = 0; j < width; j++) ones[positions[at++]] += rowsOf[i];
  }
  return ones;
}
