import { expect, test } from 'vitest';
import { bestFit, leastSquaresLine, standardized, stepsDown } from './one-feature.ts';

/** One of four rows is positive at x = 1, and four of five at x = 3. */
const tallies = {
  values: Float64Array.of(1, 3),
  rows: Uint32Array.of(4, 5),
  positives: Uint32Array.of(1, 4),
};

test('with two values of the feature, the least-squares line joins their shares', () => {
  const [w0, w1] = leastSquaresLine(tallies);
  expect(w0 + w1).toBeCloseTo(1 / 4, 12);
  expect(w0 + 3 * w1).toBeCloseTo(4 / 5, 12);
});

test('with two values of the feature, the best fit joins their log-odds', () => {
  const [w0, w1] = bestFit(tallies).weights;
  expect(w0 + w1).toBeCloseTo(Math.log(1 / 3), 6);
  expect(w0 + 3 * w1).toBeCloseTo(Math.log(4 / 1), 6);
});

test('gradient descent takes every step, even at a rate that never lets it settle', () => {
  for (const rate of [1, 6, 10, 20]) expect(stepsDown(tallies, [0, 0], rate, 50)).toHaveLength(51);
});

test('a step of gradient descent is the rate times the mean error, by hand', () => {
  // At 0, 0 every row gets 1/2, so the errors sum to 1 at x = 1 and to −1.5 at x = 3.
  const [w0, w1] = stepsDown(tallies, [0, 0], 9, 1)[1].weights;
  expect(w0).toBeCloseTo(0.5, 12);
  expect(w1).toBeCloseTo(3.5, 12);
});

test('standardizing gives the rows a mean of 0 and a sample variance of 1', () => {
  const [low, high] = standardized(tallies).values;
  expect(4 * low + 5 * high).toBeCloseTo(0, 12);
  expect((4 * low ** 2 + 5 * high ** 2) / 8).toBeCloseTo(1, 12);
});
