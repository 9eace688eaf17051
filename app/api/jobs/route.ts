import { route } from '@/lib/http/route';
import { listJobs } from '@/lib/workspace/jobs';

export const GET = route(async ({ workspace }) => Response.json({ jobs: await listJobs(workspace) }));
