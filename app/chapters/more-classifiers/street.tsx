/** A straight boundary in the plane, with the street around it. */
import type { ReactNode } from 'react';
import type { Step } from '../../../engine/experiment/experiment.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import type { Boundary } from '../../../engine/plane/classifying.ts';
import { PLANE } from '../../../engine/plane/shapes.ts';
import type { Axes } from '../../figures/clusters/point-plane.tsx';
import { Trace } from '../../figures/line-chart.tsx';
import { colours } from '../../figures/palette.ts';
import { Clipped } from '../../figures/plot-marks.tsx';
import type { Area } from '../../figures/plot.tsx';

/** As in the formulas, where y is the class. */
export const AXES: Axes = [{ label: 'Feature x₁' }, { label: 'Feature x₂' }];

/** Two points far apart at which the margin is `level`, on either side of the plane's middle. */
export function levelLine(
  { weights: [a, b], intercept }: Boundary,
  level: number,
  reach = 200,
): Point[] {
  const size = Math.hypot(a, b) || 1;
  const [x, y] = [PLANE[0] / 2, PLANE[1] / 2];
  const away = (level - (a * x + b * y + intercept)) / size;
  return [reach, -reach].map((along) => [
    x + (away * a - along * b) / size,
    y + (away * b + along * a) / size,
  ]);
}

export function Street({
  area,
  boundary,
  hasWidth = true,
}: {
  area: Area;
  boundary: Boundary;
  hasWidth?: boolean;
}): ReactNode {
  const kerbs = hasWidth ? [levelLine(boundary, -1), levelLine(boundary, 1).reverse()] : [];
  return (
    <Clipped area={area}>
      <polygon
        points={kerbs
          .flat()
          .map(([x, y]) => `${area.x(x)},${area.y(y)}`)
          .join(' ')}
        fill={colours.accent}
        fillOpacity={0.1}
      />
      {kerbs.map((points, side) => (
        <Trace
          key={side}
          area={area}
          series={{ name: 'Kerb', colour: colours.accent, shape: 'dashes', points }}
        />
      ))}
      <Trace
        area={area}
        series={{ name: 'Boundary', colour: colours.accent, points: levelLine(boundary, 0) }}
      />
    </Clipped>
  );
}

export function Rings({
  area,
  points,
  colour = colours.ink,
}: {
  area: Area;
  points: readonly Point[];
  colour?: string;
}): ReactNode {
  return points.map(([x, y], i) => (
    <circle
      key={i}
      cx={area.x(x)}
      cy={area.y(y)}
      r={6.5}
      fill="none"
      stroke={colour}
      strokeWidth={1.25}
      pointerEvents="none"
    />
  ));
}

/** The optimiser stops a hair from the exact answer, so this near a kerb counts as on it. */
export const ON_THE_KERB = 1.01;

/** Distances are those of the picture only if the features are left in their own units. */
export function machine(regParam: number): Step {
  return {
    name: 'LinearSVC',
    params: { regParam, standardization: false, maxIter: 500, tol: 1e-10 },
  };
}
