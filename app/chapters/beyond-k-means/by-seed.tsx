import type { ReactNode } from 'react';
import { argmax } from '../../../engine/arrays.ts';
import type { Point } from '../../../engine/metrics/curves.ts';
import { measureText } from '../../figures/clusters/measures.tsx';
import { LineChart } from '../../figures/line-chart.tsx';
import { colours } from '../../figures/palette.ts';
import { paddedDomain } from './axes.ts';

export interface Ending {
  logLikelihood: number;
  hasCollapsed: boolean;
}

/** The place of the likeliest among those that have not collapsed. */
export function likeliestOf(endings: readonly Ending[]): number {
  return argmax(endings.map((it) => (it.hasCollapsed ? -Infinity : it.logLikelihood)));
}

const BEST = { name: 'Best honest fit', colour: colours.accent };
const STUCK = { name: 'Poorer local optimum', colour: colours.training };
const COLLAPSED = { name: 'Collapsed', colour: colours.danger };

/** EM stops just short of an optimum, so runs that reach the same one differ a little. */
const SAME_WITHIN = 0.1;

interface Props {
  /** From seed 1 on. */
  endings: readonly Ending[];
  seed: number;
  onPick: (seed: number) => void;
}

/** Where EM ends from each of several starts. */
export function BySeed({ endings, seed, onPick }: Props): ReactNode {
  const all = endings.map(({ logLikelihood }, i): Point => [i + 1, logLikelihood]);
  const values = all.map(([, value]) => value);
  const best = endings[likeliestOf(endings)].logLikelihood;
  const kinds = endings.map(({ logLikelihood, hasCollapsed }) => {
    if (hasCollapsed) return COLLAPSED;
    return best - logLikelihood < SAME_WITHIN ? BEST : STUCK;
  });
  const series = [BEST, STUCK, COLLAPSED].map((kind) => ({
    ...kind,
    shape: 'dot' as const,
    points: all.filter((_, i) => kinds[i] === kind),
  }));
  return (
    <LineChart
      title="Where each start ends"
      alt={`The final log-likelihood runs from ${measureText(Math.min(...values))} to ${measureText(Math.max(...values))}. Runs that collapse: ${endings.filter((it) => it.hasCollapsed).length}.`}
      x={{ label: 'Seed', domain: [0, endings.length], isWhole: true }}
      y={{ label: 'Log-likelihood', domain: paddedDomain(all) }}
      formatValue={measureText}
      height={170}
      series={series.filter(({ points }) => points.length > 0)}
      cursor={seed}
      onPick={onPick}
    />
  );
}
