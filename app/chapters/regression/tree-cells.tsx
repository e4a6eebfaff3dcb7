import type { ReactNode } from 'react';
import type { Report } from '../../../engine/experiment/evaluate.ts';
import { paramsOf, withParams } from '../../../engine/experiment/experiment.ts';
import { countOf } from '../../../engine/words.ts';
import { TreeExplorer } from '../../cells/tree-explorer.tsx';
import { FigureRow } from '../../figures/figure.tsx';
import { CurvePlot } from '../../figures/regression/curve-plot.tsx';
import { ModelControls } from '../../notebook/controls/param-control.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useExperiment } from '../../notebook/use-settings.ts';
import { type Run, useQuestion, useReport } from '../../notebook/use-task.ts';
import { BothErrors } from './both-errors.tsx';
import { ErrorCurves, useErrors } from './error-curves.tsx';
import { onDiabetes, tree } from './experiments.ts';

const DEPTHS = Array.from({ length: 13 }, (_, depth) => depth);

/** Enough bins for a threshold between any two patients. */
const onBmi = withParams(onDiabetes(tree(2), ['bmi']), { maxBins: 200 });
const onAll = onDiabetes(tree(3));

function Reading({ run }: { run: Run<Report> }): ReactNode {
  return (
    <>
      With {countOf(run.result.trees[0].leaves, 'leaf', 'leaves')}, the tree{' '}
      <BothErrors run={run} />.
    </>
  );
}

/** A tree on one feature, whose prediction is a staircase. */
export function StepsCell(): ReactNode {
  const edited = useExperiment(onBmi);
  const { experiment, setParams } = edited;
  const depth = Number(paramsOf(experiment).maxDepth);
  const run = useReport(experiment);
  const fitted = useQuestion('fittedCurve', experiment, ['bmi'])?.result;
  const errors = useErrors(DEPTHS, (maxDepth) => withParams(experiment, { maxDepth }));
  const setDepth = (maxDepth: number): void => setParams({ maxDepth });
  return (
    <Panel
      subject={experiment.model.name}
      experiment={run?.about}
      isWide
      height={480}
      controls={
        <>
          <Slider
            label="Depth"
            code="maxDepth"
            range={{ stops: DEPTHS }}
            value={depth}
            onChange={setDepth}
          />
          <ModelControls {...edited} names={['minInstancesPerNode']} />
        </>
      }
      reading={run && <Reading run={run} />}
    >
      {fitted && errors && (
        <FigureRow>
          <CurvePlot title="A step for each leaf" of={fitted} name="Prediction" />
          <ErrorCurves name="Depth" errors={errors} cursor={depth} onPick={setDepth} />
        </FigureRow>
      )}
    </Panel>
  );
}

/** A tree on all ten features, as a diagram. */
export function TreeCell(): ReactNode {
  const edited = useExperiment(onAll);
  const run = useReport(edited.experiment);
  return (
    <Panel
      subject={onAll.model.name}
      experiment={run?.about}
      isWide
      height={900}
      controls={<ModelControls {...edited} names={['maxDepth', 'minInstancesPerNode']} />}
      reading={run && <Reading run={run} />}
    >
      {run && <TreeExplorer title="The tree" experiment={run.about} levels={3} height={480} />}
    </Panel>
  );
}
