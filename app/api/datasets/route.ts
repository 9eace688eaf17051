import { z } from 'zod';
import { getCourse } from '@/lib/course/load';
import { placeOf, readJson, route } from '@/lib/http/route';
import { listLessonData, loadLessonData } from '@/lib/playground/datasets';

const Body = z.object({ lesson: z.string().min(1), existing: z.enum(['keep', 'replace']).optional() });

export const GET = route(() => Response.json({ datasets: listLessonData(getCourse()) }));

export const POST = route(async ({ request, workspace }) => {
  const { lesson, existing } = await readJson(request, Body);
  return Response.json(await loadLessonData(workspace, placeOf(lesson), existing));
});
