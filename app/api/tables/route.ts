import { placeInQuery, route } from '@/lib/http/route';
import { openSession } from '@/lib/workspace/place';
import { listTables } from '@/lib/workspace/tables';

export const GET = route(async ({ request, workspace }) => {
  const session = await openSession(workspace, placeInQuery(request));
  return Response.json({ tables: await listTables(session) });
});
