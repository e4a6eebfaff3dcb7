import { expect, test } from 'vitest';
import { evaluate } from '../engine/experiment/evaluate.ts';
import { builtIn, session } from '../engine/experiment/testing/course.ts';
import { finish } from '../engine/work.ts';
import { compareJob } from './compare-job.ts';
import { batchJob } from './task-job.ts';
import { withRunner } from './testing/inline-runner.ts';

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

test('a batch gives what its tasks give one by one, and fails as they would', async () => {
  const treesOf = (depths: number[]) =>
    depths.map((maxDepth) => builtIn('iris', 'DecisionTreeClassifier', { maxDepth }));
  await withRunner(1, async (runner) => {
    const reports = await runner.result(batchJob('evaluate', treesOf([2, 0, 1]), []));
    expect(reports.map((report) => report.trees[0].leaves)).toEqual([3, 1, 2]);
    await expect(runner.result(batchJob('evaluate', treesOf([2, 31]), []))).rejects.toThrow(
      'maxDepth must be',
    );
  });
});
