import type { ReactNode } from 'react';
import { countOf } from '../../../engine/words.ts';
import { ensembleJob } from '../../../workers/fit-jobs.ts';
import { Accuracy } from '../../cells/accuracy.tsx';
import { ForestChart } from '../../cells/forest-chart.tsx';
import { treeSettings } from '../../cells/words.ts';
import { ConfusionMatrix } from '../../figures/confusion-matrix.tsx';
import { explainAccuracy } from '../../figures/explain/classification.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import { withRowsOf } from '../../figures/explain/explanation.ts';
import { percent } from '../../figures/format.ts';
import { ModelControls } from '../../notebook/controls/param-control.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useExperiment } from '../../notebook/use-settings.ts';
import { useExperimentJob, useReport } from '../../notebook/use-task.ts';
import { onDigits } from '../experiments.ts';
import { forest } from './experiments.ts';

const CONTROLS = ['numTrees', 'maxDepth', 'featureSubsetStrategy', 'seed'];

/** The forest's accuracy as its trees arrive, against one ordinary tree's. */
export function Forest(): ReactNode {
  const edited = useExperiment(forest);
  const { experiment } = edited;
  const run = useExperimentJob(experiment, ensembleJob);
  const single = useReport(
    onDigits({ name: 'DecisionTreeClassifier', params: treeSettings(experiment) }),
  );
  const latest = run?.result.points.at(-1);
  const counted = run && latest && { ...run.result, confusion: latest.together.confusion };
  const alone = single?.result.metrics.accuracy;
  return (
    <Panel
      subject={experiment.model.name}
      experiment={run?.isWhole ? run.about : undefined}
      height={940}
      controls={<ModelControls {...edited} names={CONTROLS} />}
      reading={
        counted && (
          <>
            With {countOf(counted.points.length, 'tree')}, the forest is right on{' '}
            <Accuracy of={counted} /> of the held-out digits.{' '}
            {single && (
              <>
                One ordinary tree of the same depth gets{' '}
                <Explained by={() => withRowsOf(single.about, explainAccuracy(single.result))}>
                  {percent(alone)}
                </Explained>
                .
              </>
            )}
          </>
        )
      }
    >
      {run && counted && (
        <>
          <ForestChart run={run} single={alone} />
          <ConfusionMatrix title="The forest on the held-out digits" of={counted} />
        </>
      )}
    </Panel>
  );
}
