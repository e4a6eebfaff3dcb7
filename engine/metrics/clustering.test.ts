import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../arrays.ts';
import { pointsFrom } from '../models/cluster/points.ts';
import { silhouette } from './clustering.ts';

test('the silhouette is that of measuring between every pair of points', () => {
  const whole = (max: number) => fc.integer({ min: 0, max });
  const rowsOf = fc.array(fc.tuple(whole(9), whole(9), whole(3)), { minLength: 1, maxLength: 30 });
  const holds = fc.property(rowsOf, (rows) => {
    const clusters = rows.map((row) => row[2]);
    const found = silhouette(pointsFrom(rows.map((row) => row.slice(0, 2))), clusters, 4);
    const present = [...new Set(clusters)];
    if (present.length < 2) return void expect(found).toBeNull();
    const scores = rows.map(([x, y, own], i) => {
      const meanTo = (cluster: number) => {
        const others = rows.filter((row, j) => row[2] === cluster && j !== i);
        return sum(others.map((row) => (row[0] - x) ** 2 + (row[1] - y) ** 2)) / others.length;
      };
      const [a, b] = [meanTo(own), Math.min(...present.filter((it) => it !== own).map(meanTo))];
      return (b - a) / Math.max(a, b) || 0;
    });
    expect(found).toBeCloseTo(sum(scores) / rows.length, 10);
  });
  fc.assert(holds, { seed: 1 });
});
