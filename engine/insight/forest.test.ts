import { expect, test } from 'vitest';
import { argmax } from '../arrays.ts';
import { evaluate } from '../experiment/evaluate.ts';
import { withParams } from '../experiment/experiment.ts';
import { fitTrees } from '../experiment/fit.ts';
import { prepare } from '../experiment/prepare.ts';
import { builtIn, onTables, session } from '../experiment/testing/course.ts';
import { valuesOf } from '../models/model.ts';
import { TreeModel } from '../models/tree/tree-model.ts';
import { rowsAt } from '../models/tree/tree.ts';
import { finish } from '../work.ts';
import { outOfBag, timesDrawn, treeAgreement } from './forest.ts';
import { permutationImportance, shuffledColumns } from './permutation.ts';

const FOREST = 'RandomForestClassifier';

test('each row is scored by a forest of just the trees that left it out', () => {
  const iris = builtIn('iris', FOREST, { numTrees: 5, maxDepth: 2 });
  const { features, label, rows } = finish(prepare(session, iris)).training;
  const trees = finish(fitTrees(session, iris));
  const draws = trees.map((_, index) => timesDrawn(iris, index, rows.length)!);
  expect(draws.map((it) => it.reduce((a, b) => a + b))).toEqual(trees.map((it) => rowsAt(it, 0)));
  const verdicts = [...rows].flatMap((row, i) => {
    const strangers = trees.filter((_, index) => draws[index][i] === 0);
    if (strangers.length === 0) return [];
    const raw = new TreeModel('forest', strangers, 4).rawPrediction(
      valuesOf(features),
      Uint32Array.of(row),
    );
    return [argmax(raw) === label.values[row]];
  });
  expect(finish(outOfBag(session, iris)).points[4]).toMatchObject({
    scored: verdicts.length,
    metrics: { accuracy: verdicts.filter(Boolean).length / verdicts.length },
  });
});

test('the out-of-bag curve is the same whether it is scored at once or as the trees arrive', () => {
  const iris = builtIn('iris', FOREST, { numTrees: 7 });
  const atOnce = finish(outOfBag({ ...session, store: new Map() }, iris));
  const watching = { ...session, store: new Map() };
  for (const count of [2, 5, 3, 7]) {
    expect(finish(outOfBag(watching, iris, count)).points).toEqual(atOnce.points.slice(0, count));
  }
});

test('on the digits a tree leaves out 1/e of the rows, and they foretell the held-out accuracy', () => {
  const digits = builtIn('pendigits', FOREST, { maxDepth: 20 });
  const { points, trainRows } = finish(outOfBag(session, digits));
  expect(points[0].leftOut / trainRows).toBeCloseTo(1 / Math.E, 1);
  const heldOut = finish(evaluate(session, digits)).metrics.accuracy!;
  expect(Math.abs(points[19].metrics.accuracy! - heldOut)).toBeLessThan(0.015);
});

test('trees that see the same rows and features agree wholly, and leave nothing out of bag', () => {
  const varied = builtIn('pendigits', FOREST, { numTrees: 3 });
  const alike = withParams(varied, { bootstrap: false, featureSubsetStrategy: 'all' });
  expect(finish(treeAgreement(session, alike)).mean).toBe(1);
  expect(finish(treeAgreement(session, varied)).mean).toBeLessThan(0.9);
  expect(() => finish(outOfBag(session, alike))).toThrow('Without bootstrap');
  expect(() => finish(outOfBag(session, builtIn('iris', 'KMeans')))).toThrow('Use a forest');
});

test.each([FOREST, 'LogisticRegression'])(
  'shuffling the one column that matters leaves %s guessing',
  (model) => {
    const rows = [...Array(400).keys()];
    const table = {
      idle: rows.map(() => 7),
      shape: rows.map((i) => ['ring', 'star', 'cube', 'cone'][i % 4]),
      y: rows.map((i) => (i % 2 === 0 ? 'a' : 'b')),
    };
    const given = onTables(table, table, model);
    expect(finish(shuffledColumns(...given)).map((it) => it.name)).toEqual(['idle', 'shape']);
    const [idle, shape] = [0, 1].map((at) => finish(permutationImportance(...given, at, 5)));
    expect(idle).toMatchObject({ baseline: 1, loss: 0 });
    expect(shape.loss).toBeCloseTo(0.5, 1);
  },
);
