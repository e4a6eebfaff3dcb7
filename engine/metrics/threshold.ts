/** What follows from a ranking at one threshold. Quick enough to redo for every frame of a drag. */
import type { Point, Ranking } from './curves.ts';
import type { ConfusionMatrix } from './multiclass.ts';

/** How many of the ranking's distinct scores are above the threshold. */
function scoresAbove({ scores }: Ranking, threshold: number): number {
  let low = 0;
  let high = scores.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (scores[middle] > threshold) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `[[TN, FP], [FN, TP]]`. As in Spark, a row is called positive if it scores above the threshold. */
export function confusionAt(ranking: Ranking, threshold: number): ConfusionMatrix {
  const above = scoresAbove(ranking, threshold);
  return [ranking.falsePositives, ranking.truePositives].map((cumulative) => {
    const called = above > 0 ? cumulative[above - 1] : 0;
    return [(cumulative.at(-1) ?? 0) - called, called];
  });
}

/** `counts[class][bar]` of scores from 0 to 1. A score on an edge is in the bar to its left. */
export function scoreHistogram(ranking: Ranking, bars: number): number[][] {
  const edges = Array.from({ length: bars + 1 }, (_, edge) =>
    confusionAt(ranking, edge > 0 ? edge / bars : -Infinity),
  );
  return [0, 1].map((k) => edges.slice(1).map((upper, bar) => upper[k][0] - edges[bar][k][0]));
}

/**
 * The PR curve if positives made up `share` of the rows, and each class scored as it does now:
 * precision = share · recall / (share · recall + (1 − share) · FPR). The ROC curve would not move.
 */
export function prCurveAtShare({ truePositives, falsePositives }: Ranking, share: number): Point[] {
  const positives = truePositives.at(-1);
  const negatives = falsePositives.at(-1);
  if (!positives || !negatives) return [];
  const points = Array.from(truePositives, (hits, i): Point => {
    const found = (share * hits) / positives;
    const falseAlarms = ((1 - share) * falsePositives[i]) / negatives;
    return [hits / positives, found / (found + falseAlarms || 1)];
  });
  return [[0, points[0][1]], ...points];
}
