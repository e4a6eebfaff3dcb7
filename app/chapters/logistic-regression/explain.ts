/** Explanations of the numbers in the cells that have one feature. */
import { sum } from '../../../engine/arrays.ts';
import { sigmoid, type Tallies } from '../../../engine/models/linear/log-loss.ts';
import type { Iterate } from '../../../engine/models/linear/objective.ts';
import type { Explanation, RowGroup } from '../../figures/explain/explanation.ts';
import { texFraction, texNumber, texRatio } from '../../figures/explain/workings.ts';
import { EDUCATION } from '../experiments.ts';
import { type Level, levelsOf, lineAt, weightsOf } from './one-feature.ts';

function rowsAt({ x }: Level): RowGroup[] {
  const having = { column: EDUCATION, value: x };
  return [
    { name: 'High earners', filter: { among: 'training', having, actual: 1 } },
    { name: 'The others', filter: { among: 'training', having, actual: 0 } },
  ];
}

export function explainShare(level: Level): Explanation {
  const { x, rows, positives } = level;
  return {
    title: `Probability at level ${x}`,
    meaning: 'The high earners at this level, as a share of everyone at it.',
    formulas: [`p = ${texRatio(positives, positives, rows - positives)}`],
    rows: rowsAt(level),
  };
}

export function explainOdds(level: Level): Explanation {
  const { x, rows, positives } = level;
  return {
    title: `Odds at level ${x}`,
    meaning: 'How many high earners there are for each person who is not one.',
    formulas: [`\\frac{p}{1 - p} = ${texRatio(positives, rows - positives)}`],
    rows: rowsAt(level),
  };
}

export function explainLogOdds(level: Level): Explanation {
  const { x, rows, positives } = level;
  const result = texNumber(Math.log(positives / (rows - positives)), 4);
  return {
    title: `Log-odds at level ${x}`,
    meaning: 'The natural logarithm of the odds. It is 0 where the two classes are equally common.',
    formulas: [
      `\\ln \\frac{p}{1 - p} = \\ln ${texFraction(positives, rows - positives)} = \\mathbf{${result}}`,
    ],
    rows: rowsAt(level),
  };
}

export function explainLoss(tallies: Tallies, { value }: Iterate): Explanation {
  const rows = sum(tallies.rows);
  return {
    title: 'Log loss',
    meaning:
      'Each training row costs minus the logarithm of the probability given to its true class. This is the mean cost.',
    formulas: [
      `\\ln L = \\sum_i \\ln P(\\text{true class of row } i) = ${texNumber(-value * rows, 1)}`,
      `J = -\\frac{\\ln L}{n} = \\frac{${texNumber(value * rows, 1)}}{${texNumber(rows)}} = \\mathbf{${texNumber(value, 4)}}`,
    ],
  };
}

/** The slope of the loss along w0 or w1. */
export function explainSlope(tallies: Tallies, here: Iterate, weight: 0 | 1): Explanation {
  const levels = levelsOf(tallies);
  const total = (count: (level: Level) => number): string =>
    texNumber(sum(levels.map((it) => count(it) * it.x ** weight)), 1);
  const expected = total(({ x, rows }) => rows * sigmoid(lineAt(weightsOf(here), x)));
  const times = weight === 1 ? 'x_i' : '';
  return {
    title: `Slope of the loss along ${weight === 1 ? 'w₁' : 'w₀'}`,
    meaning: `The high earners that the curve expects, less those that there are, per row${weight === 1 ? ', with each person counted as many times as their level' : ''}. If it is positive, lower the weight.`,
    formulas: [
      `\\frac{\\sum p_i ${times} - \\sum y_i ${times}}{n} = \\frac{${expected} - ${total((it) => it.positives)}}{${texNumber(sum(tallies.rows))}} = \\mathbf{${texNumber(here.gradient[weight], 4)}}`,
    ],
  };
}
