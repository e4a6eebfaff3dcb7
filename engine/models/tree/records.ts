import type { BinnedRows } from './binned-rows.ts';

/** A record is a row's class, how many times it was drawn, and then its bin in each lane. */
export const CLASS = 0;
export const WEIGHT = 1;
export const FIRST_BIN = 2;

/** Even, so that a record can be moved 32 bits at a time. */
export function recordLength(laneCount: number): number {
  return FIRST_BIN + laneCount + (laneCount % 2);
}

/** The rows of a node: the records from `start` up to, but without, `end`. */
export interface Range {
  start: number;
  end: number;
}

/**
 * One tree's own copy of its rows. Splitting a node moves the records themselves, and not a list of
 * row numbers, so a node's rows always lie side by side and are read without waiting for memory.
 */
export class Records {
  readonly count: number;
  readonly length: number;
  readonly cells: Uint16Array;
  /** The label of each record, for regression. */
  readonly targets: Float64Array;
  private readonly words: Int32Array;
  private readonly places: Int32Array;

  /** `weights` says how many times each row was drawn. Without it, each was drawn once. */
  constructor(data: BinnedRows, weights?: Uint8Array) {
    this.length = recordLength(data.lanes.length);
    this.count = weights ? countDrawn(weights) : data.rowCount;
    this.cells = weights ? new Uint16Array(this.count * this.length) : data.records.slice();
    this.words = new Int32Array(this.cells.buffer);
    this.places = new Int32Array(this.count);
    this.targets = weights ? data.targets.filter((_, row) => weights[row]) : data.targets.slice();
    if (weights) this.copyDrawn(new Int32Array(data.records.buffer), weights);
  }

  /** Moves the records whose value at `cell` goes left to the front, and returns where they end. */
  partition({ start, end }: Range, cell: number, goesLeft: Uint8Array): number {
    const { cells, length } = this;
    const { places } = this;
    // Which way a row goes cannot be predicted, so each is noted at both ends and no branch is taken.
    let lefts = start;
    let rights = end - 1;
    for (let i = start, at = start * length + cell; i < end; i++, at = (at + length) | 0) {
      const isLeft = goesLeft[cells[at]];
      places[lefts] = places[rights] = i;
      lefts = (lefts + isLeft) | 0;
      rights = (rights + isLeft - 1) | 0;
    }
    for (let l = lefts - 1, r = end - 1; l >= start && places[l] >= lefts; l--, r--) {
      this.swap(places[r], places[l]);
    }
    return lefts;
  }

  private copyDrawn(all: Int32Array, weights: Uint8Array): void {
    const { words, cells, count, length } = this;
    const size = length >> 1;
    // A row that was not drawn is copied too, and the next one overwrites it.
    for (let row = 0, kept = 0; kept < count; row++) {
      for (let i = 0, from = row * size, to = kept * size; i < size; i++)
        words[to + i] = all[from + i];
      cells[kept * length + WEIGHT] = weights[row];
      kept += isDrawn(weights[row]);
    }
  }

  private swap(first: number, second: number): void {
    const { words, targets } = this;
    const size = this.length >> 1;
    let a = Math.imul(first, size);
    let b = Math.imul(second, size);
    for (const end = (a + size) | 0; a < end; a = (a + 1) | 0, b = (b + 1) | 0) {
      const word = words[a];
      words[a] = words[b];
      words[b] = word;
    }
    if (targets.length === 0) return;
    const target = targets[first];
    targets[first] = targets[second];
    targets[second] = target;
  }
}

/** 1 or 0, with no branch to mispredict. */
function isDrawn(weight: number): number {
  return (weight + 255) >> 8;
}

function countDrawn(weights: Uint8Array): number {
  let count = 0;
  for (let row = 0; row < weights.length; row++) count += isDrawn(weights[row]);
  return count;
}
