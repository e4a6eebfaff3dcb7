/** Stand-ins for a Worker, which run in this process and talk over a real MessageChannel. */
import { expose } from 'comlink';
import { onTestFinished } from 'vitest';
import type { Progress } from '../../engine/work.ts';
import type { Thread } from '../connection.ts';
import { type Call, Host, type Outcome, type ProgressListener, type TaskCall } from '../host.ts';
import { Pool } from '../pool.ts';

export interface TestThread<Inside extends Host> extends Thread {
  host: Inside;
  isTerminated: boolean;
  /** As a worker does that throws, or whose script cannot be loaded. */
  raiseError(): void;
  /** As a worker does that is killed: no event, and no more answers. */
  fallSilent(): void;
}

export function threadAround<Inside extends Host>(host: Inside): TestThread<Inside> {
  const { port1: outside, port2: inside } = new MessageChannel();
  expose(host, inside);
  onTestFinished(() => outside.close());
  const thread = Object.assign(outside, {
    host,
    isTerminated: false,
    raiseError: () => void outside.dispatchEvent(new Event('error')),
    fallSilent: () => inside.close(),
    terminate() {
      thread.isTerminated = true;
      inside.close();
    },
  });
  return thread;
}

export function poolOf<Inside extends Host>(
  size: number,
  makeHost: () => Inside,
): { pool: Pool; threads: TestThread<Inside>[] } {
  const threads: TestThread<Inside>[] = [];
  const pool = new Pool(size, () => {
    threads.push(threadAround(makeHost()));
    return threads[threads.length - 1];
  });
  onTestFinished(() => pool.close());
  return { pool, threads };
}

/** A real host that notes what it is asked, and how each call ends. */
export class WatchedHost extends Host {
  readonly calls: TaskCall[] = [];
  readonly outcomes: Outcome['kind'][] = [];

  override async run(id: number, call: Call): Promise<Outcome> {
    if ('name' in call) this.calls.push(call);
    const outcome = await super.run(id, call);
    this.outcomes.push(outcome.kind);
    return outcome;
  }
}

/** A call for a `PuppetHost`, which knows it by this label. */
export function labelled(label: string): Call {
  return { name: 'evaluate', args: [label], files: {} } as unknown as Call;
}

/** A host that computes nothing: each call lasts until the test ends it. */
export class PuppetHost extends Host {
  readonly started: string[] = [];
  readonly cancelled: string[] = [];
  pings = 0;
  private readonly open: { id: number; label: string; end(outcome: Outcome): void }[] = [];
  private onProgress?: ProgressListener;

  override start(_budgetBytes: number, listener: ProgressListener): void {
    this.onProgress = listener;
  }

  override ping(): boolean {
    this.pings++;
    return true;
  }

  override cancel(id: number): void {
    this.cancelled.push(this.open.find((call) => call.id === id)!.label);
  }

  override run(id: number, { args }: Call): Promise<Outcome> {
    const label = String(args[0]);
    this.started.push(label);
    return new Promise((end) => this.open.push({ id, label, end }));
  }

  report(label: string, progress: Progress): void {
    this.onProgress?.(this.open.find((call) => call.label === label)!.id, progress);
  }

  end(label: string, outcome: Outcome = { kind: 'done', result: label }): void {
    this.open.find((call) => call.label === label)!.end(outcome);
  }
}
