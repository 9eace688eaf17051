import { keyword } from '@/lib/sql/lexer';
import { closerOf, openerOf } from '@/lib/sql/structure';
import { insert, textOf, timeAttribute } from '../scene';
import type { Rule, Scene } from '../types';
import { code } from '../words';

const marked = (scene: Scene): string => code(textOf(scene, scene.span));

/** Aggregates and windows in the wrong place. */
export const QUERY_RULES: Rule[] = [
  {
    id: 'not-grouped',
    lesson: 'first-queries',
    when: /^Expression '([^']+)' is not being grouped/,
    explain(scene, name) {
      const { tokens, at } = scene;
      const written = textOf(scene, scene.span);
      const select = tokens.findLastIndex((token, i) => i < at && keyword(token) === 'SELECT');
      const open = openerOf(tokens, select);
      const close = open < 0 ? tokens.length : closerOf(tokens, open);
      const clause = (words: RegExp): number =>
        tokens.findIndex(
          (token, i) => i > select && i < close && words.test(keyword(token)) && openerOf(tokens, i) === open,
        );
      const after = clause(/^(HAVING|ORDER|LIMIT|UNION|EXCEPT|INTERSECT|WINDOW|QUALIFY)$/);
      const end = after < 0 ? close : after;
      const grouped = clause(/^GROUP$/) >= 0 && clause(/^GROUP$/) < end;
      return {
        explanation: `Each result row stands for a whole group, and the rows of a group may differ in ${code(name)}. Add it to \`GROUP BY\`, or put it in an aggregate such as ${code(`MAX(${name})`)}.`,
        fixes: [
          written.endsWith('*')
            ? undefined
            : insert(`Group by ${written}`, tokens[end - 1]?.end, `${grouped ? ',' : ' GROUP BY'} ${written}`),
        ],
      };
    },
  },
  {
    id: 'aggregate-in-where',
    lesson: 'first-queries',
    when: /^Aggregate expression is illegal in ([A-Z ]+) clause/,
    explain: (scene, clause) =>
      `${code(clause)} works on single rows, before any group exists, so it cannot use ${marked(scene)}. To filter groups, write \`HAVING\` after \`GROUP BY\`.`,
  },
  {
    id: 'nested-aggregate',
    lesson: 'layered-pipelines',
    when: /^Aggregate expressions cannot be nested/,
    explain: (scene) =>
      `${marked(scene)} aggregates twice in one step. Work out the inner aggregate in a subquery, and the outer one over its result.`,
  },
  {
    id: 'over-in-where',
    lesson: 'deduplication',
    when: /^Windowed aggregate expression is illegal in ([A-Z ]+) clause/,
    explain: (_, clause) =>
      `An \`OVER\` window is worked out after ${code(clause)}. Select it under a name in a subquery, and filter on that name outside.`,
  },
  {
    id: 'missing-over',
    lesson: 'over-aggregations',
    when: /^OVER clause is necessary/,
    explain: (scene) =>
      `${marked(scene)} looks at neighbouring rows, so it needs their order. Follow it with ${code(`OVER (ORDER BY ${timeAttribute(scene) ?? 'ts'})`)}, with \`PARTITION BY\` first if each key stands alone.`,
  },
];
