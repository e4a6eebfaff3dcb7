import { expect, test } from 'vitest';
import { roughly } from '../testing/matchers.ts';
import { agreements, type Labelled, streetWidth } from './classifying.ts';
import { boundaryOf, classify, fitPlane } from './fitting.ts';

test('the widest street runs halfway between the nearest points', () => {
  const data: Labelled = {
    points: [
      [0, 0],
      [10, 10],
      [40, 50],
      [70, 60],
    ],
    labels: [0, 0, 1, 1],
  };
  const params = { regParam: 0.01, standardization: false, maxIter: 500, tol: 1e-12 };
  const boundary = boundaryOf(data, { name: 'LinearSVC', params });
  expect(streetWidth(boundary)).toBeCloseTo(50, 2);
  expect(agreements(boundary, data).slice(1, 3)).toEqual(roughly([1, 1], 3));
});

test('new points go through the stages, so a product lets a linear model learn a chequerboard', () => {
  const data: Labelled = {
    points: [
      [-1, -1],
      [1, 1],
      [-1, 1],
      [1, -1],
    ],
    labels: [0, 0, 1, 1],
  };
  const fitted = fitPlane(data, {
    model: { name: 'LinearSVC', params: { regParam: 0.1 } },
    stages: [{ name: 'PolynomialExpansion', params: {} }],
  });
  expect([
    ...classify(fitted, [
      [2, 3],
      [-2, 3],
      [-3, -1],
    ]),
  ]).toEqual([0, 1, 0]);
});
