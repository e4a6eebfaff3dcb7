import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomBelow } from '../../testing/random-problems.ts';
import { times } from '../../testing/tables.ts';
import {
  ask,
  bestQuestion,
  growPlan,
  leavesOf,
  mistakesOf,
  questionsFor,
  type SmallRow,
  type SmallTable,
  withQuestion,
} from './by-hand.ts';
import { bestPlan, greedyPlan } from './plans.ts';

/** Each line is a row's features, and then its class. */
function tableOf(lines: number[][], features: SmallTable['features']): SmallTable {
  const rows = lines.map((line, row) => ({ row, vector: line.slice(0, -1), label: line.at(-1)! }));
  return { features, classes: ['no', 'yes'], rows };
}

const six = tableOf(
  [
    [1, 0, 0],
    [2, 1, 0],
    [2, 2, 0],
    [4, 0, 1],
    [6, 0, 1],
    [8, 2, 1],
  ],
  [{ name: 'size' }, { name: 'colour', categories: ['red', 'green', 'blue'] }],
);
const sizeUpTo = (threshold: number) => ({ feature: 0, threshold });

const randomTables = fc.nat().map((seed) => {
  const below = randomBelow(seed);
  const lines = times(10, () => [below(5), below(5), below(2)]);
  return tableOf(lines, [{ name: 'a' }, { name: 'b' }]);
});

test('a question parts the rows, and gains what a hand calculation gives', () => {
  const root = growPlan(six, {});
  const { sides, gain } = ask(six, root, sizeUpTo(5), 'gini');
  expect(sides.map(({ stats }) => stats)).toEqual([
    [3, 1],
    [0, 2],
  ]);
  expect(gain).toBeCloseTo(1 / 2 - (4 / 6) * (3 / 8), 12);
  expect(ask(six, root, sizeUpTo(3), 'entropy').gain).toBeCloseTo(1, 12);
});

test('the candidates are each midpoint, and each cut of the categories in order of their yeses', () => {
  const questions = questionsFor(six, growPlan(six, {}), 'gini');
  expect(questions.map(({ rule }) => rule)).toEqual([
    ...[1.5, 3, 5, 7].map(sizeUpTo),
    { feature: 1, categories: [1], arity: 3 },
    { feature: 1, categories: [1, 2], arity: 3 },
  ]);
  expect(bestQuestion(questions)?.rule).toEqual(sizeUpTo(3));
});

test('below the root, each way to part the rows is offered once, and a lone row is asked nothing', () => {
  const [red] = leavesOf(growPlan(six, { 1: { feature: 1, categories: [0], arity: 3 } }));
  expect(questionsFor(six, red, 'gini').map(({ rule }) => rule)).toEqual([1.5, 5].map(sizeUpTo));
  const [lone] = leavesOf(growPlan(six, { 1: sizeUpTo(1.5) }));
  expect(bestQuestion(questionsFor(six, lone, 'gini'))).toBeUndefined();
});

test('a new question drops those below it, and no others', () => {
  const [old, fresh] = [sizeUpTo(1), sizeUpTo(2)];
  const plan = { 1: old, 2: old, 3: old, 5: old, 6: old, 11: old };
  expect(withQuestion(plan, 2, fresh)).toEqual({ 1: old, 2: fresh, 3: old, 6: old });
});

test("at each node of the algorithm's tree, no candidate gains more than its question", () => {
  fc.assert(
    fc.property(randomTables, fc.constantFrom('gini', 'entropy'), (table, impurity) => {
      const pending = [growPlan(table, greedyPlan(table, impurity, 4))];
      for (const node of pending) {
        if (!node.split) continue;
        const best = bestQuestion(questionsFor(table, node, impurity));
        expect(ask(table, node, node.split.rule, impurity).gain).toBeCloseTo(best!.gain, 12);
        pending.push(...node.split.children);
      }
    }),
  );
});

test('the best tree makes as few mistakes as any that whole-numbered thresholds can make', () => {
  function fewestMistakes(rows: readonly SmallRow[], depth: number): number {
    const yeses = rows.filter(({ label }) => label === 1).length;
    const deeper = times(depth > 0 ? 8 : 0, (cut) => {
      const isLow = ({ vector }: SmallRow): boolean => vector[cut % 2] <= Math.floor(cut / 2);
      const [low, high] = [rows.filter(isLow), rows.filter((row) => !isLow(row))];
      return fewestMistakes(low, depth - 1) + fewestMistakes(high, depth - 1);
    });
    return Math.min(yeses, rows.length - yeses, ...deeper);
  }
  fc.assert(
    fc.property(randomTables, fc.nat(3), (table, depth) => {
      expect(mistakesOf(growPlan(table, bestPlan(table, depth)))).toBe(
        fewestMistakes(table.rows, depth),
      );
    }),
    { numRuns: 40 },
  );
});

test('greed gives up on an exclusive or, which two levels solve; no needless question is asked', () => {
  const lines = times(4, (row) => [row >> 1, row & 1, (row >> 1) ^ (row & 1)]);
  const xor = tableOf(lines, [{ name: 'a' }, { name: 'b' }]);
  expect(greedyPlan(xor, 'gini', 2)).toEqual({});
  expect(mistakesOf(growPlan(xor, bestPlan(xor, 2)))).toBe(0);
  expect(bestPlan(six, 3)).toEqual({ 1: sizeUpTo(3) });
});
