import { area as areaOf } from 'd3-shape';
import type { ReactNode } from 'react';
import { sum } from '../../../engine/arrays.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { type Bell, weigh } from '../../../engine/plane/mixture.ts';
import { Figure } from '../../figures/figure.tsx';
import { decimal, percent } from '../../figures/format.ts';
import { Legend } from '../../figures/legend.tsx';
import { Trace } from '../../figures/line-chart.tsx';
import { classColour, colours } from '../../figures/palette.ts';
import { Clipped } from '../../figures/plot-marks.tsx';
import { type Area, Plot } from '../../figures/plot.tsx';
import { visits } from './point-sets.ts';

export const KINDS = ['takeaway', 'sitting down'];
export const MINUTES = { label: 'Length of visit (minutes)', domain: [0, 70] } as const;
export const TALLEST = 0.06;

/** Every quarter of a minute. */
const TIMES = Array.from({ length: 4 * MINUTES.domain[1] + 1 }, (_, i) => [i / 4]);

const BAR = 2;
const BARS = Array.from({ length: MINUTES.domain[1] / BAR }, (_, i) => {
  const count = visits.filter(([minutes]) => Math.floor(minutes / BAR) === i).length;
  return { from: i * BAR, count, density: count / visits.length / BAR };
});

interface Props {
  title: string;
  bells: readonly Bell[];
  note?: string;
  height: number;
  /** Marks that lie over the curves. */
  children: (area: Area) => ReactNode;
}

/** The café's visits as a histogram, under two bell curves and their sum. */
export function VisitCurves({ title, bells, note, height, children }: Props): ReactNode {
  const { heights } = weigh(TIMES, bells);
  const curve = (of: (all: number[]) => number): Point[] =>
    TIMES.map(([at], i) => [at, of(heights[i])]);
  const told = bells.map(
    ({ weight, mean, covariance }, k) =>
      `${KINDS[k]}: ${percent(weight, 0)}, ${decimal(mean[0], 1)} ± ${decimal(Math.sqrt(covariance[0]), 1)} min`,
  );
  return (
    <Figure
      title={title}
      note={note}
      isInteractive
      alt={`A histogram with two humps, under two bell curves. ${told.join('; ')}.`}
      legend={
        <Legend
          items={[
            ...told.map((name, k) => ({ name, colour: classColour(k) })),
            { name: 'their sum', colour: colours.ink, shape: 'dashes' },
          ]}
        />
      }
      table={() => ({
        columns: ['Minutes', 'Visits', 'Their density', 'The mixture’s'],
        rows: BARS.map(({ from, count, density }) => [
          `${from} to ${from + BAR}`,
          count,
          decimal(density, 4),
          decimal(sum(heights[4 * (from + BAR / 2)]), 4),
        ]),
      })}
    >
      <Plot
        x={MINUTES}
        y={{ label: 'Density (share of visits per minute)', domain: [0, TALLEST] }}
        height={height}
      >
        {(area) => (
          <>
            {BARS.map(({ from, count, density }) => (
              <rect
                key={from}
                x={area.x(from) + 0.5}
                y={area.y(density)}
                width={area.x(BAR) - 1}
                height={area.height - area.y(density)}
                fill={colours.training}
                fillOpacity={0.45}
                data-tip={`${from} to ${from + BAR} minutes\nVisits: ${count}`}
              />
            ))}
            <Clipped area={area}>
              <g pointerEvents="none">
                {KINDS.map((name, k) => (
                  <Filled
                    key={k}
                    area={area}
                    name={name}
                    colour={classColour(k)}
                    points={curve((all) => all[k])}
                  />
                ))}
                <Trace
                  area={area}
                  series={{ name: 'Sum', colour: colours.ink, shape: 'dashes', points: curve(sum) }}
                />
              </g>
            </Clipped>
            {children(area)}
          </>
        )}
      </Plot>
    </Figure>
  );
}

function Filled({
  area,
  ...series
}: {
  area: Area;
  name: string;
  colour: string;
  points: Point[];
}): ReactNode {
  const under = areaOf<Point>(
    ([at]) => area.x(at),
    area.height,
    ([, value]) => area.y(value),
  );
  return (
    <>
      <path d={under(series.points) ?? ''} fill={series.colour} fillOpacity={0.14} />
      <Trace area={area} series={series} />
    </>
  );
}
