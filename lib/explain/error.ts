import { findLesson } from '@/lib/course/load';
import { relationsOf, sourcesOf, withCreated } from '@/lib/editor/scope';
import { causes } from '@/lib/gateway/errors';
import type { ErrorEvent } from '@/lib/run/events';
import { positionOf, splitScript, type Statement } from '@/lib/sql/split';
import { listTables } from '@/lib/workspace/tables';
import type { Session } from '@/lib/workspace/types';
import { RULES } from './errors/rules';
import type { Scene } from './errors/types';

export interface ErrorScene {
  session: Session;
  /** The whole script. */
  sql: string;
  statement: Statement;
}

/** Adds our own words on the cause and the fix, a lesson, a closer span and quick fixes. It never throws. */
export async function explainError(event: ErrorEvent, where: ErrorScene): Promise<ErrorEvent> {
  if (event.explanation) return event;
  try {
    const chain = causes(event.detail).join('\n');
    let scene: Scene | undefined;
    for (const rule of RULES) {
      const found = rule.when.exec(event.message) ?? rule.when.exec(chain);
      if (!found) continue;
      scene ??= await sceneOf(event, chain, where);
      const said = rule.explain(scene, ...Array.from(found.slice(1), (group: string | undefined) => group ?? ''));
      if (!said) continue;
      const { explanation, span: better, fixes = [] } = typeof said === 'string' ? { explanation: said } : said;
      const { start, end } = better ?? scene.span;
      const offered = fixes.filter((fix) => fix !== undefined);
      return {
        ...event,
        ...positionOf(where.sql, start),
        span: { start, end },
        cause: rule.id,
        explanation,
        lesson: findLesson(rule.lesson)?.url,
        fixes: offered.length > 0 ? offered : undefined,
      };
    }
  } catch (error) {
    // Flink's own message is still worth showing.
    console.error(error);
  }
  return event;
}

async function sceneOf(event: ErrorEvent, chain: string, { session, sql, statement }: ErrorScene): Promise<Scene> {
  const { tokens } = statement;
  const span = event.span ?? statement;
  const tables = await listTables(session).catch(() => []);
  const temporary = session.state.replay.flatMap(splitScript);
  const relations = withCreated(relationsOf(tables), temporary);
  return {
    message: event.message,
    causes: chain,
    trace: event.detail,
    sql,
    tokens,
    span,
    at: Math.max(
      0,
      tokens.findIndex(({ end }) => end > span.start),
    ),
    database: session.database,
    relations,
    sources: sourcesOf(tokens, relations),
  };
}
