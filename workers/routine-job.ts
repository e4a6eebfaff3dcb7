import { keyOf } from '../engine/memo.ts';
import type { Routines } from './routines.ts';
import type { Job } from './runner.ts';

/** A job that is one of the routines in `routines.ts`. */
export function routineJob<Name extends keyof Routines>(
  name: Name,
  ...args: Parameters<Routines[Name]>
): Job<ReturnType<Routines[Name]>> {
  return {
    key: keyOf([name, args]),
    start: ({ pool, signal }) =>
      pool.run({ routine: name, args }, { signal, urgency: 'soon', onProgress() {} }) as Promise<
        ReturnType<Routines[Name]>
      >,
  };
}
