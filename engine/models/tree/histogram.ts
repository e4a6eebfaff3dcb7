import type { BinnedRows } from './binned-rows.ts';
import { COUNT, SUM, SUM_OF_SQUARES } from './impurity.ts';
import { CLASS, FIRST_BIN, type Range, type Records, WEIGHT } from './records.ts';

/** Up to this many rows, it pays to note which bins they touch, and to visit only those. */
const FEW_ROWS = 256;

function statsWidth({ classCount }: BinnedRows): number {
  return classCount || 3;
}

/**
 * The stats of a node's rows in every bin of some lanes. The bins of all lanes are numbered
 * consecutively as "slots", and each lane starts at a multiple of 32.
 */
export class Histogram {
  readonly slotCount: number;
  /** Stat k of a slot is at k · slotCount + slot, so that a class that a node lacks is never read. */
  readonly stats: Int32Array | Float64Array;
  readonly firstSlots: Int32Array;
  private readonly data: BinnedRows;
  private readonly records: Records;
  /** A bit for each slot that holds rows. Kept up only while `sparse`. */
  private readonly touched: Int32Array;
  private sparse = false;

  constructor(data: BinnedRows, records: Records) {
    this.records = records;
    this.data = data;
    this.firstSlots = new Int32Array(data.lanes.length + 1);
    data.lanes.forEach(({ binCount }, lane) => {
      this.firstSlots[lane + 1] = this.firstSlots[lane] + 32 * Math.ceil(binCount / 32);
    });
    const slotCount = (this.slotCount = this.firstSlots[data.lanes.length]);
    this.stats = new (data.classCount > 0 ? Int32Array : Float64Array)(
      slotCount * statsWidth(data),
    );
    this.touched = new Int32Array(slotCount / 32);
  }

  /** Fills an empty histogram. */
  count(range: Range, lanes: Int32Array): void {
    this.sparse = range.end - range.start <= FEW_ROWS;
    let done = 0;
    if (this.data.classCount > 0) {
      for (; done + 4 <= lanes.length; done += 4) this.countFourLanes(range, lanes, done);
    }
    for (; done < lanes.length; done++) this.countLane(range, lanes[done]);
  }

  /** Takes one child's rows from its parent's, which leaves the other child's without counting. */
  subtract(child: Histogram, used: Int32Array): void {
    const { stats, slotCount } = this;
    const taken = child.stats;
    for (const k of used) {
      for (let at = k * slotCount, end = at + slotCount; at < end; at++) stats[at] -= taken[at];
    }
  }

  /** Writes the lane's bins that may hold rows into `out`, ascending, and returns their number. */
  listBins(lane: number, out: Int32Array): number {
    let count = 0;
    if (!this.sparse) {
      for (const { binCount } = this.data.lanes[lane]; count < binCount; count++)
        out[count] = count;
      return count;
    }
    const firstWord = this.firstSlots[lane] >> 5;
    const endWord = this.firstSlots[lane + 1] >> 5;
    for (let word = firstWord; word < endWord; word++) {
      for (let bits = this.touched[word]; bits !== 0; bits &= bits - 1) {
        out[count++] = 32 * (word - firstWord) + lowestBit(bits);
      }
    }
    return count;
  }

  /** Empties it. `used` lists the positions within a slot's stats that can be other than 0. */
  clear(used: Int32Array): void {
    const { stats, slotCount } = this;
    // Up to a few thousand slots, this is quicker than finding those that were touched.
    for (let j = 0; j < used.length; j++) {
      stats.fill(0, used[j] * slotCount, (used[j] + 1) * slotCount);
    }
    this.touched.fill(0);
  }

  private countLane({ start, end }: Range, lane: number): void {
    const { stats, slotCount, touched, sparse } = this;
    const { cells, length, targets } = this.records;
    const firstSlot = this.firstSlots[lane];
    for (let i = start, at = start * length; i < end; i++, at += length) {
      const slot = firstSlot + cells[at + FIRST_BIN + lane];
      if (targets.length > 0) addTarget(stats, slot, slotCount, targets[i], cells[at + WEIGHT]);
      else stats[cells[at + CLASS] * slotCount + slot] += cells[at + WEIGHT];
      if (sparse) touch(touched, slot);
    }
  }

  /** `countLane` for classes, four lanes at once: the additions overlap, at twice the speed. */
  private countFourLanes({ start, end }: Range, lanes: Int32Array, from: number): void {
    const { stats, firstSlots, slotCount, touched, sparse } = this;
    const { cells, length } = this.records;
    const cellA = FIRST_BIN + lanes[from];
    const cellB = FIRST_BIN + lanes[from + 1];
    const cellC = FIRST_BIN + lanes[from + 2];
    const cellD = FIRST_BIN + lanes[from + 3];
    const firstA = firstSlots[lanes[from]];
    const firstB = firstSlots[lanes[from + 1]];
    const firstC = firstSlots[lanes[from + 2]];
    const firstD = firstSlots[lanes[from + 3]];
    // Each "| 0" tells the compiler that it need not check for overflow.
    for (let at = start * length, stop = end * length; at < stop; at = (at + length) | 0) {
      const ofClass = Math.imul(cells[at + CLASS], slotCount);
      const weight = cells[(at + WEIGHT) | 0];
      const slotA = (firstA + cells[(at + cellA) | 0]) | 0;
      const slotB = (firstB + cells[(at + cellB) | 0]) | 0;
      const slotC = (firstC + cells[(at + cellC) | 0]) | 0;
      const slotD = (firstD + cells[(at + cellD) | 0]) | 0;
      stats[(ofClass + slotA) | 0] += weight;
      stats[(ofClass + slotB) | 0] += weight;
      stats[(ofClass + slotC) | 0] += weight;
      stats[(ofClass + slotD) | 0] += weight;
      if (!sparse) continue;
      touch(touched, slotA);
      touch(touched, slotB);
      touch(touched, slotC);
      touch(touched, slotD);
    }
  }
}

function touch(touched: Int32Array, slot: number): void {
  touched[slot >> 5] |= 1 << (slot & 31);
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

function addTarget(
  stats: Histogram['stats'],
  at: number,
  stride: number,
  target: number,
  weight: number,
): void {
  stats[at + COUNT * stride] += weight;
  stats[at + SUM * stride] += weight * target;
  stats[at + SUM_OF_SQUARES * stride] += weight * target * target;
}

/** The stats of all the records as one group. */
export function totalStats(
  data: BinnedRows,
  { count, cells, length, targets }: Records,
): Float64Array {
  const stats = new Float64Array(statsWidth(data));
  for (let i = 0, at = 0; i < count; i++, at += length) {
    if (data.classCount > 0) stats[cells[at + CLASS]] += cells[at + WEIGHT];
    else addTarget(stats, 0, 1, targets[i], cells[at + WEIGHT]);
  }
  return stats;
}
