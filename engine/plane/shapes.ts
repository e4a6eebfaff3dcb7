/** Made-up groups of points in a plane. */
import type { Point } from '../metrics/curves.ts';
import { deriveKey, uniform } from '../random.ts';

/** The plane runs from (0, 0) to here. */
export const PLANE: Point = [140, 100];

export interface Group {
  centre: Point;
  count: number;
  /** The standard deviation along each axis. */
  spread: Point;
  /** With this, the points are scattered about a circle, and not about the centre. */
  radius?: number;
  /** The part of that circle to use, in turns anticlockwise from its right-hand side. */
  arc?: Point;
  /** How much y rises with x, within the group. */
  slope?: number;
}

export interface Scatter {
  points: Point[];
  /** The group that each point was drawn from. */
  groups: number[];
}

/** Normal noise comes from the Box–Muller transform. A point that misses the plane is drawn again. */
function drawPoint(group: Group, index: number, key: number): Point {
  const { centre, count, spread, radius = 0, arc = [0, 1], slope = 0 } = group;
  for (let draw = 0; ; draw += 3) {
    const reach = Math.sqrt(-2 * Math.log(1 - uniform(key, draw)));
    const angle = 2 * Math.PI * uniform(key, draw + 1);
    // Each point has a stretch of the arc to itself, so that chance leaves no gap in a ring.
    const along = (index + uniform(key, draw + 2)) / count;
    const turn = 2 * Math.PI * (arc[0] + (arc[1] - arc[0]) * along);
    const [across, up] = [spread[0] * reach * Math.cos(angle), spread[1] * reach * Math.sin(angle)];
    const x = centre[0] + radius * Math.cos(turn) + across;
    const y = centre[1] + radius * Math.sin(turn) + up + slope * across;
    if (x >= 0 && x <= PLANE[0] && y >= 0 && y <= PLANE[1]) return [x, y];
  }
}

export function scatter(groups: readonly Group[], seed: number): Scatter {
  return {
    points: groups.flatMap((group, index) =>
      Array.from({ length: group.count }, (_, i) => drawPoint(group, i, deriveKey(seed, index, i))),
    ),
    groups: groups.flatMap(({ count }, index) => new Array<number>(count).fill(index)),
  };
}
