import { mean, nice } from 'd3-array';
import type { ReactNode } from 'react';
import { sequence } from '../../../engine/arrays.ts';
import { memberCount } from '../../../engine/experiment/experiment.ts';
import type { EnsembleCurve } from '../../../engine/insight/ensemble-curve.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { countOf } from '../../../engine/words.ts';
import { ensembleJob } from '../../../workers/fit-jobs.ts';
import { FigureRow } from '../../figures/figure.tsx';
import { rounded } from '../../figures/format.ts';
import { LineChart } from '../../figures/line-chart.tsx';
import { HowWell, Metric } from '../../figures/metric.tsx';
import { colours } from '../../figures/palette.ts';
import { CurvePlot } from '../../figures/regression/curve-plot.tsx';
import { ModelControls } from '../../notebook/controls/param-control.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useExperiment } from '../../notebook/use-settings.ts';
import { type Run, useExperimentJob, useQuestion, useReport } from '../../notebook/use-task.ts';
import { assembler } from '../experiments.ts';
import { FOREST, linear, onDiabetes } from './experiments.ts';

const forest = onDiabetes(FOREST);

/** Averaging, seen on one feature and scored on all ten. */
export function ForestCell(): ReactNode {
  const edited = useExperiment(forest);
  const { experiment } = edited;
  const run = useReport(experiment);
  const growth = useExperimentJob(experiment, ensembleJob);
  const onBmi = useQuestion('fittedCurve', { ...experiment, stages: [assembler(['bmi'])] }, [
    'bmi',
  ])?.result;
  const line = useReport(linear)?.result;
  const alone = mean(growth?.result.points ?? [], (it) => it.alone.rmse);
  return (
    <Panel
      subject={FOREST.name}
      experiment={run?.about}
      isWide
      height={500}
      controls={
        <ModelControls {...edited} names={['numTrees', 'maxDepth', 'featureSubsetStrategy']} />
      }
      reading={
        run &&
        line &&
        alone !== undefined && (
          <>
            With all ten features, a forest of {countOf(run.result.trees.length, 'tree')}{' '}
            <HowWell report={run.result} /> the held-out patients. One of its trees alone has{' '}
            {rounded(alone)} on average, and linear regression <Metric name="rmse" of={line} />.
          </>
        )
      }
    >
      {onBmi && growth && line && (
        <FigureRow>
          <CurvePlot
            title="A forest on body mass index alone"
            of={onBmi}
            name="The forest"
            others={{ name: 'One tree', curves: onBmi.members }}
            isBackdrop
          />
          <Growth run={growth} linearError={line.metrics.rmse ?? 0} />
        </FigureRow>
      )}
    </Panel>
  );
}

function Growth({ run, linearError }: { run: Run<EnsembleCurve>; linearError: number }): ReactNode {
  const { points } = run.result;
  const together = points.map((it, i): Point => [i + 1, it.together.metrics.rmse ?? 0]);
  const alone = points.map((it, i): Point => [i + 1, it.alone.rmse ?? 0]);
  const levels = [...together, ...alone].map(([, error]) => error);
  return (
    <LineChart
      title="A forest on all ten features"
      alt={`The RMSE goes from ${rounded(together[0][1])} with one tree to ${rounded(together[together.length - 1][1])} with ${together.length}.`}
      x={{ label: 'Trees', domain: [0, memberCount(run.about)], isWhole: true }}
      y={{
        label: 'RMSE on held-out rows',
        domain: nice(Math.min(...levels, linearError) - 1, Math.max(...levels), 5),
      }}
      formatValue={rounded}
      height={300}
      series={[
        { name: 'The forest', colour: colours.accent, points: together },
        { name: 'One tree', colour: colours.high, points: alone, shape: 'dot' },
        {
          name: 'Linear regression',
          colour: colours.muted,
          shape: 'dashes',
          points: Array.from(sequence(0, points.length + 1), (trees) => [trees, linearError]),
        },
      ]}
    />
  );
}
