import { z } from 'zod';
import { readJson, route } from '@/lib/http/route';
import { catchUp } from '@/lib/lab/catch-up';
import { labLesson } from '@/lib/lab/steps';

const schema = z.object({ lesson: z.string(), rebuild: z.string().optional() });

export const POST = route(async ({ request, workspace }) => {
  const { lesson, rebuild } = await readJson(request, schema);
  return Response.json(await catchUp(workspace, labLesson(lesson), rebuild));
});
