import { decodeEntry, encodeEntry, type Entries, type Entry } from './progress-format';

/** Each entry has a storage key of its own: two tabs then never undo each other, and damage stays in one entry. */
export const PROGRESS_PREFIX = 'flink-sql-tutorial:progress:';
const DAMAGED_PREFIX = 'flink-sql-tutorial:damaged:';

export type StorageProblem = 'full' | 'blocked' | 'damaged' | 'newer';

function storedKeys(prefix: string): string[] {
  return Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at) ?? '')
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length));
}

export function readEntry(key: string): Entry | 'newer' | 'damaged' | undefined {
  const text = localStorage.getItem(PROGRESS_PREFIX + key);
  return text === null ? undefined : decodeEntry(text);
}

/** Keeps the text, in case a draft can be rescued from it by hand, and stops it being reported on every visit. */
function setAside(key: string): void {
  try {
    localStorage.setItem(DAMAGED_PREFIX + key, localStorage.getItem(PROGRESS_PREFIX + key) ?? '');
    localStorage.removeItem(PROGRESS_PREFIX + key);
  } catch {
    // With no room for the copy, it stays where it is.
  }
}

export function readEntries(): { entries: Entries; problem?: StorageProblem } {
  const entries: Entries = {};
  let problem: StorageProblem | undefined;
  try {
    for (const key of storedKeys(PROGRESS_PREFIX)) {
      const entry = readEntry(key);
      if (entry === 'damaged') setAside(key);
      if (typeof entry === 'string') problem = entry;
      else if (entry) entries[key] = entry;
    }
  } catch {
    problem = 'blocked';
  }
  return { entries, problem };
}

export function writeEntry(key: string, entry: Entry): StorageProblem | undefined {
  try {
    if (readEntry(key) === 'newer') return 'newer';
    localStorage.setItem(PROGRESS_PREFIX + key, encodeEntry(entry));
    return undefined;
  } catch (error) {
    return error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  }
}

/** Removes all but what a newer version wrote. */
export function removeEntries(): StorageProblem | undefined {
  try {
    for (const key of storedKeys(PROGRESS_PREFIX))
      if (readEntry(key) !== 'newer') localStorage.removeItem(PROGRESS_PREFIX + key);
    for (const key of storedKeys(DAMAGED_PREFIX)) localStorage.removeItem(DAMAGED_PREFIX + key);
    return undefined;
  } catch {
    return 'blocked';
  }
}
