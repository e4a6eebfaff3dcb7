import { scaleLinear } from 'd3-scale';
import { area, curveMonotoneX } from 'd3-shape';
import type { ReactNode } from 'react';
import { argmax, shares } from '../../engine/arrays.ts';
import type { Distribution } from '../../engine/table/summary.ts';
import { type Field, titleOf } from '../../engine/table/table.ts';
import { formatCount } from '../../engine/words.ts';
import { Figure } from './figure.tsx';
import { amount, clipped, percent, titleWithUnit, withUnit } from './format.ts';
import { classColour } from './palette.ts';
import { PlotLabel } from './plot.tsx';
import axisStyles from './plot.module.css';
import { useWidth } from './use-width.ts';

interface Props {
  title?: string;
  field: Field;
  classes: readonly string[];
  distribution: Distribution;
}

const LANE = 56;
const RISE = 38;
const MARGIN = 12;

/** The name of a bar: its category, or the values that it covers. */
function barName({ start, step }: Distribution, field: Field, bar: number): string {
  const from = start + bar * step;
  return field.categories?.[bar] ?? `${amount(from)} to under ${withUnit(from + step, field)}`;
}

/** How one column is distributed within each class. Every lane is scaled to its own peak. */
export function Ridgelines({ title, field, classes, distribution }: Props): ReactNode {
  const [ref, width] = useWidth();
  const { start, step, countsByClass } = distribution;
  const bars = [...countsByClass[0].keys()];
  const x = scaleLinear([start, start + bars.length * step], [MARGIN, width - MARGIN]);
  const barWidth = Math.max(0, x(start + step) - x(start));
  const centre = (bar: number): number => x(start + (bar + 0.5) * step);
  const nameOf = (bar: number): string => barName(distribution, field, bar);
  const peaks = classes.map((name, k) => `${name}: ${nameOf(argmax(countsByClass[k]))}`);
  const bottom = classes.length * LANE;
  const ticks = field.categories
    ? categoryTicks(field.categories, barWidth).map(({ bar, text }) => ({ at: centre(bar), text }))
    : x.ticks(width / 80).map((value) => ({ at: x(value), text: amount(value) }));

  return (
    <Figure
      title={title ?? `${titleOf(field)}, class by class`}
      alt={`One distribution for each class. The commonest values are ${peaks.join('; ')}.`}
      table={() => ({
        columns: [titleOf(field), ...classes],
        rows: bars.map((bar) => [nameOf(bar), ...countsByClass.map((it) => formatCount(it[bar]))]),
      })}
    >
      <div ref={ref}>
        <svg className={axisStyles.plot} width={width} height={bottom + 42}>
          {ticks.map(({ at, text }) => (
            <g key={at} transform={`translate(${at} 0)`}>
              {!field.categories && <line className={axisStyles.grid} y2={bottom + 4} />}
              <text y={bottom + 17} textAnchor="middle">
                {text}
              </text>
            </g>
          ))}
          {countsByClass.map((counts, k) => {
            const peak = Math.max(1, ...counts);
            const rise = (bar: number): number => (RISE * counts[bar]) / peak;
            const outline = area<number>(centre, 0, (bar) => -rise(bar)).curve(curveMonotoneX);
            return (
              <g key={k} transform={`translate(0 ${(k + 1) * LANE})`} fill={classColour(k)}>
                {!field.categories && <path d={outline(bars) ?? ''} fillOpacity={0.85} />}
                <line x1={MARGIN} x2={width - MARGIN} stroke={classColour(k)} />
                {shares(counts).map((share, bar) => (
                  <g
                    key={bar}
                    transform={`translate(${centre(bar)} 0)`}
                    data-tip={`${classes[k]}\n${titleOf(field)}: ${nameOf(bar)}\n${percent(share)} of the class`}
                  >
                    {field.categories && (
                      <rect
                        x={-0.4 * barWidth}
                        y={-rise(bar)}
                        width={0.8 * barWidth}
                        height={rise(bar)}
                      />
                    )}
                    <rect x={-barWidth / 2} y={-LANE} width={barWidth} height={LANE} opacity={0} />
                  </g>
                ))}
                <PlotLabel x={MARGIN} y={-RISE - 3}>
                  {classes[k]}
                </PlotLabel>
              </g>
            );
          })}
          <text className={axisStyles.label} x={width / 2} y={bottom + 37} textAnchor="middle">
            {titleWithUnit(field)}
          </text>
        </svg>
      </div>
    </Figure>
  );
}

/** Every name if there is room to read them, and otherwise every few. */
function categoryTicks(
  names: readonly string[],
  barWidth: number,
): { bar: number; text: string }[] {
  const wanted = Math.min(8, Math.max(...names.map((name) => name.length))) * 7 + 8;
  const every = Math.ceil(wanted / Math.max(1, barWidth));
  const room = Math.floor((every * barWidth) / 6.4);
  return names.flatMap((name, bar) =>
    bar % every === 0 ? { bar, text: clipped(name, room) } : [],
  );
}
