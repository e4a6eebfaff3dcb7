/** The compiled loops of `simd/`, with a memory for them to work in. */
import { messageOf, Problem } from '../../problem.ts';
import { KERNELS_BINARY } from './kernels-binary.ts';

/** Where an array begins in that memory: its `byteOffset`. */
type At = number;

/** `simd/` says what each does. */
export interface Kernels {
  memory: WebAssembly.Memory;
  gather(table: At, places: At, width: number, sums: At, count: number): void;
  scatter(table: At, places: At, width: number, values: At, count: number): void;
  addDense(columns: At, width: number, weights: At, margins: At, rows: number): void;
  sumDense(columns: At, width: number, totals: At, errors: At, rows: number): number;
  addSparse(rows: At, values: At, count: number, weight: number, margins: At): void;
  sumSparse(rows: At, values: At, count: number, errors: At): number;
  binaryErrors(margins: At, labels: At, rows: number): number;
  softmaxErrors(margins: At, labels: At, rows: number, classes: number): number;
}

const PAGE_BYTES = 65_536;
/** The first page holds the kernels' own table. */
const FIRST_FREE_BYTE = PAGE_BYTES;
/** A memory cannot shrink, so one with this much to spare is exchanged for a new one. */
const MOST_SPARE_PAGES = 256;

let compiled: WebAssembly.Module | undefined;
let held: Kernels | undefined;

function instantiate(): Kernels {
  try {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(atob(KERNELS_BINARY), (it) => it.charCodeAt(0)),
    );
  } catch (error) {
    throw new Problem(
      `Linear models need WebAssembly with SIMD, which this browser lacks or the site’s host forbids. The browser says: ${messageOf(error)}`,
    );
  }
  return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
}

/** The thread's one memory, made at least this large. */
function kernelsWith(bytes: number): Kernels {
  const lacking = ({ memory }: Kernels): number =>
    Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES);
  if (!held || -lacking(held) > MOST_SPARE_PAGES) held = instantiate();
  if (lacking(held) > 0) held.memory.grow(lacking(held));
  return held;
}

type Kind<View> = new (buffer: ArrayBuffer, offset: number, length: number) => View;

/** Hands out the kernels' memory from its start, as arrays of zeros. It voids any earlier space. */
export class Space {
  readonly kernels: Kernels;
  private next = FIRST_FREE_BYTE;

  constructor(bytes: number) {
    this.kernels = kernelsWith(this.next + bytes);
    new Uint8Array(this.kernels.memory.buffer, this.next, bytes).fill(0);
  }

  take<View extends ArrayBufferView>(kind: Kind<View>, length: number): View {
    const array = new kind(this.kernels.memory.buffer, this.next, length);
    this.next += 8 * Math.ceil(array.byteLength / 8);
    return array;
  }

  copy<View extends Float64Array | Int32Array | Uint32Array>(kind: Kind<View>, from: View): View {
    const array = this.take(kind, from.length);
    array.set(from);
    return array;
  }
}
