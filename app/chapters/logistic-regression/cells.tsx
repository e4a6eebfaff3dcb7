/** The shared cells, given this chapter's experiments. */
import type { ReactNode } from 'react';
import { withRemedy } from '../../../engine/experiment/edit.ts';
import type { Experiment } from '../../../engine/experiment/experiment.ts';
import { CoefficientsCell } from '../../cells/coefficients-cell.tsx';
import { GroupErrorsCell } from '../../cells/group-errors-cell.tsx';
import { MarginCell } from '../../cells/margin-cell.tsx';
import { PenaltyPathsCell } from '../../cells/penalty-paths-cell.tsx';
import { Trap } from '../../notebook/trap.tsx';
import { useExperiment, useSettings } from '../../notebook/use-settings.ts';
import { adultLogistic } from '../experiments.ts';

/** The usual preparation, without the two columns. */
const blindStages = withRemedy(adultLogistic, 'dropColumn', ['sex', 'race']).stages;

/** The full model, as the reader has set it. */
function useModel(): Experiment {
  return useExperiment(adultLogistic, 'model').experiment;
}

/** The prose says what became of the table's gaps. */
function isAboutTheFit(note: string): boolean {
  return !note.includes('share one extra category');
}

export function Model(): ReactNode {
  return <CoefficientsCell experiment={adultLogistic} isWorthNoting={isAboutTheFit} />;
}

export function Penalty(): ReactNode {
  return <PenaltyPathsCell experiment={adultLogistic} />;
}

export function Person(): ReactNode {
  return <MarginCell experiment={useModel()} noun="person" />;
}

export function Groups(): ReactNode {
  const model = useModel();
  const [{ isTrapped }, change] = useSettings({ isTrapped: false });
  return (
    <GroupErrorsCell
      experiment={isTrapped ? { ...model, stages: blindStages } : model}
      column="sex"
      trap={
        <Trap
          mistake="A model cannot treat people differently for what it cannot see. Take sex and race out of the features, and call it fair."
          lesson="The gap between women and men has hardly moved. Other columns carry the same information: “Husband” and “Wife” all but state a person’s sex. Hiding a column is no substitute for measuring the errors."
          isOn={isTrapped}
          onChange={(isOn) => change({ isTrapped: isOn })}
        />
      }
    />
  );
}
