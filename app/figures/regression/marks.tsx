/** What the charts of a regressor share. */
import { extent } from 'd3-array';
import type { ReactNode } from 'react';
import type { Point } from '../../../engine/metrics/curves.ts';
import type { Field } from '../../../engine/table/table.ts';
import { titleWithUnit } from '../format.ts';
import type { LegendItem } from '../legend.tsx';
import { colours } from '../palette.ts';
import type { Area, AxisSpec } from '../plot.tsx';

export const MISS_KEY: readonly LegendItem[] = [
  { name: 'Truth is higher', colour: colours.high },
  { name: 'Truth is lower', colour: colours.low },
];

export function missColour(residual: number): string {
  return residual > 0 ? colours.high : colours.low;
}

/** The range of some values, with a little room at each end. */
export function around(values: readonly number[]): [number, number] {
  const [least = 0, most = 0] = extent(values);
  const room = 0.05 * (most - least || Math.abs(most) || 1);
  return [least - room, most + room];
}

export function axisFor(field: Field, values: readonly number[]): AxisSpec {
  return {
    label: titleWithUnit(field),
    domain: around(values),
    isWhole: values.every(Number.isInteger),
  };
}

interface MissProps {
  area: Area;
  /** The row, and what is predicted for it. */
  at: Point;
  predicted: number;
  isSquared?: boolean;
}

/** A residual as a line from the prediction to the truth, or as the square on that line. */
export function Miss({ area, at: [x, actual], predicted, isSquared }: MissProps): ReactNode {
  const [left, from, to] = [area.x(x), area.y(predicted), area.y(actual)];
  const side = Math.abs(to - from);
  const colour = missColour(actual - predicted);
  return (
    <g stroke={colour} pointerEvents="none">
      {isSquared && (
        <rect
          x={actual > predicted ? left - side : left}
          y={Math.min(from, to)}
          width={side}
          height={side}
          fill={colour}
          fillOpacity={0.1}
          strokeOpacity={0.35}
        />
      )}
      <line x1={left} x2={left} y1={from} y2={to} strokeWidth={1.5} strokeOpacity={0.8} />
    </g>
  );
}
