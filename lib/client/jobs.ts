/** An entry of `GET /api/jobs`. */
export interface Job {
  id: string;
  kind: 'query' | 'insert';
  sql: string;
  /** Flink's word. */
  status: string;
  database: string;
  reads: string[];
  writes: string[];
  error?: string;
}

export function isLive({ status }: Job): boolean {
  return !['FINISHED', 'CANCELED', 'CANCELLING', 'FAILED', 'SUSPENDED'].includes(status);
}
