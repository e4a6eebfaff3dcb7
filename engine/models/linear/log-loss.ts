/** The mean of −ln p(the row's class), which is the log-likelihood with its sign turned, over n. */
import type { Design } from './design.ts';
import type { Objective } from './objective.ts';
import { productsOf } from './products.ts';

/** The logistic curve: 1 / (1 + e^−margin) */
export function sigmoid(margin: number): number {
  return 1 / (1 + Math.exp(-margin));
}

/** e^margin, scaled to add up to 1. */
export function softmax(margins: ArrayLike<number>): number[] {
  const all = Array.from(margins);
  const largest = Math.max(...all);
  const powers = all.map((margin) => (margin === largest ? 1 : Math.exp(margin - largest)));
  const total = powers.reduce((a, b) => a + b);
  return powers.map((power) => power / total);
}

/**
 * The gradient is the mean of (p − label) · z. Two classes, labelled 0 and 1, need one margin.
 * With more margins, the weights are those of one class after another.
 */
export function logLoss(design: Design, labels: Uint8Array, marginCount = 1): Objective {
  const width = design.featureCount + 1;
  const partOf = (all: Float64Array, k: number): Float64Array =>
    all.subarray(k * width, (k + 1) * width);
  return (weights, gradient) => {
    const products = productsOf(design, marginCount);
    for (let k = 0; k < marginCount; k++) products.multiply(partOf(weights, k), k);
    const loss = products.logLossErrors(labels);
    for (let k = 0; k < marginCount; k++) products.meanProducts(partOf(gradient, k), k);
    return loss / design.rowCount;
  };
}

/** The rows that have each value of one feature, and how many of them are of class 1. */
export interface Tallies {
  values: Float64Array;
  rows: Uint32Array;
  positives: Uint32Array;
}

/**
 * The binary loss of the margin w0 + w1 · x, with weights [w0, w1]. Rows with the same x are
 * counted together, so a whole surface of it can be drawn at once.
 */
export function twoWeightLogLoss({ values, rows, positives }: Tallies): Objective {
  const rowCount = rows.reduce((a, b) => a + b, 0);
  return ([intercept, slope], gradient) => {
    let loss = 0;
    gradient.fill(0);
    for (let i = 0; i < values.length; i++) {
      const margin = intercept + slope * values[i];
      const lossIfNegative = Math.max(margin, 0) + Math.log1p(Math.exp(-Math.abs(margin)));
      loss += rows[i] * lossIfNegative - positives[i] * margin;
      const error = (rows[i] * sigmoid(margin) - positives[i]) / rowCount;
      gradient[0] += error;
      gradient[1] += error * values[i];
    }
    return loss / rowCount;
  };
}
