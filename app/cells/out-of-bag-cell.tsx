import { nice } from 'd3-array';
import type { ReactNode } from 'react';
import { sum } from '../../engine/arrays.ts';
import { type Experiment, memberCount } from '../../engine/experiment/experiment.ts';
import type { Point } from '../../engine/metrics/curves.ts';
import type { Metrics } from '../../engine/metrics/names.ts';
import { countOf, formatCount } from '../../engine/words.ts';
import { outOfBagJob } from '../../workers/fit-jobs.ts';
import { Explained } from '../figures/explain/explained.tsx';
import { explainForestError, explainOutOfBag } from '../figures/explain/forests.ts';
import { percent, percentTick } from '../figures/format.ts';
import { LineChart } from '../figures/line-chart.tsx';
import { colours } from '../figures/palette.ts';
import { ModelControls } from '../notebook/controls/param-control.tsx';
import { Panel } from '../notebook/panel.tsx';
import { useExperiment } from '../notebook/use-settings.ts';
import { useExperimentJob } from '../notebook/use-task.ts';

const CONTROLS = ['numTrees', 'subsamplingRate', 'seed'];

/** The error after each tree, where there is one. */
function errorsOf(scores: readonly Metrics[]): Point[] {
  return scores.flatMap(({ accuracy }, index): Point[] =>
    typeof accuracy === 'number' ? [[index + 1, 1 - accuracy]] : [],
  );
}

/** A classifying forest's out-of-bag error as trees are added, beside its error on held-out rows. */
export function OutOfBagCell({ experiment: base }: { experiment: Experiment }): ReactNode {
  const edited = useExperiment(base);
  const run = useExperimentJob(edited.experiment, outOfBagJob);
  const frame = {
    subject: 'Out-of-bag error',
    height: 440,
    controls: <ModelControls {...edited} names={CONTROLS} />,
    onFix: edited.onFix,
  };
  if (!run) return <Panel {...frame} />;

  const [curve, { points, trainRows }] = run.result;
  const [last, latest] = [points[points.length - 1], curve.points[points.length - 1]];
  const outOfBag = errorsOf(points.map(({ metrics }) => metrics));
  const heldOut = errorsOf(curve.points.map(({ together }) => together.metrics));
  const [estimate, error] = [outOfBag, heldOut].map((errors) => errors.at(-1)?.[1] ?? 0);
  const testRows = sum(latest.together.confusion.flat());
  const highest = Math.max(0.01, ...[...outOfBag, ...heldOut].map(([, value]) => value));
  return (
    <Panel
      {...frame}
      experiment={run.isWhole ? run.about : undefined}
      reading={
        <>
          With {countOf(points.length, 'tree')}, the out-of-bag error is{' '}
          <strong>
            <Explained by={() => explainOutOfBag(estimate, last.scored)}>
              {percent(estimate, 2)}
            </Explained>
          </strong>
          , from {last.scored === trainRows ? 'all' : `${formatCount(last.scored)} of the`}{' '}
          {countOf(trainRows, 'training row')}. On the held-out rows the error is{' '}
          <strong>
            <Explained by={() => explainForestError(Math.round(error * testRows), testRows)}>
              {percent(error, 2)}
            </Explained>
          </strong>
          .
        </>
      }
    >
      <LineChart
        title="Two measures of the error, as trees are added"
        alt={`The out-of-bag error ends at ${percent(estimate)}, and the held-out error at ${percent(error)}.`}
        x={{ label: 'Trees', domain: [0, memberCount(run.about)], isWhole: true }}
        y={{ label: 'Error', domain: nice(0, highest, 4), format: percentTick }}
        formatValue={(value) => percent(value, 2)}
        series={[
          { name: 'Out of bag', colour: colours.warning, points: outOfBag },
          { name: 'Held out', colour: colours.validation, points: heldOut },
        ]}
      />
    </Panel>
  );
}
