import { expect, test } from 'vitest';
import { pointsOfRow as pairs } from '../datasets/pen-stroke.ts';
import { misplaced } from '../metrics/purity.ts';
import { bellAt, bellOf, bestMixture, ellipseOf, shapeOf, weigh } from './mixture.ts';
import { bestCut, graphOf, linkedTo, normalisedCut } from './power.ts';
import { scatter } from './shapes.ts';

test('the best single bell has the points’ own mean and covariance', () => {
  const { mean, covariance } = bellOf(pairs([0, 0, 2, 0, 2, 2, 4, 2]));
  expect([...mean, ...covariance]).toEqual(
    [2, 1, 2, 1, 1, 1].map((it): unknown => expect.closeTo(it, 12)),
  );
});

test('all round the ellipse at two deviations, the density is e⁻² of the peak', () => {
  const bell = bellAt(1, [70, 50], [10, 4], -0.6);
  expect(shapeOf(bell)).toEqual({ spread: [10, 4], correlation: -0.6 });
  const peak = 1 / (2 * Math.PI * 10 * 4 * 0.8);
  for (const [height] of weigh(ellipseOf(bell, 2), [bell]).heights) {
    expect(height / peak).toBeCloseTo(Math.exp(-2), 12);
  }
});

test('a mixture recovers the weights and tilt that its points were made with', () => {
  const { points } = scatter(
    [
      { centre: [40, 50], count: 1500, spread: [10, 5], slope: 0.5 },
      { centre: [100, 50], count: 500, spread: [5, 5] },
    ],
    1,
  );
  const [tilted, round] = bestMixture(points, 2).bells;
  expect(tilted.weight).toBeCloseTo(0.75, 2);
  expect(shapeOf(tilted).correlation).toBeCloseTo(Math.SQRT1_2, 1);
  expect(round.mean.map(Math.round)).toEqual([100, 50]);
});

test('a cut is charged the share of each side’s links that it breaks', () => {
  const graph = graphOf(pairs([0, 0, 1, 0, 3, 0]), 1);
  expect(linkedTo(graph, 1)).toEqual([0, 0, 2]);
  expect(normalisedCut(graph, Int32Array.of(0, 0, 1), 2)).toBeCloseTo(1 / 5 + 1, 12);
});

test('power iteration parts two rings', () => {
  const rings = [40, 15].map(
    (radius) => ({ centre: [70, 50], count: 80, spread: [1, 1], radius }) as const,
  );
  const { points, groups } = scatter(rings, 1);
  expect(misplaced(groups, bestCut(graphOf(points, 6), 2))).toBe(0);
});
