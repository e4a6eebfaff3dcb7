import type { ColumnFacts } from '../../engine/experiment/column-facts.ts';
import type { Placed } from '../../engine/saved/flow.ts';

/** What a cell of a notebook is drawn from: its place in the flow, and the table's columns. */
export interface KindProps extends Placed {
  columns: readonly ColumnFacts[];
}
