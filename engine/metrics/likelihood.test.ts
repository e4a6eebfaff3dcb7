import { expect, test } from 'vitest';
import { bic, roundLikelihood } from './likelihood.ts';

test('the BIC of 0, 2 and 10, 12 is that of two Gaussians of variance 2', () => {
  const logDensity = Math.log(0.5) - Math.log(2 * Math.PI * 2) / 2 - 1 / 4;
  expect(bic(roundLikelihood(4, [2, 0, 2], 1)!, 4)).toBeCloseTo(
    4 * Math.log(4) - 2 * 4 * logDensity,
    12,
  );
});
