/** Spark's two ways to score a candidate without touching the held-out rows. */
import { type ParamSet, type ParamValues, seedParam } from '../params/param.ts';
import { ownerNamed, type ParamOwner, resolveParams } from '../params/validate.ts';
import { sparkHash } from '../random.ts';
import { assignParts, rowPosition } from '../table/split.ts';
import type { Column, Rows } from '../table/table.ts';

export const crossValidator = {
  name: 'CrossValidator',
  params: {
    numFolds: {
      kind: 'integer',
      label: 'Folds',
      help: 'Into how many parts the training rows are cut. Each scores a model fitted on the rest.',
      default: 3,
      min: 2,
      max: 100,
      stops: [2, 3, 4, 5, 10],
    },
    stratified: {
      kind: 'boolean',
      label: 'Stratified',
      help: 'Whether each fold gets its fair share of every class. In Spark that takes a foldCol.',
      default: false,
    },
    seed: seedParam,
  } satisfies ParamSet,
};

export const trainValidationSplit = {
  name: 'TrainValidationSplit',
  params: {
    trainRatio: {
      kind: 'number',
      label: 'Share for fitting',
      help: 'The share of the training rows that candidates are fitted on. The rest score them.',
      default: 0.75,
      min: 0,
      excludesMin: true,
      max: 1,
      stops: [0.5, 0.6, 0.7, 0.75, 0.8, 0.9],
    },
    seed: seedParam,
  } satisfies ParamSet,
};

export const validators: readonly ParamOwner[] = [crossValidator, trainValidationSplit];

/** One of those two by name, and its parameters. */
export interface Validator {
  name: string;
  params: ParamValues;
}

/** One round of a validator: the training rows in fold `index` score, and the others fit. */
export interface Fold {
  validator: Validator;
  index: number;
}

/** In place of a fold: a training row that never scores, or a row that is not for training. */
export const ALWAYS_FITS = 254;
const HELD_OUT = 255;

/** How many rounds the validator has. Checks its parameters. */
export function foldCount({ name, params }: Validator): number {
  const values = resolveParams(ownerNamed(validators, name, 'validator'), params);
  return 'numFolds' in values ? Number(values.numFolds) : 1;
}

/**
 * Folds are cut by `rowPosition`, like the split, but under this seed: `hash(seed, 1)` in Spark SQL.
 * Under the split's own seed, the training rows of an 80/20 split would miss the last fifth.
 */
function foldSeed(seed: number): number {
  return sparkHash(seed, 1);
}

/** The fold of every row of the table, of which `rows` are the training rows. */
export function assignFolds(validator: Validator, label: Column, rows: Rows): Uint8Array {
  const rowCount = label.values.length;
  const folds = new Uint8Array(rowCount).fill(HELD_OUT);
  if (validator.name === trainValidationSplit.name) {
    const { trainRatio, seed } = resolveParams(trainValidationSplit, validator.params);
    const parts = assignParts(rowCount, [trainRatio, 1 - trainRatio], foldSeed(seed));
    for (const row of rows) folds[row] = parts[row] === 0 ? ALWAYS_FITS : 0;
    return folds;
  }
  const { numFolds, stratified, seed } = resolveParams(crossValidator, validator.params);
  if (stratified) {
    dealingOrder(label, rows, foldSeed(seed)).forEach((row, i) => (folds[row] = i % numFolds));
  } else {
    const parts = assignParts(rowCount, new Array<number>(numFolds).fill(1), foldSeed(seed));
    for (const row of rows) folds[row] = parts[row];
  }
  return folds;
}

/**
 * Class after class, shuffled within each, to be dealt round like cards. In Spark SQL:
 * `row_number() over (order by label, position, row)`. A numeric label is spread evenly likewise.
 */
function dealingOrder({ values }: Column, rows: Rows, seed: number): Rows {
  const positions = new Float64Array(values.length);
  for (const row of rows) positions[row] = rowPosition(seed, row);
  return rows.toSorted((a, b) => values[a] - values[b] || positions[a] - positions[b] || a - b);
}
