import { expect, test } from 'vitest';
import { withoutFits } from './fitless-page-plugin.ts';

test('only the bodies of fit go, wherever in the object they are', () => {
  const source = `const model = {
    help: 'λ, “the penalty” 🌲',
    members: { count: () => 2, *fit() { yield grow({ fit() { return 1; } }); } },
    fit(data) { return grow(data); },
    refit() { return 'kept'; },
  };`;
  const stripped = withoutFits(source, 'model.js');
  expect(stripped).not.toContain('grow');
  const model = new Function(`${stripped} return model;`)();
  expect([model.help, model.members.count(), model.refit()]).toEqual([
    'λ, “the penalty” 🌲',
    2,
    'kept',
  ]);
  expect(() => model.fit()).toThrow('in a worker');
  expect(() => model.members.fit().next()).toThrow('in a worker');
});
