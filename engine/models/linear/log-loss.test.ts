import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sequence } from '../../arrays.ts';
import { positionsOf } from '../../features/one-hot-encoder.ts';
import { uniform } from '../../random.ts';
import { type Feature, valuesAt, vectorAt } from '../../table/feature.ts';
import { momentsOf } from '../../table/moments.ts';
import { finish } from '../../work.ts';
import { designOf } from './design.ts';
import { logLoss, sigmoid, twoWeightLogLoss } from './log-loss.ts';
import { evaluateAt, type Objective } from './objective.ts';
import { productsOf } from './products.ts';
import { penalisedLoss } from './solve.ts';

const ROWS = 300;
const draws = (key: number, length: number, shape: (draw: number) => number) =>
  Float64Array.from({ length }, (_, i) => shape(uniform(key, i)));

/** Dense, mostly zero, constant, one-hot, rescaled one-hot, and a category times a number. */
function everyKindOfFeature(key: number): Feature[] {
  const codes = (column: number) => draws(key + column, ROWS, (it) => Math.floor(it * 3));
  const oneHot = (column: number) =>
    positionsOf({ name: '', categories: ['a', 'b', 'c'], oneHotSize: 2, values: codes(column) });
  const numbers = (column: number) => draws(key + column, ROWS, (it) => 50 * it - 10);
  const rare = draws(key, ROWS, (it) => Math.floor(it * 1.2));
  return [
    ...[1, 2, 3, 4, 5].map((column) => ({ name: '', values: numbers(column) })),
    { name: '', values: draws(key + 6, ROWS, (it) => (it < 0.1 ? 100 * it : 0)) },
    { name: '', values: new Float64Array(ROWS).fill(0.1) },
    ...[7, 8, 9, 10, 11].flatMap(oneHot),
    { name: '', values: { codes: codes(12), code: 1, scale: 3, shift: -1 } },
    { name: '', values: { codes: rare, code: 1, scale: 2, shift: 1, amounts: numbers(13) } },
  ];
}

const cases = fc.record({
  key: fc.integer({ min: 0, max: 1e6 }),
  classCount: fc.integer({ min: 2, max: 4 }),
  centred: fc.boolean(),
  standardization: fc.boolean(),
});

function setUp(key: number, classCount: number, centred: boolean) {
  const features = everyKindOfFeature(key);
  const rows = sequence(0, ROWS).filter((row) => row % 7 > 0);
  const design = finish(designOf(features, rows, centred));
  const labels = new Uint8Array(draws(key - 1, rows.length, (it) => it * classCount));
  const margins = classCount === 2 ? 1 : classCount;
  const loss = logLoss(design, labels, margins);
  const weights = draws(key - 2, margins * (features.length + 1), (it) => it - 0.5);
  return { features, rows, design, labels, margins, loss, weights };
}

function expectTrueGradient(objective: Objective, weights: Float64Array) {
  const { gradient } = evaluateAt(objective, weights);
  const valueAt = (i: number, by: number) =>
    evaluateAt(objective, weights.with(i, weights[i] + by)).value;
  gradient.forEach((slope, i) => {
    expect(slope).toBeCloseTo((valueAt(i, 1e-5) - valueAt(i, -1e-5)) / 2e-5, 6);
  });
}

test('the gradient of the penalised loss agrees with finite differences', () => {
  const holds = fc.property(cases, ({ key, classCount, centred, standardization }) => {
    const { design, loss, margins, weights } = setUp(key, classCount, centred);
    const settings = {
      regParam: 0.3,
      elasticNetParam: 0.25,
      maxIter: 0,
      tol: 0,
      fitIntercept: true,
      standardization,
    };
    expectTrueGradient(penalisedLoss(design, loss, margins, settings), weights);
  });
  fc.assert(holds, { seed: 1, numRuns: 20 });
});

test('the loss on sparse rows is that of the formula on dense, standardized ones', () => {
  const holds = fc.property(cases, ({ key, classCount, centred }) => {
    const { features, rows, labels, loss, margins, weights } = setUp(key, classCount, centred);
    const moments = features.map(({ values }) => momentsOf(valuesAt(values, rows)));
    let total = 0;
    rows.forEach((row, i) => {
      const z = vectorAt(features, row).map((x, j) => {
        const { mean, deviation } = moments[j];
        return deviation > 0 ? (x - (centred ? mean : 0)) / deviation : 0;
      });
      const own = Array.from({ length: margins }, (_, k) =>
        [...z, 1].reduce((margin, x, j) => margin + x * weights[k * (z.length + 1) + j], 0),
      );
      const powers = (margins === 1 ? [0, ...own] : own).map(Math.exp);
      total -= Math.log(powers[labels[i]] / powers.reduce((a, b) => a + b));
    });
    expect(evaluateAt(loss, weights).value).toBeCloseTo(total / rows.length, 11);
  });
  fc.assert(holds, { seed: 2, numRuns: 20 });
});

test('huge margins give a finite loss and gradient', () => {
  for (const classCount of [2, 3]) {
    const { loss, weights } = setUp(1, classCount, true);
    const { value, gradient } = evaluateAt(
      loss,
      weights.map((it) => it * 1e6),
    );
    expect([value, ...gradient].every(Number.isFinite)).toBe(true);
  }
});

test('the loss of two weights is ln 2 at the origin, and its gradient is true', () => {
  const loss = twoWeightLogLoss({
    values: Float64Array.of(-1, 0.5, 2),
    rows: Uint32Array.of(4, 3, 5),
    positives: Uint32Array.of(1, 1, 4),
  });
  expect(evaluateAt(loss, Float64Array.of(0, 0)).value).toBeCloseTo(Math.LN2, 14);
  expectTrueGradient(loss, Float64Array.of(4, -2));
});

test('the tabled exponential gives probabilities of 15 digits', () => {
  const margins = Float64Array.of(-37, 0, 37, ...draws(3, 2000, (it) => 74 * it - 37));
  const design = finish(designOf([], sequence(0, margins.length), true));
  const products = productsOf(design);
  products.perRow[0].set(margins);
  products.logLossErrors(new Uint8Array(margins.length));
  margins.forEach((margin, i) => {
    expect(Math.abs(products.perRow[0][i] / sigmoid(margin) - 1)).toBeLessThan(1e-15);
  });
});

test('a margin that is not a number gives a loss that is none, and no crash', () => {
  for (const classCount of [2, 3]) {
    const { loss, weights } = setUp(1, classCount, true);
    expect(evaluateAt(loss, weights.fill(NaN)).value).toBeNaN();
  }
});

test('losses that take turns in the one memory give what each gives alone', () => {
  const small = [setUp(1, 2, true), setUp(2, 4, false)];
  const evaluate = () => small.map(({ loss, weights }) => evaluateAt(loss, weights));
  const alone = evaluate();
  // Large enough for the memory to grow, and to be exchanged afterwards.
  const rows = sequence(0, 1_000_001);
  const large = finish(designOf([{ name: '', values: rows }], rows, true));
  const { value } = evaluateAt(logLoss(large, new Uint8Array(rows.length)), new Float64Array(2));
  expect(value).toBeCloseTo(Math.LN2, 12);
  expect(evaluate()).toEqual(alone);
});
