import type { ReactNode } from 'react';
import { choicesOf, type Fix, Problem } from '../../engine/problem.ts';
import { Button } from '../figures/button.tsx';
import { jobsOf, runCell, statusOf, useCell, useCellStore } from './cell-store.ts';
import styles from './notice.module.css';
import { useNotebook } from './store.ts';

interface Props {
  offer?: string;
  /** There is no figure under it. */
  isEmpty: boolean;
  /** The panel has a sentence to show even so. */
  hasReading: boolean;
  onFix?: (fix: Fix) => void;
}

/** What lies over a panel's figures when they need the reader: an offer to run, or an error. */
export function Notice({ offer, isEmpty, hasReading, onFix }: Props): ReactNode {
  const cell = useCellStore();
  const status = useCell((state) => statusOf({ ...state, standstills: {} }));
  const isAwake = useCell((state) => state.isAwake);
  const isGated = useCell((state) => jobsOf(state).some((it) => it.gate && it.status === 'idle'));
  const isRestored = useNotebook((state) => state.isRestored);
  const error = useCell((state) => jobsOf(state).find((job) => job.error)?.error);

  if (error) {
    const fix = error instanceof Problem ? error.fix : undefined;
    return (
      <div className={styles.notice} data-empty={isEmpty}>
        <div className={styles.card} role="alert">
          <p>{error.message}</p>
          {onFix &&
            choicesOf(fix).map((choice, index) => (
              <Button
                key={choice.label}
                look={index === 0 ? 'main' : 'plain'}
                onClick={() => onFix(choice)}
              >
                {choice.label}
              </Button>
            ))}
          {/* A mistake in the settings would only fail again. */}
          {!(error instanceof Problem) && (
            <Button look="main" onClick={() => runCell(cell)}>
              Retry
            </Button>
          )}
        </div>
      </div>
    );
  }
  if (status === 'idle' && isRestored && (isAwake || isGated)) {
    return (
      <div className={styles.notice} data-empty={isEmpty}>
        <div className={styles.card}>
          <p>{isGated ? (offer ?? 'This may take more than a few seconds.') : 'Stopped.'}</p>
          <Button look="main" onClick={() => runCell(cell)}>
            Run
          </Button>
        </div>
      </div>
    );
  }
  if (hasReading && status === 'done') return null;
  return isEmpty && <div className={styles.notice} data-empty data-busy={status === 'running'} />;
}
