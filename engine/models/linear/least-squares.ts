/** Half the mean squared error: as a loss to descend, and as equations to solve in one go. */
import type { Work } from '../../work.ts';
import { cholesky, solveFactored, type Triangle } from './cholesky.ts';
import type { Design } from './design.ts';
import { dot, type Objective } from './objective.ts';
import { productsOf } from './products.ts';

/** The gradient is the mean of (prediction − label) · z. */
export function squaredLoss(design: Design, labels: Float64Array): Objective {
  return (weights, gradient) => {
    const products = productsOf(design);
    const [errors] = products.perRow;
    products.multiply(weights);
    for (let i = 0; i < errors.length; i++) errors[i] -= labels[i];
    products.meanProducts(gradient);
    return dot(errors, errors) / (2 * design.rowCount);
  };
}

/** The gradient is 0 where (ZᵀZ / n) · w = Zᵀy / n. */
export interface NormalEquations {
  products: Triangle;
  withLabel: Float64Array;
}

/** There is no equation for an intercept: with one, features and labels come centred. */
export function* normalEquations(design: Design, labels: Float64Array): Work<NormalEquations> {
  const { featureCount } = design;
  const means = new Float64Array(featureCount + 1);
  const products: Float64Array[] = [];
  for (let j = 0; j < featureCount; j++) {
    yield { task: 'Setting up the equations', fraction: j / featureCount, isFitting: true };
    productsOf(design).multiply(new Float64Array(featureCount + 1).fill(1, j, j + 1));
    productsOf(design).meanProducts(means);
    products.push(means.slice(0, j + 1));
  }
  productsOf(design).perRow[0].set(labels);
  productsOf(design).meanProducts(means);
  return { products, withLabel: means.slice(0, featureCount) };
}

/** As a share of the diagonal: too little to move a prediction, but enough to break a tie. */
const TIE_BREAK = 1e-9;

export interface Solution {
  weights: Float64Array;
  /** The first feature that is a weighted sum of earlier ones, if no penalty settles the matter. */
  collinear?: number;
}

/**
 * With a penalty of Σ penalty · w² / 2. Of many equally good answers it gives the one with the
 * smallest weights, which is where Spark's descent from 0 heads when its own factoring fails.
 */
export function* solveEquations(
  { products, withLabel }: NormalEquations,
  penalties: Float64Array,
): Work<Solution> {
  // A constant feature's equation is 0 = 0. Any penalty makes that w = 0.
  const extra = penalties.map((penalty, j) => (products[j][j] > 0 ? penalty : 1));
  const exact = yield* cholesky(products, extra);
  if (typeof exact !== 'number') return { weights: solveFactored(exact, withLabel) };
  const nudged = yield* cholesky(
    products,
    extra.map((penalty, j) => penalty + TIE_BREAK * products[j][j]),
  );
  if (typeof nudged === 'number') throw new Error('The normal equations have no solution.');
  return { weights: solveFactored(nudged, withLabel), collinear: exact };
}
