import { shares } from '../../../engine/arrays.ts';
import { Gaussian } from '../../../engine/models/cluster/gaussian.ts';
import { averaged } from '../../../engine/models/cluster/power.ts';
import { pointsFrom } from '../../../engine/models/cluster/points.ts';
import { byCluster } from '../../exercises/cluster-measures.ts';
import type { ByHand, Goal, Prediction } from '../../exercises/kinds.ts';
import { texNumber } from '../../figures/explain/workings.ts';
import { irisTree } from '../experiments.ts';
import { threeClusters } from './experiments.ts';
import { explainHeight, explainMembership } from './explain.ts';

const SCALED = [...irisTree.stages, { name: 'StandardScaler', params: {} }];

export const otherUnits: Prediction = {
  kind: 'predict',
  runs: Object.entries({ KMeans: 'k-means', GaussianMixture: 'Mixture' }).flatMap(
    ([model, name]) => [
      { name: `${name}, in centimetres`, experiment: threeClusters(model) },
      { name: `${name}, scaled`, experiment: { ...threeClusters(model), stages: SCALED } },
    ],
  ),
  measures: [byCluster],
  options: [
    { text: 'Only that of k-means.', holds: ([[a, b, c, d]]) => a !== b && c === d },
    { text: 'Only that of the mixture.', holds: ([[a, b, c, d]]) => a === b && c !== d },
    { text: 'Both change.', holds: ([[a, b, c, d]]) => a !== b && c !== d },
    { text: 'Neither changes.', holds: ([[a, b, c, d]]) => a === b && c === d },
  ],
  hint: 'In what units does each method measure the distance from a point to a cluster?',
  lesson:
    'A bell measures distance in its own standard deviations. Stretch a feature and every bell stretches with it, so no membership changes. k-means adds up raw gaps, so a new scale gives each feature a new say.',
};

export const membership: ByHand = {
  kind: 'by-hand',
  decimals: 2,
  isShare: true,
  hint: 'Find the height of each curve at this point: its weight times its density. Then take the first as a share of both.',
  pose(draw) {
    const [tenths, at] = [draw.integer(2, 8), draw.integer(12, 16)];
    const rows = [
      [tenths / 10, draw.integer(9, 11), draw.integer(2, 4)],
      [(10 - tenths) / 10, draw.integer(19, 24), draw.integer(5, 8)],
    ];
    const bells = rows.map(([weight, mean, deviation]) => ({
      weight,
      mean: Float64Array.of(mean),
      covariance: Float64Array.of(deviation ** 2),
    }));
    const heights = bells.map((bell) =>
      Math.exp(new Gaussian(bell, Float64Array.of(0)).logShare(pointsFrom([[at]]), 0)),
    );
    const { meaning, formulas } = explainMembership('takeaway', heights, 0);
    return {
      given: `The visit lasted ${at} minutes.`,
      table: {
        columns: ['Component', 'Weight', 'Mean', 'Standard deviation'],
        rows: ['Takeaway', 'Sit-down'].map((name, c) => [name, ...rows[c]]),
      },
      asked: 'Membership of takeaway',
      answer: shares(heights)[0],
      working: {
        meaning,
        formulas: [
          ...rows.flatMap(
            ([weight, mean, deviation], c) =>
              explainHeight(at, { weight, mean: [mean], covariance: [deviation ** 2] }, heights[c])
                .formulas,
          ),
          ...formulas,
        ],
      },
      slips: [
        {
          value: shares(heights.map((height, c) => height / rows[c][0]))[0],
          hint: 'Multiply each density by its component’s weight.',
        },
        {
          value: shares(heights.map((height, c) => height * rows[c][2]))[0],
          hint: 'A wider bell is lower. Divide each by its standard deviation.',
        },
      ],
    };
  },
};

/** A chooses B, B chooses C, C chooses A, and D chooses C. A link counts at both its ends. */
const KNOT_AND_TAIL = {
  links: Uint32Array.of(1, 2, 0, 2),
  perPoint: 1,
  degrees: Float64Array.of(2, 2, 3, 1),
};

export const gossip: ByHand = {
  kind: 'by-hand',
  decimals: 1,
  hint: 'A’s second value comes from the values of B and C after the first step. A point’s own value is not in its mean.',
  pose(draw) {
    const start = draw.distinct(4, 0, 9).map((it) => 6 * it);
    const [a, b, c, d] = start;
    const once = averaged(KNOT_AND_TAIL, Float64Array.from(start));
    const [answer] = averaged(KNOT_AND_TAIL, once);
    const [newB, newC] = [once[1], once[2]].map((it) => texNumber(it));
    return {
      table: {
        columns: ['Point', 'Starting value'],
        rows: ['A', 'B', 'C', 'D'].map((name, i) => [name, start[i]]),
      },
      asked: 'The value of A after two steps',
      answer,
      working: {
        meaning:
          'All points move at once, so the first step uses only the starting values. D is two links from A, and so takes two steps to be heard there.',
        formulas: [
          `B' = \\frac{${a} + ${c}}{2} = ${newB}`,
          `C' = \\frac{${a} + ${b} + ${d}}{3} = ${newC}`,
          `A'' = \\frac{${newB} + ${newC}}{2} = \\mathbf{${texNumber(answer)}}`,
        ],
      },
      slips: [{ value: once[0], hint: 'That is after one step. Take another.' }],
    };
  },
};

export const linked: Goal = {
  kind: 'goal',
  experiment: threeClusters('PowerIterationClustering', { numNeighbors: 2 }),
  params: ['numNeighbors', 'maxIter'],
  targets: [{ measure: byCluster, atLeast: 0.88 }],
  hint: 'With too few neighbours the graph falls to pieces, and with too many the links jump between species. And news travels only one link a step.',
  lesson:
    'Give the averaging more steps than Spark’s default. Then add neighbours until each species holds together, and stop there.',
  search: [2, 3, 5, 10].map((numNeighbors) => ({ numNeighbors, maxIter: 100 })),
};
