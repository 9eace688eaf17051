import { z } from 'zod';
import { placeOf, readJson, route } from '@/lib/http/route';
import { compareModes } from '@/lib/plan/compare';
import { openSession } from '@/lib/workspace/place';

const Body = z.object({ sql: z.string(), lesson: z.string().nullish() });

export const POST = route(async ({ request, workspace }) => {
  const { sql, lesson } = await readJson(request, Body);
  return Response.json(await compareModes(await openSession(workspace, placeOf(lesson)), sql, request.signal));
});
