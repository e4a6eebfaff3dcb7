import type { Condition, TreeView } from '../../../engine/insight/tree-view.ts';
import type { Rule } from '../../../engine/models/tree/tree.ts';
import { type Field, titleOf } from '../../../engine/table/table.ts';
import { countOf, listOf } from '../../../engine/words.ts';
import { amount, withUnit } from '../format.ts';

export interface ConditionWords {
  /** "Elevation" */
  subject: string;
  /** "≤ 3,047.5 m" */
  answer: string;
  /** Both, as a phrase that stands alone. */
  phrase: string;
}

/** The categories on one side of a rule, named directly or by the others, whichever is shorter. */
function categoriesText(left: readonly number[], goesLeft: boolean, field: Field): string {
  const names = field.categories ?? [];
  const inside = names.filter((_, code) => left.includes(code) === goesLeft);
  const outside = names.filter((_, code) => left.includes(code) !== goesLeft);
  return outside.length < inside.length
    ? `not ${listOf(outside, 'or', Infinity)}`
    : listOf(inside, 'or', Infinity);
}

export function conditionWords(
  { rule, goesLeft }: Condition,
  features: readonly Field[],
): ConditionWords {
  const field = features[rule.feature];
  const subject = titleOf(field);
  if ('categories' in rule) {
    const answer = categoriesText(rule.categories, goesLeft, field);
    return { subject, answer, phrase: `${subject} is ${answer}` };
  }
  if (field.flag) {
    const answer = goesLeft ? 'no' : 'yes';
    return { subject, answer, phrase: `${subject}: ${answer}` };
  }
  const answer = `${goesLeft ? '≤' : '>'}\u00a0${withUnit(rule.threshold, field)}`;
  return { subject, answer, phrase: `${subject} ${answer}` };
}

/**
 * What the conditions on a path come to, with one phrase for each feature. A deep path asks about
 * the same few features again and again, and only the tightest bounds matter.
 */
export function pathPhrases(
  conditions: readonly Condition[],
  features: readonly Field[],
): string[] {
  const asked = [...new Set(conditions.map(({ rule }) => rule.feature))];
  return asked.flatMap((feature) => {
    const own = conditions.filter(({ rule }) => rule.feature === feature);
    const field = features[feature];
    if (field.categories) return conditionWords(narrowestSet(own, field), features).phrase;
    // A later threshold on the same side is always the tighter one.
    const [lower, upper] = [false, true].map((side) => own.findLast((it) => it.goesLeft === side));
    if (lower && upper && 'threshold' in lower.rule && 'threshold' in upper.rule) {
      const [from, to] = [amount(lower.rule.threshold), withUnit(upper.rule.threshold, field)];
      return `${titleOf(field)} ${from} to ${to}`;
    }
    return conditionWords(own[own.length - 1], features).phrase;
  });
}

function narrowestSet(conditions: readonly Condition[], field: Field): Condition {
  const codes = [...(field.categories ?? []).keys()];
  const passes = (code: number): boolean =>
    conditions.every(
      ({ rule, goesLeft }) => 'categories' in rule && rule.categories.includes(code) === goesLeft,
    );
  const rule: Rule = {
    feature: conditions[0].rule.feature,
    categories: codes.filter(passes),
    arity: codes.length,
  };
  return { rule, goesLeft: true };
}

/** A class by name, or a predicted number. */
export function predictionText(prediction: number, { classes }: Pick<TreeView, 'classes'>): string {
  return classes.length > 0 ? classes[prediction] : amount(Number(prediction.toPrecision(4)));
}

/** Where the marked row ends up, and why. */
export function pathText(view: TreeView): string | undefined {
  if (!view.pathEnd) return undefined;
  const { conditions, prediction } = view.pathEnd;
  const reasons = pathPhrases(conditions, view.features).join('; ');
  return `After ${countOf(conditions.length, 'question')}, the marked row reaches a leaf that predicts ${predictionText(prediction, view)}. ${reasons && `On the way: ${reasons}.`}`;
}
