/** What a worker can be asked about made-up points or a few rows, which need no Experiment. */
import { bestPlan, greedyPlan } from '../engine/models/tree/plans.ts';
import { outcomesBySeed } from '../engine/plane/clustering.ts';
import { boundaryOf, mapOf } from '../engine/plane/fitting.ts';
import { findTwoGroups } from '../engine/plane/methods.ts';
import { bestMixture, mixtureFromSeed } from '../engine/plane/mixture.ts';
import { powerRunOn } from '../engine/plane/power.ts';

/** None can be stopped once it has begun, so each must take only a moment. */
export const routines = {
  bestMixture,
  bestPlan,
  boundaryOf,
  findTwoGroups,
  greedyPlan,
  mapOf,
  mixtureFromSeed,
  outcomesBySeed,
  powerRunOn,
};

export type Routines = typeof routines;
