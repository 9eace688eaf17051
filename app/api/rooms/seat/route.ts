import { readJson, route } from '@/lib/http/route';
import { ownSeat } from '@/lib/rooms/access';
import { SeatChange } from '@/lib/rooms/bodies';
import { leaveRoom, seatedLearner } from '@/lib/rooms/learners';
import { changeSeat, viewSeat } from '@/lib/rooms/seat';

export const GET = route(async ({ workspace }) => {
  const learner = seatedLearner(workspace.id);
  return Response.json({ seat: learner ? await viewSeat(learner) : null });
});

export const PATCH = route(async (input) => {
  const change = await readJson(input.request, SeatChange);
  return Response.json({ seat: await viewSeat(changeSeat(ownSeat(input), change)) });
});

export const DELETE = route((input) => {
  leaveRoom(ownSeat(input).workspace);
  return Response.json({ seat: null });
});
