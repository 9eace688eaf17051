import { route } from '@/lib/http/route';
import { watchFeed } from '@/lib/lab/feed';
import { readPipeline } from '@/lib/lab/state';
import { labLesson } from '@/lib/lab/steps';
import type { LabState } from '@/lib/lab/types';

export const GET = route(async ({ request, workspace }) => {
  const lesson = labLesson(new URL(request.url).searchParams.get('lesson'));
  const state: LabState = { ...(await readPipeline(workspace, lesson)), feed: watchFeed(workspace) };
  return Response.json(state);
});
