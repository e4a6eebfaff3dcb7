import type { Report } from '../engine/experiment/evaluate.ts';
import type { Experiment } from '../engine/experiment/experiment.ts';
import { allOf } from './combine-jobs.ts';
import { reportJob } from './fit-jobs.ts';
import type { Job } from './runner.ts';

/** Fits and scores several experiments. */
export function compareJob(experiments: readonly Experiment[]): Job<Report[]> {
  return allOf(experiments.map((experiment) => reportJob(experiment, 'bulk')));
}
