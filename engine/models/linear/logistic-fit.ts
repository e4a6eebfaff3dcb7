import { sum } from '../../arrays.ts';
import type { Memo } from '../../memo.ts';
import type { Work } from '../../work.ts';
import type { TrainingSet } from '../model.ts';
import { certainOf, classesOf, convergenceNotes, designFor } from './fitting.ts';
import { logLoss } from './log-loss.ts';
import type { LinearSettings } from './params.ts';
import { type LinearFit, solve } from './solve.ts';

/** The class `positive` against all others. This is the last result that it asks of `memo`. */
export function fitBinary(
  data: TrainingSet,
  settings: LinearSettings,
  positive: number,
  memo: Memo,
): Work<LinearFit> {
  return memo.remember(['binary logistic', positive, settings], function* () {
    const design = yield* designFor(data, settings, memo);
    const labels = classesOf(data);
    let positives = 0;
    for (let i = 0; i < labels.length; i++) positives += labels[i] = Number(labels[i] === positive);
    const logOdds = Math.log(positives / (labels.length - positives));
    // As in Spark, the intercept is infinite if there is only one class.
    if (settings.fitIntercept && !Number.isFinite(logOdds)) return certainOf(design, [logOdds]);
    return yield* solve(design, logLoss(design, labels), [logOdds], settings);
  });
}

export function* fitSoftmax(
  data: TrainingSet,
  settings: LinearSettings,
  memo: Memo,
): Work<LinearFit> {
  const design = yield* designFor(data, settings, memo);
  const labels = classesOf(data);
  const counts = (data.label.categories ?? []).map(() => 0);
  for (const label of labels) counts[label]++;
  if (settings.fitIntercept && counts.includes(labels.length)) {
    const intercepts = counts.map((count) => (count > 0 ? Infinity : 0));
    return certainOf(design, intercepts);
  }
  const loss = logLoss(design, labels, counts.length);
  const fit = yield* solve(design, loss, centred(counts.map(Math.log1p)), settings);
  // Adding the same to every class's margin changes no probability. Spark picks the answer whose
  // intercepts add up to 0. The coefficients do so already, unless an L1 penalty has chosen.
  return { ...fit, intercepts: centred(fit.intercepts) };
}

export function logisticNotes(
  fits: readonly LinearFit[],
  rowCount: number,
  { regParam, maxIter }: LinearSettings,
): string[] {
  // A row on the wrong side costs at least ln 2, so a smaller total shows that there is none.
  const separates = ({ objectiveHistory: history }: LinearFit): boolean =>
    history.length > 1 && history[history.length - 1] * rowCount < Math.LN2;
  if (regParam === 0 && fits.some(separates)) {
    return [
      'The training rows can be separated perfectly, so larger coefficients would always fit better, and their size means nothing. Set regParam above 0 to settle them.',
    ];
  }
  return convergenceNotes(fits, maxIter);
}

function centred(values: readonly number[]): number[] {
  const mean = sum(values) / values.length;
  return values.map((value) => value - mean);
}
