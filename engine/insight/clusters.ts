import { sum } from '../arrays.ts';
import { heldOutPredictions } from '../experiment/evaluate.ts';
import type { Experiment } from '../experiment/experiment.ts';
import { fit, fitClusters } from '../experiment/fit.ts';
import { prepare } from '../experiment/prepare.ts';
import type { Session } from '../experiment/session.ts';
import { clusterSizes, costsByCluster, silhouette } from '../metrics/clustering.ts';
import {
  type ContingencyTable,
  contingencyTable,
  type Purity,
  purityByCluster,
  purityByLabel,
} from '../metrics/purity.ts';
import { bic, type Likelihood } from '../metrics/likelihood.ts';
import { listPoints, pointsOf } from '../models/cluster/points.ts';
import { valuesOf } from '../models/model.ts';
import { valuesAt } from '../table/feature.ts';
import { type Field, fieldOf } from '../table/table.ts';
import type { Work } from '../work.ts';

/** Of the training rows, but for `heldOut`. A cost is a sum of squared distances to centres. */
export interface Clusters {
  features: Field[];
  /** `[cluster][feature]`, in the units of the feature vector. There may be fewer than k. */
  centres: number[][];
  sizes: number[];
  iterations: number;
  converged: boolean;
  rows: number;
  /** At the final centres, and each cluster's part of that. */
  cost: number;
  costs: number[];
  /** √(cost / rows) */
  rmsDistance: number;
  /** A model that has no likelihood has no BIC. */
  likelihood?: Likelihood;
  bic: number | null;
  heldOut: { rows: number; cost: number; rmsDistance: number; silhouette: number | null };
  /** Absent when no row has a label. */
  labelled?: {
    classes: readonly string[];
    contingency: ContingencyTable;
    byCluster: Purity;
    byLabel: Purity;
  };
  notes: readonly string[];
}

export function* describeClusters(session: Session, experiment: Experiment): Work<Clusters> {
  const { training, scoreRows, notes } = yield* prepare(session, experiment);
  const { features, label, rows } = training;
  const { model } = yield* fit(session, experiment);
  const { centres, assignments, iterations, converged, likelihood } = yield* fitClusters(
    session,
    experiment,
  );
  const k = centres.count;
  const sizes = clusterSizes(assignments, k);
  const costs = costsByCluster(pointsOf(valuesOf(features), rows), assignments, centres);
  const cost = sum(costs);

  const raw = yield* heldOutPredictions(session, experiment);
  const heldOutPoints = pointsOf(valuesOf(features), scoreRows);
  const heldOutClusters = scoreRows.map((_, i) => model.decide(raw, i * k));
  const heldOutCost = sum(costsByCluster(heldOutPoints, heldOutClusters, centres));
  const classes = label.categories ?? [];
  const contingency = contingencyTable(
    valuesAt(label.values, rows),
    assignments,
    classes.length,
    k,
  );
  return {
    features: features.map(fieldOf),
    centres: listPoints(centres),
    sizes,
    iterations,
    converged,
    rows: rows.length,
    cost,
    costs,
    rmsDistance: Math.sqrt(cost / rows.length),
    likelihood,
    bic: likelihood ? bic(likelihood, rows.length) : null,
    heldOut: {
      rows: scoreRows.length,
      cost: heldOutCost,
      rmsDistance: Math.sqrt(heldOutCost / scoreRows.length),
      silhouette: silhouette(heldOutPoints, heldOutClusters, k),
    },
    labelled: contingency.flat().some(Boolean)
      ? {
          classes,
          contingency,
          byCluster: purityByCluster(contingency),
          byLabel: purityByLabel(contingency),
        }
      : undefined,
    notes: [...notes, ...(model.notes ?? [])],
  };
}
