import { expect, test } from 'vitest';
import { contingencyTable, purityByCluster, purityByLabel } from './purity.ts';

test('the contingency table leaves out rows without a label', () => {
  expect(contingencyTable([0, 1, NaN, 1], [2, 0, 0, 0], 2, 3).join(' ')).toBe('0,0,1 2,0,0');
});

test('a cluster that two labels want counts once by label, and every cluster counts by cluster', () => {
  const table = [
    [5, 4, 0, 0],
    [6, 0, 1, 0],
    [0, 1, 3, 0],
  ];
  expect(purityByCluster(table)).toEqual({ labels: [1, 0, 2, null], matched: 13, purity: 0.65 });
  expect(purityByLabel(table)).toEqual({ labels: [1, null, 2, null], matched: 9, purity: 0.45 });
});
