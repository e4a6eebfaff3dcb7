import type { ChoiceParam } from '../../params/param.ts';
import { Problem } from '../../problem.ts';
import { quote } from '../../words.ts';

export const modelType: ChoiceParam<'multinomial' | 'bernoulli' | 'gaussian' | 'complement'> = {
  kind: 'choice',
  label: 'Kind of feature',
  help: 'Whether features are counts (multinomial, complement), 0 or 1 (bernoulli), or measurements (gaussian).',
  default: 'multinomial',
  choices: ['multinomial', 'bernoulli', 'gaussian', 'complement'],
};

export type ModelType = typeof modelType.default;

/** As in Spark, values are checked both when fitting and when predicting. */
export function checkValues(type: ModelType, title: string, values: Float64Array): void {
  if (type === 'gaussian') return;
  const isFlags = type === 'bernoulli';
  let at = 0;
  while (at < values.length && !(isFlags ? values[at] !== 0 && values[at] !== 1 : values[at] < 0))
    at++;
  const stray = values.at(at);
  if (stray === undefined) return;
  const takes = isFlags
    ? 'takes only features that are 0 or 1'
    : 'takes features for counts, which cannot be negative';
  throw new Problem(
    `The feature ${quote(title)} holds ${Number(stray.toPrecision(6))}, and ${type} NaiveBayes ${takes}. Set modelType to gaussian, which takes any number.`,
    { label: 'Use the Gaussian model', params: { modelType: 'gaussian' } },
  );
}
