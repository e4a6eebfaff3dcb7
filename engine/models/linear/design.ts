/** The training rows as a linear model needs them: standardized, with the zeros left unstored. */
import { type Feature, isDense, type OneHot, valuesAt } from '../../table/feature.ts';
import { type Moments, momentsOf } from '../../table/moments.ts';
import type { Rows } from '../../table/table.ts';
import type { Work } from '../../work.ts';
import { type Coded, type Combinations, combinationsOf, onesAt } from './combinations.ts';

/**
 * The matrix of z = (x − centre) / deviation. Centring would fill in every zero, so a feature is
 * stored as is cheapest, and z = stored · factor + offset. A constant feature has z = 0.
 *
 * Position `featureCount` is a spare, for a row with no category.
 */
export interface Design {
  rowCount: number;
  featureCount: number;
  centres: Float64Array;
  deviations: Float64Array;
  factors: Float64Array;
  offsets: Float64Array;
  dense: DenseColumn[];
  oneHot: Combinations;
  sparse: SparseColumn[];
}

export interface DenseColumn {
  feature: number;
  values: Float64Array;
}

export interface SparseColumn extends DenseColumn {
  /** Where each of the values belongs. */
  rows: Uint32Array;
}

/** A column is stored sparse if at most this share of it is not zero. */
const SPARSE_SHARE = 0.2;

export function* designOf(
  features: readonly Feature[],
  rows: Rows,
  centred: boolean,
): Work<Design> {
  const builder = new Builder(features.length, rows, centred);
  for (let first = 0; first < features.length;) {
    yield { task: 'Standardizing the features', fraction: first / features.length };
    const { values } = features[first];
    const group = oneHotRun(features, first);
    if (group.length > 0) builder.addOneHot(first, group);
    else builder.addNumbers(first, valuesAt(values, rows), isDense(values) ? 0 : values.shift);
    first += group.length || 1;
  }
  return builder.build();
}

/** The positions from `first` on that belong to one one-hot column. */
function oneHotRun(features: readonly Feature[], first: number): OneHot[] {
  const run: OneHot[] = [];
  for (let at = first; at < features.length; at++) {
    const { values } = features[at];
    if (isDense(values) || values.amounts) break;
    const last = run.at(-1);
    if (last && (values.codes !== last.codes || values.code <= last.code)) break;
    run.push(values);
  }
  return run;
}

class Builder {
  private readonly design: Omit<Design, 'oneHot'>;
  private readonly coded: Coded[] = [];
  private readonly flags = new Map<number, OneHot>();
  private readonly rows: Rows;
  private readonly centred: boolean;

  constructor(featureCount: number, rows: Rows, centred: boolean) {
    this.rows = rows;
    this.centred = centred;
    this.design = {
      rowCount: rows.length,
      featureCount,
      centres: new Float64Array(featureCount),
      deviations: new Float64Array(featureCount),
      factors: new Float64Array(featureCount),
      offsets: new Float64Array(featureCount),
      dense: [],
      sparse: [],
    };
  }

  /** `usual` is the value that most rows have if the column is sparse. Takes over `values`. */
  addNumbers(feature: number, values: Float64Array, usual: number): void {
    const { design } = this;
    const moments = momentsOf(values);
    const rows = rowsUnlike(values, usual);
    const origin = rows || !this.centred ? usual : moments.mean;
    this.describe(feature, moments, 1, origin);
    if (moments.deviation === 0) return;
    for (let i = 0; i < values.length; i++) values[i] -= origin;
    if (rows) design.sparse.push({ feature, rows, values: valuesAt(values, rows) });
    else design.dense.push({ feature, values });
  }

  addOneHot(first: number, group: readonly OneHot[]): void {
    const positionOf = new Int32Array(group[group.length - 1].code + 2);
    positionOf.fill(this.design.featureCount);
    group.forEach((flag, i) => {
      positionOf[flag.code] = first + i;
      this.flags.set(first + i, flag);
    });
    this.coded.push({ codes: group[0].codes, positionOf });
  }

  build(): Design {
    const { rowCount, featureCount } = this.design;
    const oneHot = combinationsOf(this.coded, this.rows);
    const ones = onesAt(oneHot, featureCount + 1);
    for (const [feature, { scale, shift }] of this.flags) {
      const share = ones[feature] / rowCount;
      const variance = (share * (1 - share) * rowCount) / (rowCount - 1 || 1);
      const deviation = Math.abs(scale) * Math.sqrt(variance);
      this.describe(feature, { mean: shift + scale * share, deviation }, scale, shift);
    }
    return { ...this.design, oneHot };
  }

  /** For a feature whose x is stored · scale + shift. */
  private describe(feature: number, moments: Moments, scale: number, shift: number): void {
    const { centres, deviations, factors, offsets } = this.design;
    centres[feature] = this.centred ? moments.mean : 0;
    deviations[feature] = moments.deviation;
    if (moments.deviation === 0) return;
    factors[feature] = scale / moments.deviation;
    offsets[feature] = (shift - centres[feature]) / moments.deviation;
  }
}

/** The places of the values that differ from `usual`, if they are few. */
function rowsUnlike(values: Float64Array, usual: number): Uint32Array | undefined {
  const rows = new Uint32Array(Math.floor(SPARSE_SHARE * values.length));
  let count = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === usual) continue;
    if (count === rows.length) return undefined;
    rows[count++] = i;
  }
  return rows.slice(0, count);
}
