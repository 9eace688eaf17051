import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { dataDir } from '@/lib/engine/current';
import { TableAccess } from '@/lib/gateway/client';
import { Refusal } from '@/lib/refusal';

const VERSION = 1;

const SavedPlace = z.object({
  /** The datasets whose tables have been loaded. */
  datasets: z.array(z.string()),
  settings: z.record(z.string(), z.string()),
  /** The statements whose effect lives only in a gateway session (USE, temporary objects), to run again in a new one. */
  replay: z.array(z.string()),
});

const SavedJob = z.object({
  id: z.string(),
  sql: z.string(),
  database: z.string(),
  status: z.string(),
  tables: z.array(TableAccess),
  error: z.string().optional(),
});

const Saved = z.object({ places: z.record(z.string(), SavedPlace), jobs: z.array(SavedJob) });

export type SavedPlace = z.infer<typeof SavedPlace>;
export type SavedJob = z.infer<typeof SavedJob>;
/** What the site keeps of a workspace. The plug-in keeps its tables, and Kafka their rows. */
export type Saved = z.infer<typeof Saved>;

function fileOf(id: string): string | undefined {
  const folder = dataDir();
  return folder && path.join(/* turbopackIgnore: true */ folder, 'workspaces', `${id}.json`);
}

export function readSaved(id: string): Saved {
  const file = fileOf(id);
  if (!file || !existsSync(file)) return { places: {}, jobs: [] };
  try {
    const json: unknown = JSON.parse(readFileSync(file, 'utf8'));
    if (z.object({ version: z.number() }).parse(json).version <= VERSION) return Saved.parse(json);
  } catch {
    throw new Refusal(
      409,
      `This workspace's file (workspaces/${id}.json in the data folder) is damaged. Nothing has been changed: restore or remove it.`,
    );
  }
  throw new Refusal(
    409,
    'This workspace was saved by a newer version of the tutorial. Upgrade to open it; nothing has been changed.',
  );
}

export function writeSaved(id: string, saved: Saved): void {
  const file = fileOf(id);
  if (!file) return;
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(`${file}.new`, JSON.stringify({ version: VERSION, ...saved }));
    renameSync(`${file}.new`, file);
  } catch (error) {
    const full = (error as NodeJS.ErrnoException).code === 'ENOSPC';
    throw new Refusal(
      507,
      `Your workspace could not be saved: ${full ? "the data folder's disk is full. Free some room" : 'the data folder cannot be written. Check its permissions'} and try again.`,
    );
  }
}

export function removeSaved(id: string): void {
  const file = fileOf(id);
  if (file) rmSync(file, { force: true });
}
