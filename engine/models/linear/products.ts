/**
 * The two products in which a linear model spends its time, on a copy of its design in the kernels'
 * memory. `weights` and `gradient` have an entry for each feature, and then one for the intercept.
 */
import { sum } from '../../arrays.ts';
import type { Design } from './design.ts';
import { type Kernels, Space } from './kernels.ts';

const ROWS_AT_ONCE = 8;
/** A padding row has this margin for all but class 0, which is its own: no loss and no error. */
const HOPELESS = -1000;

let resident: { design: WeakRef<Design>; products: Products } | undefined;

/** The memory holds one design at a time, so ask again after any pause in the work. */
export function productsOf(design: Design, marginCount = 1): Products {
  if (resident?.design.deref() !== design || resident.products.perRow.length !== marginCount) {
    resident = undefined;
    resident = { design: new WeakRef(design), products: new Products(design, marginCount) };
  }
  return resident.products;
}

export class Products {
  /** For each margin, a number for each row: `multiply` writes them and `meanProducts` reads them. */
  readonly perRow: Float64Array[];
  private readonly kernels: Kernels;
  private readonly design: Pick<Design, 'rowCount' | 'featureCount' | 'factors' | 'offsets'>;
  private readonly paddedRows: number;
  private readonly padded: Float64Array[];
  private readonly labels: Uint8Array;
  private readonly dense: { features: number[]; values: Float64Array; pairs: Float64Array };
  private readonly sparse: Design['sparse'];
  private readonly oneHot: Design['oneHot'];
  private readonly perFeature: Float64Array;
  private readonly perCombination: Float64Array;

  constructor(design: Design, marginCount: number) {
    const { rowCount, featureCount, factors, offsets, dense, sparse, oneHot } = design;
    const rows = ROWS_AT_ONCE * Math.ceil(rowCount / ROWS_AT_ONCE);
    const space = new Space(
      8 * (rows * (marginCount + dense.length + 2) + 3 * featureCount + oneHot.count + 8) +
        oneHot.positions.byteLength +
        12 * sum(sparse.map((it) => it.rows.length + 2)),
    );
    this.kernels = space.kernels;
    this.design = { rowCount, featureCount, factors, offsets };
    this.paddedRows = rows;
    this.padded = Array.from({ length: marginCount }, () => space.take(Float64Array, rows));
    this.perRow = this.padded.map((it) => it.subarray(0, rowCount));
    this.dense = {
      features: dense.map(({ feature }) => feature),
      values: space.take(Float64Array, rows * dense.length),
      pairs: space.take(Float64Array, 2 * dense.length),
    };
    dense.forEach(({ values }, j) => this.dense.values.set(values, j * rows));
    this.labels = space.take(Uint8Array, rows);
    this.sparse = sparse.map((it) => ({
      feature: it.feature,
      rows: space.copy(Uint32Array, it.rows),
      values: space.copy(Float64Array, it.values),
    }));
    this.oneHot = {
      ...oneHot,
      positions: space.copy(Int32Array, oneHot.positions),
      ofRow: space.copy(Int32Array, oneHot.ofRow),
    };
    this.perFeature = space.take(Float64Array, featureCount + 1);
    this.perCombination = space.take(Float64Array, oneHot.count);
  }

  /** perRow[k] = Z · weights + intercept */
  multiply(weights: Float64Array, k = 0): void {
    const { kernels, dense, oneHot, perFeature, perCombination } = this;
    const { rowCount, featureCount, factors, offsets } = this.design;
    const margins = this.padded[k].byteOffset;
    let constant = weights[featureCount];
    for (let j = 0; j < featureCount; j++) {
      perFeature[j] = weights[j] * factors[j];
      constant += weights[j] * offsets[j];
    }
    perFeature[featureCount] = 0;
    if (oneHot.width > 0) {
      const { positions, width, count, ofRow } = oneHot;
      kernels.gather(at(perFeature), at(positions), width, at(perCombination), count);
      for (let i = 0; i < count; i++) perCombination[i] += constant;
      kernels.gather(at(perCombination), at(ofRow), 1, margins, rowCount);
    } else this.perRow[k].fill(constant);
    dense.features.forEach((feature, j) => (dense.pairs[j] = perFeature[feature]));
    const width = dense.features.length;
    kernels.addDense(at(dense.values), width, at(dense.pairs), margins, this.paddedRows);
    for (const { feature, rows, values } of this.sparse) {
      kernels.addSparse(at(rows), at(values), rows.length, perFeature[feature], margins);
    }
  }

  /** gradient = Zᵀ · perRow[k] / n, and for the intercept the mean of perRow[k]. */
  meanProducts(gradient: Float64Array, k = 0): void {
    const { kernels, dense, oneHot, perFeature, perCombination } = this;
    const { rowCount, featureCount, factors, offsets } = this.design;
    const errors = at(this.padded[k].fill(0, rowCount));
    perFeature.fill(0);
    const [width, pairs] = [dense.features.length, dense.pairs.fill(0)];
    const total = kernels.sumDense(at(dense.values), width, at(pairs), errors, this.paddedRows);
    dense.features.forEach((feature, j) => (perFeature[feature] = pairs[2 * j] + pairs[2 * j + 1]));
    if (oneHot.width > 0) {
      const { positions, width, count, ofRow } = oneHot;
      kernels.scatter(at(perCombination.fill(0)), at(ofRow), 1, errors, rowCount);
      kernels.scatter(at(perFeature), at(positions), width, at(perCombination), count);
    }
    for (const { feature, rows, values } of this.sparse) {
      perFeature[feature] = kernels.sumSparse(at(rows), at(values), rows.length, errors);
    }
    for (let j = 0; j < featureCount; j++) {
      gradient[j] = (perFeature[j] * factors[j] + total * offsets[j]) / rowCount;
    }
    gradient[featureCount] = total / rowCount;
  }

  /** Replaces each margin in `perRow` by p − label, and gives the total log loss. */
  logLossErrors(labels: Uint8Array): number {
    const { kernels, padded, paddedRows } = this;
    this.labels.set(labels);
    for (const margins of padded) margins.fill(HOPELESS, labels.length);
    if (padded.length === 1)
      return kernels.binaryErrors(at(padded[0]), at(this.labels), paddedRows);
    padded[0].fill(0, labels.length);
    return kernels.softmaxErrors(at(padded[0]), at(this.labels), paddedRows, padded.length);
  }
}

function at(array: ArrayBufferView): number {
  return array.byteOffset;
}
