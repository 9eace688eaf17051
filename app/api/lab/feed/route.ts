import { z } from 'zod';
import { readJson, route } from '@/lib/http/route';
import { startFeed, stopFeed, watchFeed } from '@/lib/lab/feed';
import { labLesson } from '@/lib/lab/steps';

const schema = z.object({ lesson: z.string(), on: z.boolean() });

export const POST = route(async ({ request, workspace }) => {
  const body = await readJson(request, schema);
  const lesson = labLesson(body.lesson);
  await (body.on ? startFeed(workspace, lesson) : stopFeed(workspace));
  return Response.json(watchFeed(workspace));
});
