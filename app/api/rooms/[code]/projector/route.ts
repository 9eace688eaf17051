import { route } from '@/lib/http/route';
import { taughtRoom } from '@/lib/rooms/access';
import { viewProjector } from '@/lib/rooms/board';

export const GET = route(async (input) => Response.json(await viewProjector(taughtRoom(input))));
