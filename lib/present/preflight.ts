import { count } from '@/lib/client/words';
import { messageOf } from '@/lib/course/files';
import { findLesson, getContent } from '@/lib/course/load';
import type { Lesson } from '@/lib/course/types';
import { engineAddresses, engineState } from '@/lib/engine/current';
import { checkAnswer } from '@/lib/grading/check';
import { catchUp } from '@/lib/lab/catch-up';
import { stopFeed } from '@/lib/lab/feed';
import { LAB_DATABASE } from '@/lib/lab/steps';
import { proveExamples } from '@/lib/proof/examples';
import { Report } from '@/lib/proof/report';
import { Refusal } from '@/lib/refusal';
import { openSession, resetPlace } from '@/lib/workspace/place';
import type { Workspace } from '@/lib/workspace/workspace';
import type { Finding } from './types';

export function lessonNamed(id: string): Lesson {
  const lesson = findLesson(id);
  if (!lesson) throw new Refusal(404, `There is no lesson '${id}'. GET /api/course lists them.`);
  return lesson;
}

/** Loads a lesson's given tables and builds what it needs from earlier lessons, so that a demo can start anywhere. */
export async function prepareLesson(workspace: Workspace, lesson: Lesson, reset = false): Promise<void> {
  engineAddresses();
  const inLab = lesson.database === LAB_DATABASE;
  if (reset && inLab) await stopFeed(workspace);
  if (reset) await resetPlace(workspace, lesson);
  await openSession(workspace, lesson);
  if (inLab) await catchUp(workspace, lesson);
}

async function finding(label: string, faults: () => Promise<string[]> | string[]): Promise<Finding> {
  const found = await Promise.resolve()
    .then(faults)
    .catch((error: unknown) => [messageOf(error)]);
  return found.length > 0 ? { label, state: 'failed', detail: found.join('\n') } : { label, state: 'ok' };
}

function unrecorded({ examples, exercises }: Lesson): string[] {
  return [
    ...examples.filter(({ recording }) => !recording),
    ...exercises.filter(({ expected }) => !expected.length),
  ].map(({ id }) => `${id} has no recording. Run: npm run expected -- ${id}`);
}

async function failedExamples({ id }: Lesson, signal: AbortSignal): Promise<string[]> {
  const content = getContent();
  const loaded = content.lesson(id);
  const report = new Report();
  if (loaded) await proveExamples({ content, loaded, report, signal, wants: () => true });
  return report.failures;
}

async function failedSolutions({ exercises }: Lesson, signal: AbortSignal): Promise<string[]> {
  const faults: string[] = [];
  for (const exercise of exercises) {
    const { passed, message } = await checkAnswer(exercise, exercise.solution, { signal });
    if (!passed) faults.push(`${exercise.id}: ${message}`);
  }
  return faults;
}

/** Runs all of a lesson on throw-away copies of its data, which also warms the engine for exactly these queries. */
export async function* preflight(lesson: Lesson, signal: AbortSignal): AsyncGenerator<Finding, void> {
  yield await finding('Recordings', () => unrecorded(lesson));
  if (engineState().status !== 'ready')
    return yield { label: 'Live runs', state: 'skipped', detail: 'The engine is not running, so nothing was run.' };
  yield await finding(count(lesson.examples.length, 'example'), () => failedExamples(lesson, signal));
  if (lesson.exercises.length > 0)
    yield await finding(count(lesson.exercises.length, 'solution'), () => failedSolutions(lesson, signal));
}
