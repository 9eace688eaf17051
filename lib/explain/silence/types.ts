import type { TableAccess } from '@/lib/gateway/client';
import type { Snapshot } from '@/lib/gateway/monitor';
import type { Statement } from '@/lib/sql/split';
import type { TopicEnds } from '@/lib/workspace/tables';

/** A record for the server to make up and send: a copy of the table's last, at `time` or else now. */
export interface Nudge {
  table: string;
  time?: number;
}

/** The one thing that would bring the missing rows. */
export type Action = { label: string } & (
  { kind: 'send'; records: Nudge[] } | { kind: 'run'; sql: string; batch?: boolean } | { kind: 'stop-job'; job: string }
);

export type Cause =
  | 'empty-input'
  | 'latest-offset'
  | 'window-open'
  | 'awaiting-watermark'
  | 'join-waiting'
  | 'no-version'
  | 'late'
  | 'filter'
  | 'join'
  | 'no-match'
  | 'no-withdrawals'
  | 'no-slot';

export interface Silence {
  cause: Cause;
  explanation: string;
  action?: Action;
}

/** What the engine knows of a query at the moment when it has caught up. */
export interface SilenceFacts {
  statement: Statement;
  tables: TableAccess[];
  snapshot: Snapshot;
  ends: TopicEnds;
  /** The number of changes that the query has given, and of those, how many were +U and how many -U or -D. */
  delivered: number;
  updates: number;
  withdrawals: number;
}
