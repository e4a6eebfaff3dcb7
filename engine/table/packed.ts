/**
 * The file format of the built-in data sets.
 *
 *     "UTBL" | version | file length | checksum of the rest | deflated body    (32-bit, little-endian)
 *     body:  header length | header as JSON | the byte planes of each column in turn
 *
 * A column is stored as whole numbers, each less the one in the row above. Covertype's neighbouring
 * rows are neighbouring plots of land, so the differences are small, and with their low and high
 * bytes stored apart they deflate to a third of the gzipped CSV.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { narrow, sum } from '../arrays.ts';
import { Problem } from '../problem.ts';
import { sparkHash } from '../random.ts';
import { quote } from '../words.ts';
import { finish, type Work } from '../work.ts';
import { distinctValues } from './distinct.ts';
import { type Column, type Field, fieldOf, type Table } from './table.ts';

const MAGIC = 0x4c425455;
const VERSION = 1;
export const PREFIX_LENGTH = 16;
const BYTES_PER_STEP = 2 ** 19;

/** A value is `(stored - 1 + min) / scale`. A stored 0 is a missing value. */
interface Layout {
  field: Field;
  scale: number;
  min: number;
  planes: number;
}

interface Header {
  rowCount: number;
  layouts: Layout[];
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function checksum(bytes: Uint8Array, ofEarlierBytes = 0): number {
  let hash = ofEarlierBytes | 0;
  for (let i = 0; i < bytes.length; i += 4) {
    hash = sparkHash(
      hash,
      bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24),
    );
  }
  return hash >>> 0;
}

/** The whole file's length, known from its first bytes; undefined until there are enough. */
export function packedLength(start: Uint8Array): number | undefined {
  if (start.length < PREFIX_LENGTH) return undefined;
  const view = viewOf(start);
  if (view.getUint32(0, true) !== MAGIC) throw new Problem('It is not a packed data set.');
  if (view.getUint32(4, true) !== VERSION) {
    throw new Problem('It was packed by another version of Understory.');
  }
  return view.getUint32(8, true);
}

export function* verifyPacked(bytes: Uint8Array): Work<void> {
  if (bytes.length < (packedLength(bytes) ?? Infinity)) throw new Problem('It was cut off.');
  let hash = 0;
  for (let at = PREFIX_LENGTH; at < bytes.length; at += BYTES_PER_STEP) {
    if (at > PREFIX_LENGTH) yield { task: 'Checking the data', fraction: at / bytes.length };
    hash = checksum(bytes.subarray(at, at + BYTES_PER_STEP), hash);
  }
  if (viewOf(bytes).getUint32(12, true) !== hash) throw new Problem('It is damaged.');
}

function layoutOf(column: Column): Layout {
  const { values } = distinctValues(column.values);
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    if (!values.every((value) => Math.round(value * scale) / scale === value)) continue;
    const min = Math.round((values.at(0) ?? 0) * scale);
    const planes = Math.ceil(Math.log2(Math.round((values.at(-1) ?? 0) * scale) - min + 2) / 8);
    if (planes <= 3) return { field: fieldOf(column), scale, min, planes };
  }
  throw new Problem(`The column ${quote(column.name)} has too many digits to be packed exactly.`);
}

function writePlanes({ values }: Column, { scale, min, planes }: Layout, out: Uint8Array): void {
  let previous = 0;
  for (let row = 0; row < values.length; row++) {
    const stored = Number.isNaN(values[row]) ? 0 : Math.round(values[row] * scale) - min + 1;
    const difference = stored - previous;
    previous = stored;
    for (let plane = 0; plane < planes; plane++) {
      out[plane * values.length + row] = difference >> (8 * plane);
    }
  }
}

function readPlanes(bytes: Uint8Array, { scale, min, planes }: Layout, out: Float64Array): void {
  const wrap = (1 << (8 * planes)) - 1;
  let stored = 0;
  for (let row = 0; row < out.length; row++) {
    for (let plane = 0; plane < planes; plane++) {
      stored += bytes[plane * out.length + row] << (8 * plane);
    }
    stored &= wrap;
    out[row] = stored === 0 ? NaN : (stored - 1 + min) / scale;
  }
}

export function packTable({ rowCount, columns }: Table): Uint8Array {
  const layouts = columns.map(layoutOf);
  const header = strToU8(JSON.stringify({ rowCount, layouts } satisfies Header));
  const body = new Uint8Array(4 + header.length + rowCount * sum(layouts.map((it) => it.planes)));
  viewOf(body).setUint32(0, header.length, true);
  body.set(header, 4);
  let at = 4 + header.length;
  layouts.forEach((layout, index) => {
    writePlanes(columns[index], layout, body.subarray(at));
    at += layout.planes * rowCount;
  });

  const deflated = deflateSync(body, { level: 9, mem: 12 });
  const file = new Uint8Array(PREFIX_LENGTH + deflated.length);
  [MAGIC, VERSION, file.length, checksum(deflated)].forEach((word, index) => {
    viewOf(file).setUint32(4 * index, word, true);
  });
  file.set(deflated, PREFIX_LENGTH);
  return file;
}

export function unpackTable(file: Uint8Array): Table {
  finish(verifyPacked(file));
  const body = inflateSync(file.subarray(PREFIX_LENGTH));
  let at = 4 + viewOf(body).getUint32(0, true);
  const { rowCount, layouts } = JSON.parse(strFromU8(body.subarray(4, at))) as Header;
  const scratch = new Float64Array(rowCount);
  const columns = layouts.map((layout) => {
    readPlanes(body.subarray(at), layout, scratch);
    at += layout.planes * rowCount;
    return { ...layout.field, values: narrow(scratch) };
  });
  return { rowCount, columns };
}
