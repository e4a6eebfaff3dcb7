import { sum } from '../../../engine/arrays.ts';
import { impurityOf, informationGain } from '../../../engine/models/tree/impurity.ts';
import type { ByHand, Goal, Prediction } from '../../exercises/kinds.ts';
import { accuracy, nodes, trainingAccuracy } from '../../exercises/measures.ts';
import { explainGain, explainImpurity } from '../../figures/explain/trees.ts';
import { impurityWorking } from '../../figures/explain/workings.ts';
import { digitTree, shallowTree } from './experiments.ts';

export const depthThirty: Prediction = {
  kind: 'predict',
  runs: [10, 30].map((maxDepth) => ({
    name: `Depth ${maxDepth}`,
    experiment: digitTree({ maxDepth }),
  })),
  measures: [{ ...accuracy, name: 'Validation accuracy' }, trainingAccuracy, nodes],
  options: [
    { text: 'It rises by more than a point.', holds: ([[before, after]]) => after - before > 0.01 },
    { text: 'It stays within a point.', holds: ([[before, after]]) => after - before >= -0.01 },
    {
      text: 'It falls by one to ten points.',
      holds: ([[before, after]]) => after - before >= -0.1,
    },
    {
      text: 'It falls by more than ten points.',
      holds: ([[before, after]]) => after - before < -0.1,
    },
  ],
  hint: 'At depth 10 most leaves are pure already. How many rows can the further questions affect?',
  lesson:
    'A pure leaf is never split, so the extra depth goes to the few training rows that were still wrong. The tree grows many more nodes to memorise them. Those questions do little for new rows, but they also touch too few to do much harm.',
};

export const gini: ByHand = {
  kind: 'by-hand',
  decimals: 2,
  hint: 'Square each class’s share of the rows, add up the squares, and take the total from 1.',
  pose(draw) {
    const counts = draw.distinct(3, 1, 12);
    const answer = impurityOf('gini', counts);
    return {
      table: { columns: ['Digit', '1', '4', '7'], rows: [['Rows', ...counts]] },
      asked: 'Gini impurity',
      answer,
      working: explainImpurity('gini', counts),
      slips: [
        {
          value: 1 - answer,
          hint: 'That is the chance that two rows are of the same class. One step is left.',
        },
        {
          value: impurityOf('entropy', counts),
          hint: 'That is the entropy. Gini needs no logarithm.',
        },
      ],
    };
  },
};

export const gain: ByHand = {
  kind: 'by-hand',
  decimals: 3,
  hint: 'You need three impurities: of all the rows together, and of each side. Weight each side by its share of the rows.',
  pose(draw) {
    const [left, right] = [
      [draw.integer(5, 10), draw.integer(0, 2)],
      [draw.integer(1, 3), draw.integer(3, 6)],
    ];
    const parent = left.map((count, k) => count + right[k]);
    const before = impurityOf('gini', parent);
    const sides = [left, right].map((side) => impurityOf('gini', side));
    const answer = informationGain('gini', before, left, right);
    const { meaning, formulas } = explainGain('gini', left, right);
    return {
      table: {
        columns: ['Age at most 35?', '50K or less', 'Over 50K'],
        rows: [
          ['Yes', ...left],
          ['No', ...right],
        ],
      },
      asked: 'Gain',
      answer,
      working: { meaning, formulas: formulas.toSpliced(1, 0, impurityWorking('gini', parent)) },
      slips: [
        {
          value: before - sum(sides) / 2,
          hint: 'The sides are not the same size. Weight each by its share of the rows.',
        },
        {
          value: before - answer,
          hint: 'That is the impurity that is left. The gain is what was removed.',
        },
      ],
    };
  },
};

export const smallTree: Goal = {
  kind: 'goal',
  experiment: shallowTree,
  params: ['impurity', 'maxDepth', 'minInstancesPerNode', 'minInfoGain'],
  targets: [
    { measure: accuracy, atLeast: 0.93 },
    { measure: nodes, atMost: 160 },
  ],
  hint: 'A limit on depth cuts every branch, whether it holds a thousand rows or three. Which control cuts only the thin ones?',
  lesson:
    'Nodes should go where the rows are. So lift the limit on depth, and forbid small leaves instead. Raise the fewest rows until the tree is small enough.',
  search: [1, 5, 10, 20, 50].map((minInstancesPerNode) => ({ maxDepth: 20, minInstancesPerNode })),
};
