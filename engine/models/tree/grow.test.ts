import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodeSession } from '../../../scripts/node-session.ts';
import { withParams } from '../../experiment/experiment.ts';
import type { Table } from '../../table/table.ts';
import {
  forestClassifier,
  forestRegressor,
  onTable,
  treeClassifier,
  treeRegressor,
} from '../../testing/experiments.ts';
import { nestedTrees } from '../../testing/nested-tree.ts';
import { type PlainRow, plainTree } from '../../testing/plain-tree.ts';
import {
  enoughBins,
  growthSettings,
  shapes,
  tableWithShape,
} from '../../testing/random-problems.ts';
import { times } from '../../testing/tables.ts';
import type { BinnedRows } from './binned-rows.ts';
import { FeatureSubset } from './feature-subset.ts';
import { drawSampling } from './sampling.ts';

function plainRows({ rowCount, columns }: Table, weights?: Uint8Array): PlainRow[] {
  return times(rowCount, (row) => {
    const values = columns.map((column) => column.values[row]);
    return { features: values.slice(0, -1), label: values.at(-1)!, weight: weights?.[row] ?? 1 };
  });
}

function aritiesOf({ columns }: Table): number[] {
  return columns.slice(0, -1).map((column) => column.categories?.length ?? 0);
}

// Up to 256 rows a node visits only the bins that it touches, and from 1,024 rows on a histogram
// comes from its parent's by subtraction.
const SIZES = [
  { size: 'a handful of rows', min: 1, max: 14, deepest: 30, numRuns: 150 },
  { size: 'small nodes only', min: 15, max: 256, deepest: 30, numRuns: 80 },
  { size: 'full histograms', min: 257, max: 700, deepest: 7, numRuns: 25 },
  { size: 'subtracted histograms', min: 2500, max: 4500, deepest: 5, numRuns: 12 },
];

describe.each(['gini', 'entropy', 'variance'] as const)('by %s', (impurity) => {
  const tree = impurity === 'variance' ? treeRegressor : treeClassifier;
  const forest = impurity === 'variance' ? forestRegressor : forestClassifier;

  test.each(SIZES)(
    'a tree equals the brute-force tree, with $size',
    ({ min, max, deepest, numRuns }) => {
      const property = fc.property(
        shapes(impurity, min, max),
        growthSettings(deepest),
        (shape, drawn) => {
          const table = tableWithShape(shape);
          const params = { ...drawn, impurity, maxBins: enoughBins(shape, drawn.maxBins) };
          const settings = { ...params, classCount: shape.classCount, arities: aritiesOf(table) };
          expect(nestedTrees(...onTable(table, tree(params)))).toEqual([
            plainTree(plainRows(table), settings),
          ]);
        },
      );
      fc.assert(property, { seed: min, numRuns, endOnFailure: true });
    },
  );

  test.each(SIZES)(
    "a forest's tree equals the brute-force tree on the rows and features drawn, with $size",
    ({ min, max, deepest, numRuns }) => {
      const draws = fc.record({
        seed: fc.integer(),
        bootstrap: fc.boolean(),
        subsamplingRate: fc.constantFrom(1, 0.7),
        featuresPerNode: fc.constantFrom(1, 2, 5, 100, 100),
      });
      const property = fc.property(
        shapes(impurity, min, max),
        growthSettings(deepest),
        draws,
        (shape, drawn, { featuresPerNode, ...draw }) => {
          const table = tableWithShape(shape);
          const arities = aritiesOf(table);
          const params = { ...drawn, impurity, maxBins: enoughBins(shape, drawn.maxBins) };
          const featureSubsetStrategy = String(featuresPerNode);
          const model = forest({ ...params, ...draw, numTrees: 2, featureSubsetStrategy });

          const sampling = drawSampling({ ...draw, index: 1, featuresPerNode }, table.rowCount);
          const noLanes = { featureCount: arities.length, lanes: [] } as unknown as BinnedRows;
          const subset = new FeatureSubset(noLanes, featuresPerNode, sampling.featureKey);
          const mayUse = (position: number, feature: number): boolean => {
            subset.drawFor(position);
            return subset.includes[feature] === 1;
          };
          const settings = { ...params, classCount: shape.classCount, arities, mayUse };
          expect(nestedTrees(...onTable(table, model))[1]).toEqual(
            plainTree(plainRows(table, sampling.weights), settings),
          );
        },
      );
      fc.assert(property, { seed: max, numRuns: Math.ceil(numRuns / 2), endOnFailure: true });
    },
  );

  test.each([
    ['tree', tree({ impurity })],
    ['forest', forest({ impurity, numTrees: 3 })],
  ])('a cut of a deeper %s equals a refit at that depth', (_, model) => {
    const property = fc.property(shapes(impurity, 30, 1500), fc.nat(9), (shape, maxDepth) => {
      const [session, base] = onTable(tableWithShape(shape), model);
      const shallow = withParams(base, { maxDepth, maxBins: 40 });
      nestedTrees(session, withParams(shallow, { maxDepth: 30 }));
      const forgetful = { ...session, store: nodeSession().store };
      expect(nestedTrees(session, shallow)).toEqual(nestedTrees(forgetful, shallow));
    });
    fc.assert(property, { seed: 5, numRuns: 20, endOnFailure: true });
  });
});
