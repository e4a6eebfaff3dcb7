import type { Point } from '../../../engine/metrics/curves.ts';
import type { Objective } from '../../../engine/models/linear/objective.ts';

const RAYS = 240;
const MOST_STEPS = 40;
/** As a share of the reach: far less than a pixel. */
const CLOSE_ENOUGH = 1e-5;

/**
 * The ring on which a convex objective of two weights has the value `level`. A ray from the lowest
 * point only ever climbs, so Newton's method finds where it crosses, starting from where the last
 * ray did. One that is still below the level at the ellipse with the radii `reach` ends there.
 */
export function contour(objective: Objective, lowest: Point, level: number, reach: Point): Point[] {
  const weights = new Float64Array(2);
  const gradient = new Float64Array(2);
  let along = 1;
  return Array.from({ length: RAYS }, (_, ray): Point => {
    const angle = (2 * Math.PI * ray) / RAYS;
    const [across, up] = [reach[0] * Math.cos(angle), reach[1] * Math.sin(angle)];
    for (let step = 0, moved = 1; step < MOST_STEPS && moved > CLOSE_ENOUGH; step++) {
      weights[0] = lowest[0] + along * across;
      weights[1] = lowest[1] + along * up;
      const excess = objective(weights, gradient) - level;
      const slope = gradient[0] * across + gradient[1] * up;
      const next = slope > 0 ? Math.min(1, along - excess / slope) : 1;
      moved = Math.abs(next - along);
      along = next;
    }
    return [weights[0], weights[1]];
  });
}
