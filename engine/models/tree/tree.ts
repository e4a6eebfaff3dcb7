/** A fitted tree in flat arrays, and the ways to read one. Node 0 is the root. */
import { shares } from '../../arrays.ts';
import { valueAt } from '../../table/feature.ts';
import type { FeatureValues } from '../model.ts';
import { type Impurity, impurityOf, informationGain, predictionOf, rowsIn } from './impurity.ts';

/** A row goes left if its value is at most the threshold, or is one of the categories. */
export type Rule =
  { feature: number; threshold: number } | { feature: number; categories: number[]; arity: number };

/** In `Tree.left`: this node has no children. No node has the root as its child. */
export const LEAF = 0;

export interface Tree {
  impurity: Impurity;
  /** How many stats each node has. */
  width: number;
  stats: Uint32Array | Float64Array;
  /** The left child, which the right one follows directly. Children come after their parents. */
  left: Int32Array;
  /** The feature that a node tests, or its bitwise complement if the test is on categories. */
  feature: Int32Array;
  /** The threshold; for a test on categories, where its set starts in `categorySets`. */
  threshold: Float64Array;
  /** Each set is the feature's number of categories, followed by a bit for each. */
  categorySets: Int32Array;
}

export function statsOf({ stats, width }: Tree, node: number): Uint32Array | Float64Array {
  return stats.subarray(node * width, (node + 1) * width);
}

export function predictionAt({ impurity, stats, width }: Tree, node: number): number {
  return predictionOf(impurity, stats, node * width, width);
}

export function rowsAt(tree: Tree, node: number): number {
  return rowsIn(tree.impurity, statsOf(tree, node));
}

function gainAt(tree: Tree, node: number): number {
  const [own, left, right] = [node, tree.left[node], tree.left[node] + 1].map((it) =>
    statsOf(tree, it),
  );
  return informationGain(tree.impurity, impurityOf(tree.impurity, own), left, right);
}

function inSet(sets: Int32Array, start: number, category: number): boolean {
  return ((sets[start + 1 + (category >> 5)] >> (category & 31)) & 1) === 1;
}

function membersOf(sets: Int32Array, start: number): number[] {
  return [...Array(sets[start]).keys()].filter((category) => inSet(sets, start, category));
}

export function ruleAt({ feature, threshold, categorySets }: Tree, node: number): Rule {
  if (feature[node] >= 0) return { feature: feature[node], threshold: threshold[node] };
  const start = threshold[node];
  return {
    feature: ~feature[node],
    categories: membersOf(categorySets, start),
    arity: categorySets[start],
  };
}

function categoryGoesLeft(sets: Int32Array, start: number, category: number): boolean {
  const arity = sets[start];
  if (category >= 0 && category < arity) return inSet(sets, start, category);
  // Spark stores only the smaller side, so a value that is no category joins the larger one.
  return membersOf(sets, start).length > Math.floor(arity / 2);
}

/** The child that a row goes to. A missing number fails the test, and so goes right. */
export function childFor(tree: Tree, node: number, features: FeatureValues, row: number): number {
  const feature = tree.feature[node];
  const goesLeft =
    feature >= 0
      ? valueAt(features[feature], row) <= tree.threshold[node]
      : categoryGoesLeft(tree.categorySets, tree.threshold[node], valueAt(features[~feature], row));
  return goesLeft ? tree.left[node] : tree.left[node] + 1;
}

export function leafFor(tree: Tree, features: FeatureValues, row: number): number {
  let node = 0;
  while (tree.left[node] !== LEAF) node = childFor(tree, node, features, row);
  return node;
}

/** The same as `leafFor`, several times as fast, since it meets one type of array only. */
export function leafAmong(tree: Tree, features: readonly Float64Array[], row: number): number {
  const { left, feature, threshold, categorySets } = tree;
  let node = 0;
  for (let child = left[0]; child !== LEAF; child = left[node]) {
    const tested = feature[node];
    const goesLeft =
      tested >= 0
        ? features[tested][row] <= threshold[node]
        : categoryGoesLeft(categorySets, threshold[node], features[~tested][row]);
    node = goesLeft ? child : child + 1;
  }
  return node;
}

/** The nodes that a row passes, from the root to its leaf. */
export function pathFor(tree: Tree, features: FeatureValues, row: number): number[] {
  const path = [0];
  for (let node = 0; tree.left[node] !== LEAF; path.push(node)) {
    node = childFor(tree, node, features, row);
  }
  return path;
}

/** Each node's depth, or −1 for a node that a cut has put out of reach. */
export function depthsOf({ left }: Pick<Tree, 'left'>): Int8Array {
  const depths = new Int8Array(left.length).fill(-1);
  depths[0] = 0;
  for (let node = 0; node < left.length; node++) {
    if (depths[node] < 0 || left[node] === LEAF) continue;
    depths[left[node]] = depths[left[node] + 1] = depths[node] + 1;
  }
  return depths;
}

/**
 * The tree that Spark would give at `maxDepth`: nothing below that depth, and sibling leaves that
 * predict the same merged into their parent. It shares every array but `left`, and the node numbers.
 */
export function cutTree(tree: Tree, maxDepth: number): Tree {
  const depths = depthsOf(tree);
  const left = tree.left.slice();
  for (let node = left.length - 1; node >= 0; node--) {
    const child = left[node];
    if (child === LEAF) continue;
    const overLeaves = left[child] === LEAF && left[child + 1] === LEAF;
    if (
      depths[node] >= maxDepth ||
      (overLeaves && predictionAt(tree, child) === predictionAt(tree, child + 1))
    ) {
      left[node] = LEAF;
    }
  }
  return { ...tree, left };
}

export interface TreeSize {
  nodes: number;
  leaves: number;
  depth: number;
}

export function sizeOf(tree: Pick<Tree, 'left'>): TreeSize {
  let nodes = 0;
  let depth = 0;
  for (const nodeDepth of depthsOf(tree)) {
    if (nodeDepth >= 0) nodes++;
    depth = Math.max(depth, nodeDepth);
  }
  return { nodes, leaves: (nodes + 1) / 2, depth };
}

/** For each feature, the sum of gain × rows over the nodes that test it, scaled to add up to 1. */
export function importancesOf(tree: Tree, featureCount: number): number[] {
  const totals = new Float64Array(featureCount);
  depthsOf(tree).forEach((depth, node) => {
    if (depth < 0 || tree.left[node] === LEAF) return;
    const feature = tree.feature[node];
    totals[feature >= 0 ? feature : ~feature] += gainAt(tree, node) * rowsAt(tree, node);
  });
  return shares(totals);
}
