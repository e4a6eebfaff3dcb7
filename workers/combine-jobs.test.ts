import { expect, test } from 'vitest';
import { allOf, oneByOne } from './combine-jobs.ts';
import type { Pool } from './pool.ts';
import { type Job, Runner } from './runner.ts';
import { deliverMessages } from './testing/waiting.ts';

/** A job whose result is given by the test. */
function held(key: string): Job<string> & { end(): void } {
  let end = (): void => undefined;
  const result = new Promise<string>((resolve) => (end = () => resolve(key)));
  return { key, start: () => result, end };
}

test.each([
  ['allOf shows nothing early', allOf, []],
  ['oneByOne puts each new result in the place of its old one', oneByOne, [['old a', 'b']]],
])('%s', async (_, combine, expected) => {
  const [a, b] = [held('a'), held('b')];
  const job = combine([a, b]);
  const shown: unknown[] = [];
  const result = new Runner({} as Pool, '').result(job, undefined, ({ partial }) => {
    if (partial) shown.push(job.patch?.(['old a', 'old b'], partial));
  });
  b.end();
  await deliverMessages();
  expect(shown).toEqual(expected);
  a.end();
  expect(await result).toEqual(['a', 'b']);
});
