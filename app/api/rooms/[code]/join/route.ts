import { readJson, route } from '@/lib/http/route';
import { roomAt } from '@/lib/rooms/access';
import { Joining } from '@/lib/rooms/bodies';
import { joinRoom, returnToRoom } from '@/lib/rooms/learners';
import { viewJoined } from '@/lib/rooms/seat';

export const POST = route(async (input) => {
  const { name, returnKey = '' } = await readJson(input.request, Joining);
  const { code } = roomAt(input);
  const learner = name ? joinRoom(code, input.workspace.id, name) : returnToRoom(code, input.workspace.id, returnKey);
  return Response.json(await viewJoined(learner));
});
