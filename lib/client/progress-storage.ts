import { decodeEntry, encodeEntry, type Entry } from './progress-format';
import { Shelf } from './shelf';

export type { StorageProblem } from './shelf';

export const PROGRESS_PREFIX = 'flink-sql-tutorial:progress:';

export const progressShelf = new Shelf<Entry>({
  prefix: PROGRESS_PREFIX,
  damagedPrefix: 'flink-sql-tutorial:damaged:',
  encode: encodeEntry,
  decode: decodeEntry,
});
