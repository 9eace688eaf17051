import { route } from '@/lib/http/route';
import { takeStep } from '@/lib/stepper/sessions';

export const POST = route(async ({ workspace, params }) => Response.json(await takeStep(workspace, params.id ?? '')));
