import { sum } from '../../../engine/arrays.ts';
import { costsByCluster, meansOf } from '../../../engine/metrics/clustering.ts';
import { purityByCluster } from '../../../engine/metrics/purity.ts';
import { pointsFrom } from '../../../engine/models/cluster/points.ts';
import { byCluster, byLabel } from '../../exercises/cluster-measures.ts';
import type { ByHand, Goal, Prediction } from '../../exercises/kinds.ts';
import { metric } from '../../exercises/measures.ts';
import { explainPurity } from '../../figures/explain/clustering.ts';
import { texNumber } from '../../figures/explain/workings.ts';
import { onDigits } from '../experiments.ts';

export const twiceTheCentres: Prediction = {
  kind: 'predict',
  runs: [10, 20].map((k) => ({
    name: `k = ${k}`,
    experiment: onDigits({ name: 'KMeans', params: { k } }),
  })),
  measures: [metric('trainingCost')],
  options: [
    {
      text: 'It rises, since there are only ten digits.',
      holds: ([[ten, twenty]]) => twenty > ten,
    },
    { text: 'It falls by less than a tenth.', holds: ([[ten, twenty]]) => twenty > 0.9 * ten },
    {
      text: 'It falls by more than a tenth, but less than half.',
      holds: ([[ten, twenty]]) => twenty > ten / 2,
    },
    { text: 'It falls by half or more.', holds: ([[ten, twenty]]) => twenty <= ten / 2 },
  ],
  hint: 'The cost knows nothing of labels. Look at how the elbow plot slopes beyond ten.',
  lesson:
    'Many digits are written in several ways, and each new centre finds a style to settle on, so the cost falls well past the true number of labels. But a cut in one direction does little for the spread in the other fifteen, so twice the centres is far from half the cost.',
};

export const lloydStep: ByHand = {
  kind: 'by-hand',
  decimals: 1,
  hint: 'Give each point to the nearer centre, and move each centre to the mean of its own. Then add up the squared distances to the moved centres.',
  pose(draw) {
    const line = [draw.distinct(2, 0, 6), draw.distinct(2, 11, 20)].flat().sort((a, b) => a - b);
    const start = [draw.integer(3, 7), draw.integer(10, 13)];
    const clusters = line.map((x) => Number(Math.abs(x - start[1]) < Math.abs(x - start[0])));
    const [points, before] = [line, start].map((xs) => pointsFrom(xs.map((x) => [x])));
    const moved = meansOf(points, clusters, [2, 2]);
    const means = Array.from(moved.values, (mean) => texNumber(mean));
    const answer = sum(costsByCluster(points, clusters, moved));
    const squares = line.map((x, i) => `(${x} - ${means[clusters[i]]})^2`);
    return {
      given: `Four points lie on a line, at ${line.join(', ')}. The centres start at ${start.join(' and ')}.`,
      asked: 'Cost after the step',
      answer,
      working: {
        meaning:
          'The first two points are nearer to the first centre, and the others to the second. Each centre moves to the mean of its points, and the cost is measured from there.',
        formulas: [
          ...means.map(
            (mean, c) => `\\mu_${c + 1} = \\frac{${line[2 * c]} + ${line[2 * c + 1]}}{2} = ${mean}`,
          ),
          `${squares.join(' + ')} = \\mathbf{${texNumber(answer)}}`,
        ],
      },
      slips: [
        {
          value: sum(costsByCluster(points, clusters, before)),
          hint: 'That is the cost before the centres move.',
        },
        {
          value: line[1] - line[0] + line[3] - line[2],
          hint: 'Square each distance before you add.',
        },
      ],
    };
  },
};

export const purityByHand: ByHand = {
  kind: 'by-hand',
  decimals: 2,
  isShare: true,
  hint: 'Each cluster is a column. Take its largest count, add those up, and divide by all the rows.',
  pose(draw) {
    const table = ['5', '9'].map(() => draw.distinct(3, 1, 20));
    const found = purityByCluster(table);
    return {
      table: {
        columns: ['Label', 'Cluster 0', 'Cluster 1', 'Cluster 2'],
        rows: [
          ['5', ...table[0]],
          ['9', ...table[1]],
        ],
      },
      asked: 'Purity by cluster',
      answer: found.purity,
      working: explainPurity('byCluster', table, found),
      slips: [
        {
          value: sum(table.map((counts) => Math.max(...counts))) / sum(table.flat()),
          hint: 'You went label by label. Here every cluster takes a label, even one that another has.',
        },
      ],
    };
  },
};

export const bothPurities: Goal = {
  kind: 'goal',
  experiment: onDigits({ name: 'KMeans', params: { k: 5 } }),
  params: ['k', 'maxIter', 'seed'],
  targets: [
    { measure: byCluster, atLeast: 0.8 },
    { measure: byLabel, atLeast: 0.6 },
  ],
  hint: 'More clusters help the one purity, and beyond a point they hurt the other. Ten is too few, since some digits have two styles.',
  lesson:
    'Start from a cluster for each label, and add a few for the digits that are written in two ways. Stop as soon as the clusters are pure enough, since each further one splits a label.',
  search: [10, 12, 15, 20].map((k) => ({ k })),
};
