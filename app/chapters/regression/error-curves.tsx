/** Training and held-out error as a model is given more freedom. */
import { nice } from 'd3-array';
import type { ReactNode } from 'react';
import { type Experiment, scoredOnTraining } from '../../../engine/experiment/experiment.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { batchJob } from '../../../workers/task-job.ts';
import { rounded } from '../../figures/format.ts';
import { LineChart } from '../../figures/line-chart.tsx';
import { colours } from '../../figures/palette.ts';
import { useJob } from '../../notebook/use-job.ts';

export interface Errors {
  training: Point[];
  heldOut: Point[];
}

/** The RMSE of the experiment that `at` gives for each of the values. */
export function useErrors(
  values: readonly number[],
  at: (value: number) => Experiment,
): Errors | undefined {
  const runs = values.map(at).flatMap((it) => [scoredOnTraining(it) ?? it, it]);
  const reports = useJob(batchJob('evaluate', runs, []), undefined)?.result;
  if (!reports) return undefined;
  const side = (offset: number): Point[] =>
    values.map((value, i) => [value, reports[2 * i + offset].metrics.rmse ?? 0]);
  return { training: side(0), heldOut: side(1) };
}

/** The value with the least error. */
export function leastOf(points: readonly Point[]): number {
  return points.reduce((best, it) => (it[1] < best[1] ? it : best))[0];
}

interface Props {
  /** What the values are: "Degree". */
  name: string;
  errors: Errors;
  cursor: number;
  onPick: (value: number) => void;
}

/** An error this many times the simplest model's is off the chart. */
const MOST_GROWTH = 1.25;

export function ErrorCurves({ name, errors, cursor, onPick }: Props): ReactNode {
  const { training, heldOut } = errors;
  const all = [...training, ...heldOut].map(([, error]) => error);
  const ceiling = MOST_GROWTH * Math.max(training[0][1], heldOut[0][1]);
  const [low, high] = nice(0.95 * Math.min(...all), Math.min(ceiling, 1.05 * Math.max(...all)), 5);
  const word = name.toLowerCase();
  return (
    <LineChart
      title={`Error at each ${word}`}
      alt={`The training error is least at ${word} ${leastOf(training)}, and the held-out error at ${word} ${leastOf(heldOut)}.`}
      x={{ label: name, domain: [training[0][0], training[training.length - 1][0]], isWhole: true }}
      y={{ label: 'RMSE', domain: [low, high] }}
      formatValue={rounded}
      height={300}
      series={[
        { name: 'Held out', colour: colours.validation, points: heldOut },
        { name: 'Training rows', colour: colours.training, points: training },
      ]}
      isClipped
      isFalling
      cursor={cursor}
      onPick={onPick}
    />
  );
}
