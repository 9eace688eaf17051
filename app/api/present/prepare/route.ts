import { z } from 'zod';
import { readJson, route } from '@/lib/http/route';
import { lessonNamed, prepareLesson } from '@/lib/present/preflight';

export const POST = route(async ({ request, workspace }) => {
  const { lesson, reset } = await readJson(request, z.object({ lesson: z.string(), reset: z.boolean().optional() }));
  await prepareLesson(workspace, lessonNamed(lesson), reset);
  return Response.json({ message: reset ? 'The data is as it was at the start.' : 'The lesson’s tables are ready.' });
});
