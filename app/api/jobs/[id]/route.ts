import { route } from '@/lib/http/route';
import { stopJob } from '@/lib/workspace/jobs';

export const DELETE = route(async ({ workspace, params }) => {
  await stopJob(workspace, params.id ?? '');
  return Response.json({ message: 'The job has stopped.' });
});
