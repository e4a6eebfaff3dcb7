import { expect, test } from 'vitest';
import type { Point } from '../engine/metrics/curves.ts';
import { outcomesBySeed } from '../engine/plane/clustering.ts';
import { routineJob } from './routine-job.ts';
import { withRunner } from './testing/inline-runner.ts';

test('a routine gives in a worker what it gives when called', async () => {
  const points = [1, 2, 3, 11, 12, 14].map((x): Point => [x, x % 2]);
  const job = routineJob('outcomesBySeed', points, 2, 'random', 3);
  const outcomes = await withRunner(1, (runner) => runner.result(job));
  expect(outcomes).toEqual(outcomesBySeed(points, 2, 'random', 3));
  expect(outcomes.map(({ cost }) => cost)).toEqual(Array(3).fill(expect.closeTo(8)));
});
