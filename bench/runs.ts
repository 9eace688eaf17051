import { Learner } from '@/test/support/learner';

export const LESSON = 'shoe-joins';

let literal = 0;
/** No two runs have the same text, so no cache can answer. Order ids start at 1000, so it filters nothing out. */
const fresh = (): string => `order_id <> ${-++literal}`;

export const QUERIES = {
  filter: (): string => `SELECT order_id, product_id FROM shoe_orders WHERE ${fresh()}`,
  'GROUP BY': (): string => `SELECT customer_id, COUNT(*) FROM shoe_orders WHERE ${fresh()} GROUP BY customer_id`,
  'tumbling window': (): string =>
    `SELECT window_start, COUNT(*) FROM TUMBLE(TABLE shoe_orders, DESCRIPTOR($rowtime), INTERVAL '1' MINUTE) WHERE ${fresh()} GROUP BY window_start, window_end`,
  'temporal join': (): string =>
    `SELECT order_id, c.email FROM shoe_orders o JOIN shoe_customers_keyed FOR SYSTEM_TIME AS OF o.\`$rowtime\` c ON o.customer_id = c.customer_id WHERE ${fresh()}`,
};

export interface RunTimes {
  firstRow: number;
  caughtUp: number;
}

/** One `POST /api/run`, from the request to its events. */
export async function timeRun(learner: Learner, sql = QUERIES['GROUP BY']()): Promise<RunTimes> {
  const start = performance.now();
  const stream = await learner.open(sql, LESSON);
  await stream.until('rows');
  const firstRow = performance.now() - start;
  await stream.until('caught-up');
  const caughtUp = performance.now() - start;
  await stream.close();
  return { firstRow, caughtUp };
}

/** The job of a run that was just closed must not be ending while the next one is timed. */
export async function untilQuiet(learner: Learner): Promise<void> {
  const running = async (): Promise<boolean> =>
    (await learner.json('GET', '/api/jobs')).jobs.some((job: { kind: string }) => job.kind === 'query');
  while (await running()) await new Promise((resolve) => setTimeout(resolve, 10));
  await new Promise((resolve) => setTimeout(resolve, 60));
}

/** A learner who has opened the lesson: the page asks for the given tables while they read. */
export async function arrive(url: string): Promise<Learner> {
  const learner = new Learner(url);
  await post(learner, `/api/tables?lesson=${LESSON}`);
  return learner;
}

/** A GET when there is no body. A refusal throws. */
export async function post<T>(learner: Learner, path: string, body?: object): Promise<T> {
  const response = await learner.request(body ? 'POST' : 'GET', path, body);
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return (await response.json()) as T;
}
