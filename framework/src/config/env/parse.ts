/** One `NAME=value` of an `.env` file. */
export interface EnvEntry {
  name: string;
  value: string;
  line: number;
}

/** Something that was probably not meant. It never quotes a value, since that may be a secret. */
export interface EnvDoubt {
  line: number;
  message: string;
}

// Text copied from web pages and chat brings zero-width characters, which `\s` leaves out.
const SPACE = String.raw`(?:[^\S\n]|[\u200b-\u200f\u2060])`;
const ASSIGNMENT = new RegExp(
  String.raw`${SPACE}*(?:export${SPACE}+)?([\w.-]+)(?:${SPACE}*=|:(?=${SPACE}))${SPACE}*`,
  'y',
);
const REST_IS_COMMENT = new RegExp(String.raw`${SPACE}*(?:#[^\n]*)?(?:\n|$)`, 'y');
const IS_SPACE = new RegExp(SPACE);
const QUOTES = ['"', "'", '`'];

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function endOfLine(text: string, index: number): number {
  const end = text.indexOf('\n', index);
  return end < 0 ? text.length : end;
}

function trimEnd(text: string): string {
  let end = text.length;
  while (end && IS_SPACE.test(text[end - 1]!)) end--;
  return text.slice(0, end);
}

/** A closing quote has nothing but a comment after it. An escaped one closes only if no later one can. */
function findClosingQuote(text: string, opening: number): number | undefined {
  let closing: number | undefined;
  for (let index = opening; (index = text.indexOf(text[opening]!, index + 1)) >= 0;) {
    if (matchAt(REST_IS_COMMENT, text, index + 1)) closing = index;
    if (text[index - 1] !== '\\') break;
  }
  return closing;
}

function readValue(text: string, start: number): { value: string; end: number; doubt?: string } {
  const quote = QUOTES.find((mark) => mark === text[start]);
  const closing = quote ? findClosingQuote(text, start) : undefined;
  const end = endOfLine(text, closing ?? start);
  const written =
    closing === undefined
      ? trimEnd(text.slice(start, end).split('#', 1)[0]!)
      : text.slice(start, closing + 1);
  const isQuoted = quote && written.length > 1 && written.endsWith(quote);
  let value = isQuoted ? written.slice(1, -1) : written;
  if (quote === '"') value = value.replaceAll('\\n', '\n').replaceAll('\\r', '\r');

  if (quote && !isQuoted) return { value, end, doubt: 'does not end with its closing quote' };
  if (/^[“”‘’„].*[“”‘’]$/.test(written)) return { value, end, doubt: 'has curly quotes, which stay in it' };
  return { value, end };
}

/** Reads the text of an `.env` file by the rules of the `dotenv` package, which cannot run in a browser. */
export function parseEnv(source: string): { entries: EnvEntry[]; doubts: EnvDoubt[] } {
  const text = source.replace(/\r\n?/g, '\n');
  const entries: EnvEntry[] = [];
  const doubts: EnvDoubt[] = [];
  for (let start = 0, line = 1; start < text.length;) {
    const assignment = matchAt(ASSIGNMENT, text, start);
    let end = endOfLine(text, start);
    if (assignment) {
      const name = assignment[1]!;
      const read = readValue(text, start + assignment[0].length);
      entries.push({ name, value: read.value, line });
      if (read.doubt) doubts.push({ line, message: `the value of ${name} ${read.doubt}` });
      end = read.end;
    } else if (!matchAt(REST_IS_COMMENT, text, start)) {
      doubts.push({ line, message: 'this is not NAME=value or a comment, and is ignored' });
    }
    line += text.slice(start, end).split('\n').length;
    start = end + 1;
  }
  return { entries, doubts };
}
