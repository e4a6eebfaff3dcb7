import type { ReactNode } from 'react';
import type { Outcome } from '../../../engine/plane/clustering.ts';
import { PLANE } from '../../../engine/plane/shapes.ts';
import { voronoiRegions } from '../../../engine/plane/voronoi.ts';
import { allOf } from '../../../workers/combine-jobs.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { Cost, measureText } from '../../figures/clusters/measures.tsx';
import { Plane } from '../../figures/clusters/plane.tsx';
import { FigureRow, FigureStack } from '../../figures/figure.tsx';
import { compact } from '../../figures/format.ts';
import { LineChart } from '../../figures/line-chart.tsx';
import { colours } from '../../figures/palette.ts';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { sixGroups } from './point-sets.ts';

const SEEDS = 40;
const K = 6;
const { points } = sixGroups;

const job = allOf(
  (['random', 'k-means||'] as const).map((mode) =>
    routineJob('outcomesBySeed', points, K, mode, SEEDS),
  ),
  'Trying each seed',
);

export function Starts(): ReactNode {
  const [{ seed }, change] = useSettings({ seed: 3 });
  const outcomes = useJob(job, undefined)?.result;
  const pick = (value: number): void => change({ seed: value });
  const controls = (
    <Slider label="Seed" range={{ min: 1, max: SEEDS }} value={seed} onChange={pick} />
  );
  if (!outcomes) return <Panel subject="KMeans.initMode" controls={controls} height={640} />;

  const [random, spread] = outcomes;
  const costs = [...random, ...spread].map(({ cost }) => cost);
  const [lowest, highest] = [Math.min(...costs), Math.max(...costs)];
  const wins = (all: Outcome[]): number => all.filter(({ cost }) => cost < 1.001 * lowest).length;
  return (
    <Panel
      subject="KMeans.initMode"
      controls={controls}
      reading={
        <>
          With this seed, a random start ends at a cost of <Cost parts={random[seed - 1].costs} />{' '}
          and k-means|| at <Cost parts={spread[seed - 1].costs} />. In {SEEDS} tries, random starts
          reach the lowest cost <strong>{wins(random)}</strong> times and k-means||{' '}
          <strong>{wins(spread)}</strong> times.
        </>
      }
    >
      <FigureRow>
        <Method name="Random" outcomes={random} {...{ seed, highest }} onPick={pick} />
        <Method name="k-means||" outcomes={spread} {...{ seed, highest }} onPick={pick} />
      </FigureRow>
    </Panel>
  );
}

interface MethodProps {
  name: string;
  outcomes: readonly Outcome[];
  seed: number;
  highest: number;
  onPick: (seed: number) => void;
}

function Method({ name, outcomes, seed, highest, onPick }: MethodProps): ReactNode {
  const outcome = outcomes[seed - 1];
  const costs = outcomes.map(({ cost }) => cost);
  return (
    <FigureStack>
      <Plane
        title={`${name} start`}
        note="A line leads from where each centre began."
        points={points}
        frame={outcome}
        regions={voronoiRegions(outcome.centres, PLANE)}
        trails={outcome.start.map((from, k) => [from, outcome.centres[k]])}
      />
      <LineChart
        title={`${name} start, seed by seed`}
        alt={`The final cost runs from ${measureText(Math.min(...costs))} to ${measureText(Math.max(...costs))}.`}
        x={{ label: 'Seed', domain: [0, SEEDS], isWhole: true }}
        y={{ label: 'Final cost', domain: [0, 1.1 * highest], format: compact }}
        formatValue={measureText}
        height={120}
        series={[
          {
            name: 'Final cost',
            colour: colours.accent,
            shape: 'dot',
            points: costs.map((cost, i) => [i + 1, cost]),
          },
        ]}
        cursor={seed}
        onPick={onPick}
      />
    </FigureStack>
  );
}
