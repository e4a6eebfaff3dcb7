/** A tree as nested ifs: in the words of Spark's `toDebugString`, or in any others. */
import { deriveKey } from '../../random.ts';
import { LEAF, predictionAt, type Rule, ruleAt, sizeOf, type Tree } from './tree.ts';

export type RuleLine = { depth: number } & (
  { rule: Rule; goesLeft: boolean } | { prediction: number }
);

export interface Wording {
  condition: (rule: Rule, goesLeft: boolean) => string;
  prediction: (prediction: number) => string;
}

/** Each question, then all that follows a yes, then the question again, and all that follows a no. */
export function ruleLines(tree: Tree, node = 0, depth = 0): RuleLine[] {
  const left = tree.left[node];
  if (left === LEAF) return [{ depth, prediction: predictionAt(tree, node) }];
  const rule = ruleAt(tree, node);
  return [left, left + 1].flatMap((child) => [
    { depth, rule, goesLeft: child === left },
    ...ruleLines(tree, child, depth + 1),
  ]);
}

/** As Java writes a double: with a point always, and an exponent outside 0.001 to 10,000,000. */
export function javaDouble(value: number): string {
  const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-3 && size < 1e7)) return withPoint(String(value));
  const [digits, exponent] = value.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

const sparkWording: Wording = {
  condition: (rule, goesLeft) =>
    'threshold' in rule
      ? `feature ${rule.feature} ${goesLeft ? '<=' : '>'} ${javaDouble(rule.threshold)}`
      : `feature ${rule.feature} ${goesLeft ? 'in' : 'not in'} {${rule.categories.map(javaDouble).join(',')}}`,
  prediction: javaDouble,
};

export function lineText(line: RuleLine, wording: Wording): string {
  if ('prediction' in line) return `Predict: ${wording.prediction(line.prediction)}`;
  return `${line.goesLeft ? 'If' : 'Else'} (${wording.condition(line.rule, line.goesLeft)})`;
}

/** Twelve hexadecimal digits. Spark draws them at random, so they are all that cannot match. */
function uidSuffix(tree: Tree): string {
  const key = tree.feature.reduce((seed, feature) => deriveKey(seed, feature), 0);
  return [0, 1].map((half) => (deriveKey(key, half) >>> 8).toString(16).padStart(6, '0')).join('');
}

export function debugHeader(tree: Tree, featureCount: number): string {
  const { depth, nodes } = sizeOf(tree);
  const [name, uid, classes] =
    tree.impurity === 'variance'
      ? ['DecisionTreeRegressionModel', 'dtr', '']
      : ['DecisionTreeClassificationModel', 'dtc', `numClasses=${tree.width}, `];
  return `${name}: uid=${uid}_${uidSuffix(tree)}, depth=${depth}, numNodes=${nodes}, ${classes}numFeatures=${featureCount}`;
}

export function toDebugString(header: string, lines: readonly RuleLine[]): string {
  const body = lines.map((line) => ' '.repeat(2 + line.depth) + lineText(line, sparkWording));
  return [header, ...body, ''].join('\n');
}
