import { findLesson } from '@/lib/course/load';
import type { Spot, SpotView } from './types';

/** Undefined for a place that the course doesn't have, or no longer has. */
export function viewSpot({ lesson: id, item }: Spot): SpotView | undefined {
  const lesson = findLesson(id);
  if (!lesson) return undefined;
  if (item === undefined) return { lesson: id, title: lesson.title, url: lesson.url };
  const kind = item.startsWith('example:') ? 'example' : 'exercise';
  const found = lesson[`${kind}s`].find((candidate) => `${kind}:${candidate.id}` === item);
  return found && { lesson: id, item, title: found.title, url: `${lesson.url}#${kind}-${found.name}` };
}

export function placeOfLearner({ lesson, item }: { lesson: string | null; item: string | null }): SpotView | undefined {
  return lesson ? viewSpot({ lesson, item: item ?? undefined }) : undefined;
}
