import type { ReactNode } from 'react';
import type { Scatter } from '../../../engine/plane/shapes.ts';
import { Choice } from '../../notebook/controls/choice.tsx';
import { Slider } from '../../notebook/controls/slider.tsx';
import { useSettings } from '../../notebook/use-settings.ts';
import { curved } from './point-sets.ts';

const OPTIONS = curved.map(({ label }, value) => ({ value, label }));
const NEIGHBOURS = { stops: [1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50] };

/** The rings or the moons and how many links each point makes, with the controls for both. */
export function useGraph(first: number): Scatter & { neighbours: number; controls: ReactNode } {
  const [{ shape, neighbours }, change] = useSettings({ shape: 0, neighbours: first });
  const { points, groups } = curved[shape];
  const controls = (
    <>
      <Choice
        label="Groups"
        options={OPTIONS}
        value={shape}
        onChange={(value) => change({ shape: value })}
      />
      <Slider
        label="Neighbours"
        range={NEIGHBOURS}
        value={neighbours}
        onChange={(value) => change({ neighbours: value })}
      />
    </>
  );
  return { points, groups, neighbours, controls };
}
