import type { ReactNode } from 'react';
import { argmax } from '../../../engine/arrays.ts';
import { bic, type Likelihood } from '../../../engine/metrics/likelihood.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { likelihoodOf } from '../../../engine/models/cluster/gaussian-mixture-model.ts';
import { type MixtureState, weigh } from '../../../engine/plane/mixture.ts';
import { allOf } from '../../../workers/combine-jobs.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { measureText } from '../../figures/clusters/measures.tsx';
import { MixturePlane } from '../../figures/clusters/mixture-plane.tsx';
import { explainBic } from '../../figures/explain/clustering.ts';
import { Explained } from '../../figures/explain/explained.tsx';
import { FigureRow } from '../../figures/figure.tsx';
import { LineChart } from '../../figures/line-chart.tsx';
import { colours } from '../../figures/palette.ts';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { paddedDomain } from './axes.ts';
import { LogLikelihood } from './numbers.tsx';
import { threeClouds as points } from './point-sets.ts';

const KS = [1, 2, 3, 4, 5, 6];
const n = points.length;
const job = allOf(
  KS.map((k) => routineJob('bestMixture', points, k)),
  'Trying each k',
);

const likelihoodIn = ({ bells, logLikelihood }: MixtureState): Likelihood =>
  likelihoodOf(logLikelihood, bells.length, 2);
const bicOf = (fit: MixtureState): number => bic(likelihoodIn(fit), n);

const CURVES = [
  {
    title: 'Log-likelihood: higher is better',
    name: 'Log-likelihood',
    of: (fit: MixtureState) => fit.logLikelihood,
  },
  { title: 'BIC: lower is better', name: 'BIC', of: bicOf },
];

export function HowMany(): ReactNode {
  const [{ k }, change] = useSettings({ k: 2 });
  const fits = useJob(job, undefined)?.result;
  const fit = fits?.[k - 1];
  const pick = (value: number): void => change({ k: value });
  return (
    <Panel
      subject="GaussianMixture, for each k"
      height={810}
      controls={
        <Slider
          label="Components"
          code="k"
          range={{ min: 1, max: KS.length }}
          value={k}
          onChange={pick}
        />
      }
      reading={
        fit && (
          <>
            At k = {k} the log-likelihood is <LogLikelihood value={fit.logLikelihood} of={n} /> and
            the BIC{' '}
            <strong>
              <Explained by={() => explainBic(likelihoodIn(fit), n)}>
                {measureText(bicOf(fit))}
              </Explained>
            </strong>
            . Likelihood would choose {KS[argmax(fits.map((it) => it.logLikelihood))]}, and BIC{' '}
            {KS[argmax(fits.map((it) => -bicOf(it)))]}.
          </>
        )
      }
    >
      {fit && (
        <>
          <MixturePlane
            title="The likeliest of several starts"
            points={points}
            bells={fit.bells}
            memberships={weigh(points, fit.bells).memberships}
          />
          <FigureRow>
            {CURVES.map(({ title, name, of }) => {
              const curve = fits.map((it, i): Point => [KS[i], of(it)]);
              return (
                <LineChart
                  key={name}
                  title={title}
                  alt={`${name} against k: ${curve.map(([at, value]) => `${measureText(value)} at ${at}`).join('; ')}.`}
                  x={{ label: 'Components, k', domain: [1, KS.length], ticks: KS }}
                  y={{ label: name, domain: paddedDomain(curve) }}
                  formatValue={measureText}
                  height={120}
                  series={[{ name, colour: colours.accent, points: curve }]}
                  cursor={k}
                  isFalling={of === bicOf}
                  onPick={pick}
                />
              );
            })}
          </FigureRow>
        </>
      )}
    </Panel>
  );
}
