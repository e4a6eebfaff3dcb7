import QuickLRU from 'quick-lru';
import { type CallOptions, Connection, type Thread } from './connection.ts';
import type { Call } from './host.ts';

/**
 * - `now`: a short question about a fitted model. It is slipped in between the slices of other work.
 * - `soon`: waits for a free worker.
 * - `bulk`: one of many, such as a forest's trees. It gives way to everything else.
 */
export type Urgency = 'now' | 'soon' | 'bulk';

export interface RunOptions extends CallOptions {
  urgency: Urgency;
  /** Calls with the same topic go to the same worker, whose cache will serve them. */
  topic?: string;
}

interface Waiting {
  options: RunOptions;
  start(seat: Seat): void;
}

interface Seat {
  connection?: Connection;
  busy: boolean;
  /** The calls that its worker has had since the last on a large table, if there was one. */
  sinceLarge?: number;
}

const MEGABYTE = 1e6;
/** Room for Covertype, its bins and a forest of 20 deep trees (78 MB), and half as much again. */
const CACHE_EACH = 120 * MEGABYTE;
const CACHE_IN_ALL = 4 * CACHE_EACH;
const LARGE_DATA = 2 * MEGABYTE;
/** After this many calls on small tables, the reader has moved on from the large one. */
const CALLS_TO_MOVE_ON = 50;
const CLOSED = 'The pool was closed.';

/** Every worker holds its own copy of the data, so beyond four they cost more than they bring. */
export function poolSizeFor(cores: number): number {
  return Math.max(1, Math.min(cores, 4));
}

function hasLargeData(call: Call): boolean {
  const blobs = 'files' in call ? Object.values({ ...call.files, ...call.tables }) : [];
  return blobs.some(({ size }) => size > LARGE_DATA);
}

/**
 * Only ending a worker gives all its memory back. So an idle one is ended before it meets a large
 * table, when what it holds is quick to redo, and again once that table is no longer in use.
 */
function renewIfDue(seat: Seat, call: Call): void {
  const { connection, sinceLarge } = seat;
  const isLarge = hasLargeData(call);
  if (isLarge) seat.sinceLarge = 0;
  else if (sinceLarge !== undefined) seat.sinceLarge = sinceLarge + 1;
  const isDue = isLarge ? sinceLarge === undefined : (sinceLarge ?? 0) >= CALLS_TO_MOVE_ON;
  if (!isDue || !connection?.isIdle) return;
  connection.close('The worker was replaced.');
  if (!isLarge) seat.sinceLarge = undefined;
}

export class Pool {
  private readonly seats: Seat[];
  private readonly spawn: () => Thread;
  private readonly homes = new QuickLRU<string, Seat>({ maxSize: 1000 });
  private readonly queue = new Set<Waiting>();
  private isClosed = false;

  /** Workers are spawned when first needed, and again when needed after they have died. */
  constructor(size: number, spawn: () => Thread) {
    this.seats = Array.from({ length: size }, () => ({ busy: false }));
    this.spawn = spawn;
  }

  async run(call: Call, options: RunOptions): Promise<unknown> {
    options.signal.throwIfAborted();
    if (options.urgency === 'now') {
      return this.runOn(this.seatFor(options) ?? this.seats[0], call, options);
    }
    const seat = await this.waitForSeat(options);
    try {
      return await this.runOn(seat, call, options);
    } finally {
      seat.busy = false;
      // Not at once: the caller may have a follow-up that should go before the bulk work.
      setTimeout(this.dispatch);
    }
  }

  close(): void {
    this.isClosed = true;
    for (const { connection } of this.seats) connection?.close(CLOSED);
  }

  /** The topic's home, even if that is busy, or else any free seat. */
  private seatFor({ topic = '' }: RunOptions): Seat | undefined {
    return this.homes.get(topic) ?? this.seats.find((it) => !it.busy);
  }

  private settle({ topic }: RunOptions, seat: Seat): void {
    if (topic) this.homes.set(topic, seat);
  }

  private runOn(seat: Seat, call: Call, options: RunOptions): Promise<unknown> {
    options.signal.throwIfAborted();
    if (this.isClosed) throw new Error(CLOSED);
    this.settle(options, seat);
    renewIfDue(seat, call);
    if (!seat.connection || seat.connection.isDead) {
      const budget = Math.min(CACHE_EACH, CACHE_IN_ALL / this.seats.length);
      seat.connection = new Connection(this.spawn(), budget);
    }
    return seat.connection.run(call, options);
  }

  private waitForSeat(options: RunOptions): Promise<Seat> {
    const { signal } = options;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.queue.delete(waiting);
        reject(signal.reason as Error);
      };
      const waiting: Waiting = {
        options,
        start(seat) {
          signal.removeEventListener('abort', giveUp);
          resolve(seat);
        },
      };
      signal.addEventListener('abort', giveUp);
      this.queue.add(waiting);
      this.dispatch();
    });
  }

  private readonly dispatch = (): void => {
    const rank = ({ options }: Waiting): number => (options.urgency === 'bulk' ? 1 : 0);
    for (const waiting of [...this.queue].sort((a, b) => rank(a) - rank(b))) {
      const seat = this.seatFor(waiting.options);
      if (!seat || seat.busy) continue;
      seat.busy = true;
      this.settle(waiting.options, seat);
      this.queue.delete(waiting);
      waiting.start(seat);
    }
  };
}
