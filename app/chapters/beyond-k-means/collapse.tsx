import type { ReactNode } from 'react';
import { sequence, sum } from '../../../engine/arrays.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { weigh } from '../../../engine/plane/mixture.ts';
import { allOf } from '../../../workers/combine-jobs.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { MixturePlane } from '../../figures/clusters/mixture-plane.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { Trap } from '../../notebook/trap.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { BySeed } from './by-seed.tsx';
import { LogLikelihood } from './numbers.tsx';
import { threeClouds } from './point-sets.ts';

const SEEDS = [...sequence(1, 21)];
const K = 3;

/** Every fourth point has lost its y. */
const isLost = (i: number): boolean => i % 4 === 0;
const complete = threeClouds.filter((_, i) => !isLost(i));
const meanY = sum(complete.map(([, y]) => y)) / complete.length;
const filled = threeClouds.map(([x, y], i): Point => [x, isLost(i) ? meanY : y]);
const [onComplete, onFilled] = [complete, filled].map((points) =>
  allOf(
    SEEDS.map((seed) => routineJob('mixtureFromSeed', points, K, seed)),
    'Trying each seed',
  ),
);

export function Collapse(): ReactNode {
  const [{ seed, isFilled }, change] = useSettings({ seed: 2, isFilled: false });
  const [job, wanted] = isFilled ? [onFilled, filled] : [onComplete, complete];
  const run = useJob(job, wanted);
  const pick = (value: number): void => change({ seed: value });
  const end = run?.result[seed - 1];
  return (
    <Panel
      subject="Imputer and GaussianMixture"
      height={880}
      controls={
        <Slider label="Seed" range={{ min: 1, max: SEEDS.length }} value={seed} onChange={pick} />
      }
      reading={
        run &&
        end && (
          <>
            This start ends at a log-likelihood of{' '}
            <LogLikelihood value={end.logLikelihood} of={run.about.length} />
            {end.collapsed.length > 0 && ', with a component flat on a line'}. Of {SEEDS.length}{' '}
            starts, <strong>{run.result.filter((it) => it.collapsed.length > 0).length}</strong>{' '}
            collapse.
          </>
        )
      }
      trap={
        <Trap
          mistake="A quarter of the rows have no y, and are left out. That seems a waste: fill their gaps with the mean."
          lesson="The filled rows lie exactly on a line. A component that finds it flattens onto it, and outscores every honest fit."
          isOn={isFilled}
          onChange={(isOn) => change({ isFilled: isOn })}
        />
      }
    >
      {run && end && (
        <>
          <MixturePlane
            title={`${run.about.length} points, where EM ends`}
            points={run.about}
            bells={end.bells}
            memberships={weigh(run.about, end.bells).memberships}
          />
          <BySeed
            endings={run.result.map(({ logLikelihood, collapsed }) => ({
              logLikelihood,
              hasCollapsed: collapsed.length > 0,
            }))}
            seed={seed}
            onPick={pick}
          />
        </>
      )}
    </Panel>
  );
}
