import { z } from 'zod';
import { findExercise } from '@/lib/course/load';
import { checkAnswer } from '@/lib/grading/check';
import { readJson, Refusal, route } from '@/lib/http/route';
import { recordCheck } from '@/lib/rooms/attempts';
import { withRoom } from '@/lib/workspace/room';

const body = z.object({ exercise: z.string(), sql: z.string() });

export const POST = route(async ({ request, workspace }) => {
  const { exercise: id, sql } = await readJson(request, body);
  const exercise = findExercise(id);
  if (!exercise) throw new Refusal(404, `There is no exercise "${id}". GET /api/course lists them.`);
  if (exercise.expected.length === 0)
    throw new Refusal(409, 'This exercise has no expected results yet. Run `npm run expected`.');
  const verdict = await withRoom(workspace, 'CHECKS', 0, () => checkAnswer(exercise, sql, { signal: request.signal }));
  recordCheck(workspace.id, exercise.id, sql, verdict);
  return Response.json(verdict);
});
