import type { ReactNode } from 'react';
import { withParams } from '../../../engine/experiment/experiment.ts';
import { accuracy } from '../../../engine/metrics/multiclass.ts';
import { Accuracy } from '../../cells/accuracy.tsx';
import { Digit } from '../../figures/digit.tsx';
import { explainAccuracy } from '../../figures/explain/classification.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import { withRowsOf } from '../../figures/explain/explanation.ts';
import { FigureRow } from '../../figures/figure.tsx';
import { percent } from '../../figures/format.ts';
import { classColour } from '../../figures/palette.ts';
import { ModelControls } from '../../notebook/controls/param-control.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useExperiment } from '../../notebook/use-settings.ts';
import { useReport } from '../../notebook/use-task.ts';
import styles from './digits.module.css';
import { oneVsRest, softmax } from './experiments.ts';
import { ScoreTable } from './score-table.tsx';
import { useScores } from './use-scores.ts';
import { useSpecimen } from './use-specimen.tsx';

export function Softmax(): ReactNode {
  const edited = useExperiment(softmax);
  const rival = withParams(oneVsRest, edited.experiment.model.params);
  const { controls, stroke, truth = 0 } = useSpecimen();
  const together = useScores(edited.experiment, stroke);
  const apart = useScores(rival, stroke);
  const run = useReport(edited.experiment);
  const rivalRun = useReport(rival);
  return (
    <Panel
      subject="LogisticRegression, multinomial"
      experiment={run?.about}
      height={540}
      notes={run?.result.notes}
      controls={
        <>
          {controls}
          <ModelControls {...edited} names={['regParam']} />
        </>
      }
      reading={
        run &&
        rivalRun && (
          <>
            Softmax is right on <Accuracy of={run.result} /> of the held-out rows, and one-vs-rest
            on{' '}
            <Explained by={() => withRowsOf(rivalRun.about, explainAccuracy(rivalRun.result))}>
              {percent(accuracy(rivalRun.result.confusion))}
            </Explained>
            .
          </>
        )
      }
    >
      {together && apart && (
        <>
          <div className={styles.specimen}>
            <Digit stroke={together.vector} colour={classColour(truth)} size={72} />
            This row is labelled {truth}. One-vs-rest reads it as {apart.prediction}, and softmax as{' '}
            {together.prediction}.
          </div>
          <FigureRow>
            <ScoreTable title="One-vs-rest: ten models" of={apart} />
            <ScoreTable title="Softmax: one model" of={together} />
          </FigureRow>
        </>
      )}
    </Panel>
  );
}
