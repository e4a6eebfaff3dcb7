import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodeSession } from '../../scripts/node-session.ts';
import { fitTrees } from '../experiment/fit.ts';
import { statsOf } from '../models/tree/tree.ts';
import {
  builtIn,
  forestClassifier,
  onTable,
  type Setup,
  treeClassifier,
} from '../testing/experiments.ts';
import { tableOf } from '../testing/tables.ts';
import { finish } from '../work.ts';
import type { Folding } from './tree-layout.ts';
import { treeView } from './fitted-tree.ts';
import type { TreeView, TreeViewRequest, ViewNode } from './tree-view.ts';

const EVERYWHERE = { left: -Infinity, right: Infinity, top: -Infinity, bottom: Infinity };
const toDepth = (depth: number): Folding => ({ depth, unfolded: [], folded: [] });

function viewOf(setup: Setup, request: Partial<TreeViewRequest> = {}): TreeView {
  const whole = { tree: 0, folding: toDepth(30), window: EVERYWHERE, selected: 0 };
  return finish(treeView(...setup, { ...whole, anchor: { node: 0, line: 0 }, ...request }));
}

describe('a tree of five nodes', () => {
  // 0 asks about a, and has the leaf 1 and node 2. That asks about b, and has the leaves 3 and 4.
  const small = onTable(
    tableOf({
      a: [0, 0, 0, 0, 1, 1, 1, 1],
      b: [0, 0, 0, 1, 0, 0, 0, 1],
      y: [0, 0, 0, 0, 1, 1, 1, 0],
    }),
    treeClassifier(),
  );
  const [onA, onB] = [0, 1].map((feature) => ({ feature, threshold: 0.5 }));
  const statesOf = (folding: Folding): string[] =>
    viewOf(small, { folding }).nodes.map((it) => it.state);

  test('has a column for each depth, and each parent midway between its children', () => {
    const { nodes, bounds } = viewOf(small);
    expect(nodes.map((it) => [it.node, it.column, it.line, it.rows, it.prediction])).toEqual([
      [0, 0, 0, 8, 0],
      [1, 1, -0.5, 4, 0],
      [2, 1, 0.5, 4, 1],
      [3, 2, 0, 3, 1],
      [4, 2, 1, 1, 0],
    ]);
    expect(bounds).toEqual({ left: 0, right: 2, top: -0.5, bottom: 1 });
  });

  test('folds below a depth, and node by node', () => {
    expect(statesOf(toDepth(1))).toEqual(['unfolded', 'leaf', 'folded']);
    expect(statesOf({ ...toDepth(1), unfolded: [2] })).toEqual([
      'unfolded',
      'leaf',
      'unfolded',
      'leaf',
      'leaf',
    ]);
    expect(statesOf({ ...toDepth(30), folded: [0] })).toEqual(['folded']);
  });

  test('gives the conditions that lead to the selected node, from the root down', () => {
    expect(viewOf(small, { selected: 3 }).selected).toMatchObject({
      conditions: [
        { rule: onA, goesLeft: false },
        { rule: onB, goesLeft: true },
      ],
      split: undefined,
      above: undefined,
      below: 4,
    });
  });

  test("gives the counts on each side of the selected node's question, even when it is folded", () => {
    expect(viewOf(small, { selected: 2, folding: toDepth(1) }).selected).toMatchObject({
      stats: [1, 3],
      split: { rule: onB, left: [0, 3], right: [1, 0] },
      above: 1,
      below: undefined,
    });
  });

  test('selects the root when the selected node is folded away', () => {
    expect(viewOf(small, { selected: 4, folding: toDepth(1) }).selected.node).toBe(0);
  });

  test("unfolds and marks a row's path", () => {
    const { nodes, pathEnd } = viewOf(small, { folding: toDepth(0), vector: [1, 1] });
    expect(nodes.filter((it) => it.onPath).map((it) => it.node)).toEqual([0, 2, 4]);
    expect(pathEnd).toEqual({
      node: 4,
      prediction: 0,
      conditions: [onA, onB].map((rule) => ({ rule, goesLeft: false })),
    });
  });
});

describe('a tree of hundreds of nodes', () => {
  const large: Setup = [nodeSession(), builtIn('pendigits', treeClassifier({ maxDepth: 20 }))];
  const whole = viewOf(large);

  test('shows every node when unfolded, none of them on top of another', () => {
    expect([whole.nodes.length, whole.unfoldedCount, whole.size.nodes]).toEqual([659, 659, 659]);
    const gaps = whole.nodes.flatMap((node, i) =>
      whole.nodes[i - 1]?.column === node.column ? [node.line - whole.nodes[i - 1].line] : [],
    );
    expect(Math.min(...gaps)).toBeGreaterThan(0.999);
  });

  test('returns the nodes in the window and those whose edge may cross it, and no others', () => {
    const { top, bottom, right } = whole.bounds;
    const lines = fc.integer({ min: Math.floor(top), max: Math.ceil(bottom) });
    const property = fc.property(fc.nat(right), lines, (column, line) => {
      const window = { left: column, right: column + 3, top: line, bottom: line + 12 };
      const isOutside = (node: ViewNode): boolean => {
        const ends = [node, { column: node.column - 1, line: (node.parent ?? node).line }];
        return (
          ends.every((end) => end.column < window.left) ||
          ends.every((end) => end.column > window.right) ||
          ends.every((end) => end.line < window.top) ||
          ends.every((end) => end.line > window.bottom)
        );
      };
      const { nodes } = viewOf(large, { window });
      expect(nodes).toEqual(whole.nodes.filter((node) => !isOutside(node)));
      expect(nodes.length).toBeLessThan(80);
    });
    fc.assert(property, { seed: 1 });
  });

  test('keeps the anchor on its line while the tree unfolds around it', () => {
    const before = viewOf(large, { folding: toDepth(3) }).nodes.at(-1)!;
    const lineIn = ({ nodes }: TreeView): number =>
      nodes.find((it) => it.node === before.node)!.line;
    expect(lineIn(whole)).not.toBeCloseTo(before.line);
    expect(lineIn(viewOf(large, { anchor: before }))).toBeCloseTo(before.line, 9);
  });
});

test('any tree of a forest can be shown, and a number past the end shows the last', () => {
  const forest: Setup = [nodeSession(), builtIn('iris', forestClassifier({ numTrees: 3 }))];
  const roots = finish(fitTrees(...forest)).map((tree) => [...statsOf(tree, 0)]);
  const shown = [0, 1, 2, 9].map((tree) => viewOf(forest, { tree }).nodes[0].stats);
  expect(shown).toEqual([...roots, roots[2]]);
});
