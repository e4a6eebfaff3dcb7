import { nice } from 'd3-array';
import type { ReactNode } from 'react';
import { memberCount } from '../../engine/experiment/experiment.ts';
import type { EnsembleCurve } from '../../engine/insight/ensemble-curve.ts';
import { percent, percentTick } from '../figures/format.ts';
import { LineChart } from '../figures/line-chart.tsx';
import { colours } from '../figures/palette.ts';
import type { Run } from '../notebook/use-task.ts';

interface Props {
  run: Run<EnsembleCurve>;
  /** The accuracy of one tree that had every row and every feature, once it is known. */
  single?: number | null;
}

/** A forest's accuracy as its trees arrive, over that of each tree alone. */
export function ForestChart({ run, single }: Props): ReactNode {
  const reference =
    typeof single === 'number' ? { name: 'One ordinary tree', value: single } : undefined;
  const together = run.result.points.map((point) => point.together.metrics.accuracy ?? 0);
  const alone = run.result.points.map((point) => point.alone.accuracy ?? 0);
  const levels = [...together, ...alone, ...(reference ? [reference.value] : [])];
  const [low, high] = nice(Math.min(...levels) - 0.01, Math.max(...levels) + 0.01, 5);
  const numbered = (values: number[]): [number, number][] =>
    values.map((value, index) => [index + 1, value]);
  return (
    <LineChart
      title="Accuracy as trees are added"
      alt={`The forest goes from ${percent(together[0])} with one tree to ${percent(together.at(-1))} with ${together.length}. No tree alone passes ${percent(Math.max(...alone))}.`}
      x={{ label: 'Trees', domain: [0, memberCount(run.about)], isWhole: true }}
      y={{
        label: 'Accuracy on held-out rows',
        domain: [Math.max(0, low), Math.min(1, high)],
        format: percentTick,
      }}
      formatValue={percent}
      height={250}
      series={[
        { name: 'The forest so far', colour: colours.accent, points: numbered(together) },
        {
          name: 'That tree alone',
          colour: colours.training,
          points: numbered(alone),
          shape: 'dot',
        },
      ]}
      reference={reference}
    />
  );
}
