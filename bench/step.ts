import { Stream } from '@/test/support/learner';
import type { Bench, Yardstick } from './one-learner';
import { printRatio, repeat, timed } from './report';
import { LESSON, post, QUERIES } from './runs';

const WARM_UP_STEPS = 5;
const STEPS = 40;

/** Steps through the same GROUP BY whose fresh Runs are the yardstick. */
export async function measureStep({ learner }: Bench, warm: Yardstick): Promise<void> {
  const session = new Stream(
    await learner.request('POST', '/api/step', { sql: QUERIES['GROUP BY'](), lesson: LESSON }),
  );
  const { id } = (await session.next()) as { id: string };
  const times = await repeat(WARM_UP_STEPS + STEPS, () => timed(() => post(learner, `/api/step/${id}`, {})));
  await session.close();
  printRatio('One step, against a fresh Run to caught up', times.slice(WARM_UP_STEPS), warm.caughtUp, 1 / 3);
}
