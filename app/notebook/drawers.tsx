/** The views that a panel can open above its figures, each of the experiment on show. */
import { Braces, ChartSpline, Pin } from 'lucide-react';
import { type ComponentType, lazy, type ReactNode } from 'react';
import type { Experiment } from '../../engine/experiment/experiment.ts';
import type { Kept } from '../../engine/saved/notebook.ts';
import type { Page } from './page.ts';

export interface DrawerProps {
  experiment: Experiment;
}

export interface Drawer {
  id: string;
  label: string;
  icon: ReactNode;
  /** All its work waits for Run if it may be long. */
  guardsWork?: boolean;
  /** It fits nothing, so it can open before the cell has run. */
  needsNoRun?: boolean;
  /** What it keeps among the cell's settings, under its id. It is open for as long as that lasts. */
  keeps?: (experiment: Experiment) => Kept;
  isFor: (experiment: Experiment, page: Page) => boolean;
  View: ComponentType<DrawerProps>;
}

const isOneRun = ({ search }: Experiment): boolean => !search;

export const drawers: readonly Drawer[] = [
  {
    id: 'pinned',
    label: 'Pin',
    icon: <Pin />,
    keeps: (pinned) => ({ pinned }),
    isFor: isOneRun,
    View: lazy(() => import('./compare/pinned-view.tsx')),
  },
  {
    id: 'sweep',
    label: 'Sweep',
    icon: <ChartSpline />,
    guardsWork: true,
    keeps: () => ({ sweep: {} }),
    isFor: isOneRun,
    View: lazy(() => import('./compare/sweep-view.tsx')),
  },
  {
    id: 'spark',
    label: 'Spark code',
    icon: <Braces />,
    needsNoRun: true,
    isFor: () => true,
    View: lazy(() => import('./spark/code-view.tsx')),
  },
];
