/** How well a clustering explains its rows, and at what price in parameters. */
import { sum } from '../arrays.ts';

/** How likely some rows are under a model of them, and how many numbers describe that model. */
export interface Likelihood {
  logLikelihood: number;
  parameters: number;
  /** What it takes the clusters to be. */
  assumes: string;
  /** Some cluster has no spread, so the likelihood says little of the fit. */
  isInflated?: boolean;
}

/**
 * If each cluster is a round Gaussian and all share one variance, as in X-means (Pelleg and Moore,
 * 2000), which makes k (d + 1) parameters. There is none when every point sits on its centre.
 */
export function roundLikelihood(
  cost: number,
  sizes: readonly number[],
  dimensions: number,
): Likelihood | undefined {
  const used = sizes.filter(Boolean);
  const n = sum(used);
  const freedom = dimensions * (n - used.length);
  if (freedom === 0 || cost === 0) return undefined;
  const logLikelihood =
    sum(used.map((size) => size * Math.log(size / n))) -
    ((n * dimensions) / 2) * Math.log((2 * Math.PI * cost) / freedom) -
    freedom / 2;
  const parameters = used.length * (dimensions + 1);
  return { logLikelihood, parameters, assumes: 'round bell curves of one width' };
}

/** The Bayesian information criterion, p ln n − 2 ln L. Smaller is better. */
export function bic({ logLikelihood, parameters }: Likelihood, rows: number): number {
  return parameters * Math.log(rows) - 2 * logLikelihood;
}
