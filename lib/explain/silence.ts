import type { TableAccess } from '@/lib/gateway/client';
import type { Snapshot } from '@/lib/gateway/monitor';
import type { CaughtUpEvent } from '@/lib/run/events';
import type { Statement } from '@/lib/sql/split';
import type { TopicEnds } from '@/lib/workspace/tables';
import type { Session } from '@/lib/workspace/types';

/** What the engine knows of a query at the moment when it has caught up. */
export interface SilenceFacts {
  session: Session;
  statement: Statement;
  tables: TableAccess[];
  snapshot: Snapshot;
  ends: TopicEnds;
  /** The number of changes that the query has given. */
  delivered: number;
}

/** Why no row has come, or why some are held back. It never throws. */
export async function explainSilence({
  tables,
  ends,
  delivered,
}: SilenceFacts): Promise<Omit<CaughtUpEvent, 'type' | 'watermark'>> {
  const empty = tables.find(
    ({ topics }) => topics.length > 0 && topics.every(({ name }) => ends[name]?.every((end) => end === 0)),
  );
  return delivered === 0 && empty
    ? { explanation: `\`${empty.path[2]}\` is empty. Insert a row, and this query will see it.` }
    : {};
}
