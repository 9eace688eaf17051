import { keyword } from '@/lib/sql/lexer';
import { closerOf, isName, openerOf } from '@/lib/sql/structure';
import { change, find, indexOf, PARSING, REFUSED, replace, spanOf, textOf } from '../scene';
import type { Rule, Scene } from '../types';
import { code, list, sentences } from '../words';

const TYPES = new Map(
  Object.entries({
    TEXT: 'STRING',
    VARCHAR2: 'STRING',
    NVARCHAR: 'STRING',
    UUID: 'STRING',
    JSON: 'STRING',
    JSONB: 'STRING',
    DATETIME: 'TIMESTAMP(3)',
    TIMESTAMPTZ: 'TIMESTAMP_LTZ(3)',
    BOOL: 'BOOLEAN',
    LONG: 'BIGINT',
    INT4: 'INT',
    INT8: 'BIGINT',
    INT64: 'BIGINT',
    SERIAL: 'INT',
    NUMBER: 'DECIMAL(18, 2)',
    FLOAT8: 'DOUBLE',
    FLOAT64: 'DOUBLE',
    BLOB: 'BYTES',
    BYTEA: 'BYTES',
  }),
);

export function flinkType(name: string): string | undefined {
  return TYPES.get(name.toUpperCase());
}

/** The index at which the operand that ends just before `end` starts: a name, a literal, a call or brackets. */
function operandStart({ tokens }: Scene, end: number): number {
  let start = end - 1;
  if (tokens[start]?.text === ')') {
    start = Math.max(0, openerOf(tokens, start));
    if (isName(tokens[start - 1]) && tokens[start - 1]?.end === tokens[start]?.start) start--;
  }
  while (tokens[start - 1]?.text === '.') start -= 2;
  return start;
}

/** How to change a row of the statement's first table. */
function howToReplace({ sources: [target] }: Scene): string {
  const key = target?.info?.changelogMode === 'upsert' ? target.info.primaryKey : [];
  return target && key.length > 0
    ? `Insert a row with the same ${list(key)} into ${code(target.name)}: it replaces the old one.`
    : 'Give the table a `PRIMARY KEY`, and insert a row with the same key: it replaces the old one.';
}

/** What works in other databases, and the Flink way. */
export const HABIT_RULES: Rule[] = [
  {
    id: 'double-colon',
    lesson: 'first-queries',
    when: PARSING,
    explain(scene) {
      const { tokens } = scene;
      const at = indexOf(scene, '::');
      if (at < 1) return undefined;
      const start = operandStart(scene, at);
      const end = tokens[at + 2]?.text === '(' ? closerOf(tokens, at + 2) + 1 : at + 2;
      const type = textOf(scene, tokens.slice(at + 1, end));
      const cast = `CAST(${textOf(scene, tokens.slice(start, at))} AS ${flinkType(type) ?? type})`;
      const span = spanOf(tokens.slice(start, end));
      return {
        span,
        explanation: `Flink has no \`::\`. Write ${code(cast)}.`,
        fixes: [replace('Use CAST', span, cast)],
      };
    },
  },
  {
    id: 'double-equals',
    lesson: 'first-queries',
    when: /SQL parse failed|Bang equal/,
    explain(scene) {
      const [span, mended] = scene.message.includes('Bang') ? [find(scene, '!='), '<>'] : [find(scene, '= ='), '='];
      return (
        span && { span, explanation: `SQL writes this comparison as ${code(mended)}.`, fixes: [change(span, mended)] }
      );
    },
  },
  {
    id: 'select-top',
    lesson: 'first-queries',
    when: PARSING,
    explain(scene) {
      const { tokens } = scene;
      const at = indexOf(scene, 'SELECT TOP');
      const [top, count, next] = at < 0 ? [] : tokens.slice(at + 1);
      if (!top || count?.kind !== 'number' || !next) return undefined;
      const open = openerOf(tokens, at);
      const end = tokens[(open < 0 ? tokens.length : closerOf(tokens, open)) - 1]?.end ?? next.end;
      const edits = [
        { start: top.start, end: next.start, text: '' },
        { start: end, end, text: ` LIMIT ${count.text}` },
      ];
      return {
        span: spanOf([top, count]),
        explanation: `Flink has no \`TOP\`. End the query with ${code(`LIMIT ${count.text}`)}.`,
        fixes: [{ title: 'Use LIMIT', edits }],
      };
    },
  },
  {
    id: 'ilike',
    lesson: 'regex-and-masking',
    when: /function signature (?:NOT )?ILIKE/,
    explain(scene) {
      const parts = /^([^]+?)\s+(NOT\s+)?ILIKE\s+([^]+)$/i.exec(textOf(scene, scene.span));
      const mended = parts && `LOWER(${parts[1]}) ${parts[2] ?? ''}LIKE LOWER(${parts[3]})`;
      return {
        explanation: 'Flink has no `ILIKE`. To ignore case, put both sides of `LIKE` in `LOWER`.',
        fixes: [mended ? replace('Use LOWER and LIKE', scene.span, mended) : undefined],
      };
    },
  },
  {
    id: 'json-arrow',
    lesson: 'json-strings',
    when: PARSING,
    explain(scene) {
      const { tokens } = scene;
      const at = indexOf(scene, '- >');
      const scalar = tokens[at + 2]?.text === '>';
      const key = tokens[at + (scalar ? 3 : 2)];
      if (at < 1 || key?.kind !== 'string') return undefined;
      const start = operandStart(scene, at);
      const call = `${scalar ? 'JSON_VALUE' : 'JSON_QUERY'}(${textOf(scene, tokens.slice(start, at))}, '$.${key.text.slice(1).replace(/^\$\./, '')})`;
      const span = spanOf([tokens[start], key]);
      return {
        span,
        explanation: `Flink reads JSON with functions and a path, not with arrows: ${code(call)}.`,
        fixes: [change(span, call)],
      };
    },
  },
  {
    id: 'update',
    lesson: 'changelog-modes',
    when: /^UPDATE statement is not supported|SupportsRowLevelUpdate/,
    explain: (scene) =>
      `A table here is a log, so \`UPDATE\` cannot change it in place: it runs only in batch mode, on connectors that support it. ${howToReplace(scene)}`,
  },
  {
    id: 'delete',
    lesson: 'changelog-modes',
    when: /^(?:DELETE|TRUNCATE TABLE) statement|SupportsDeletePushDown|SupportsTruncate/,
    explain: ({ sources }) =>
      `${code(sources[0]?.name ?? 'The table')} is a log, so rows cannot be taken out of it in place. Leave them out with \`WHERE\` as you read, or drop the table and create it again. In an upsert table, a tombstone deletes a key.`,
  },
  {
    id: 'merge',
    lesson: 'keys-and-buckets',
    when: /^(MERGE|UPSERT|REPLACE) is not allowed here/,
    explain: (scene, verb) =>
      `Flink needs no ${code(verb)}: an \`INSERT\` into an upsert table adds new keys and updates old ones. ${howToReplace(scene)}`,
  },
  {
    id: 'on-conflict',
    lesson: 'keys-and-buckets',
    when: PARSING,
    explain(scene) {
      const at = Math.max(indexOf(scene, 'ON CONFLICT'), indexOf(scene, 'ON DUPLICATE KEY'));
      if (at < 1) return undefined;
      return {
        span: spanOf(scene.tokens.slice(at)),
        explanation: `Flink never checks a key, so there is no conflict to handle. ${howToReplace(scene)}`,
        fixes: [
          replace(
            'Remove the clause',
            { start: scene.tokens[at - 1]?.end ?? 0, end: scene.tokens.at(-1)?.end ?? 0 },
            '',
          ),
        ],
      };
    },
  },
  {
    id: 'explode',
    lesson: 'arrays-and-unnest',
    when: /SQL parse failed|function signature (?:explode|posexplode|flatten)\w*\(/i,
    explain(scene) {
      const { tokens, sources } = scene;
      const at = tokens.findIndex(
        (token, i) =>
          tokens[i + 1]?.text === '(' &&
          (/^(POS)?EXPLODE|^FLATTEN$/.test(keyword(token)) ||
            (keyword(token) === 'UNNEST' && i < indexOf(scene, 'FROM'))),
      );
      if (at < 0) return undefined;
      const close = closerOf(tokens, at + 1);
      const join = `FROM ${sources[0]?.name ?? 'source'} CROSS JOIN UNNEST(${textOf(scene, tokens.slice(at + 2, close))}) AS t (item)`;
      return {
        span: spanOf(tokens.slice(at, close + 1)),
        explanation: `In Flink an array becomes rows through a join: ${code(join)}. Then select \`item\`.`,
      };
    },
  },
  {
    id: 'recursive',
    lesson: 'flattening-hierarchies',
    when: /RepeatUnion/,
    explain: (scene) => ({
      span: find(scene, 'RECURSIVE'),
      explanation:
        'Flink cannot run a recursive query: rows flow through a job one way, never in a loop. Write one join for each level, up to a fixed depth, or walk the hierarchy in a table function.',
    }),
  },
  {
    id: 'column-extras',
    lesson: 'create-table-basics',
    when: PARSING,
    explain({ tokens, at }) {
      const word = keyword(tokens[at]);
      if (
        !/^(CREATE|ALTER)$/.test(keyword(tokens[0])) ||
        !/^(DEFAULT|AUTO_?INCREMENT|IDENTITY|GENERATED|REFERENCES|FOREIGN|CHECK)$/.test(word)
      )
        return undefined;
      const instead =
        word === 'DEFAULT'
          ? 'Supply the value with `COALESCE` as you insert or read.'
          : /^(REF|FOR|CHE)/.test(word)
            ? 'Filter or join to find the rows that break the rule.'
            : 'Let the writer supply an id, such as `UUID()`.';
      return `A Flink table describes data that others may write, so it has no ${code(word)}. ${instead}`;
    },
  },
  {
    id: 'index',
    lesson: 'keys-and-buckets',
    when: /^(?:CREATE|DROP) (?:INDEX|UNIQUE) is not allowed/,
    explain: ({ tokens }) => ({
      span: tokens[1],
      explanation:
        'Flink has no indexes. A query reads the whole log, and keeps what it needs to look up in its own state. Just write the query.',
    }),
  },
  {
    id: 'ksql',
    lesson: 'batch-and-streaming',
    when: REFUSED,
    explain(scene) {
      const stream = find(scene, 'CREATE STREAM');
      const span = stream ?? find(scene, 'EMIT CHANGES') ?? find(scene, 'EMIT FINAL');
      return (
        span && {
          span,
          explanation: sentences(
            'That is ksqlDB.',
            stream
              ? 'In Flink a stream is a table too: write `CREATE TABLE`.'
              : 'A Flink query emits its changes without being asked, and a window emits once, when it closes.',
          ),
          fixes: [stream ? change(span, 'CREATE TABLE') : replace('Remove it', span, '')],
        }
      );
    },
  },
  {
    id: 'plus-strings',
    lesson: 'regex-and-masking',
    when: /^Cannot apply '\+' to arguments of type '<(?:VAR)?CHAR[^>]*> \+ <(?:VAR)?CHAR/,
    explain({ tokens, span }) {
      const pluses = tokens.filter(({ text, start }) => text === '+' && start >= span.start && start < span.end);
      return {
        explanation: '`+` adds numbers. Join strings with `||` or `CONCAT`.',
        fixes: [pluses.length === 1 ? change(pluses[0], '||') : undefined],
      };
    },
  },
  {
    id: 'array-zero',
    lesson: 'arrays-and-unnest',
    when: /needs an index starting at 1/,
    explain(scene) {
      const span = find(scene, '[ 0 ]');
      return {
        span,
        explanation: 'Arrays count from 1 in SQL, so the first element is `[1]`.',
        fixes: [change(span, '[1]')],
      };
    },
  },
];
