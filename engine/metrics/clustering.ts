/** How good a clustering is, by its own distances. */
import { type Points, squaredDistance } from '../models/cluster/points.ts';

/**
 * The mean of (b − a) / max(a, b), where a is a point's mean squared distance to the rest of its
 * cluster, and b the least to another cluster. Squares, as in Spark, need no pass over pairs: the
 * mean squared distance to a cluster is that to its mean, plus its own spread. A point alone in its
 * cluster scores 0. Null unless two clusters have points.
 */
export function silhouette(points: Points, clusters: ArrayLike<number>, k: number): number | null {
  const sizes = clusterSizes(clusters, k);
  if (sizes.filter(Boolean).length < 2) return null;
  const means = meansOf(points, clusters, sizes);
  const spreads = new Float64Array(k);
  for (let i = 0; i < points.count; i++) {
    spreads[clusters[i]] += squaredDistance(points, i, means, clusters[i]) / sizes[clusters[i]];
  }
  let total = 0;
  for (let i = 0; i < points.count; i++) {
    const own = clusters[i];
    if (sizes[own] === 1) continue;
    let a = 0;
    let b = Infinity;
    for (let cluster = 0; cluster < k; cluster++) {
      if (sizes[cluster] === 0) continue;
      const mean = squaredDistance(points, i, means, cluster) + spreads[cluster];
      if (cluster === own) a = (mean * sizes[own]) / (sizes[own] - 1);
      else b = Math.min(b, mean);
    }
    if (a !== b) total += (b - a) / Math.max(a, b);
  }
  return total / points.count;
}

export function clusterSizes(clusters: ArrayLike<number>, k: number): number[] {
  const sizes = new Array<number>(k).fill(0);
  for (let i = 0; i < clusters.length; i++) sizes[clusters[i]]++;
  return sizes;
}

/** From each point to the centre of its own cluster. */
export function distancesToCentres(
  points: Points,
  clusters: ArrayLike<number>,
  centres: Points,
): Float64Array {
  return Float64Array.from(clusters, (k, i) => Math.sqrt(squaredDistance(points, i, centres, k)));
}

/** For each cluster, the sum of squared distances from its points to its centre. */
export function costsByCluster(
  points: Points,
  clusters: ArrayLike<number>,
  centres: Points,
): number[] {
  const costs = new Array<number>(centres.count).fill(0);
  for (let i = 0; i < points.count; i++) {
    costs[clusters[i]] += squaredDistance(points, i, centres, clusters[i]);
  }
  return costs;
}

export function meansOf(
  points: Points,
  clusters: ArrayLike<number>,
  sizes: readonly number[],
): Points {
  const { count, dimensions, values } = points;
  const sums = new Float64Array(sizes.length * dimensions);
  for (let i = 0; i < count; i++) {
    const to = clusters[i] * dimensions;
    for (let j = 0; j < dimensions; j++) sums[to + j] += values[i * dimensions + j];
  }
  const means = sums.map((total, at) => total / sizes[Math.floor(at / dimensions)]);
  return { count: sizes.length, dimensions, values: means };
}
