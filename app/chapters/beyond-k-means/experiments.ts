import type { Experiment } from '../../../engine/experiment/experiment.ts';
import type { ParamValues } from '../../../engine/params/param.ts';
import { irisTree } from '../experiments.ts';

/** The irises, clustered by the model of this name. */
export function threeClusters(name: string, params: ParamValues = {}): Experiment {
  return {
    ...irisTree,
    model: { name, params: { k: 3, ...params } },
    evaluator: { metricName: 'silhouette' },
  };
}
