import type { ReactNode } from 'react';
import { argmax } from '../../../engine/arrays.ts';
import type { Report } from '../../../engine/experiment/evaluate.ts';
import type { Experiment, Step } from '../../../engine/experiment/experiment.ts';
import { accuracy } from '../../../engine/metrics/multiclass.ts';
import { linearParams } from '../../../engine/models/linear/params.ts';
import { countOf } from '../../../engine/words.ts';
import { oneByOne } from '../../../workers/combine-jobs.ts';
import { reportJob } from '../../../workers/fit-jobs.ts';
import type { Job } from '../../../workers/runner.ts';
import { DataTable } from '../../figures/data-table.tsx';
import { Explained } from '../../figures/explain/explained.tsx';
import { withRowsOf } from '../../figures/explain/explanation.ts';
import { Figure, FigureRow } from '../../figures/figure.tsx';
import { duration, points } from '../../figures/format.ts';
import { metricText } from '../../figures/metric-words.ts';
import { explainMetric } from '../../figures/metric.tsx';
import { ParamControl } from '../../notebook/controls/param-control.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { gateFor } from '../../notebook/use-task.ts';
import { adultLogistic, onDigits } from '../experiments.ts';
import { adultBayes, GAUSSIAN } from './experiments.ts';

const NAMES = [
  'Naive Bayes',
  'Logistic regression',
  'Linear SVM',
  'Decision tree',
  'Random forest',
];

/** Enough for every country of birth. */
const MAX_BINS = 50;

/** Each of `NAMES` on Adult, and then each on the digits. */
function entrants(regParam: number, maxDepth: number): Experiment[] {
  const logistic = { name: 'LogisticRegression', params: { regParam } };
  const trees = ['DecisionTreeClassifier', 'RandomForestClassifier'].map((name): Step => ({
    name,
    params: { maxDepth, maxBins: MAX_BINS },
  }));
  const indexed = adultLogistic.stages.filter(({ name }) => name !== 'OneHotEncoder');
  return [
    adultBayes,
    ...[logistic, { name: 'LinearSVC', params: { regParam } }].map((model) => ({
      ...adultLogistic,
      model,
    })),
    ...trees.map((model) => ({ ...adultLogistic, stages: indexed, model })),
    ...[
      GAUSSIAN,
      logistic,
      { name: 'OneVsRest', params: { classifier: 'LinearSVC', regParam } },
      ...trees,
    ].map(onDigits),
  ];
}

interface Result {
  experiment: Experiment;
  report: Report;
}

function resultJob(experiment: Experiment): Job<Result> {
  const job = reportJob(experiment, 'bulk');
  return {
    key: `league ${job.key}`,
    fits: job.fits,
    start: async ({ need }) => ({ experiment, report: await need(job) }),
  };
}

const winnerOf = (results: readonly Result[]): number =>
  argmax(results.map(({ report }) => accuracy(report.confusion)));

function Score({
  experiment,
  report,
  name = 'accuracy',
}: Result & { name?: 'accuracy' | 'f1' }): ReactNode {
  return (
    <Explained by={() => withRowsOf(experiment, explainMetric(name, report))}>
      {metricText(name, report.metrics[name])}
    </Explained>
  );
}

/** Every classifier on two real tables. */
export function LeagueCell(): ReactNode {
  const [{ regParam, maxDepth }, change] = useSettings({ regParam: 0.01, maxDepth: 10 });
  const experiments = entrants(regParam, maxDepth);
  const job = oneByOne(experiments.map(resultJob));
  const results = useJob(job, undefined, gateFor('league', adultLogistic))?.result;
  const [adult, digits] = results
    ? [results.slice(0, NAMES.length), results.slice(NAMES.length)]
    : [];
  const winner = (among: readonly Result[]): ReactNode => (
    <>
      {NAMES[winnerOf(among)]}, at{' '}
      <strong>
        <Score {...among[winnerOf(among)]} />
      </strong>
    </>
  );
  return (
    <Panel
      subject="Five classifiers"
      isWide
      height={330}
      offer={`Fit and score ${countOf(experiments.length, 'model')}. This takes a few seconds.`}
      controls={
        <>
          <ParamControl
            name="regParam"
            param={linearParams.regParam}
            value={regParam}
            onChange={(it) => change({ regParam: Number(it) })}
          />
          <Slider
            label="Depth of the trees"
            code="maxDepth"
            range={{ stops: [1, 2, 3, 5, 10, 15, 20, 30] }}
            value={maxDepth}
            onChange={(it) => change({ maxDepth: it })}
          />
        </>
      }
      reading={
        adult &&
        digits && (
          <>
            Best on Adult: {winner(adult)}. Best on the digits: {winner(digits)}.
          </>
        )
      }
    >
      {adult && digits && (
        <FigureRow>
          <Standings title="Adult" results={adult} />
          <Standings title="Pen digits" results={digits} />
        </FigureRow>
      )}
    </Panel>
  );
}

function Standings({ title, results }: { title: string; results: readonly Result[] }): ReactNode {
  const best = winnerOf(results);
  const { confusion, testRows } = results[best].report;
  const share = accuracy(confusion);
  const doubt = 2 * Math.sqrt((share * (1 - share)) / testRows);
  return (
    <Figure
      title={title}
      note={`Scored on ${countOf(testRows, 'held-out row')}. With other rows, luck could move the best accuracy by about ${points(doubt)}. Times are rough, since several models are fitted at once.`}
    >
      <DataTable
        label={title}
        columns={['Model', 'Accuracy', 'Weighted F1', 'Fitting']}
        marked={best}
        rows={results.map((it, i) => [
          NAMES[i],
          <Score key="accuracy" {...it} />,
          <Score key="f1" {...it} name="f1" />,
          it.report.fitMs === null ? 'reused' : duration(it.report.fitMs),
        ])}
      />
    </Figure>
  );
}
