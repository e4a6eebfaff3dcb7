/** The numbers of a clustering, each of which explains itself. */
import type { ReactNode } from 'react';
import { sum } from '../../../engine/arrays.ts';
import {
  type ContingencyTable,
  purityByCluster,
  purityByLabel,
} from '../../../engine/metrics/purity.ts';
import { explainCost, explainPurity, type PurityRule, rounded } from '../explain/clustering.ts';
import { Explained } from '../explain/explained.tsx';
import { amount, percent } from '../format.ts';

/** Draws a feature vector, where it has a picture. */
export type DrawVector = (vector: readonly number[], colour?: string) => ReactNode;

export function measureText(value: number): string {
  return amount(rounded(value));
}

export function Cost({ parts }: { parts: readonly number[] }): ReactNode {
  return <Explained by={() => explainCost(parts)}>{measureText(sum(parts))}</Explained>;
}

export function Purity({ of, rule }: { of: ContingencyTable; rule: PurityRule }): ReactNode {
  const found = rule === 'byCluster' ? purityByCluster(of) : purityByLabel(of);
  return <Explained by={() => explainPurity(rule, of, found)}>{percent(found.purity)}</Explained>;
}
