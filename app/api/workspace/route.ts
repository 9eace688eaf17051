import { placeInQuery, route } from '@/lib/http/route';
import { resetPlace } from '@/lib/workspace/place';
import { dropWorkspace } from '@/lib/workspace/workspace';

export const DELETE = route(async ({ request, workspace }) => {
  if (!new URL(request.url).searchParams.has('lesson')) {
    await dropWorkspace(workspace);
    return Response.json({ message: 'The workspace is empty.' });
  }
  await resetPlace(workspace, placeInQuery(request));
  return Response.json({ message: 'The given tables are as they were at the start.' });
});
