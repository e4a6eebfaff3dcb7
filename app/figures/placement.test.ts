import { expect, test } from 'vitest';
import { within } from './placement.ts';

test('a popover stays where it is wanted, unless that is off an edge', () => {
  expect(within(50, 100, 360)).toBe(50);
  expect(within(-20, 100, 360)).toBe(8);
  expect(within(300, 100, 360)).toBe(252);
});

test('a popover that is larger than the window shows its start', () => {
  expect(within(50, 400, 360)).toBe(8);
});
