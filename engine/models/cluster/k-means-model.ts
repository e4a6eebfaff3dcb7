import { clusterSizes } from '../../metrics/clustering.ts';
import { roundLikelihood } from '../../metrics/likelihood.ts';
import type { Metrics } from '../../metrics/names.ts';
import type { Rows } from '../../table/table.ts';
import type { FeatureValues, FoundClusters, Model } from '../model.ts';
import type { Clustering } from './lloyd.ts';
import { pointsOf, squaredDistance } from './points.ts';

export class KMeansModel implements Model {
  readonly clusters: FoundClusters;
  readonly notes: readonly string[];
  readonly width: number;
  readonly trainingMetrics: Metrics;

  constructor(clustering: Clustering, notes: readonly string[]) {
    const { centres, assignments, cost } = clustering;
    const sizes = clusterSizes(assignments, centres.count);
    this.clusters = { ...clustering, likelihood: roundLikelihood(cost, sizes, centres.dimensions) };
    this.notes = notes;
    this.width = centres.count;
    this.trainingMetrics = { trainingCost: clustering.trainingCost };
  }

  /** Spark's model has no raw prediction. This one is the squared distance to each centre. */
  rawPrediction(features: FeatureValues, rows: Rows): Float64Array {
    const { width } = this;
    const { centres } = this.clusters;
    const points = pointsOf(features, rows);
    const raw = new Float64Array(rows.length * width);
    for (let i = 0; i < rows.length; i++) {
      for (let k = 0; k < width; k++) raw[i * width + k] = squaredDistance(points, i, centres, k);
    }
    return raw;
  }

  decide(raw: Float64Array, at: number): number {
    let nearest = 0;
    for (let k = 1; k < this.width; k++) if (raw[at + k] < raw[at + nearest]) nearest = k;
    return nearest;
  }
}
