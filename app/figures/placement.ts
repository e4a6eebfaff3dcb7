/** Where things that float over the page go: menus, cards and the tooltip. */
import { zoomOf } from './zoom.ts';

/** What they keep clear of the window's edges. */
export const EDGE = 8;

/** The start nearest to `wanted` at which `size` fits in `room`. If none does, its start shows. */
export function within(wanted: number, size: number, room: number): number {
  return Math.max(EDGE, Math.min(wanted, room - size - EDGE));
}

interface Size {
  width: number;
  height: number;
}

/**
 * Moves an open popover to where `wanted` says for its size, but not off either side of the window.
 * Both are in the window's pixels, however much the page is enlarged.
 */
export function place(
  popover: HTMLElement,
  wanted: (size: Size) => { left: number; top: number },
): void {
  const zoom = zoomOf(popover);
  const width = zoom * popover.offsetWidth;
  const { left, top } = wanted({ width, height: zoom * popover.offsetHeight });
  popover.style.left = `${within(left, width, document.body.clientWidth) / zoom}px`;
  popover.style.top = `${top / zoom}px`;
}
