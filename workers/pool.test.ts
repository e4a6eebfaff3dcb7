import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { times } from '../engine/testing/tables.ts';
import type { Call } from './host.ts';
import { poolSizeFor, type Urgency } from './pool.ts';
import { labelled, poolOf, PuppetHost } from './testing/threads.ts';
import { deliverMessages } from './testing/waiting.ts';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearInterval'] }));
afterEach(() => void vi.useRealTimers());

/** Lets everything happen that is going to, short of a call ending. */
async function settle(): Promise<void> {
  await deliverMessages();
  vi.advanceTimersByTime(1);
  await deliverMessages();
}

function puppetPool(size: number) {
  const { pool, threads } = poolOf(size, () => new PuppetHost());
  return {
    pool,
    threads,
    /** Gives the call's label, or the message of its error. */
    run(
      label: string,
      urgency: Urgency = 'soon',
      topic = label,
      { signal } = new AbortController(),
    ) {
      const result = pool.run(labelled(label), { urgency, topic, signal, onProgress() {} });
      return result.catch((error: Error) => error.message);
    },
    async end(label: string) {
      await settle();
      threads.find(({ host }) => host.started.includes(label))!.host.end(label);
      await settle();
    },
    /** The labels of the calls that each worker has been given. */
    async started() {
      await settle();
      return threads.map(({ host }) => host.started.join(''));
    },
  };
}

test('the pool has a worker for each core, from one to four', () => {
  expect([0, 1, 2, 4, 16].map(poolSizeFor)).toEqual([1, 1, 2, 4, 4]);
});

test('workers are spawned only as they are needed', async () => {
  const { run, started } = puppetPool(4);
  expect(await started()).toEqual([]);
  void run('a');
  expect(await started()).toEqual(['a']);
});

test('calls run side by side, and the rest wait for the first worker to come free', async () => {
  const { run, end, started } = puppetPool(2);
  const [, second] = [...'abc'].map((label) => run(label));
  expect(await started()).toEqual(['a', 'b']);
  await end('b');
  expect(await second).toBe('b');
  expect(await started()).toEqual(['a', 'bc']);
});

test('bulk work gives way to a call that came later', async () => {
  const { run, end, started } = puppetPool(1);
  void [run('a', 'bulk'), run('b', 'bulk'), run('c', 'soon')];
  await end('a');
  await end('c');
  expect(await started()).toEqual(['acb']);
});

test("a call's follow-up goes before the bulk work that was waiting", async () => {
  const { run, end, started } = puppetPool(1);
  void [run('a').then(() => run('c')), run('b', 'bulk')];
  await end('a');
  expect(await started()).toEqual(['ac']);
});

test('a call waits for the worker that knows its topic, and does not hold up others', async () => {
  const { run, end, started } = puppetPool(2);
  void [run('a', 'soon', 'tree'), run('b', 'soon', 'tree'), run('c')];
  await end('c');
  expect(await started()).toEqual(['a', 'c']);
  await end('a');
  expect(await started()).toEqual(['ab', 'c']);
});

test('a short question goes at once to the worker that knows its topic, busy or not', async () => {
  const { run, started } = puppetPool(2);
  void [run('a'), run('b', 'soon', 'tree'), run('c', 'now', 'tree')];
  expect((await started()).map((labels) => [...labels].sort().join('')).sort()).toEqual([
    'a',
    'bc',
  ]);
});

test('a call that is stopped while it waits never reaches a worker', async () => {
  const { run, end, started } = puppetPool(1);
  const controller = new AbortController();
  const [, stopped] = [run('a'), run('b', 'soon', 'b', controller), run('c')];
  controller.abort(new Error('Stopped'));
  expect(await stopped).toBe('Stopped');
  expect(await run('d', 'now', 'd', controller)).toBe('Stopped');
  await end('a');
  expect(await started()).toEqual(['ac']);
});

test('a dead worker fails its own call only, and a new one takes those that wait', async () => {
  const { threads, run, end, started } = puppetPool(2);
  const results = [...'abc'].map((label) => run(label));
  await settle();
  threads[0].raiseError();
  expect(await started()).toEqual(['a', 'b', 'c']);
  await end('b');
  await end('c');
  expect(await Promise.all(results)).toEqual(['The worker stopped unexpectedly.', 'b', 'c']);
});

test('closing fails the calls that run and those that wait, and leaves no worker behind', async () => {
  const { pool, threads, run } = puppetPool(1);
  const results = [run('a'), run('b')];
  await settle();
  pool.close();
  await settle();
  expect(threads.map(({ isTerminated }) => isTerminated)).toEqual([true]);
  expect(await Promise.all(results)).toEqual(['The pool was closed.', 'The pool was closed.']);
});

function withLargeData(label: string): Call {
  return { ...labelled(label), files: { large: new Blob([new Uint8Array(3e6)]) } };
}

const atOnce = { urgency: 'now', signal: new AbortController().signal, onProgress() {} } as const;

test('a worker is replaced before its first large table, and not again', async () => {
  const { pool, threads, run, end, started } = puppetPool(1);
  void run('a');
  await end('a');
  for (const call of [withLargeData('B'), labelled('c'), withLargeData('D')]) {
    void pool.run(call, atOnce);
    await end(String(call.args[0]));
  }
  expect(await started()).toEqual(['a', 'BcD']);
  expect(threads.map((it) => it.isTerminated)).toEqual([true, false]);
});

test('a worker that has had a large table is replaced once, after fifty calls without it', async () => {
  const { pool, threads, end } = puppetPool(1);
  for (const call of [withLargeData('A'), ...times(110, (i) => labelled(String(i)))]) {
    void pool.run(call, atOnce);
    await end(String(call.args[0]));
  }
  expect(threads.map(({ host }) => host.started.length)).toEqual([51, 60]);
});

test('a worker that is in the middle of a call is not replaced', async () => {
  const { pool, run, end, started } = puppetPool(1);
  const first = run('a');
  await settle();
  void pool.run(withLargeData('B'), atOnce);
  await end('B');
  await end('a');
  expect(await started()).toEqual(['aB']);
  expect(await first).toBe('a');
});
