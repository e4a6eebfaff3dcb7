import { expect, test } from 'vitest';
import { evaluate } from '../engine/experiment/evaluate.ts';
import { builtIn, session } from '../engine/experiment/testing/course.ts';
import type { Point } from '../engine/metrics/curves.ts';
import { outcomesBySeed } from '../engine/plane/clustering.ts';
import { finish } from '../engine/work.ts';
import { allOf, compareJob, oneByOne } from './compare-job.ts';
import type { Pool } from './pool.ts';
import { routineJob } from './routine-job.ts';
import { type Job, Runner } from './runner.ts';
import { withRunner } from './testing/inline-runner.ts';
import { deliverMessages } from './testing/waiting.ts';

test.each([1, 3])('on %d workers, the reports come in the order asked for', async (size) => {
  const trees = [2, 0, 1].map((maxDepth) =>
    builtIn('iris', 'DecisionTreeClassifier', { maxDepth }),
  );
  const reports = await withRunner(size, (runner) => runner.result(compareJob(trees)));
  expect(reports.map((report) => report.trees[0].leaves)).toEqual([3, 1, 2]);
  expect(reports.map(({ confusion }) => confusion)).toEqual(
    trees.map((tree) => finish(evaluate(session, tree)).confusion),
  );
});

/** A job whose result is given by the test. */
function held(key: string): Job<string> & { end(): void } {
  let end = (): void => undefined;
  const result = new Promise<string>((resolve) => (end = () => resolve(key)));
  return { key, start: () => result, end };
}

test.each([
  ['allOf shows nothing early', allOf, []],
  ['oneByOne puts each new result in the place of its old one', oneByOne, [['old a', 'b']]],
])('%s', async (_, combine, expected) => {
  const [a, b] = [held('a'), held('b')];
  const job = combine([a, b]);
  const shown: unknown[] = [];
  const result = new Runner({} as Pool, '').result(job, undefined, ({ partial }) => {
    if (partial) shown.push(job.patch?.(['old a', 'old b'], partial));
  });
  b.end();
  await deliverMessages();
  expect(shown).toEqual(expected);
  a.end();
  expect(await result).toEqual(['a', 'b']);
});

test('a routine gives in a worker what it gives when called', async () => {
  const points = [1, 2, 3, 11, 12, 14].map((x): Point => [x, x % 2]);
  const job = routineJob('outcomesBySeed', points, 2, 'random', 3);
  const outcomes = await withRunner(1, (runner) => runner.result(job));
  expect(outcomes).toEqual(outcomesBySeed(points, 2, 'random', 3));
  expect(outcomes.map(({ cost }) => cost)).toEqual(Array(3).fill(expect.closeTo(8)));
});
