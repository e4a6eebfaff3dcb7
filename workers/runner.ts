import QuickLRU from 'quick-lru';
import { sum } from '../engine/arrays.ts';
import { dataSets } from '../engine/datasets/catalog.ts';
import { effortOf, HEAVY_EFFORT } from '../engine/experiment/effort.ts';
import type { DataSource, Experiment } from '../engine/experiment/experiment.ts';
import { Problem } from '../engine/problem.ts';
import type { Progress } from '../engine/work.ts';
import type { Pool } from './pool.ts';
import type { Upload } from './read-file.ts';

/** Something that a cell wants computed: one task, or many spread over the pool. */
export interface Job<Result> {
  /** Jobs with the same key have the same result. */
  key: string;
  /** What it may have to fit. */
  fits?: readonly Experiment[];
  start(context: JobContext<Result>): Promise<Result>;
  /** For a job whose partial results cannot stand alone: lays one over an earlier job's result. */
  patch?(before: Result, partial: Result): Result;
}

export interface JobContext<Result = never> {
  pool: Pool;
  /** The address of the folder with the data sets. */
  dataUrl: string;
  /** The reader's files that have been read, by fingerprint. */
  uploads: Map<string, Upload>;
  signal: AbortSignal;
  /** Tells the watchers how far the job has come, and what it has to show so far. */
  report: (update: Update<Result>) => void;
  /** Another job's result. Its progress counts as this job's unless `onUpdate` takes it. */
  need: <Other>(job: Job<Other>, onUpdate?: (update: Update<Other>) => void) => Promise<Other>;
}

export interface Update<Result> {
  progress?: Progress;
  partial?: Result;
}

export type JobState<Result> =
  | ({ status: 'running' } & Update<Result>)
  | { status: 'done'; result: Result }
  | { status: 'error'; error: Error };

type Watcher<Result> = (state: JobState<Result>) => void;

interface Flight<Result> {
  state: JobState<Result>;
  watchers: Set<Watcher<Result>>;
  controller: AbortController;
}

/** Runs a job while anyone watches it, once however many do, and remembers recent results. */
export class Runner {
  /** Hears of each job that fails for another reason than a mistake of the reader's. */
  onFault?: () => void;
  private readonly pool: Pool;
  private readonly dataUrl: string;
  private readonly uploads = new Map<string, Upload>();
  private readonly flights = new Map<string, Flight<unknown>>();
  private readonly results = new QuickLRU<string, JobState<unknown>>({ maxSize: 150 });

  constructor(pool: Pool, dataUrl: string) {
    this.pool = pool;
    this.dataUrl = dataUrl;
  }

  /** Whether a job is likely to take over a few seconds. */
  isHeavy({ fits = [] }: Job<unknown>): boolean {
    const valuesIn = (data: DataSource): number =>
      'file' in data
        ? (this.uploads.get(data.file)?.values ?? 0)
        : dataSets[data.builtIn].shape.reduce((rows, columns) => rows * columns);
    return sum(fits.map((it) => effortOf(it, valuesIn(it.data)))) > HEAVY_EFFORT;
  }

  /** Returns the function that stops watching. After that call, `watcher` is never called again. */
  watch<Result>(job: Job<Result>, watcher: Watcher<Result>): () => void {
    const known = this.results.get(job.key) as JobState<Result> | undefined;
    if (known) {
      watcher(known);
      return () => undefined;
    }
    const flight = (this.flights.get(job.key) as Flight<Result> | undefined) ?? this.launch(job);
    flight.watchers.add(watcher);
    watcher(flight.state);
    return () => {
      flight.watchers.delete(watcher);
      // A cell drops its old job just before it starts the new one. Waiting a moment lets the new
      // one take over what they have in common, such as a download.
      queueMicrotask(() => {
        if (flight.watchers.size === 0) this.end(job.key, flight);
      });
    };
  }

  /** A job's result as a promise. */
  result<Result>(
    job: Job<Result>,
    signal?: AbortSignal,
    onUpdate?: (update: Update<Result>) => void,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const stopWatching = this.watch(job, (state) => {
        if (state.status === 'running') onUpdate?.(state);
        else if (state.status === 'done') resolve(state.result);
        else reject(state.error);
      });
      signal?.addEventListener('abort', () => {
        stopWatching();
        reject(signal.reason as Error);
      });
    });
  }

  private launch<Result>(job: Job<Result>): Flight<Result> {
    const controller = new AbortController();
    const { signal } = controller;
    const flight: Flight<Result> = {
      state: { status: 'running' },
      watchers: new Set(),
      controller,
    };
    this.flights.set(job.key, flight as Flight<unknown>);

    const publish = (state: JobState<Result>): void => {
      if (signal.aborted) return;
      flight.state = state;
      if (state.status === 'done') this.results.set(job.key, state);
      // Ending also stops the rest of a job of which one part has failed.
      if (state.status !== 'running') this.end(job.key, flight);
      for (const watcher of flight.watchers) watcher(state);
    };
    const report = (update: Update<Result>): void => {
      publish({ ...flight.state, ...update, status: 'running' });
    };
    const passOn = ({ progress }: Update<unknown>): void => {
      if (progress) report({ progress });
    };
    const need: JobContext['need'] = (other, onUpdate = passOn) =>
      this.result(other, signal, onUpdate);

    const { pool, dataUrl, uploads } = this;
    job.start({ pool, dataUrl, uploads, signal, report, need }).then(
      (result) => {
        publish({ status: 'done', result });
      },
      (error: unknown) => {
        if (!signal.aborted && !(error instanceof Problem)) this.onFault?.();
        publish({
          status: 'error',
          error: error instanceof Error ? error : new Error(String(error)),
        });
      },
    );
    return flight;
  }

  private end<Result>(key: string, flight: Flight<Result>): void {
    if (this.flights.get(key) === flight) this.flights.delete(key);
    flight.controller.abort();
  }
}
