import { z } from 'zod';
import { findLesson } from '@/lib/course/load';
import { placeOf, readJson, route } from '@/lib/http/route';
import { inLesson, inWorkspace } from '@/lib/portable/origins';
import { portableScript } from '@/lib/portable/script';
import { quoteString } from '@/lib/sql/lexer';
import { checkScriptSize } from '@/lib/sql/size';
import { openSession } from '@/lib/workspace/place';

const Body = z.object({ sql: z.string(), lesson: z.string().nullish() });

export const POST = route(async ({ request, workspace }) => {
  const { sql, lesson: id } = await readJson(request, Body);
  checkScriptSize(sql);
  const place = placeOf(id);
  const lesson = id ? findLesson(id) : undefined;
  const session = await openSession(workspace, place);
  const finders = [await inWorkspace(session, place, request.signal), ...(lesson ? [inLesson(lesson)] : [])];
  const settings = Object.entries(session.state.settings).map((pair) => `SET ${pair.map(quoteString).join(' = ')};\n`);
  return Response.json(await portableScript(settings.join('') + sql, place, finders));
});
