import { type ReactNode, useId } from 'react';
import { amount } from '../../figures/format.ts';
import { Control, type Labelled } from './control.tsx';
import styles from './controls.module.css';

/** Evenly spaced values, or a list of them. */
export type SliderRange =
  { min: number; max: number; step?: number } | { stops: readonly number[] };

interface Props extends Labelled {
  range: SliderRange;
  value: number;
  format?: (value: number) => string;
  onChange: (value: number) => void;
}

export function Slider({ range, value, format = amount, onChange, ...labelled }: Props): ReactNode {
  const id = useId();
  // A value that came from elsewhere gets a stop of its own.
  const stops =
    'stops' in range ? [...new Set([...range.stops, value])].sort((a, b) => a - b) : undefined;
  const scale = 'stops' in range ? { min: 0, max: (stops?.length ?? 1) - 1 } : range;
  return (
    <Control {...labelled} inputId={id} value={value} shown={format(value)}>
      <input
        id={id}
        className={styles.slider}
        type="range"
        {...scale}
        value={stops ? stops.indexOf(value) : value}
        aria-valuetext={format(value)}
        aria-description={labelled.help}
        onChange={({ target: { valueAsNumber } }) =>
          onChange(stops ? stops[valueAsNumber] : valueAsNumber)
        }
      />
    </Control>
  );
}
