/** The parts of a program that choose rows, by the same hash as `table/split.ts`. */
import type { HashSplit } from '../experiment/experiment.ts';
import { resolveParams } from '../params/validate.ts';
import { BUCKETS, partEnds } from '../table/split.ts';
import { crossValidator, trainValidationSplit, type Validator } from '../tuning/validators.ts';
import type { Code } from './code.ts';

function bucketSql(seed: string | number): string {
  return `pmod(hash(${seed}, row), ${BUCKETS})`;
}

/** True for the rows of these parts. Neighbouring parts make one range. */
function partsSql({ weights, seed }: HashSplit, parts: readonly number[]): string {
  const bucket = bucketSql(seed);
  const ends = partEnds(weights);
  const ranges = [...weights.keys()]
    .filter((part) => parts.includes(part) && !parts.includes(part - 1))
    .map((first) => {
      let last = first;
      while (parts.includes(last + 1)) last++;
      if (first === 0) return `${bucket} < ${ends[last]}`;
      if (last === weights.length - 1) return `${bucket} >= ${ends[first - 1]}`;
      return `${bucket} BETWEEN ${ends[first - 1]} AND ${ends[last] - 1}`;
    });
  return ranges.join(' OR ');
}

export function where(code: Code, rows: string, condition: string): string {
  return code.call(`${rows}.where`, code.text(condition));
}

export function splitLines(
  code: Code,
  split: HashSplit,
  rows: string,
  [train, test]: readonly string[],
): string[] {
  const weights = code.list(split.weights.map((weight) => code.double(weight)));
  const random = code.call(
    `${rows}.randomSplit`,
    weights,
    code.either('seed=', '') + String(split.seed),
  );
  return [
    code.comment(
      'A hash of its number puts each row in a part, so these are the rows that Understory uses. The usual way picks others, which depend on the partitions:',
    ),
    code.commentedOut(code.assign('parts', random)),
    code.assign(train, where(code, rows, partsSql(split, split.fitOn))),
    code.assign(test, where(code, rows, partsSql(split, [split.scoreOn]))),
  ];
}

/** The training rows that fit a TrainValidationSplit's candidates, and those that score them. */
export function validationSql({ params }: Validator): [fitting: string, scoring: string] {
  const { trainRatio, seed } = resolveParams(trainValidationSplit, params);
  const [end] = partEnds([trainRatio, 1 - trainRatio]);
  const bucket = bucketSql(`hash(${seed}, 1)`);
  return [`${bucket} < ${end}`, `${bucket} >= ${end}`];
}

/** What stratified folds are dealt by: a column, and the stage that makes it if it is not there. */
export interface Strata {
  column?: string;
  madeBy?: string;
}

/** The rows with a column `fold`, for a CrossValidator. */
export function withFolds(code: Code, rows: string, { params }: Validator, strata: Strata): string {
  const { numFolds, stratified, seed } = resolveParams(crossValidator, params);
  const bucket = bucketSql(`hash(${seed}, 1)`);
  const add = (sql: string): string =>
    code.call('withColumn', '"fold"', code.sql('expr', code.text(sql)));
  // The half gives the cuts that `partEnds` makes by rounding.
  if (!stratified) return `${rows}.${add(`int((${bucket} + 0.5) * ${numFolds} / ${BUCKETS})`)}`;
  const order = [...(strata.column ? [strata.column] : []), bucket, 'row'].join(', ');
  const dealt = add(`(row_number() OVER (ORDER BY ${order}) - 1) % ${numFolds}`);
  if (!strata.madeBy) return `${rows}.${dealt}`;
  return code.chain(`${strata.madeBy}.transform(${rows})`, [dealt, 'drop("label")']);
}
