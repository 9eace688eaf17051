import { z } from 'zod';
import { ndjson, readJson, route } from '@/lib/http/route';
import { lessonNamed, preflight } from '@/lib/present/preflight';

export const POST = route(async ({ request }) => {
  const lesson = lessonNamed((await readJson(request, z.object({ lesson: z.string() }))).lesson);
  return ndjson((signal) => preflight(lesson, signal), request);
});
