import { readJson, route } from '@/lib/http/route';
import { limitOpening } from '@/lib/rooms/access';
import { NewRoom } from '@/lib/rooms/bodies';
import { createRoom, roomsTaughtBy } from '@/lib/rooms/rooms';

export const GET = route(({ workspace }) =>
  Response.json({ rooms: roomsTaughtBy(workspace.id).map(({ code, title }) => ({ code, title })) }),
);

export const POST = route(async (input) => {
  const chosen = await readJson(input.request, NewRoom);
  limitOpening(input);
  const { code, secret, title, lessons } = createRoom(input.workspace.id, chosen);
  return Response.json({ code, secret, title, lessons });
});
