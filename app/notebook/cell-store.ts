/** The state of one cell, and the things that its buttons do. */
import { createContext, use, useId, useLayoutEffect } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { Settings } from '../../engine/saved/notebook.ts';
import type { Progress } from '../../engine/work.ts';
import type { Page } from './page.ts';
import { useNotebook } from './store.ts';

export type Status = 'idle' | 'running' | 'done' | 'error';

type Standstill = Exclude<Status, 'done'> | undefined;

export interface JobEntry {
  key: string;
  status: Status;
  gate?: string;
  /** What it fits, or will once it runs. */
  fits?: readonly Experiment[];
  error?: Error;
  /** What is on show is from earlier settings. */
  isStale: boolean;
}

export interface CellState {
  page: Page;
  id: string;
  /** It has come into view, or been told to run. */
  isAwake: boolean;
  /** It has been told to run, and not only come into view. */
  wasRun?: boolean;
  /** Goes up with each Reset, so that views can start afresh too. */
  resets: number;
  /** Both by the hook that watches the job. Progress is apart because it changes so often. */
  jobs: Readonly<Record<string, JobEntry | undefined>>;
  progress: Readonly<Record<string, Progress | undefined>>;
  /** What holds the cell up apart from its jobs, such as a question to the reader. */
  standstills: Readonly<Record<string, Standstill>>;
}

export type CellStore = StoreApi<CellState>;

export function createCellStore(page: Page, id: string, isAwake = false): CellStore {
  return createStore<CellState>(() => ({
    page,
    id,
    isAwake,
    resets: 0,
    jobs: {},
    progress: {},
    standstills: {},
  }));
}

export const CellContext = createContext<CellStore | undefined>(undefined);

export function useCellStore(): CellStore {
  const store = use(CellContext);
  if (!store) throw new Error('This component belongs inside a <Cell>.');
  return store;
}

export function useCell<Value>(select: (state: CellState) => Value): Value {
  return useStore(useCellStore(), select);
}

export function addressOf({ page, id }: CellState): string {
  return `${page.scope}/${id}`;
}

/** The settings that Reset goes back to. */
export function originalOf({ page, id }: CellState): Settings | undefined {
  return page.original?.[id];
}

export function jobsOf({ jobs }: CellState): JobEntry[] {
  return Object.values(jobs).filter((job) => job !== undefined);
}

/**
 * The one model that a chapter's cell fits once Run is pressed. A job that only prepares a
 * comparison comes before the cell's own.
 */
export function plannedIn(state: CellState): Experiment | undefined {
  if (state.page.guardsWork) return undefined;
  const fits = jobsOf(state).findLast(({ gate }) => gate)?.fits;
  return fits?.length === 1 && !fits[0].search ? fits[0] : undefined;
}

const BY_PRECEDENCE: readonly Status[] = ['error', 'running', 'idle'];

/** A cell that needs no worker is done as soon as it is drawn. */
export function statusOf(state: CellState): Status {
  const all = [...jobsOf(state).map(({ status }) => status), ...Object.values(state.standstills)];
  return BY_PRECEDENCE.find((status) => all.includes(status)) ?? 'done';
}

export function setStandstill(store: CellStore, slot: string, status: Standstill): void {
  store.setState(({ standstills }) => ({ standstills: { ...standstills, [slot]: status } }));
}

/** Keeps the enclosing cell from counting as done. Whoever calls it must show the reader why. */
export function useStandstill(status: Standstill): void {
  const [store, slot] = [useCellStore(), useId()];
  useLayoutEffect(() => {
    setStandstill(store, slot, status);
    return () => setStandstill(store, slot, undefined);
  }, [store, slot, status]);
}

export function runCell(store: CellStore): void {
  const jobs = jobsOf(store.getState());
  store.setState({ isAwake: true, wasRun: true });
  useNotebook.setState(({ openGates, stopped, attempt }) => ({
    openGates: [...new Set([...openGates, ...jobs.flatMap(({ gate }) => gate ?? [])])],
    stopped: stopped.filter((key) => !jobs.some((job) => job.key === key)),
    // One failure, such as a download's, often shows in many cells. They all try again.
    attempt: jobs.some(({ status }) => status === 'error') ? attempt + 1 : attempt,
  }));
}

/** Closing the gate also stops other cells that wait for the same work, and would keep it going. */
export function stopCell(store: CellStore): void {
  const running = jobsOf(store.getState()).filter(({ status }) => status === 'running');
  useNotebook.setState(({ openGates, stopped }) => ({
    openGates: openGates.filter((gate) => !running.some((job) => job.gate === gate)),
    stopped: [...stopped, ...running.flatMap(({ gate, key }) => (gate ? [] : key))],
  }));
}

export function resetCell(store: CellStore): void {
  const state = store.getState();
  useNotebook.setState(({ settings }) => ({
    settings: { ...settings, [addressOf(state)]: originalOf(state) },
  }));
  store.setState(({ resets }) => ({ resets: resets + 1 }));
}
