import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { Button } from '../../figures/button.tsx';
import { Actions, type Labelled } from './control.tsx';
import styles from './controls.module.css';
import { Slider } from './slider.tsx';

interface Props extends Labelled {
  /** From 0 to `last`. */
  step: number;
  last: number;
  /** The time between steps while it plays. */
  beatMs?: number;
  format?: (step: number) => string;
  onChange: (step: number) => void;
}

/** Goes through the steps of a fit: backwards, forwards, by slider, or playing by itself. */
export function Stepper({
  step,
  last,
  beatMs = 600,
  format,
  onChange,
  ...labelled
}: Props): ReactNode {
  const [isPlaying, setIsPlaying] = useState(false);
  if (isPlaying && step >= last) setIsPlaying(false);
  const advance = useEffectEvent(() => onChange(step + 1));
  useEffect(() => {
    if (!isPlaying) return undefined;
    const timer = setInterval(() => advance(), beatMs);
    return () => clearInterval(timer);
  }, [isPlaying, beatMs]);

  function goTo(next: number): void {
    setIsPlaying(false);
    onChange(Math.max(0, Math.min(next, last)));
  }

  function togglePlay(): void {
    if (step >= last) onChange(0);
    setIsPlaying(!isPlaying);
  }

  return (
    <div className={styles.stepper}>
      <Slider
        {...labelled}
        range={{ min: 0, max: last }}
        value={step}
        format={format ?? ((it) => `${it} of ${last}`)}
        onChange={goTo}
      />
      <Actions>
        <Button aria-label="Step back" onClick={() => goTo(step - 1)}>
          ←
        </Button>
        <Button onClick={togglePlay}>{isPlaying ? 'Pause' : 'Play'}</Button>
        <Button aria-label="Step forward" onClick={() => goTo(step + 1)}>
          →
        </Button>
      </Actions>
    </div>
  );
}
