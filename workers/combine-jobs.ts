/** Several jobs side by side. Their results come in the order of the jobs. */
import { keyOf } from '../engine/memo.ts';
import type { Job } from './runner.ts';

const FITTING = 'Fitting the models';

/** A partial result follows each job, with holes for those that are still to come. */
export function eachOf<Result>(jobs: readonly Job<Result>[], task = FITTING): Job<Result[]> {
  return {
    key: keyOf(['each', jobs.map(({ key }) => key)]),
    fits: jobs.flatMap(({ fits = [] }) => fits),
    async start({ need, report }) {
      const results = new Array<Result>(jobs.length);
      let done = 0;
      await Promise.all(
        jobs.map(async (job, index) => {
          // Until the first result, what the jobs are doing (a download, say) is all there is to tell.
          results[index] = await need(job, ({ progress }) => {
            if (progress && done === 0 && !progress.isFitting) report({ progress });
          });
          report({ progress: { task, fraction: ++done / jobs.length }, partial: results.slice() });
        }),
      );
      return results;
    },
  };
}

/** There is nothing to show until all are done. */
export function allOf<Result>(jobs: readonly Job<Result>[], task = FITTING): Job<Result[]> {
  const each = eachOf(jobs, task);
  return { key: `all ${each.key}`, fits: each.fits, start: ({ need }) => need(each) };
}

/** Each result takes the place of the one before it as soon as it is done. */
export function oneByOne<Result>(jobs: readonly Job<Result>[], task = FITTING): Job<Result[]> {
  return { ...eachOf(jobs, task), patch: (before, partial) => Object.assign([...before], partial) };
}
