import { useEffectEvent, useId, useLayoutEffect, useState } from 'react';
import { keyOf } from '../../engine/memo.ts';
import { browserRunner } from '../../workers/browser.ts';
import type { Job, JobState } from '../../workers/runner.ts';
import { type Status, useCell, useCellStore } from './cell-store.ts';
import { useNotebook } from './store.ts';

/** Starts no worker until a cell needs one. */
export const runner = browserRunner();

/** The latest thing that a job had to show. */
export interface Shown<Result, About> {
  result: Result;
  /** What it was made from. Describe the result by this: the controls may have moved on. */
  about: About;
  /** The job has ended, and this is not just a glimpse of it under way. */
  isWhole: boolean;
  /** It is whole, and it belongs to the job that is asked for now. */
  isCurrent: boolean;
}

interface Heard<Result, About> {
  key?: string;
  status: Status;
  error?: Error;
  partial?: Result;
  shown?: Omit<Shown<Result, About>, 'isCurrent'> & { key: string };
}

function hear<Result, About>(
  before: Heard<Result, About>,
  state: JobState<Result>,
  job: Job<Result>,
  about: About,
): Heard<Result, About> {
  const { key } = job;
  const { shown } = before;
  const { status } = state;
  if (status === 'error') return { key, status, shown, error: state.error };
  if (status === 'done')
    return { key, status, shown: { key, result: state.result, about, isWhole: true } };
  const { partial } = state;
  if (partial === undefined || partial === before.partial)
    return before.key === key && before.status === status ? before : { key, status, shown };
  if (!job.patch)
    return { key, status, partial, shown: { key, result: partial, about, isWhole: false } };
  // Part of a patched result is still old, so it belongs to no job, and is dimmed.
  const patched = shown && { ...shown, key: '', result: job.patch(shown.result, partial) };
  return { key, status, partial, shown: patched };
}

/**
 * The gate for a job that nobody has vetted. Jobs on one kind of model share it, and it belongs to
 * one visit, so that a Run pressed earlier lets no link through.
 */
function guardFor(job: Job<unknown>, gate: string | undefined, scope: string): string | undefined {
  if (!runner.isHeavy(job)) return scope.startsWith('lab.') ? undefined : gate;
  const [{ data, label, split, stages, model, search }] = job.fits ?? [];
  const kind = [model.name, Boolean(search), job.fits?.length === 1];
  return keyOf([scope, data, label, split, stages, kind]);
}

/**
 * Runs a job for the enclosing cell, once the cell is in view and any `gate` has been opened with
 * Run. The last result stays on show until a newer one arrives, and an abandoned job is never heard
 * from again. Pass no job while its inputs are not ready.
 */
export function useJob<Result, About>(
  job: Job<Result> | undefined,
  about: About,
  givenGate?: string,
): Shown<Result, About> | undefined {
  const key = job?.key;
  const { guardsWork, scope } = useCell((state) => state.page);
  const guard = job && guardsWork ? guardFor(job, givenGate, scope) : undefined;
  const gate = guardsWork ? guard : givenGate;
  const slot = useId();
  const cell = useCellStore();
  const isAwake = useCell((state) => state.isAwake);
  const attempt = useNotebook((state) => state.attempt);
  const isAllowed = useNotebook(
    ({ isRestored, openGates, stopped }) =>
      isRestored && (!gate || openGates.includes(gate)) && !stopped.includes(key ?? ''),
  );
  const mayRun = isAwake && isAllowed;
  const [heard, setHeard] = useState<Heard<Result, About>>({ status: 'idle' });
  const isDone = heard.key === key && heard.status === 'done';

  const watch = useEffectEvent(() => {
    if (!job || !mayRun || isDone) return undefined;
    return runner.watch(job, (state) => {
      const progress = state.status === 'running' ? state.progress : undefined;
      cell.setState((it) => ({ progress: { ...it.progress, [slot]: progress } }));
      setHeard((before) => hear(before, state, job, about));
    });
  });
  // Before the browser paints, so that a cached result never shows as running.
  useLayoutEffect(() => watch(), [key, mayRun, attempt]);

  let status: Status = heard.key === key ? heard.status : 'running';
  if (!mayRun && !isDone) status = 'idle';
  const { error, shown } = heard;
  const isStale = shown !== undefined && shown.key !== key;
  const fitsNow = useEffectEvent(() => job?.fits);
  useLayoutEffect(() => {
    if (key === undefined) return undefined;
    const entry = {
      key,
      status,
      gate,
      fits: fitsNow(),
      isStale,
      error: status === 'error' ? error : undefined,
    };
    cell.setState(({ jobs }) => ({ jobs: { ...jobs, [slot]: entry } }));
    return () => cell.setState(({ jobs }) => ({ jobs: { ...jobs, [slot]: undefined } }));
  }, [cell, slot, key, status, gate, isStale, error]);

  return (
    shown && { result: shown.result, about: shown.about, isWhole: shown.isWhole, isCurrent: isDone }
  );
}
