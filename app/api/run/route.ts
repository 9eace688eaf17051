import { z } from 'zod';
import { ndjson, placeOf, readJson, route } from '@/lib/http/route';
import { recordRun } from '@/lib/rooms/attempts';
import { runScript } from '@/lib/run/script';
import { openSession } from '@/lib/workspace/place';
import { engineAddresses } from '@/lib/engine/current';

const Body = z.object({ sql: z.string(), lesson: z.string().nullish(), batch: z.boolean().optional() });

export const POST = route(async ({ request, workspace }) => {
  const { sql, lesson, batch } = await readJson(request, Body);
  const place = placeOf(lesson);
  // Refuses, with the start-up step, while there is no engine.
  engineAddresses();
  const session = await openSession(workspace, place);
  return ndjson((signal) => recordRun(workspace.id, sql, runScript(session, sql, { signal, batch })), request);
});
