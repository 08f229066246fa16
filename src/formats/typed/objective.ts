/** Finds the objective among titles and stories, and writes it as the grammar has it: `max name: sum`. */
import { quote } from '../input-error.ts';
import { lineEnd, matchAt } from '../source.ts';
import { algebraAt, isWord, type Algebra, type Known } from './algebra.ts';
import { pass, type Undressing } from './undressing.ts';
import { SENSE, SUBJECT_TO, WORD_END } from './vocabulary.ts';

export interface Objective {
  /** Where its line starts. All before it is preamble. */
  readonly start: number;
  readonly sum: Algebra;
  /** Where the sum starts, and what replaces all from `start` to there. */
  readonly at: number;
  readonly head: string;
}

const SENSES = new RegExp(
  String.raw`(?<![\p{L}\d_])([zf]_?)?${SENSE}(?: *_\{[^{}\n]{0,80}\}|_\p{L}|(?=[zfw] *=)|${WORD_END})`,
  'giu',
);
const IS_SENSE = new RegExp(`^${SENSE}$`, 'iu');
const ARROW = new RegExp(
  String.raw`(?:(?:-+>|=>|[→⟶⇒=]) *|(?<=[\p{L}\d] +)(?=\())\(?(${SENSE})${WORD_END}\)?!?(?= *(?:$|[,;.(]|${SUBJECT_TO}))`,
  'gimu',
);
const STARTS_ROWS = new RegExp(String.raw`\s*(?:${SUBJECT_TO}${WORD_END}|;|$)`, 'iuy');
/** Words that end in a colon, an equals sign or a line end: "the total profit:", "Z =", "f(x, y) =". */
const NAMING = /\s*(?:[-*] +(?=\p{L}{1,20} *[=:]))?((?:[^\n:=<>+;\\]){0,120}?) *(:=|=(?![=<>])|:|(?=\n))/uy;

/** `z = 5x + 4y → max` becomes `max z = 5x + 4y`. */
function turnArrow(page: Undressing): void {
  const [arrow] = page.find(ARROW);
  if (!arrow) return;
  const start = page.text.lastIndexOf('\n', arrow.index) + 1;
  const line = page.text.slice(start, arrow.index);
  const sum = line.replace(/^[^=+]*[:=]/, '');
  if (/[<>]/.test(line) || !/[-+]|\d *\p{L}/u.test(sum) || new RegExp(SENSES).test(line.replace(/^.*:/, '')))
    return;
  const from = start + (/^.*:/.exec(line)?.[0].length ?? 0);
  page.apply([
    { from, to: from, insert: ` ${arrow[1]} ` },
    { from: arrow.index, to: arrow.index + arrow[0].length, insert: '' },
  ]);
}

const isSum = ({ computes, names }: Algebra, text: string, at: number): boolean =>
  computes &&
  names.length > 0 &&
  !/^\s*\p{L}{3,}[-/]\p{L}{3,}\s*$/u.test(text.slice(at, at + 60).split('\n')[0]);

/** The objective after a word such as "maximize". It is `sure` if it is a real sum, and not prose or a lone name. */
function objectiveAfter(
  text: string,
  sense: RegExpExecArray,
  known: Known,
): (Objective & { sure: boolean }) | null {
  const start = text.lastIndexOf('\n', sense.index) + 1;
  const before = text.slice(start, sense.index);
  if (/[<>]/.test(before)) return null;
  const word = /^m[ií]/i.test(sense[2]) ? 'min' : 'max';
  let at = pass(/[ )\]]*/y, text, sense.index + sense[0].length);
  let name = sense[1]?.[0] ?? '';
  for (let steps = 0; steps < 6; steps++) {
    at = pass(/(?:\s|\\.*)*/y, text, at);
    if (matchAt(STARTS_ROWS, text, at) && !matchAt(/st *[-+*]/iy, text, at)) break;
    const naming = matchAt(NAMING, text, at);
    if (!naming) break;
    const [whole, words, ending] = naming;
    const sum = algebraAt(text, at, known, true);
    if (ending === '') {
      // Words alone on their line are a title only if an objective follows them.
      const isVariable =
        sum.names.some((one) => !isWord(one, known)) && !matchAt(/\s*\p{L}* *=/uy, text, at + whole.length);
      if (
        isSum(sum, text, at) ||
        isVariable ||
        matchAt(STARTS_ROWS, text, at + whole.length) ||
        /^[-\d. ]+$/.test(words)
      )
        break;
    } else if (ending === '=' && isSum(sum, text, at) && !/^[^-]*\(/.test(words)) break;
    else if (
      new RegExp(`(?:^| )${SUBJECT_TO}${WORD_END}`, 'iu').test(words) &&
      steps + words.indexOf(' ') > 0
    )
      break;
    else name = words.replace(/(?<=\S) *\(.*\)$|^\(|\)$/g, '').trim() || name;
    at += whole.length;
  }
  const empty = matchAt(STARTS_ROWS, text, at) !== null && !matchAt(/st *[-+*]/iy, text, at);
  const sum = algebraAt(empty ? '' : text, at, known, true);
  if (IS_SENSE.test(sum.names[0] ?? '')) return null;
  const isRow = matchAt(/ *[<>]/y, text, sum.end) !== null && !text.slice(at, sum.end).includes('\n');
  const isProse =
    matchAt(/ +\p{L}{2,} +\p{L}{2,}/uy, text, sum.end) && sum.names.every((one) => isWord(one, known));
  const sure =
    !isRow &&
    !isProse &&
    isSum(sum, text, at) &&
    (known.size === 0 || sum.names.some((one) => !isWord(one, known)));
  if (!sure && /\p{L}/u.test(before.replace(/^.*:/, ''))) return null;
  const short =
    name.split(/ +/).length > 4 || /^(?:the|la|el|le|die|den|o) /i.test(name)
      ? (name.split(' ').at(-1) ?? '')
      : name;
  // Keep the form `z =`, so that `LpReader` can warn if z is also a variable.
  if (/^\p{L}[\p{L}\d_]{0,40}$/u.test(short) && /= *$/.test(text.slice(start, at).trimEnd()))
    return { start, at, sum, sure, head: `${word} ${short} = ` };
  const label = short === '' || short.startsWith('"') ? short : JSON.stringify(short);
  return { start, at, sum, sure, head: `${word} ${label}${label && ':'} ` };
}

/** Null if there is no objective. `LpReader` then reports the error. */
export function findObjective(page: Undressing, known: Known, again = false): Objective | null {
  if (!again) turnArrow(page);
  const { text } = page;
  const found = page
    .find(SENSES)
    .slice(0, 50)
    .flatMap((sense) => objectiveAfter(text, sense, known) ?? []);
  const [first] = found;
  // A bare "max x" is the objective if rows stand between it and the first sure candidate.
  const sure = found.find((one) => one.sure);
  const isBare =
    sure &&
    first !== sure &&
    first.sum.names.every((name) => !isWord(name, known)) &&
    /[<>]/.test(text.slice(first.at, sure.start));
  const objective = isBare
    ? first
    : (found.findLast((one) => one.sure && one.at === sure?.at) ?? found.at(0));
  if (!objective) return null;

  const under = /_\{([^}]*[<>=∈][^}]*)\}/.exec(text.slice(objective.start, objective.at))?.[1];
  if (under && !again && !/^[^<>=]*>= *0 *$/.test(under))
    page.source.warn(
      'under',
      objective.start,
      `${quote(under)} under the objective is left out. Write it as a line of its own.`,
    );
  const end = lineEnd(text, objective.sum.end);
  if (again || /[<>=]/.test(text.slice(objective.sum.end)) || !/[<>=]/.test(text.slice(0, objective.start)))
    return objective;
  // Some books state the rows first.
  page.hoist(objective.start, end);
  return findObjective(page, known, true);
}
