import { sum } from '../../../engine/arrays.ts';
import { hinge } from '../../../engine/models/linear/hinge-loss.ts';
import { softmax } from '../../../engine/models/linear/log-loss.ts';
import type { ByHand, Goal, Prediction } from '../../exercises/kinds.ts';
import { accuracy, features } from '../../exercises/measures.ts';
import { explainPosterior } from '../../figures/explain/bayes.ts';
import { texNumber } from '../../figures/explain/workings.ts';
import { decimal } from '../../figures/format.ts';
import { ADULT_CATEGORIES } from '../experiments.ts';
import { adultBayes, onCategories } from './experiments.ts';

const withoutEchoes = ADULT_CATEGORIES.filter((name) => !['relationship', 'sex'].includes(name));

export const fewerClues: Prediction = {
  kind: 'predict',
  runs: [
    { name: 'All eight columns', experiment: adultBayes },
    { name: 'Six columns', experiment: onCategories(adultBayes.model, withoutEchoes) },
  ],
  measures: [accuracy],
  options: [
    { text: 'It rises by more than a point.', holds: ([[all, six]]) => six - all > 0.01 },
    { text: 'It stays within a point.', holds: ([[all, six]]) => six - all >= -0.01 },
    { text: 'It falls by one to five points.', holds: ([[all, six]]) => six - all >= -0.05 },
    { text: 'It falls by more than five points.', holds: ([[all, six]]) => six - all < -0.05 },
  ],
  hint: 'Marital status is still there. How much do the two lost columns add to it, and how much did the model think that they add?',
  lesson:
    'For a husband, all three columns tell the same fact, and Naive Bayes adds its weight three times. That pushes many married men over the threshold. With the echoes gone it counts the fact once, and does better with less.',
};

/** The share of the total that falls to the second class. */
function posteriorOf(factors: readonly (readonly number[])[]): number {
  return softmax(factors.map((own) => sum(own.map(Math.log))))[1];
}

export const posterior: ByHand = {
  kind: 'by-hand',
  decimals: 2,
  isShare: true,
  hint: 'For each class, multiply its prior by both likelihoods. Then take the high earners’ share of the two products.',
  pose(draw) {
    const high = draw.integer(1, 3);
    const factors = [
      [10 - high, draw.integer(1, 2), draw.integer(2, 4)],
      [high, draw.integer(3, 5), draw.integer(6, 9)],
    ].map((tenths) => tenths.map((it) => it / 10));
    return {
      table: {
        columns: ['Class', 'Prior', 'Has a degree', 'Is married'],
        rows: ['50K or less', 'Over 50K'].map((name, k) => [name, ...factors[k]]),
      },
      asked: 'Probability of over 50K',
      answer: posteriorOf(factors),
      working: explainPosterior('over 50K', factors, 1),
      slips: [
        {
          value: posteriorOf(factors.map((own) => own.slice(1))),
          hint: 'You left out the priors. High earners are the rarer class.',
        },
        {
          value: factors[1].reduce((a, b) => a * b),
          hint: 'That is one class’s product. Divide it by the total of both.',
        },
      ],
    };
  },
};

export const hingeByHand: ByHand = {
  kind: 'by-hand',
  decimals: 2,
  hint: 'Multiply each margin by its class. A point pays whatever that product falls short of 1.',
  pose(draw) {
    const classes = [1, -1, 1, -1];
    const agreements = [
      draw.integer(12, 25),
      draw.integer(1, 9),
      -draw.integer(1, 12),
      draw.integer(2, 18),
    ].map((it) => it / 10);
    const fines = agreements.map(hinge);
    const answer = sum(fines) / fines.length;
    return {
      table: {
        columns: ['Point', 'Class y', 'Margin m'],
        rows: classes.map((y, i) => ['ABCD'[i], decimal(y, 0), decimal(y * agreements[i], 1)]),
      },
      asked: 'Mean hinge loss',
      answer,
      working: {
        meaning:
          'A point behind its own kerb pays nothing. One inside the street pays even if it is on the right side, and one on the wrong side pays more than 1.',
        formulas: [
          `y \\cdot m = ${agreements.map((it) => texNumber(it, 1)).join(',\\ ')}`,
          `\\frac{1}{n} \\sum_i \\max(0,\\, 1 - y_i m_i) = \\frac{${fines.map((it) => texNumber(it, 1)).join(' + ')}}{${fines.length}} = \\mathbf{${texNumber(answer, 3)}}`,
        ],
      },
      slips: [
        {
          value: sum(agreements.map((it) => 1 - it)) / fines.length,
          hint: 'No fine is below 0. A point far on its own side earns no credit.',
        },
        {
          value: fines[2] / fines.length,
          hint: 'A point on the right side pays too, if it is inside the street.',
        },
        { value: sum(fines), hint: 'That is the total. Take the mean.' },
      ],
    };
  },
};

export const separateClues: Goal = {
  kind: 'goal',
  experiment: adultBayes,
  params: [],
  columns: {
    names: ADULT_CATEGORIES,
    start: ADULT_CATEGORIES,
    stagesFor: (chosen) => onCategories(adultBayes.model, chosen).stages,
  },
  targets: [
    { measure: accuracy, atLeast: 0.815 },
    { measure: features, atMost: 30 },
  ],
  hint: 'Choose strong clues that say different things. One about schooling and one about family would be a start.',
  lesson:
    'Naive Bayes is at its best when its assumption is nearly true. Start with one strong clue, and add another that has little to do with it.',
  search: [{ inputCols: ['education'] }, { inputCols: ['education', 'marital_status'] }],
};
