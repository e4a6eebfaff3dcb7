import type { ReactNode } from 'react';
import { sum } from '../../../engine/arrays.ts';
import { isSwapped } from '../../../engine/metrics/purity.ts';
import type { FoundGroups, Method } from '../../../engine/plane/methods.ts';
import { PLANE } from '../../../engine/plane/shapes.ts';
import { oneByOne } from '../../../workers/combine-jobs.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { Figure } from '../../figures/figure.tsx';
import { amount } from '../../figures/format.ts';
import { classColour } from '../../figures/palette.ts';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { ALIKE, LONG, MOONS, RINGS, UNEQUAL } from '../shapes.ts';
import styles from './figures.module.css';
import { Misplaced } from './numbers.tsx';
import { blurred, SEED } from './point-sets.ts';

const SHAPES = [ALIKE, UNEQUAL, LONG, RINGS, MOONS];
const METHODS: readonly Method[] = ['k-means', 'Mixture', 'Power iteration'];
const PAIRS = SHAPES.flatMap((shape) => METHODS.map((method) => ({ shape, method })));

/** A method has found the groups if it misplaces no more than this share of the points. */
const TOLERATED = 0.05;
const isFound = ({ wrong, points }: FoundGroups): boolean => wrong <= TOLERATED * points.length;

export function Compare(): ReactNode {
  const [{ blur }, change] = useSettings({ blur: 1 });
  const jobs = PAIRS.map(({ shape, method }) =>
    routineJob('findTwoGroups', method, blurred(shape, blur), SEED),
  );
  const outcomes = useJob(oneByOne(jobs, 'Clustering each shape'), undefined)?.result;
  const rows =
    outcomes && SHAPES.map((_, i) => outcomes.slice(i * METHODS.length, (i + 1) * METHODS.length));
  const wins = (method: number): ReactNode => (
    <strong>{sum(rows?.map((row) => Number(isFound(row[method]))) ?? [])}</strong>
  );
  return (
    <Panel
      subject="Three methods, k = 2"
      height={1000}
      controls={
        <Slider
          label="Blur"
          help="Multiplies the scatter of every group."
          range={{ stops: [0.5, 0.75, 1, 1.25, 1.5, 2] }}
          value={blur}
          format={(it) => `× ${amount(it)}`}
          onChange={(value) => change({ blur: value })}
        />
      }
      reading={
        rows && (
          <>
            Allowing {100 * TOLERATED}% of the points to be misplaced, k-means solves {wins(0)} of
            the {SHAPES.length} sets, the mixture {wins(1)} and power iteration {wins(2)}.
          </>
        )
      }
    >
      {rows && <Grid rows={rows} />}
    </Panel>
  );
}

function Grid({ rows }: { rows: readonly FoundGroups[][] }): ReactNode {
  return (
    <Figure
      title="The clusters that each method finds"
      note="From the top, the groups are round and alike; one large and one small; long and thin; rings; and moons."
      isInteractive
      alt="A scatter plot for each set of points under each method, with its count of misplaced points."
      table={() => ({
        columns: ['Points misplaced', ...METHODS],
        rows: rows.map((row, i) => [SHAPES[i].label, ...row.map(({ wrong }) => wrong)]),
      })}
    >
      <div className={styles.grid}>
        {METHODS.map((name) => (
          <b key={name}>{name}</b>
        ))}
        {rows.flat().map((outcome, i) => (
          <div
            key={i}
            role="group"
            aria-label={`${PAIRS[i].method}, ${PAIRS[i].shape.label}`}
            data-found={isFound(outcome)}
          >
            <Thumbnail {...outcome} />
            <span>
              {isFound(outcome) ? '✓' : '✗'} <Misplaced {...outcome} /> wrong
            </span>
          </div>
        ))}
      </div>
    </Figure>
  );
}

/** A group keeps its colour along a row, whichever number its cluster has. */
function Thumbnail({ points, groups, clusters }: FoundGroups): ReactNode {
  const flip = Number(isSwapped(groups, clusters));
  const dotsOf = (k: number): string =>
    points
      .map(([x, y], i) =>
        clusters[i] === k ? `M${x.toFixed(1)},${(PLANE[1] - y).toFixed(1)}h0.01` : '',
      )
      .join('');
  return (
    <svg viewBox={`-2 -2 ${PLANE[0] + 4} ${PLANE[1] + 4}`} aria-hidden>
      {[0, 1].map((k) => (
        <path
          key={k}
          d={dotsOf(k)}
          stroke={classColour(k ^ flip)}
          strokeWidth={2.8}
          strokeLinecap="round"
        />
      ))}
    </svg>
  );
}
