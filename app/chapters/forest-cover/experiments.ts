/** The chapter's experiments as they stand before the reader changes anything. */
import type { Experiment } from '../../../engine/experiment/experiment.ts';
import { seedParam } from '../../../engine/params/param.ts';
import type { Axis } from '../../../engine/tuning/grid.ts';
import { assembler } from '../experiments.ts';

export const TREE = 'DecisionTreeClassifier';
const FOREST = 'RandomForestClassifier';

export const MEASUREMENTS = [
  'Elevation',
  'Aspect',
  'Slope',
  'Horizontal_Distance_To_Hydrology',
  'Vertical_Distance_To_Hydrology',
  'Horizontal_Distance_To_Roadways',
  'Hillshade_9am',
  'Hillshade_Noon',
  'Hillshade_3pm',
  'Horizontal_Distance_To_Fire_Points',
];

/** The two facts about a plot that are categories, and how many values each takes. */
export const CATEGORIES = [
  { name: 'Wilderness_Area', count: 4 },
  { name: 'Soil_Type', count: 40 },
];

const flags = CATEGORIES.flatMap(({ name, count }) =>
  Array.from({ length: count }, (_, index) => `${name}${index + 1}`),
);

type Features = Pick<Experiment, 'data' | 'stages'>;

function assembled(others: readonly string[]): Experiment['stages'] {
  return [assembler([...MEASUREMENTS, ...others])];
}

/** The 54 features of the original file. */
export const oneHot: Features = { data: { builtIn: 'covtype' }, stages: assembled(flags) };

/** The same facts in 12. */
export const folded: Features = {
  data: { builtIn: 'covtype-categorical' },
  stages: assembled(CATEGORIES.map(({ name }) => name)),
};

export const firstTree: Experiment = {
  version: 1,
  ...oneHot,
  label: 'Cover_Type',
  split: { weights: [0.8, 0.1, 0.1], seed: seedParam.default, fitOn: [0], scoreOn: 1 },
  model: { name: TREE, params: { impurity: 'gini', maxDepth: 4, maxBins: 100 } },
  evaluator: { metricName: 'accuracy' },
};

export const exploredTree: Experiment = {
  ...firstTree,
  model: { name: TREE, params: { ...firstTree.model.params, maxDepth: 12 } },
};

function treeGrid(bins: readonly number[], depths = [1, 20, 30]): Axis[] {
  return [
    { owner: TREE, param: 'impurity', values: ['gini', 'entropy'] },
    { owner: TREE, param: 'maxDepth', values: depths },
    { owner: TREE, param: 'maxBins', values: bins },
  ];
}

const anyTree: Experiment = { ...firstTree, model: { name: TREE, params: {} } };

export const oneHotSearch: Experiment = { ...anyTree, search: { grid: treeGrid([10, 300]) } };
export const foldedSearch: Experiment = {
  ...anyTree,
  ...folded,
  search: { grid: treeGrid([40, 300]) },
};

export const forest: Experiment = {
  ...firstTree,
  ...folded,
  model: {
    name: FOREST,
    params: {
      numTrees: 20,
      featureSubsetStrategy: 'auto',
      impurity: 'entropy',
      maxDepth: 30,
      maxBins: 300,
    },
  },
};

/** A forest tuned with a grid that still names the single tree. */
export const mistunedForest: Experiment = {
  ...forest,
  model: { name: FOREST, params: { numTrees: 100, maxBins: 40 } },
  search: { grid: treeGrid([300], [20, 30]) },
};

export const ASPEN_PLOT = [2709, 125, 28, 67, 23, 3224, 253, 207, 61, 6094, 0, 29];
