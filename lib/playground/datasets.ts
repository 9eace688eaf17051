import type { Course, Lesson } from '@/lib/course/types';
import { Refusal } from '@/lib/refusal';
import { quoteName } from '@/lib/sql/lexer';
import { saveWorkspace } from '@/lib/workspace/changes';
import { runningJobs, stopJobs } from '@/lib/workspace/jobs';
import { openSession, PLAYGROUND } from '@/lib/workspace/place';
import { disconnect, ensureDatabase, newSession, runStatement } from '@/lib/workspace/session';
import { listTables } from '@/lib/workspace/tables';
import type { Session, Workspace } from '@/lib/workspace/types';

export interface LessonData {
  lesson: string;
  title: string;
  module: string;
  tables: string[];
}

export interface Loaded {
  /** The tables that were made. */
  loaded: string[];
  /** Those that were there already, and are untouched. */
  kept: string[];
}

/** What to do about a table that has the name of one of the lesson's. */
export type OnClash = 'keep' | 'replace';

const tableNames = ({ datasets }: Pick<Lesson, 'datasets'>): string[] =>
  datasets.flatMap(({ tables }) => tables.map(({ name }) => name));

export function listLessonData(course: Course): LessonData[] {
  return course.modules.flatMap((module) =>
    module.lessons
      .filter(({ datasets }) => datasets.length > 0)
      .map((lesson) => ({ lesson: lesson.id, title: lesson.title, module: module.title, tables: tableNames(lesson) })),
  );
}

async function dropTables(session: Session, names: string[]): Promise<void> {
  const { workspace, database } = session;
  const users = runningJobs(workspace).filter(({ tables }) =>
    tables.some(({ path }) => path[1] === database && names.includes(path[2])),
  );
  await stopJobs(workspace, ({ id }) => users.some((job) => job.id === id));
  const plain = newSession(workspace, database, { datasets: [], settings: {}, replay: [] });
  try {
    for (const { name, kind } of await listTables(session))
      if (names.includes(name)) await runStatement(plain, `DROP ${kind} ${quoteName(name)}`);
  } finally {
    await disconnect(plain);
  }
}

/** Copies a lesson's given tables into the playground. A table is never replaced unless `onClash` says so. */
export async function loadLessonData(
  workspace: Workspace,
  lesson: Pick<Lesson, 'datasets'>,
  onClash?: OnClash,
): Promise<Loaded> {
  const session = await openSession(workspace, PLAYGROUND);
  const existing = await ensureDatabase(session);
  const wanted = tableNames(lesson);
  const clashes = wanted.filter((name) => existing.includes(name));
  if (clashes.length > 0 && !onClash) {
    const names = clashes.map((name) => `\`${name}\``).join(', ');
    throw new Refusal(409, `The playground already has ${names}.`, { clashes });
  }
  if (onClash === 'replace' && clashes.length > 0) await dropTables(session, clashes);
  const kept = onClash === 'keep' ? clashes : [];
  const datasets = lesson.datasets.map((dataset) => ({
    ...dataset,
    tables: dataset.tables.filter(({ name }) => !kept.includes(name)),
  }));
  try {
    await openSession(workspace, { ...PLAYGROUND, datasets });
  } finally {
    // From here on they are ordinary tables, which the learner may drop and load again.
    session.state.datasets = [];
    saveWorkspace(workspace);
  }
  return { loaded: wanted.filter((name) => !kept.includes(name)), kept };
}
