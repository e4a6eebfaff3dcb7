import { expect, test } from 'vitest';
import type { Objective } from '../../../engine/models/linear/objective.ts';
import { contour } from './contour.ts';

const bowl: Objective = ([a, b], gradient) => {
  gradient.set([2 * (a - 1), 8 * (b + 2)]);
  return (a - 1) ** 2 + 4 * (b + 2) ** 2;
};

test('the contour of a quadratic bowl is its ellipse', () => {
  const ring = contour(bowl, [1, -2], 4, [5, 5]);
  for (const [a, b] of ring) expect(Math.hypot((a - 1) / 2, b + 2)).toBeCloseTo(1, 3);
  expect(Math.min(...ring.map(([a]) => a))).toBeCloseTo(-1, 3);
  expect(Math.max(...ring.map(([, b]) => b))).toBeCloseTo(-1, 3);
});

test('a level that is out of reach gives the edge of the reach', () => {
  for (const [a, b] of contour(bowl, [1, -2], 1000, [3, 3]))
    expect(Math.hypot(a - 1, b + 2)).toBeCloseTo(3, 3);
});
