/** Trees on a table so small that a person can choose each question and follow each row. */
import { argmax, sequence, sum } from '../../arrays.ts';
import type { Field } from '../../table/table.ts';
import { finish } from '../../work.ts';
import type { TrainingSet } from '../model.ts';
import type { BinnedRows } from './binned-rows.ts';
import { binRows } from './binning.ts';
import { candidateRules } from './candidates.ts';
import { type Impurity, impurityOf, informationGain } from './impurity.ts';
import { growthParams } from './params.ts';
import type { Rule } from './tree.ts';

export interface SmallRow {
  /** Its number in the table that it was taken from, from 0. */
  row: number;
  vector: readonly number[];
  label: number;
}

export interface SmallTable {
  features: readonly Field[];
  classes: readonly string[];
  rows: readonly SmallRow[];
}

/** A tree as its questions, by position: 1 for the root, 2p for yes and 2p + 1 for no below p. */
export type Plan = Readonly<Record<number, Rule | undefined>>;

export interface Group {
  rows: readonly SmallRow[];
  /** The count of each class. */
  stats: number[];
}

export interface Question {
  rule: Rule;
  /** The rows that answer yes, and those that answer no. */
  sides: [Group, Group];
  gain: number;
}

export interface SmallNode extends Group {
  position: number;
  prediction: number;
  split?: { rule: Rule; children: [SmallNode, SmallNode] };
}

export function answersYes(rule: Rule, { vector }: SmallRow): boolean {
  const value = vector[rule.feature];
  return 'threshold' in rule ? value <= rule.threshold : rule.categories.includes(value);
}

export function groupOf({ classes }: SmallTable, rows: readonly SmallRow[]): Group {
  return { rows, stats: classes.map((_, k) => rows.filter(({ label }) => label === k).length) };
}

function sidesOf(table: SmallTable, rows: readonly SmallRow[], rule: Rule): [Group, Group] {
  const side = (answer: boolean): Group =>
    groupOf(
      table,
      rows.filter((row) => answersYes(rule, row) === answer),
    );
  return [side(true), side(false)];
}

/** What one question does to a group of rows. */
export function ask(table: SmallTable, group: Group, rule: Rule, impurity: Impurity): Question {
  const sides = sidesOf(table, group.rows, rule);
  const before = impurityOf(impurity, group.stats);
  return { rule, sides, gain: informationGain(impurity, before, sides[0].stats, sides[1].stats) };
}

export function trainingSetOf({ features, classes, rows }: SmallTable): TrainingSet {
  return {
    features: features.map((field, at) => ({
      ...field,
      values: Float64Array.from(rows, ({ vector }) => vector[at]),
    })),
    label: { name: 'label', categories: classes, values: Uint8Array.from(rows, (it) => it.label) },
    rows: sequence(0, rows.length),
  };
}

export function binsOf(table: SmallTable): BinnedRows {
  return finish(binRows(trainingSetOf(table), growthParams.maxBins.default));
}

/** Each question that the algorithm would weigh for this group, in its order. */
export function questionsFor(
  table: SmallTable,
  group: Group,
  impurity: Impurity,
  bins = binsOf(table),
): Question[] {
  const isInGroup = Uint8Array.from(table.rows, (row) => Number(group.rows.includes(row)));
  return candidateRules(bins, impurity, isInGroup)
    .map((rule) => ask(table, group, rule, impurity))
    .filter(({ sides }) => sides.every(({ rows }) => rows.length > 0));
}

/** The one with the largest gain, and of equals the first. */
export function bestQuestion(questions: readonly Question[]): Question | undefined {
  return questions.at(argmax(questions.map(({ gain }) => gain)));
}

/** The plan with this question at a position, and nothing below it. */
export function withQuestion(plan: Plan, position: number, rule: Rule): Plan {
  const isWithin = (other: number): boolean =>
    other > position ? isWithin(other >> 1) : other === position;
  const kept = Object.entries(plan).filter(([other]) => !isWithin(Number(other)));
  return { ...Object.fromEntries(kept), [position]: rule };
}

/** Sends the rows down a plan. */
export function growPlan(table: SmallTable, plan: Plan): SmallNode {
  const grow = (group: Group, position: number): SmallNode => {
    const node = { ...group, position, prediction: argmax(group.stats) };
    const rule = plan[position];
    if (!rule) return node;
    const [yes, no] = sidesOf(table, group.rows, rule);
    const children: [SmallNode, SmallNode] = [grow(yes, 2 * position), grow(no, 2 * position + 1)];
    return { ...node, split: { rule, children } };
  };
  return grow(groupOf(table, table.rows), 1);
}

/** Each node before its children, and yes before no. */
export function nodesOf(node: SmallNode): SmallNode[] {
  return [node, ...(node.split?.children.flatMap(nodesOf) ?? [])];
}

export function leavesOf(root: SmallNode): SmallNode[] {
  return nodesOf(root).filter(({ split }) => !split);
}

/** The rows outside a group's commonest class, which a leaf there gets wrong. */
export function minorityOf({ stats }: Group): number {
  return sum(stats) - Math.max(...stats);
}

export function mistakesOf(root: SmallNode): number {
  return sum(leavesOf(root).map(minorityOf));
}
