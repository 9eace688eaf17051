import { explainMissingStep } from '@/lib/lab/missing-step';
import type { ErrorEvent } from '@/lib/run/events';
import type { Statement } from '@/lib/sql/split';
import type { Session } from '@/lib/workspace/types';

export interface ErrorScene {
  session: Session;
  /** The whole script. */
  sql: string;
  statement: Statement;
}

/** Adds our own words on the cause and the fix. It never throws. */
export async function explainError(event: ErrorEvent, { session, statement }: ErrorScene): Promise<ErrorEvent> {
  const missingStep = explainMissingStep(session.database, event.message);
  if (missingStep) return { ...event, explanation: missingStep };
  if (event.explanation || statement.kind !== 'ddl' || !event.message.includes('already exists')) return event;
  return {
    ...event,
    explanation: 'An earlier run created it, and it is still there. Drop it first, or write `IF NOT EXISTS`.',
  };
}
