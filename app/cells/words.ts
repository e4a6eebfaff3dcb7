/** How cells name models and parameters. */
import { type Experiment, paramsOf } from '../../engine/experiment/experiment.ts';
import type { ParamValue, ParamValues } from '../../engine/params/param.ts';

const PHRASES: Record<string, ((value: string) => string) | undefined> = {
  impurity: (value) => (value === 'gini' ? 'Gini' : value),
  maxDepth: (value) => `depth ${value}`,
  maxBins: (value) => `${value} bins`,
  numTrees: (value) => `${value} trees`,
};

function settingText(name: string, value: ParamValue): string {
  return PHRASES[name]?.(String(value)) ?? `${name} ${String(value)}`;
}

/** "entropy, depth 30, 300 bins" */
export function settingsText(values: ParamValues): string {
  return Object.entries(values)
    .map(([name, value]) => settingText(name, value))
    .join(', ');
}

/** The three parameters that shape a tree. */
export function treeSettings(experiment: Experiment): ParamValues {
  const { impurity, maxDepth, maxBins } = paramsOf(experiment);
  return { impurity, maxDepth, maxBins };
}

export const TREE_CONTROLS = ['impurity', 'maxDepth', 'maxBins'];
