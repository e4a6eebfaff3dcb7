/** The trees that a reader's own is compared with. */
import { Memo } from '../../memo.ts';
import { resolveParams } from '../../params/validate.ts';
import { finish } from '../../work.ts';
import {
  binsOf,
  type Group,
  groupOf,
  minorityOf,
  type Plan,
  questionsFor,
  type SmallTable,
  trainingSetOf,
} from './by-hand.ts';
import { decisionTreeClassifier } from './decision-tree.ts';
import type { Impurity } from './impurity.ts';
import { TreeModel } from './tree-model.ts';
import { LEAF, ruleAt } from './tree.ts';

/** The tree that a DecisionTreeClassifier fits to the table. */
export function greedyPlan(table: SmallTable, impurity: Impurity, maxDepth: number): Plan {
  const params = resolveParams(decisionTreeClassifier, { impurity, maxDepth });
  const model = finish(decisionTreeClassifier.fit(trainingSetOf(table), params, new Memo()));
  if (!(model instanceof TreeModel)) throw new Error('The classifier grew no tree.');
  const [tree] = model.trees;
  const planFrom = (node: number, position: number): Plan =>
    tree.left[node] === LEAF
      ? {}
      : {
          [position]: ruleAt(tree, node),
          ...planFrom(tree.left[node], 2 * position),
          ...planFrom(tree.left[node] + 1, 2 * position + 1),
        };
  return planFrom(0, 1);
}

/**
 * Of all the trees within a depth that the algorithm's own candidates can make, the one with the
 * fewest mistakes, and then the shortest paths. The time grows exponentially with the depth.
 */
export function bestPlan(table: SmallTable, maxDepth: number): Plan {
  const bins = binsOf(table);
  // Asking one row one question costs 1, and a mistake costs more than all such asking can.
  const mistakeCost = 1 + maxDepth * table.rows.length;
  const search = (group: Group, position: number, depth: number): { plan: Plan; cost: number } => {
    let best = { plan: {}, cost: mistakeCost * minorityOf(group) };
    if (depth === 0 || best.cost === 0) return best;
    for (const { rule, sides } of questionsFor(table, group, 'gini', bins)) {
      const [yes, no] = sides.map((side, at) => search(side, 2 * position + at, depth - 1));
      const cost = group.rows.length + yes.cost + no.cost;
      if (cost < best.cost) best = { plan: { [position]: rule, ...yes.plan, ...no.plan }, cost };
    }
    return best;
  };
  return search(groupOf(table, table.rows), 1, maxDepth).plan;
}
