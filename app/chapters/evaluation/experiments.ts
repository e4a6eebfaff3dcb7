import { type Experiment, withParams } from '../../../engine/experiment/experiment.ts';
import type { Contender } from '../../cells/two-models-cell.tsx';
import { adultLogistic, educationOnly } from '../experiments.ts';

export const CRUSHING_PENALTY = 10;

function tree(maxDepth: number): Contender {
  const model = { name: 'DecisionTreeClassifier', params: { maxDepth } };
  return { name: `Tree of depth ${maxDepth}`, experiment: { ...adultLogistic, model } };
}

export const rivals: readonly Contender[] = [
  { name: 'Education alone', experiment: educationOnly },
  tree(5),
  tree(10),
  { name: 'Heavy penalty', experiment: withParams(adultLogistic, { regParam: CRUSHING_PENALTY }) },
];

export const penaltySearch: Experiment = {
  ...adultLogistic,
  search: {
    grid: [
      {
        owner: adultLogistic.model.name,
        param: 'regParam',
        values: [0.0001, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5],
      },
    ],
    validator: { name: 'CrossValidator', params: { numFolds: 5 } },
  },
};
