/** What the fits of all linear models share. */
import type { Memo } from '../../memo.ts';
import { countOf } from '../../words.ts';
import type { Work } from '../../work.ts';
import { checkNoGaps, type TrainingSet } from '../model.ts';
import { type Design, designOf } from './design.ts';
import type { LinearSettings } from './params.ts';
import type { LinearFit } from './solve.ts';

export function designFor(
  data: TrainingSet,
  { fitIntercept }: LinearSettings,
  memo: Memo,
): Work<Design> {
  return memo.remember(['design', fitIntercept], () => {
    checkNoGaps(data, 'A linear model');
    // Only an intercept can make up for centring.
    return designOf(data.features, data.rows, fitIntercept);
  });
}

export function classesOf({ label, rows }: TrainingSet): Uint8Array {
  const classes = new Uint8Array(rows.length);
  for (let i = 0; i < rows.length; i++) classes[i] = label.values[rows[i]];
  return classes;
}

/** With one value of the label there is nothing to learn: the intercepts say it all. */
export function certainOf({ featureCount, deviations }: Design, intercepts: number[]): LinearFit {
  const coefficients = intercepts.map(() => new Float64Array(featureCount));
  return { coefficients, intercepts, deviations, objectiveHistory: [0], stoppedBy: 'converged' };
}

export function convergenceNotes(fits: readonly LinearFit[], maxIter: number): string[] {
  if (!fits.some((fit) => fit.stoppedBy === 'maxIter')) return [];
  return [
    `The optimiser had not converged when it stopped after ${countOf(maxIter, 'step')}. Raise maxIter or regParam for settled coefficients.`,
  ];
}
