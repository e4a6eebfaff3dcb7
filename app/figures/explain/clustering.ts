/** Explanations of the measures of a clustering. */
import { sum } from '../../../engine/arrays.ts';
import type { Clusters } from '../../../engine/insight/clusters.ts';
import type { ContingencyTable, Purity } from '../../../engine/metrics/purity.ts';
import { bic, type Likelihood } from '../../../engine/metrics/likelihood.ts';
import { countOf } from '../../../engine/words.ts';
import type { Explanation, RowGroup } from './explanation.ts';
import { texNumber, texRatio } from './workings.ts';

type Part = RowGroup['filter']['among'];

/** Costs and distances come in any size, so this keeps whole numbers or else four figures. */
export function rounded(value: number): number {
  return Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
}

const tex = (value: number): string => texNumber(rounded(value));
const result = (value: number): string => `\\mathbf{${tex(value)}}`;

function byDistance(among: Part, predicted?: number): RowGroup[] {
  return [
    { name: 'Nearest first', filter: { among, predicted, order: 'lowest' } },
    { name: 'Furthest first', filter: { among, predicted, order: 'highest' } },
  ];
}

/** From each cluster's part of it, or from the total alone. */
export function explainCost(costs: readonly number[]): Explanation {
  const parts = costs.length > 1 ? `${costs.map(tex).join(' + ')} =` : '';
  return {
    title: 'Cost',
    meaning: `The squared distance from each point to its centre, added up${parts && ', here one cluster at a time'}.`,
    formulas: [`\\sum_i \\lVert x_i - \\mu_{c(i)} \\rVert^2 = ${parts} ${result(sum(costs))}`],
    rows: byDistance('training'),
  };
}

export function explainClusterCost(cluster: number, cost: number, size: number): Explanation {
  return {
    title: `Cost of cluster ${cluster}`,
    meaning: `The squared distances from its ${countOf(size, 'row')} to its centre, added up. That is its size times their mean.`,
    formulas: [`${texNumber(size)} \\times ${tex(cost / (size || 1))} \\approx ${result(cost)}`],
    rows: byDistance('training', cluster),
  };
}

export function explainRmsDistance(cost: number, rows: number): Explanation {
  return {
    title: 'Root mean squared distance',
    meaning: 'A typical distance from a row to its centre, in the units of the features.',
    formulas: [
      `\\sqrt{\\frac{\\text{cost}}{\\text{rows}}} = \\sqrt{\\frac{${tex(cost)}}{${texNumber(rows)}}} = ${result(Math.sqrt(cost / rows))}`,
    ],
    rows: byDistance('training'),
  };
}

export function explainHeldOutCost({ cost, rows }: Clusters['heldOut']): Explanation {
  return {
    title: 'Held-out cost per row',
    meaning:
      'The mean squared distance from a row to the centre of its cluster, over rows that had no say in placing the centres.',
    formulas: [`\\frac{${tex(cost)}}{${texNumber(rows)}} = ${result(cost / rows)}`],
    rows: byDistance('heldOut'),
  };
}

export function explainSilhouette(silhouette: number, rows: number): Explanation {
  return {
    title: 'Silhouette',
    meaning:
      'For each held-out row, a is its mean squared distance to the rest of its own cluster, and b the same to the nearest other cluster.',
    formulas: [
      `\\frac{1}{n} \\sum_i \\frac{b_i - a_i}{\\max(a_i, b_i)} = \\frac{${tex(silhouette * rows)}}{${texNumber(rows)}} = \\mathbf{${texNumber(silhouette, 3)}}`,
    ],
    rows: byDistance('heldOut'),
  };
}

export function explainLogLikelihood(logLikelihood: number, rows: number): Explanation {
  return {
    title: 'Log-likelihood',
    meaning:
      'The logarithm of the mixture’s density at each point, added up. Higher is better. It depends on the units, so compare it only between models of the same data.',
    formulas: [
      '\\ln L = \\sum_i \\ln \\sum_c w_c\\, \\mathcal{N}(x_i \\mid \\mu_c, \\Sigma_c)',
      `\\text{points} \\times \\text{mean} = ${texNumber(rows)} \\times (${tex(logLikelihood / rows)}) \\approx ${result(logLikelihood)}`,
    ],
  };
}

export function explainBic(likelihood: Likelihood, rows: number): Explanation {
  const { logLikelihood, parameters, assumes } = likelihood;
  return {
    title: 'Bayesian information criterion',
    meaning: `A charge for each of the p numbers that describe the clusters, plus their misfit. L is the likelihood of the n rows if the clusters are ${assumes}.${likelihood.isInflated ? ' Here a cluster has no spread in some feature, so L is inflated and the BIC is not to be trusted.' : ''}`,
    formulas: [
      `p \\ln n - 2 \\ln L = ${texNumber(parameters)} \\ln ${texNumber(rows)} - 2 \\times (${tex(logLikelihood)}) = ${result(bic(likelihood, rows))}`,
    ],
  };
}

export type PurityRule = 'byCluster' | 'byLabel';

const PURITIES = {
  byCluster: ['Purity by cluster', 'Every cluster stands for its commonest label.'],
  byLabel: [
    'Purity by label',
    'Each label takes its commonest cluster, and a cluster counts once, for the label with more rows in it.',
  ],
};

export function explainPurity(
  rule: PurityRule,
  table: ContingencyTable,
  { labels, matched }: Purity,
): Explanation {
  const [title, meaning] = PURITIES[rule];
  const counts = labels.flatMap((label, k) => (label === null ? [] : texNumber(table[label][k])));
  return {
    title,
    meaning: `${meaning} This is the share of the rows whose cluster stands for their own label.`,
    formulas: [
      `${counts.join(' + ')} = ${texNumber(matched)}`,
      texRatio(matched, sum(table.map(sum))),
    ],
  };
}

export function explainOverlap(
  table: ContingencyTable,
  classes: readonly string[],
  actual: number,
  cluster: number,
): Explanation {
  const rows = table[actual][cluster];
  return {
    title: `Labelled ${classes[actual]}, in cluster ${cluster}`,
    meaning: `This is ${countOf(rows, 'row')}. As a share of the cluster:`,
    formulas: [texRatio(rows, sum(table.map((counts) => counts[cluster])))],
    rows: [{ name: 'These rows', filter: { among: 'training', actual, predicted: cluster } }],
  };
}

const MOST_TERMS = 16;

export function explainDistance(vector: readonly number[], centre: readonly number[]): Explanation {
  const gaps = vector.map((value, j) => Math.abs(value - centre[j])).sort((a, b) => b - a);
  const terms = gaps.slice(0, MOST_TERMS).map((gap) => `${tex(gap)}^2`);
  const squared = sum(gaps.map((gap) => gap ** 2));
  return {
    title: 'Distance to the centre',
    meaning:
      'Square the gap between the row and its centre in each feature, add up, and take the root. The widest gaps come first.',
    formulas: [
      `${terms.join(' + ')} ${gaps.length > MOST_TERMS ? '+ \\dots' : ''} = ${tex(squared)}`,
      `\\sqrt{${tex(squared)}} = ${result(Math.sqrt(squared))}`,
    ],
  };
}

export function explainFlagged(flagged: number, rows: number, threshold: number): Explanation {
  return {
    title: 'Flagged rows',
    meaning: 'The share of the held-out rows that lie beyond the threshold.',
    formulas: [`\\text{distance} > ${tex(threshold)}: \\quad ${texRatio(flagged, rows)}`],
    rows: [
      { name: 'Flagged', filter: { among: 'heldOut', scoreAbove: threshold, order: 'highest' } },
    ],
  };
}
