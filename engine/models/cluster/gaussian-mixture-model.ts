import { argmax } from '../../arrays.ts';
import type { Likelihood } from '../../metrics/likelihood.ts';
import type { Metrics } from '../../metrics/names.ts';
import type { Rows } from '../../table/table.ts';
import type { FeatureValues, FoundClusters, Model } from '../model.ts';
import { type Mixture, pointsPerPause, toMemberships } from './em.ts';
import { pointsFrom, pointsOf } from './points.ts';

/** A mixture is described by k means, k covariance matrices, and all but one of the weights. */
export function likelihoodOf(logLikelihood: number, k: number, d: number): Likelihood {
  const parameters = k * (d + (d * (d + 1)) / 2 + 1) - 1;
  return { logLikelihood, parameters, assumes: 'bell curves of any shape' };
}

export class GaussianMixtureModel implements Model {
  readonly mixture: Mixture;
  readonly clusters: FoundClusters;
  readonly notes: readonly string[];
  readonly width: number;
  readonly rowsPerStep: number;
  readonly trainingMetrics: Metrics;

  constructor(mixture: Mixture, notes: readonly string[], isInflated: boolean) {
    const { components, assignments, iterations, converged, logLikelihood } = mixture;
    const centres = pointsFrom(components.map(({ mean }) => [...mean]));
    const likelihood = {
      ...likelihoodOf(logLikelihood, centres.count, centres.dimensions),
      isInflated,
    };
    this.mixture = mixture;
    this.clusters = { centres, assignments, iterations, converged, likelihood };
    this.notes = notes;
    this.width = centres.count;
    this.rowsPerStep = pointsPerPause(centres.count, centres.dimensions);
    this.trainingMetrics = { logLikelihood: mixture.trainingLogLikelihood };
  }

  /** Spark's model has no raw prediction. This one is ln(weight × density) for each component. */
  rawPrediction(features: FeatureValues, rows: Rows): Float64Array {
    const { width } = this;
    const { gaussians } = this.mixture;
    const points = pointsOf(features, rows);
    const raw = new Float64Array(rows.length * width);
    for (let i = 0; i < rows.length; i++) {
      for (let c = 0; c < width; c++) raw[i * width + c] = gaussians[c].logShare(points, i);
    }
    return raw;
  }

  decide(raw: Float64Array, at: number): number {
    return argmax(raw, at, this.width);
  }

  probability(raw: Float64Array): number[] {
    const memberships = raw.slice();
    toMemberships(memberships);
    return [...memberships];
  }
}
