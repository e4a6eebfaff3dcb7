import type { ReactNode } from 'react';
import { sequence } from '../../../engine/arrays.ts';
import { withParams } from '../../../engine/experiment/experiment.ts';
import type { Clusters } from '../../../engine/insight/clusters.ts';
import { sweepJob } from '../../../workers/sweep-job.ts';
import { Contingency } from '../../figures/clusters/contingency.tsx';
import { Purity } from '../../figures/clusters/measures.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useSettings } from '../../notebook/use-settings.ts';
import { useExperimentJob, useTask } from '../../notebook/use-task.ts';
import { BySeed, type Ending, likeliestOf } from './by-seed.tsx';
import { threeClusters } from './experiments.ts';
import { LogLikelihood } from './numbers.tsx';

const SEEDS = [...sequence(1, 21)];

const [mixture, kMeans] = ['GaussianMixture', 'KMeans'].map((name) => threeClusters(name));

function endingOf({ likelihood }: Clusters): Ending {
  return {
    logLikelihood: likelihood?.logLikelihood ?? NaN,
    hasCollapsed: Boolean(likelihood?.isInflated),
  };
}

function PurityOf({ clusters: { labelled } }: { clusters: Clusters }): ReactNode {
  return labelled && <Purity of={labelled.contingency} rule="byCluster" />;
}

export function Flowers(): ReactNode {
  const [{ seed }, change] = useSettings({ seed: 1 });
  const sweep = useExperimentJob(mixture, (it) =>
    sweepJob('describeClusters', it, [], 'seed', SEEDS),
  );
  const rival = useTask('describeClusters', kMeans, [])?.result;
  const runs = sweep?.isWhole ? sweep.result.results.filter((it) => it !== undefined) : [];
  const endings = runs.map(endingOf);
  const best = likeliestOf(endings);
  const found = runs.at(seed - 1);
  const pick = (value: number): void => change({ seed: value });
  return (
    <Panel
      subject="GaussianMixture"
      experiment={found && withParams(mixture, { seed })}
      height={520}
      notes={found?.notes}
      controls={
        <Slider label="Seed" range={{ min: 1, max: SEEDS.length }} value={seed} onChange={pick} />
      }
      reading={
        found &&
        rival && (
          <>
            This start ends at a log-likelihood of{' '}
            <LogLikelihood value={endings[seed - 1].logLikelihood} of={found.rows} /> and a purity
            of{' '}
            <strong>
              <PurityOf clusters={found} />
            </strong>
            . The likeliest, from seed {SEEDS[best]}, has <PurityOf clusters={runs[best]} />, and
            k-means <PurityOf clusters={rival} />.
          </>
        )
      }
    >
      {found?.labelled && (
        <>
          <BySeed endings={endings} seed={seed} onPick={pick} />
          <Contingency of={found.labelled} rule="byCluster" centres={found.centres} />
        </>
      )}
    </Panel>
  );
}
