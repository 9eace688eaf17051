import type { Rubric } from '@/lib/course/exercise';
import type { Outcome } from '@/lib/course/outcome';
import type { Variant } from '@/lib/course/types';
import { judge } from './judge';
import { recognise } from './mistakes';
import type { Verdict } from './types';

export const PASSED: Verdict = { passed: true, message: 'Correct, on both the shown data and the hidden data.' };

/** The verdict on an outcome that is wrong, or undefined. The hidden data is judged only once the shown has passed. */
export function failedVerdict(rubric: Rubric, data: Variant, outcome: Outcome): Verdict | undefined {
  const fault = judge(rubric.rules, rubric.recorded?.[data] ?? [], outcome);
  if (!fault) return undefined;
  const verdict: Verdict = { passed: false, ...fault, data, mistake: recognise(rubric, data, outcome) };
  if (data === 'shown') return verdict;
  return {
    ...verdict,
    message: `Right on the shown data, but not on the hidden data. ${fault.message}`,
    situation: rubric.hidden,
  };
}
