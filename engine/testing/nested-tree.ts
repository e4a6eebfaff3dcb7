import { fitTrees } from '../experiment/fit.ts';
import { LEAF, predictionAt, type Rule, ruleAt, statsOf, type Tree } from '../models/tree/tree.ts';
import { finish } from '../work.ts';
import type { Setup } from './experiments.ts';

/** A tree as nested objects, which can be compared whatever the numbers of its nodes. */
export interface NestedTree {
  stats: number[];
  split?: { rule: Rule; left: NestedTree; right: NestedTree };
}

function nested(tree: Tree, node = 0): NestedTree {
  const stats = [...statsOf(tree, node)];
  const left = tree.left[node];
  if (left === LEAF) return { stats };
  const rule = ruleAt(tree, node);
  return { stats, split: { rule, left: nested(tree, left), right: nested(tree, left + 1) } };
}

export function nestedTrees(...setup: Setup): NestedTree[] {
  return finish(fitTrees(...setup)).map((tree) => nested(tree));
}

/** One line: `(0 <= 1.5 ? left : right)` or `(0 in 1,2 ? left : right)`; a leaf is its prediction. */
function outline(tree: Tree, node = 0): string {
  const left = tree.left[node];
  if (left === LEAF) return String(Number(predictionAt(tree, node).toPrecision(10)));
  const rule = ruleAt(tree, node);
  const test = 'threshold' in rule ? `<= ${rule.threshold}` : `in ${rule.categories.join()}`;
  return `(${rule.feature} ${test} ? ${outline(tree, left)} : ${outline(tree, left + 1)})`;
}

export function outlineOf(...setup: Setup): string {
  return outline(finish(fitTrees(...setup))[0]);
}
