import { describe, expect, test } from 'vitest';
import { sum } from '../../arrays.ts';
import { roughly } from '../../testing/matchers.ts';
import { times } from '../../testing/tables.ts';
import type { BinnedRows } from './binned-rows.ts';
import { FeatureSubset } from './feature-subset.ts';
import { type Draw, drawSampling, featuresPerNode } from './sampling.ts';

describe('rows', () => {
  const ROWS = 200_000;
  const usual: Draw = {
    seed: 42,
    index: 0,
    bootstrap: true,
    subsamplingRate: 1,
    featuresPerNode: 1,
  };
  const weightsOf = (changes: Partial<Draw>, rowCount = ROWS): Uint8Array =>
    drawSampling({ ...usual, ...changes }, rowCount).weights;
  /** The share of the rows that are drawn 0, 1, 2 and 3 times. */
  const sharesOf = (weights: Uint8Array): number[] =>
    times(4, (count) => weights.filter((weight) => weight === count).length / ROWS);

  test.each([1, 0.5])('a bootstrap at rate %d draws each row a Poisson number of times', (rate) => {
    const expected = [1, rate, rate ** 2 / 2, rate ** 3 / 6].map((it) => it * Math.exp(-rate));
    expect(sharesOf(weightsOf({ subsamplingRate: rate }))).toEqual(roughly(expected, 2));
  });

  test('without a bootstrap a row is drawn at most once, and at rate 1 always', () => {
    const some = weightsOf({ bootstrap: false, subsamplingRate: 0.3 });
    expect(sharesOf(some)).toEqual([expect.closeTo(0.7, 2), expect.closeTo(0.3, 2), 0, 0]);
    expect(sharesOf(weightsOf({ bootstrap: false }))).toEqual([0, 1, 0, 0]);
  });

  test.each([{ index: 1 }, { seed: 43 }])(
    'the draw with %o is independent of the first',
    (other) => {
      const [first, second] = [weightsOf({}), weightsOf(other)];
      const leftOutOfBoth = first.filter((weight, row) => weight + second[row] === 0).length;
      expect(leftOutOfBoth / ROWS).toBeCloseTo(Math.exp(-2), 2);
    },
  );

  test('no tree is left without rows', () => {
    const totals = times(50, (index) => sum(weightsOf({ index, subsamplingRate: 0.01 }, 2)));
    expect(Math.min(...totals)).toBe(1);
  });
});

describe('features', () => {
  test.each([
    ['all', 54, 54],
    ['sqrt', 54, 8],
    ['sqrt', 16, 4],
    ['log2', 12, 4],
    ['log2', 1, 1],
    ['onethird', 10, 4],
    ['0.25', 10, 3],
    ['1', 10, 1],
    ['1.0', 10, 10],
    ['99', 10, 10],
  ])('%j of %i features is %i', (strategy, featureCount, expected) => {
    expect(featuresPerNode(strategy, featureCount, 20, 'classification')).toBe(expected);
  });

  test('auto is all for one tree, and otherwise sqrt for classes and a third for numbers', () => {
    expect(featuresPerNode('auto', 54, 1, 'classification')).toBe(54);
    expect(featuresPerNode('auto', 54, 2, 'classification')).toBe(8);
    expect(featuresPerNode('auto', 54, 2, 'regression')).toBe(18);
  });

  test('every node gets exactly that many, and every feature is as likely as another', () => {
    const NODES = 50_000;
    const subset = new FeatureSubset(
      { featureCount: 10, lanes: [] } as unknown as BinnedRows,
      3,
      7,
    );
    const draws = times(NODES, (node) => {
      subset.drawFor(node + 1);
      return [...subset.includes];
    });
    expect(new Set(draws.map(sum))).toEqual(new Set([3]));
    for (let feature = 0; feature < 10; feature++) {
      const share = sum(draws.map((draw) => draw[feature])) / NODES;
      expect(Math.abs(share - 0.3)).toBeLessThan(0.01);
    }
  });
});
