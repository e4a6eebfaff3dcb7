import { useLayoutEffect, useRef } from 'react';
import { useNotebook } from '../store.ts';

/**
 * Keeps a control's value, by taking back any change of the settings that moves it before that is
 * painted. A mark in a figure, a preset or a trap may each set what the control shows, and only the
 * cell knows which do.
 */
export function useHeld(isHeld: boolean, value: unknown): void {
  const settings = useNotebook((state) => (isHeld ? state.settings : undefined));
  const last = useRef({ settings, value });
  useLayoutEffect(() => {
    const before = last.current;
    if (before.settings && settings !== before.settings && !Object.is(value, before.value)) {
      useNotebook.setState({ settings: before.settings });
    } else {
      last.current = { settings, value };
    }
  }, [settings, value]);
}
