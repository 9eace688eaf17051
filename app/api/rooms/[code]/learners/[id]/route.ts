import { readJson, route } from '@/lib/http/route';
import { taughtRoom } from '@/lib/rooms/access';
import { viewAttempts } from '@/lib/rooms/board';
import { LearnerAction } from '@/lib/rooms/bodies';
import { actOn, removeLearner } from '@/lib/rooms/controls';
import { learnerIn } from '@/lib/rooms/learners';
import type { LearnerDetail } from '@/lib/rooms/types';

export const GET = route((input) => {
  const learner = learnerIn(taughtRoom(input).code, input.params.id);
  return Response.json({ attempts: viewAttempts(learner), returnKey: learner.returnKey } satisfies LearnerDetail);
});

export const POST = route(async (input) => {
  const action = await readJson(input.request, LearnerAction);
  const room = taughtRoom(input);
  return Response.json({ message: await actOn(room, learnerIn(room.code, input.params.id), action) });
});

export const DELETE = route(async (input) => {
  await removeLearner(learnerIn(taughtRoom(input).code, input.params.id));
  return Response.json({ message: 'The learner has been removed, with their results.' });
});
