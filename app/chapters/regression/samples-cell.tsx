import { deviation, mean, median } from 'd3-array';
import type { ReactNode } from 'react';
import type { FittedCurve } from '../../../engine/insight/regression.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { batchJob } from '../../../workers/task-job.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import type { Explanation } from '../../figures/explain/explanation.ts';
import { texNumber } from '../../figures/explain/workings.ts';
import { decimal } from '../../figures/format.ts';
import { CurvePlot } from '../../figures/regression/curve-plot.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { HDL, inPlainWords } from './experiments.ts';
import { PolynomialControls, polynomialFor } from './polynomial-controls.tsx';

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed + 1);

/** The standard deviation of the fits' predictions for a patient, as a mean over the patients. */
function disagreementOf(fits: readonly FittedCurve[]): number {
  const byRow = fits.map(({ training, heldOut }) =>
    [...training, ...heldOut].sort((a, b) => a.row - b.row),
  );
  return mean(byRow[0], (_, i) => deviation(byRow, (rows) => rows[i].predicted)) ?? 0;
}

function explainDisagreement(value: number, patients: number): Explanation {
  return {
    title: 'Disagreement',
    meaning: `Every curve makes a prediction for each patient. Take the standard deviation s of those ${SEEDS.length} predictions, and then its mean over the patients.`,
    formulas: [
      `\\frac{\\sum_i s_i}{n} = \\frac{${texNumber(value * patients, 2)}}{${patients}} = \\mathbf{${texNumber(value, 3)}}`,
    ],
  };
}

/** The same polynomial, fitted to many different samples of the patients. */
export function SamplesCell(): ReactNode {
  const [settings, change] = useSettings({ degree: 5, regParam: 0, percent: 20 });
  const samples = SEEDS.map((seed) => polynomialFor(settings, seed));
  const run = useJob(batchJob('fittedCurve', samples, [HDL]), settings.degree);
  const controls = <PolynomialControls settings={settings} onChange={change} />;
  if (!run) return <Panel subject="PolynomialExpansion" height={500} controls={controls} />;

  const fits = run.result;
  const curves = fits.map(({ curve }) => curve);
  const middle = curves[0].map(([x], step): Point => [x, median(curves, (it) => it[step][1]) ?? 0]);
  const disagreement = disagreementOf(fits);
  const patients = fits[0].training.length + fits[0].heldOut.length;
  return (
    <Panel
      subject="PolynomialExpansion"
      controls={controls}
      reading={
        <>
          At degree {run.about}, curves from {SEEDS.length} different samples disagree about a
          patient’s ratio by{' '}
          <strong>
            <Explained by={() => explainDisagreement(disagreement, patients)}>
              {decimal(disagreement)}
            </Explained>
          </strong>{' '}
          on average.
        </>
      }
    >
      <CurvePlot
        title="One curve for each sample of patients"
        of={{ ...inPlainWords(fits[0]), curve: middle }}
        name="Their median"
        others={{ name: 'One sample’s curve', curves }}
        isBackdrop
        height={340}
      />
    </Panel>
  );
}
