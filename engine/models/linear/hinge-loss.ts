/** The loss of a support vector machine: the mean of max(0, 1 − y · margin), with y = ±1. */
import type { Design } from './design.ts';
import type { Objective } from './objective.ts';
import { productsOf } from './products.ts';

/** `agreement` is y · margin, which is positive for a row on its own side of the boundary. */
export function hinge(agreement: number): number {
  return Math.max(0, 1 - agreement);
}

/** For two classes, labelled 0 and 1. Only rows short of their margin add to the gradient. */
export function hingeLoss(design: Design, labels: Uint8Array): Objective {
  return (weights, gradient) => {
    const products = productsOf(design);
    products.multiply(weights);
    const loss = hingeSlopes(products.perRow[0], labels);
    products.meanProducts(gradient);
    return loss / design.rowCount;
  };
}

/** Replaces each margin by the slope of its loss, and gives the total loss. */
function hingeSlopes(margins: Float64Array, labels: Uint8Array): number {
  let total = 0;
  for (let i = 0; i < margins.length; i++) {
    const sign = 2 * labels[i] - 1;
    const loss = hinge(sign * margins[i]);
    margins[i] = loss > 0 ? -sign : 0;
    total += loss;
  }
  return total;
}
