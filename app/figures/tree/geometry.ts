/** Between the columns and lines of a tree's layout and the pixels of its diagram. */
import type { Window } from '../../../engine/insight/tree-view.ts';

export const CARD = { width: 146, height: 50 };
const PITCH = { column: 190, line: 56 };
export const ZOOM_RANGE: [number, number] = [0.12, 2];
/** Below this, a card's words are too small to read, and only its colours are drawn. */
export const READABLE_ZOOM = 0.5;

const PADDING = 14;
const LEAST_OPENING_ZOOM = 0.8;

export interface Camera {
  x: number;
  y: number;
  k: number;
}

export interface Size {
  width: number;
  height: number;
}

/** The middle of a card's left edge. */
export function anchorOf({ column, line }: { column: number; line: number }): [number, number] {
  return [column * PITCH.column, line * PITCH.line];
}

/** What the camera sees, widened to a coarse grid so that a small pan asks for nothing new. */
export function windowOf({ x, y, k }: Camera, { width, height }: Size): Window {
  const outwards = (from: number, to: number, step: number): [number, number] => [
    (Math.floor(from / step) - 1) * step,
    (Math.ceil(to / step) + 1) * step,
  ];
  const [left, right] = outwards(-x / k / PITCH.column, (width - x) / k / PITCH.column, 2);
  const [top, bottom] = outwards(-y / k / PITCH.line, (height - y) / k / PITCH.line, 6);
  return { left, right, top, bottom };
}

/** Shows all of `bounds` if that can be done at `leastZoom`, and otherwise starts at the root. */
export function framing(
  bounds: Window,
  size: Size,
  rootLine: number,
  leastZoom = LEAST_OPENING_ZOOM,
): Camera {
  const width = bounds.right * PITCH.column + CARD.width + PADDING;
  const height = (bounds.bottom - bounds.top) * PITCH.line + CARD.height;
  const fitting = Math.min(
    (size.width - 2 * PADDING) / width,
    (size.height - 2 * PADDING) / height,
  );
  const k = Math.max(leastZoom, Math.min(1, fitting));
  const middle = k * height <= size.height ? (bounds.top + bounds.bottom) / 2 : rootLine;
  return {
    k,
    x: Math.max(PADDING, (size.width - k * width) / 2),
    y: size.height / 2 - k * middle * PITCH.line,
  };
}

/** The least move that brings a card into view, with room for its children if they fit too. */
export function revealing(
  camera: Camera,
  size: Size,
  node: { column: number; line: number },
): Camera {
  const { k } = camera;
  const [left, middle] = anchorOf(node);
  const within = (value: number, low: number, high: number): number =>
    Math.max(low, Math.min(value, high));
  const across = k * (PITCH.column + CARD.width) + PADDING;
  const down = k * PITCH.line + PADDING;
  // From out of sight, it goes to the middle: the least move would leave it at the very edge.
  const top = camera.y + k * middle;
  const isInSight = top > 0 && top < size.height;
  return {
    k,
    x: within(camera.x + k * left, PADDING, size.width - across) - k * left,
    y: (isInSight ? within(top, down, size.height - down) : size.height / 2) - k * middle,
  };
}
