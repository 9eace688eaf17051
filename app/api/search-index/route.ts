import { getCourse } from '@/lib/course/load';
import { route } from '@/lib/http/route';
import { searchEntries } from '@/lib/search/entries';

export const GET = route(() => Response.json({ entries: searchEntries(getCourse()) }));
