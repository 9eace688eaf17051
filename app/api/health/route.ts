import { engineState } from '@/lib/engine/current';
import type { Health } from '@/lib/engine/state';
import { route } from '@/lib/http/route';

export const GET = route(() => {
  const { status, flinkVersion, step, steps, bootId } = engineState();
  if (status === 'ready') return Response.json({ status, flink: flinkVersion, bootId } satisfies Health);
  return Response.json({ status, step, steps } satisfies Health, { status: 503 });
});
