import { Fragment, type ReactNode, use } from 'react';
import { Problem } from '../../engine/problem.ts';
import { quote } from '../../engine/words.ts';
import { useCell } from '../notebook/cell-store.ts';
import panel from '../notebook/panel.module.css';
import { Toolbar } from '../notebook/toolbar.tsx';
import { ByHandForm } from './by-hand-form.tsx';
import styles from './card.module.css';
import { GoalForm } from './goal-form.tsx';
import type { Definition } from './kinds.ts';
import { PredictionForm } from './prediction-form.tsx';
import { StandingMark } from './progress/standing-mark.tsx';
import { standingOf, STANDINGS, stepsOf } from './progress/steps.ts';
import { useProgress } from './progress/store.ts';

export interface ExerciseProps {
  /** Part of its address and of saved progress, so it never changes once published. */
  id: string;
  title: string;
  /** Its definition, or the name of that among the exports of `from`. */
  of: Definition | string;
  from?: () => Promise<Record<string, Definition | undefined>>;
  /** The question. */
  children: ReactNode;
}

const KINDS = { predict: 'Predict, then run', 'by-hand': 'Work it by hand', goal: 'Reach a goal' };

type Source = NonNullable<ExerciseProps['from']>;

/** `use` must be given the same promise each time. */
const loading = new WeakMap<Source, ReturnType<Source>>();

function useDefinition({ of, from }: ExerciseProps): Definition {
  if (typeof of !== 'string') return of;
  const module = from && (loading.get(from) ?? loading.set(from, from()).get(from));
  const found = module && use(module)[of];
  if (!found) throw new Problem(`No exercise is exported as ${quote(of)}.`);
  return found;
}

export default function Card(props: ExerciseProps): ReactNode {
  const { id, title, children } = props;
  const of = useDefinition(props);
  const chapter = useCell(({ page }) => page.route);
  const resets = useCell((state) => state.resets);
  const standing = useProgress(({ steps }) => standingOf(stepsOf(steps, chapter, id)));
  return (
    <div className={`${panel.panel} ${styles.card}`} data-panel data-exercise={of.kind}>
      <Toolbar subject={KINDS[of.kind]} />
      <div className={styles.body}>
        <div className={styles.heading}>
          {/* Screen readers have it already, as the cell's heading. */}
          <strong aria-hidden>{title}</strong>
          <span>
            <StandingMark standing={standing} />
            {STANDINGS[standing]}
          </span>
        </div>
        <div className={styles.prose}>{children}</div>
        <Fragment key={resets}>
          {of.kind === 'predict' && <PredictionForm exercise={of} />}
          {of.kind === 'by-hand' && <ByHandForm exercise={of} />}
          {of.kind === 'goal' && <GoalForm goal={of} />}
        </Fragment>
      </div>
    </div>
  );
}
