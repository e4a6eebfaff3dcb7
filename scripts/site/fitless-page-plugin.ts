import { parseSync, type Plugin, Visitor } from 'vite';

const REFUSAL =
  "{ throw new Error('Models and stages are fitted in a worker, never in the page.'); }";

/** The module with nothing but a refusal in each method `fit` of an object. */
export function withoutFits(code: string, file: string): string {
  const bodies: { start: number; end: number }[] = [];
  new Visitor({
    Property({ key, value }): void {
      const isFit = key.type === 'Identifier' && key.name === 'fit';
      if (isFit && value.type === 'FunctionExpression' && value.body) bodies.push(value.body);
    },
  }).visit(parseSync(file, code).program);
  return bodies
    .filter(({ start, end }) => !bodies.some((it) => it.start < start && end < it.end))
    .reduceRight((text, { start, end }) => text.slice(0, start) + REFUSAL + text.slice(end), code);
}

/**
 * A model or a stage has its parameters and its fitting in one object, and the page needs only the
 * first. Emptying `fit` lets the bundler drop the algorithms. Workers are bundled without this.
 */
export function fitlessPagePlugin(): Plugin {
  return {
    name: 'fitless-page',
    // The development server gives the page and the workers the same modules.
    apply: 'build',
    transform: {
      filter: { id: /\/engine\/(models|features)\/.*\.ts$/, code: 'fit(' },
      handler: (code, id) => ({ code: withoutFits(code, id), map: null }),
    },
  };
}
