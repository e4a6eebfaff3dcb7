import type { ReactNode } from 'react';
import { cutAt, linksOf } from '../../../engine/plane/power.ts';
import { countOf, formatCount } from '../../../engine/words.ts';
import { routineJob } from '../../../workers/routine-job.ts';
import { Links } from '../../figures/clusters/links.tsx';
import { PointPlane } from '../../figures/clusters/point-plane.tsx';
import { Figure } from '../../figures/figure.tsx';
import { decimal } from '../../figures/format.ts';
import { blend, colours } from '../../figures/palette.ts';
import { Plot, PlotLabel } from '../../figures/plot.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { Stepper } from '../../notebook/controls/stepper.tsx';
import { Panel } from '../../notebook/panel.tsx';
import { useJob } from '../../notebook/use-job.ts';
import { useSettings } from '../../notebook/use-settings.ts';
import { Misplaced } from './numbers.tsx';
import { useGraph } from './use-graph.tsx';

const SUBJECT = 'PowerIterationClustering, k = 2';

const colourAt = (level: number): string => blend([1 - level, level]);

export function Power(): ReactNode {
  const { controls, neighbours, ...wanted } = useGraph(10);
  const [{ frame, seed }, change] = useSettings({ frame: 0, seed: 1 });
  const run = useJob(routineJob('powerRunOn', wanted.points, neighbours, seed), wanted);
  if (!run) return <Panel subject={SUBJECT} height={840} />;

  const [{ points, groups }, { graph, frames, converged }] = [run.about, run.result];
  const last = frames.length - 1;
  const at = Math.min(frame, last);
  const { step, values } = frames[at];
  const { assignments, borders } = cutAt(values, 2, seed);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const levelOf = (value: number): number => (value - low) / (high - low || 1);
  const levels = Array.from(values, levelOf);
  return (
    <Panel
      subject={SUBJECT}
      controls={
        <>
          <Stepper
            label="Steps"
            code="maxIter"
            step={at}
            last={last}
            beatMs={400}
            format={(it) => formatCount(frames[it].step)}
            onChange={(to) => change({ frame: to })}
          />
          {controls}
          <Slider
            label="Seed"
            range={{ min: 1, max: 10 }}
            value={seed}
            onChange={(value) => change({ seed: value })}
          />
        </>
      }
      reading={
        <>
          After {countOf(step, 'step')}
          {at === last && converged && ', where Spark’s rule stops it'}, the cut puts{' '}
          <strong>
            <Misplaced groups={groups} clusters={assignments} />
          </strong>{' '}
          of {points.length} points with the wrong group.
        </>
      }
    >
      <PointPlane
        title="Each point coloured by its value"
        alt={`Two curved groups, whose points run from blue for the lowest value to orange for the highest, after ${countOf(step, 'step')}.`}
        points={points}
        colourOf={(i) => colourAt(levels[i])}
        facts={[
          { name: 'Value', of: (i) => decimal(levels[i], 2) },
          { name: 'Cluster', of: (i) => assignments[i] },
        ]}
        under={(area) => <Links {...{ area, points }} links={linksOf(graph)} />}
      />
      <Values levels={levels} groups={groups} border={levelOf(borders.at(0) ?? low)} />
    </Panel>
  );
}

interface ValuesProps {
  levels: readonly number[];
  groups: readonly number[];
  border: number;
}

function Values({ levels, groups, border }: ValuesProps): ReactNode {
  const second = groups.indexOf(1);
  const rangeOf = (own: number[]): string =>
    `${decimal(Math.min(...own), 2)} to ${decimal(Math.max(...own), 2)}`;
  return (
    <Figure
      title="The same values, with the groups unrolled"
      alt={`The first group’s values run from ${rangeOf(levels.slice(0, second))}, and the second’s from ${rangeOf(levels.slice(second))}. The cut is at ${decimal(border, 2)}.`}
      note="Values are stretched to run from 0 to 1. The dashed line is where k-means cuts them."
      table={() => ({
        columns: ['Point', 'Group', 'Value'],
        rows: levels.map((level, i) => [i + 1, groups[i], decimal(level, 3)]),
      })}
    >
      <Plot
        x={{ label: 'Points, in order along each group', domain: [0, levels.length], ticks: [] }}
        y={{ label: 'Value', domain: [-0.06, 1.06], ticks: [0, 0.5, 1] }}
        height={130}
      >
        {({ x, y, width, height }) => (
          <>
            <line x1={x(second)} x2={x(second)} y2={height + 16} stroke="var(--rule-strong)" />
            {['first group', 'second group'].map((name, group) => (
              <PlotLabel
                key={name}
                x={x((second + group * levels.length) / 2)}
                y={height + 15}
                anchor="middle"
                colour={colours.muted}
              >
                {name}
              </PlotLabel>
            ))}
            {levels.map((level, i) => (
              <circle
                key={i}
                cx={x(i + 0.5)}
                cy={y(level)}
                r={2.2}
                fill={colourAt(level)}
                data-tip={`Point ${i + 1}\nValue: ${decimal(level, 2)}`}
              />
            ))}
            <line
              x2={width}
              y1={y(border)}
              y2={y(border)}
              stroke={colours.ink}
              strokeDasharray="5 4"
            />
          </>
        )}
      </Plot>
    </Figure>
  );
}
