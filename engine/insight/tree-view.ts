/** The part of a tree that is in view. The page never holds more of a tree than this. */
import type { Impurity } from '../models/tree/impurity.ts';
import type { Rule, Tree, TreeSize } from '../models/tree/tree.ts';
import type { Field } from '../table/table.ts';
import type { Folding } from './tree-layout.ts';

/** A rectangle in columns and lines. */
export interface Window {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface TreeViewRequest {
  /** Which of the model's trees. */
  tree: number;
  folding: Folding;
  window: Window;
  /** The layout is shifted to put this node on this line, so that it stays put as others unfold. */
  anchor: { node: number; line: number };
  selected: number;
  /** A feature vector whose path is unfolded and marked. */
  vector?: readonly number[];
}

/** A rule, and the answer to it that leads to a node. */
export interface Condition {
  rule: Rule;
  goesLeft: boolean;
}

export interface ViewNode {
  node: number;
  column: number;
  line: number;
  /** Absent for the root. */
  parent?: { node: number; line: number; rows: number; condition: Condition };
  state: 'leaf' | 'folded' | 'unfolded';
  stats: number[];
  rows: number;
  prediction: number;
  onPath: boolean;
}

export interface NodeDetail extends ViewNode {
  /** From the root down. */
  conditions: Condition[];
  /** Absent for a leaf. */
  split?: { rule: Rule; leftNode: number; left: number[]; right: number[] };
  /** The nearest nodes above and below it in its column. */
  above?: number;
  below?: number;
}

export interface TreeView {
  features: Field[];
  classes: readonly string[];
  impurity: Impurity;
  size: TreeSize;
  /** The tree came without its rows, so every count of them is one of leaves. */
  countsLeaves?: boolean;
  rootRows: number;
  rootStats: number[];
  rootLine: number;
  /** How many nodes are not folded away, and the room that they take. */
  unfoldedCount: number;
  bounds: Window;
  /** Those in the window, and those whose edge passes through it. */
  nodes: ViewNode[];
  selected: NodeDetail;
  /** The leaf at the end of the marked path. */
  pathEnd?: { node: number; prediction: number; conditions: Condition[] };
}

/** What the diagram asks of a tree, whether that was fitted here or printed by Spark. */
export interface NodeFacts extends Pick<Tree, 'left'> {
  ruleAt(node: number): Rule;
  statsOf(node: number): number[];
  rowsAt(node: number): number;
  predictionAt(node: number): number;
}
