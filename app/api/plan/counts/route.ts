import { snapshotJob } from '@/lib/gateway/monitor';
import { Refusal, route } from '@/lib/http/route';
import { countsOf } from '@/lib/plan/counts';
import { ownsJob } from '@/lib/workspace/jobs';

export const GET = route(async ({ request, workspace }) => {
  const job = new URL(request.url).searchParams.get('job') ?? '';
  if (!ownsJob(workspace, job)) throw new Refusal(404, `Your workspace has no job '${job}'.`);
  return Response.json({ counts: countsOf((await snapshotJob(job)).metrics) });
});
