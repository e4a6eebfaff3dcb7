/** The real classifiers, fitted to made-up points. */
import { sequence } from '../arrays.ts';
import type { Experiment } from '../experiment/experiment.ts';
import { fitPipeline, type PipelineModel, transform } from '../features/pipeline.ts';
import type { Frame } from '../features/stage.ts';
import { Memo } from '../memo.ts';
import type { Point } from '../metrics/curves.ts';
import { type ConfusionMatrix, confusionMatrix } from '../metrics/multiclass.ts';
import { LinearModel } from '../models/linear/linear-model.ts';
import { type Model, valuesOf } from '../models/model.ts';
import { estimatorNamed } from '../models/registry.ts';
import { resolveParams } from '../params/validate.ts';
import { finish } from '../work.ts';
import { type Boundary, type Labelled, labelled } from './classifying.ts';
import { type Group, PLANE } from './shapes.ts';

/** A model, and any stages that work on the vector (x, y) before it. */
export type Recipe = Pick<Experiment, 'model' | 'stages'>;

export interface PlaneModel {
  pipeline: PipelineModel;
  model: Model;
}

function frameOf(points: readonly Point[]): Frame {
  const columns = ['x', 'y'].map((name, axis) => ({
    name,
    values: new Float64Array(points.map((point) => point[axis])),
  }));
  const rows = sequence(0, points.length);
  return { table: { rowCount: points.length, columns }, rows, features: columns, notes: [] };
}

export function fitPlane({ points, labels }: Labelled, { model, stages }: Recipe): PlaneModel {
  const { pipeline, frames } = finish(fitPipeline(stages, frameOf(points), ({ rows }) => rows));
  const { features = [], rows } = frames[frames.length - 1];
  const label = { name: 'class', categories: ['0', '1'], values: Uint8Array.from(labels) };
  const estimator = estimatorNamed(model.name);
  const params = resolveParams(estimator, model.params);
  return { pipeline, model: finish(estimator.fit({ features, label, rows }, params, new Memo())) };
}

export function classify({ pipeline, model }: PlaneModel, points: readonly Point[]): Uint8Array {
  const frames = transform(pipeline, frameOf(points));
  const { features = [], rows } = frames[frames.length - 1];
  const raw = model.rawPrediction(valuesOf(features), rows);
  return new Uint8Array(rows.length).map((_, row) => model.decide(raw, row * model.width));
}

export function boundaryOf(data: Labelled, step: Recipe['model']): Boundary {
  const { model } = fitPlane(data, { model: step, stages: [] });
  if (!(model instanceof LinearModel)) throw new Error(`${step.name} has no straight boundary.`);
  const [{ coefficients, intercepts }] = model.fits;
  return { weights: [coefficients[0][0], coefficients[0][1]], intercept: intercepts[0] };
}

export interface ClassMap {
  training: Labelled;
  /** The class that the model gives each of `side` × `side` tiles of the plane, row by row. */
  tiles: Uint8Array;
  side: number;
  confusion: ConfusionMatrix;
}

const SIDE = 130;

/** Fits to one draw of points, and is scored on another. */
export function mapOf(
  recipe: Recipe,
  toFit: readonly Group[],
  toScore: readonly Group[],
): ClassMap {
  const [training, heldOut] = [toFit, toScore].map((groups, seed) => labelled(groups, seed));
  const fitted = fitPlane(training, recipe);
  const centres = Array.from({ length: SIDE * SIDE }, (_, tile): Point => [
    (PLANE[0] * ((tile % SIDE) + 0.5)) / SIDE,
    (PLANE[1] * (Math.floor(tile / SIDE) + 0.5)) / SIDE,
  ]);
  const predicted = Float64Array.from(classify(fitted, heldOut.points));
  const confusion = confusionMatrix(Float64Array.from(heldOut.labels), predicted, 2);
  return { training, tiles: classify(fitted, centres), side: SIDE, confusion };
}
