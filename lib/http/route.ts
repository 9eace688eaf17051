import type { z } from 'zod';
import { findLesson } from '@/lib/course/load';
import { isFlinkError } from '@/lib/gateway/errors';
import { isRefusal, Refusal } from '@/lib/refusal';
import { PLAYGROUND, type Place } from '@/lib/workspace/place';
import { getWorkspace, type Workspace } from '@/lib/workspace/workspace';
import { identify } from './identity';

export { Refusal };
export { ndjson } from './ndjson';

export interface RouteInput {
  request: Request;
  workspace: Workspace;
  params: Record<string, string>;
}

type Handler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

const MAX_JSON_BYTES = 1024 * 1024;

/** Wraps a route: refuses other origins, names the caller's workspace, and turns a refusal into its answer. */
export function route(handle: (input: RouteInput) => Promise<Response> | Response): Handler {
  return async (request, context) => {
    const { workspaceId, setCookie } = identify(request);
    let response: Response;
    try {
      refuseOtherOrigins(request);
      const params = ((await context.params) ?? {}) as Record<string, string>;
      response = await handle({
        request,
        params,
        // Only a route that uses the workspace brings it into being.
        get workspace() {
          return getWorkspace(workspaceId);
        },
      });
    } catch (error) {
      response = failure(error);
    }
    if (setCookie) response.headers.append('Set-Cookie', setCookie);
    if (!response.headers.has('Cache-Control')) response.headers.set('Cache-Control', 'no-store');
    return response;
  };
}

/** The body's bytes, refused as soon as they pass the limit. */
export async function readBody(request: Request, limit: number, tooLarge: string): Promise<Buffer> {
  if (Number(request.headers.get('content-length')) > limit) throw new Refusal(413, tooLarge);
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > limit) throw new Refusal(413, tooLarge);
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

export async function readJson<T>(request: Request, schema: z.ZodType<T>): Promise<T> {
  const body = await readBody(request, MAX_JSON_BYTES, 'The request is over the limit of 1 MB.');
  let json: unknown;
  try {
    json = JSON.parse(body.toString('utf8'));
  } catch {
    throw new Refusal(400, 'The request\'s body is not JSON. Send an object, such as {"sql": "SELECT 1"}.');
  }
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const problems = error.issues.map(({ path, message }) =>
    path.length > 0 ? `"${path.join('.')}": ${message}` : message,
  );
  throw new Refusal(400, `The request's body is not as expected. ${problems.join('; ')}.`);
}

/** A lesson's place, or the playground. */
export function placeOf(lessonId: string | null | undefined): Place {
  if (!lessonId) return PLAYGROUND;
  const lesson = findLesson(lessonId);
  if (!lesson) throw new Refusal(404, `There is no lesson '${lessonId}'. GET /api/course lists them.`);
  return lesson;
}

/** The place that the address's `lesson` parameter names. */
export function placeInQuery(request: Request): Place {
  return placeOf(new URL(request.url).searchParams.get('lesson'));
}

function refuseOtherOrigins({ headers }: Request): void {
  const origin = headers.get('origin');
  if (origin !== null && (!URL.canParse(origin) || new URL(origin).host !== headers.get('host'))) {
    throw new Refusal(403, "Requests from other web pages are refused. Open the tutorial's own address.");
  }
}

function failure(error: unknown): Response {
  if (isRefusal(error)) return Response.json({ ...error.extra, message: error.message }, { status: error.status });
  if (!isFlinkError(error) && !(error instanceof Error && error.name === 'AbortError')) console.error(error);
  return Response.json({ message: error instanceof Error ? error.message : String(error) }, { status: 500 });
}
