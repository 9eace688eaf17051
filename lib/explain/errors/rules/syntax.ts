import { isReserved, PHRASES, STATEMENTS } from '@/lib/editor/keywords';
import { keyword, quoteName, quoteString, unquote, type Token } from '@/lib/sql/lexer';
import { closerOf, commaSeparated, definedBy, isName, openerOf } from '@/lib/sql/structure';
import { change, columnsIn, insert, PARSING, replace, rewrite, spanOf, textOf } from '../scene';
import type { Rule, Scene } from '../types';
import { code, nearest } from '../words';

const CLAUSES = ['SELECT', 'FROM', 'WHERE', 'GROUP', 'HAVING', 'ORDER', 'LIMIT'];
const KEYWORDS = [...new Set([...CLAUSES, ...PHRASES, ...STATEMENTS].flatMap((phrase) => phrase.split(' ')))];
/** Reserved words that are far likelier to be out of place than to be meant as names. */
const GRAMMAR =
  /^(SELECT|FROM|WHERE|HAVING|BY|AS|ON|AND|OR|NOT|NULL|JOIN|CASE|WHEN|THEN|ELSE|PRIMARY|WITH|DISTINCT|UNION|IS|IN|INTERVAL|CREATE|INSERT|OVER|FOR|BETWEEN|LIKE)$/;

const parsing = (id: string, explain: Rule['explain'], lesson = 'first-queries'): Rule => ({
  id,
  lesson,
  when: PARSING,
  explain,
});
const startsLine = ({ sql }: Scene, token: Token): boolean => /\n\s*$/.test(sql.slice(0, token.start));
const atEnd = ({ message }: Scene): boolean => /^Encountered "[^"]*(<EOF>|;)"/.test(message);

/** Whether the token at `at` stands directly in the column list of a CREATE TABLE. */
function inColumnList({ tokens }: Scene, at: number): boolean {
  return keyword(tokens[0]) === 'CREATE' && openerOf(tokens, at) === definedBy(tokens)?.next;
}

/** Whether the word at `i` stands where a name would. */
function standsAsName(scene: Scene, i: number): boolean {
  const { tokens } = scene;
  const [before = '', after = ''] = [tokens[i - 1], tokens[i + 1]].map((token) => keyword(token) || token?.text);
  if (!isReserved(keyword(tokens[i])) || GRAMMAR.test(keyword(tokens[i]))) return false;
  if (before === '.' || i === definedBy(tokens)?.at) return true;
  if (inColumnList(scene, i) && !/^(WATERMARK|CONSTRAINT|UNIQUE)$/.test(keyword(tokens[i])))
    return /^[(,]$/.test(before);
  if (before === 'AS') return after !== '(' && !/^(TRY_)?CAST$/.test(keyword(tokens[openerOf(tokens, i) - 1]));
  const follows =
    /^([,(=<>+*/-]|<>|[<>]=|\|\||SELECT|DISTINCT|WHERE|BY|ON|AND|OR|WHEN|THEN|ELSE|FROM|JOIN|INTO|FOR)$/.test(before);
  const precedes =
    /^([,.)=<>+*/-]|<>|[<>]=|\|\||FROM|AS|IS|IN|LIKE|BETWEEN|ASC|DESC|WHERE|GROUP|ORDER|AND|OR|THEN|ELSE|END|)$/.test(
      after,
    );
  return follows && precedes && !/^(TRUE|FALSE|CURRENT_\w+|LOCALTIME\w*)$/.test(keyword(tokens[i]));
}

/** Slips of spelling and punctuation. The parser often stops a word or two after the slip. */
export const SYNTAX_RULES: Rule[] = [
  {
    id: 'misspelt-statement',
    lesson: 'first-queries',
    when: /is not allowed here\. (A statement|You can)/,
    explain({ tokens }, opening) {
      const span = tokens[opening === 'You can' ? 1 : 0];
      const meant =
        span &&
        nearest(
          keyword(span),
          STATEMENTS.flatMap((phrase) => phrase.split(' ')),
        );
      if (!span || !meant || KEYWORDS.includes(keyword(span))) return undefined;
      return {
        span,
        explanation: `${code(span.text)} looks like a slip for ${code(meant)}.`,
        fixes: [change(span, meant)],
      };
    },
  },
  {
    id: 'setting-quotes',
    lesson: 'batch-and-streaming',
    when: /^A setting's key and value go in single quotes/,
    explain(scene) {
      const span = spanOf(scene.tokens.slice(1));
      const parts = textOf(scene, span)
        .split('=')
        .map((part) => quoteString(part.trim().replace(/^['"`‘“]|['"`’”]$/g, '')));
      const whole = parts.length === (keyword(scene.tokens[0]) === 'SET' ? 2 : 1);
      return {
        span,
        explanation: whole
          ? `Both are strings, even a number or \`true\`. Write ${code(parts.join(' = '))}.`
          : 'Write one key, an equals sign and one value, and end the statement with a semicolon.',
        fixes: [whole ? replace('Add the quotes', span, parts.join(' = ')) : undefined],
      };
    },
  },
  parsing('trailing-comma', ({ tokens, at }) => {
    const i = [at, at - 1].find(
      (j) =>
        tokens[j]?.text === ',' && /^([),]|FROM|WHERE|HAVING|LIMIT|GROUP BY|ORDER BY|)$/.test(nextWords(tokens, j)),
    );
    const span = i === undefined ? undefined : tokens[i];
    return (
      span && {
        span,
        explanation: 'This comma promises another item, but the list ends here. Remove it.',
        fixes: [replace('Remove the comma', span, '')],
      }
    );
  }),
  parsing('missing-semicolon', (scene) => {
    const { tokens, at } = scene;
    const i = [at, at - 1].find(
      (j) => j > 0 && /^(SELECT|CREATE|INSERT|DROP|ALTER|SHOW|DESCRIBE|EXPLAIN|SET|USE)$/.test(keyword(tokens[j])),
    );
    const [before, span] = i ? [tokens[i - 1], tokens[i]] : [];
    if (!i || !span || openerOf(tokens, i) >= 0 || !startsLine(scene, span)) return undefined;
    if (
      keyword(span) === 'SELECT' &&
      definedBy(tokens)?.verb === 'CREATE' &&
      tokens[definedBy(tokens)?.next ?? 0] === span
    )
      return {
        span,
        explanation: 'Put `AS` between the name and its query.',
        fixes: [insert('Add AS', before?.end, ' AS')],
      };
    return {
      span,
      explanation: `A new statement seems to start at ${code(span.text)}. End the one before it with a semicolon.`,
      fixes: [insert('Add the semicolon', before?.end, ';')],
    };
  }),
  parsing(
    'option-quotes',
    (scene) => {
      const { tokens, at } = scene;
      const open = openerOf(tokens, at);
      if (keyword(tokens[open - 1]) !== 'WITH' || tokens[at]?.kind === 'string') return undefined;
      const edits = commaSeparated(tokens.slice(open + 1, closerOf(tokens, open))).flatMap((pair) => {
        const equals = pair.findIndex(({ text }) => text === '=');
        return (equals < 0 ? [] : [pair.slice(0, equals), pair.slice(equals + 1)]).flatMap((side) => {
          const span = spanOf(side);
          return span && side[0]?.kind !== 'string'
            ? [{ ...span, text: quoteString(textOf(scene, span).replaceAll('`', '')) }]
            : [];
        });
      });
      const [span] = edits;
      return (
        span && {
          span,
          explanation: `An option's key and value are both strings, even a number. Write ${code(span.text)}.`,
          fixes: [{ title: 'Add the quotes', edits }],
        }
      );
    },
    'create-table-basics',
  ),
  parsing(
    'quoted-name',
    (scene) => {
      const { tokens, at } = scene;
      const i = [at, at + 1].find((j) => tokens[j]?.kind === 'string');
      const span = i ? tokens[i] : undefined;
      if (!i || !span || !(inColumnList(scene, i) || /^(AS|FROM|JOIN|TABLE|INTO|EXISTS)$/.test(keyword(tokens[i - 1]))))
        return undefined;
      const name = quoteName(unquote(span));
      return {
        span,
        explanation: `Single quotes make a string value, and a name is needed here. Only backticks quote a name: ${code(name)}.`,
        fixes: [change(span, name)],
      };
    },
    'create-table-basics',
  ),
  parsing(
    'hyphenated-name',
    (scene) => {
      const { tokens, at, sql } = scene;
      const first = tokens[at]?.text === '-' ? tokens[at - 1] : undefined;
      const name = first && /^\w+(-\w+)+/.exec(sql.slice(first.start))?.[0];
      if (!name) return undefined;
      const span = { start: first.start, end: first.start + name.length };
      return {
        span,
        explanation: `The hyphen in ${code(name)} reads as a minus. Put the name in backticks, or use an underscore.`,
        fixes: [replace('Put it in backticks', span, quoteName(name))],
      };
    },
    'create-table-basics',
  ),
  parsing(
    'interval-literal',
    (scene) => {
      const { tokens, at } = scene;
      const i = tokens.findLastIndex((token, j) => j <= at + 1 && j >= at - 3 && keyword(token) === 'INTERVAL');
      const parts =
        i < 0
          ? null
          : /^INTERVAL\s+'?(\d+)'?\s*(SEC|MIN|HOUR|DAY|WEEK|MONTH|YEAR)[A-Z]*'?/i.exec(
              scene.sql.slice(tokens[i]?.start),
            );
      if (!parts) return undefined;
      const unit = (parts[2] ?? '').toUpperCase().replace('SEC', 'SECOND').replace('MIN', 'MINUTE');
      if (new RegExp(`^INTERVAL\\s+'\\d+'\\s*${unit}S?$`, 'i').test(parts[0])) return undefined;
      const start = tokens[i]?.start ?? 0;
      const [span, mended] = [{ start, end: start + parts[0].length }, `INTERVAL '${parts[1]}' ${unit}`];
      return {
        span,
        explanation: `In an interval the number goes in quotes and the unit after them: ${code(mended)}.`,
        fixes: [change(span, mended)],
      };
    },
    'dates-and-times',
  ),
  parsing(
    'reserved-word',
    (scene) => {
      const { tokens, at } = scene;
      const i = [at, at + 1, at - 1].find((j) => j > 0 && standsAsName(scene, j));
      const span = i ? tokens[i] : undefined;
      if (!span) return undefined;
      const uses = tokens.filter((token, j) => token.text === span.text && standsAsName(scene, j));
      return {
        span,
        explanation: `${code(span.text)} is a reserved word. To use it as a name, put it in backticks every time: ${code(quoteName(span.text))}.`,
        fixes: [rewrite('Put it in backticks', uses, ({ text }) => quoteName(text))],
      };
    },
    'create-table-basics',
  ),
  parsing(
    'missing-comma',
    (scene) => {
      const { tokens, at } = scene;
      const [before, span] = [tokens[at - 1], tokens[at]];
      const inOptions =
        keyword(tokens[openerOf(tokens, at) - 1]) === 'WITH' && span?.kind === 'string' && before?.kind === 'string';
      if (
        !span ||
        !before ||
        before.text === ',' ||
        !(inOptions || (isName(span) && inColumnList(scene, at) && startsLine(scene, span)))
      )
        return undefined;
      return {
        span,
        explanation: `A comma is missing before ${code(span.text)}.`,
        fixes: [insert('Add the comma', before.end, ',')],
      };
    },
    'create-table-basics',
  ),
  parsing('misspelt-keyword', (scene) => {
    const { tokens, at, sources } = scene;
    const names = [...columnsIn(scene), ...scene.relations]
      .map(({ name }) => name)
      .concat(sources.map(({ name }) => name));
    for (const i of [at, at - 1, at + 1]) {
      const span = tokens[i];
      const word = keyword(span);
      if (!span || word.length < 3 || KEYWORDS.includes(word) || isReserved(word) || names.includes(span.text))
        continue;
      const meant =
        inColumnList(scene, i) && startsLine(scene, span)
          ? nearest(word, ['PRIMARY', 'WATERMARK'])
          : nearest(word, KEYWORDS);
      if (meant)
        return {
          span,
          explanation: `${code(span.text)} looks like a slip for ${code(meant)}.`,
          fixes: [change(span, meant)],
        };
    }
    return undefined;
  }),
  parsing(
    'missing-end',
    ({ tokens, at }) => {
      const open: Token[] = [];
      for (const token of tokens) {
        if (keyword(token) === 'CASE') open.push(token);
        if (keyword(token) === 'END') open.pop();
      }
      const [span, stop] = [open.at(-1), tokens[at]];
      if (!span || !stop || span.start > stop.start) return undefined;
      const last = /^([,)]|FROM|AS)$/i.test(stop.text) ? tokens[at - 1] : undefined;
      return {
        span,
        explanation: 'This `CASE` has no `END`. Put one after its last value.',
        fixes: [insert('Add END', last?.end, ' END')],
      };
    },
    'case-and-union',
  ),
  parsing('unbalanced-bracket', ({ tokens }) => {
    const open: Token[] = [];
    for (const span of tokens) {
      if (span.text === '(') open.push(span);
      if (span.text === ')' && !open.pop())
        return {
          span,
          explanation: 'This bracket closes nothing. Remove it, or add the one that it should close.',
          fixes: [replace('Remove the bracket', span, '')],
        };
    }
    const span = open.at(-1);
    return (
      span && { span, explanation: 'The statement opens more brackets than it closes, and this one is left open.' }
    );
  }),
  parsing('unfinished', (scene) => {
    const span = scene.tokens.at(-1);
    return span && atEnd(scene)
      ? {
          span,
          explanation: `The statement stops at ${code(span.text)}, but more has to follow. Finish it, or remove that part.`,
        }
      : undefined;
  }),
  parsing('clause-order', ({ tokens, at }) => {
    const rank = CLAUSES.indexOf(keyword(tokens[at]));
    const open = openerOf(tokens, at);
    const earlier = tokens.find(
      (token, i) => i < at && CLAUSES.indexOf(keyword(token)) >= rank && openerOf(tokens, i) === open,
    );
    if (rank < 1 || !earlier) return undefined;
    return `${code(keyword(tokens[at]))} cannot follow ${code(keyword(earlier).replace(/GROUP|ORDER/, '$& BY'))}. Each clause comes once, in this order: \`SELECT\`, \`FROM\`, \`WHERE\`, \`GROUP BY\`, \`HAVING\`, \`ORDER BY\`, \`LIMIT\`.`;
  }),
];

/** For a syntax error that no other rule knows. */
export const UNEXPECTED = parsing('unexpected', ({ tokens, at, message }) => {
  const [before, stop] = [tokens[at - 1], tokens[at]];
  if (!stop) return undefined;
  const wanted = /Was expecting:\s*"([^"]+)"/.exec(message)?.[1];
  if (wanted)
    return {
      explanation: `${code(wanted)} must come before ${code(stop.text)}.`,
      fixes: [insert(`Add ${wanted}`, stop.start, `${wanted} `)],
    };
  return `Flink could read the statement as far as ${code(before?.text ?? stop.text)}, and ${code(stop.text)} cannot come next. Look there, and just before, for a missing comma, operator or keyword.`;
});

function nextWords(tokens: Token[], i: number): string {
  const next = keyword(tokens[i + 1]) || (tokens[i + 1]?.text ?? '');
  return keyword(tokens[i + 2]) === 'BY' ? `${next} BY` : next;
}
