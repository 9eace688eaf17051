import { route } from '@/lib/http/route';
import { rebuildJob } from '@/lib/run/rebuild';

export const POST = route(async ({ workspace, params }) => Response.json(await rebuildJob(workspace, params.id ?? '')));
