/** Goes through typed text a statement at a time, and parts the algebra from the words around it. */
import { quote, type Edit } from '../input-error.ts';
import { HEADING, LABEL, sectionOf, type Section } from '../lp/words.ts';
import { matchAt, mend } from '../source.ts';
import { algebraAt, isWord, namesIn, type Known } from './algebra.ts';
import { FILLERS, KEYWORD, Leads, type Lead } from './leads.ts';
import type { Objective } from './objective.ts';
import { Remarks } from './remarks.ts';
import { SignLines, type Clause } from './sign-lines.ts';
import { pass, sticky, type Undressing } from './undressing.ts';
import { SENSE, SOLUTION } from './vocabulary.ts';

const BETWEEN = /(?:[\s,]|\\.*|\.(?![\d.]))*/y;
/** Words before a gap or before a term, as in "Labour  2x + y <= 14". */
const LEADING_WORDS =
  /(\p{L}[\p{L}\d().'’/-]*(?: [\p{L}\d().'’/-]+){0,8}?)(?:( {2})|(?<!\d) )(?=[\d(]|(\p{L}[\p{L}\d_]*) *[-+<>=,])/uy;
const SECOND_OBJECTIVE = sticky(String.raw`${SENSE} +(?:\p{L}+ *= *)?(?:[-\d]|\p{L}\d* *(?:[-+]|$))`);
const SOLVED = sticky(String.raw`(?:step \d+\W+)?${SOLUTION}(?: +is)? *(?::|$)`);
/** The rest of a statement. Its length is capped, or a line of very many statements would take quadratic time. */
const REST = /[^\n\\;]{0,1000}/y;

class Statements {
  readonly signs: SignLines;
  readonly edits: Edit<number>[] = [];
  readonly remarks: Remarks;
  private readonly page: Undressing;
  private readonly text: string;
  private readonly known: Known;
  private readonly leads: Leads;
  private readonly rowNames = new Set<string>();
  private section: Section = 'rows';
  private rows = 0;

  constructor(page: Undressing, known: Known) {
    this.page = page;
    this.text = page.text;
    this.known = known;
    this.signs = new SignLines(page.text, known);
    this.remarks = new Remarks(page, known);
    this.leads = new Leads(page, known);
  }

  private cut(from: number, to: number, insert = ''): number {
    this.edits.push({ from, to, insert });
    return to;
  }

  /** What comes before the objective is a title, a story or the variables' meanings, and seldom a sign line. */
  preamble(end: number): void {
    const { text, signs } = this;
    for (let at = pass(BETWEEN, text, 0); at < end; at = pass(BETWEEN, text, at)) {
      const body = Math.min(end, this.leads.read(at).end);
      let stop = signs.command(body, false);
      if (stop === body) stop = signs.read(body);
      const rest = pass(/[^\n\\;]*;?/y, text, stop);
      this.remarks.before(stop > body ? stop : at, rest);
      at = this.cut(at, Math.min(end, rest));
    }
  }

  objective({ start, at, head, sum }: Objective): number {
    const written = this.text.slice(start, at);
    const words = written.replace(/\\.*/g, '');
    if (namesIn(words).length > namesIn(head.replaceAll('"', '')).length) this.remarks.note(words);
    // Keep any comments between the keyword and the sum, since they may be block marks.
    this.cut(start, at, `${(written.match(/\\.*\n/g) ?? []).join('')}${head}`);
    const named = matchAt(/ *= *(\p{L}+) *$/muy, this.text, sum.end);
    return named && !this.known.has(named[1])
      ? this.cut(sum.end, sum.end + named[0].length)
      : this.tail(sum.end, sum.names).end;
  }

  /** Handles the statement at `start`, and returns where it ends. */
  statement(start: number): number {
    const { text, signs } = this;
    if (text[start] === ';') {
      if (this.section !== 'bounds' && this.section !== 'end') this.section = 'rows';
      return start + 1;
    }
    const commanded = signs.command(start, this.section === 'end');
    if (commanded > start) return this.cut(start, commanded, ';');
    if (this.section === 'end') {
      this.page.source.warn('end', start, 'The text after End is ignored.');
      return this.cut(start, text.length);
    }
    const headed = this.heading(start);
    if (headed > start) return headed;
    if (this.section !== 'rows' && this.section !== 'bounds')
      return Math.max(start + 1, pass(/[^\s;]*/y, text, start));
    if (this.rows > 0 && matchAt(SOLVED, text, pass(/[*\d. ]*/y, text, start))) {
      const line = quote(matchAt(/.*/y, text, start)?.[0] ?? '');
      this.page.source.warn(
        'solution',
        start,
        `From ${line} on, the text is taken for a solution, and left out.`,
      );
      return this.cut(start, text.length);
    }

    const freed = this.section === 'bounds' && matchAt(/(\S+) +free *$/imy, text, start);
    if (freed && !freed[1].includes(',')) return start + freed[0].length;

    const lead = this.leads.read(start, this.remarks, this.rows > 0);
    if (lead.opensRows) this.section = 'rows';
    const opening = lead.opensRows ? ';\nsubject to\n' : ';';
    const signed = this.signLine(lead);
    if (signed > lead.end) return this.tail(this.cut(start, signed, opening), [], true).end;
    return this.row(start, lead, opening);
  }

  private heading(at: number): number {
    const heading = matchAt(HEADING, this.text, at);
    if (!heading || /^subject/i.test(heading[0])) return at;
    const section = sectionOf(heading);
    const end = at + heading[0].length;
    const listing = this.section !== 'rows' && this.section !== 'bounds';
    if (listing && section !== 'end' && this.known.has(heading[0])) return at;
    if (
      /^ *\p{L}+ \p{L}+/u.test(matchAt(REST, this.text, end)?.[0] ?? '') &&
      namesIn(matchAt(REST, this.text, end)?.[0] ?? '').some((name) => isWord(name, this.known))
    )
      return at;
    this.section = section;
    // LINDO puts FREE and INT lines after End. So End is removed, or `LpReader` would stop there.
    return section === 'end' ? this.cut(at, end, ';') : end;
  }

  /** In Bounds, and after a name such as `c3:`, a limit on one variable keeps the meaning that CPLEX gives it. */
  private signLine({ end, name, formal }: Lead): number {
    const isFormal =
      this.section === 'bounds' || (formal && !/neg|sign|^nn|vorzeichen|positiv/i.test(name ?? ''));
    const plain = matchAt(
      /(?:[-+\w.]+ *[<>]=? *)?([\p{L}_][^\s,<>=]*) *(?:[<>]=? *[-+\w.]+)? *(?:$|[;\\])/imuy,
      this.text,
      end,
    );
    return isFormal && plain && this.known.has(plain[1]) ? end : this.signs.read(end);
  }

  private row(start: number, lead: Lead, opening: string): number {
    const { text, known, remarks } = this;
    let { end: at, name } = lead;
    // A name alone on its line names the row below. If no row follows, the line is a heading, and is removed.
    const below = pass(/\s*/y, text, at);
    if (matchAt(/ *(?:$|[;\\])/my, text, at)) {
      const isName =
        name !== null &&
        lead.formal &&
        matchAt(/[-+\d]|\p{L}[\p{L}\d_]*\s*[-+<>=]/uy, text, below) &&
        this.leads.read(below).end === below;
      if (!isName || this.signs.sees(below)) {
        if (name !== null) remarks.among(start, at);
        return this.cut(start, at, opening);
      }
      at = below;
    }
    const stop = pass(REST, text, at);
    if ([start, at].some((from) => remarks.takesBasis(text.slice(from, stop))))
      return this.cut(start, stop, opening);
    if (remarks.isDefinition(at, stop))
      return (remarks.among(start, stop, true, this.rows > 0), this.cut(start, stop, opening));
    let algebra = algebraAt(text, at, known);
    const words = matchAt(LEADING_WORDS, text, at);
    if (
      algebra.relations === 0 &&
      words &&
      namesIn(words[1]).every((one) => !known.has(one)) &&
      isWord(namesIn(words[1])[0], known)
    ) {
      const after = algebraAt(text, at + words[0].length, known);
      if (
        after.relations > 0 &&
        (words[2] || !words[3] || known.has(words[3])) &&
        !matchAt(SECOND_OBJECTIVE, text, at)
      ) {
        if (!words[2])
          this.page.source.warn(
            'leading words',
            at,
            `${quote(words[1])} is read as the name of this row, and no part of its sum.`,
            mend('It is a name', ':', at + words[1].length),
          );
        [name, algebra] = [words[1], after];
        at += words[0].length;
        const signed = this.signs.read(at);
        if (signed > at) return this.tail(this.cut(start, signed, opening), [], true).end;
      }
    }
    if (
      algebra.relations === 0 &&
      !matchAt(SECOND_OBJECTIVE, text, at) &&
      remarks.isProse(at, stop, algebra)
    ) {
      remarks.among(start, stop);
      return this.cut(start, stop, opening);
    }

    this.rows++;
    const tail =
      algebra.relations > 0
        ? this.tail(algebra.end, algebra.names)
        : { end: Math.max(stop, algebra.end, at + 1), label: null };
    // A repeated `name:` is kept, so that `LpReader` warns of it. A repeated number or trailing label is dropped.
    const wanted = name ?? tail.label;
    const label = wanted === null || (!lead.formal && this.rowNames.has(wanted)) ? null : wanted;
    if (label !== null) this.rowNames.add(label);
    const head = label === null ? '' : `${label.startsWith('"') ? label : JSON.stringify(label)}: `;
    if (at > start || head !== '') this.cut(start, at, `${opening} ${head}`);
    return tail.end;
  }

  /** Takes off what follows a statement on its line, unless that is another statement. */
  private tail(
    from: number,
    names: readonly string[],
    signed = false,
  ): { end: number; label: string | null } {
    const { text } = this;
    const next = pass(BETWEEN, text, from);
    const parted = /[\n,]/.test(text.slice(from, next));
    const none = { end: from, label: null };
    if (text.slice(from, next).includes('\n') || next === text.length || text[next] === ';') return none;
    const rest = matchAt(/[^\n\\;]{0,500}/y, text, next)?.[0] ?? '';
    this.remarks.refuseQuantifier(next, rest);
    const inner = pass(/\( */y, text, next);
    if (matchAt(KEYWORD, text, next) || this.signs.sees(pass(/ */y, text, pass(FILLERS, text, inner)))) {
      return { end: this.cut(from, inner, ';'), label: null };
    }
    const goesOn = parted || signed || matchAt(FILLERS, text, next) || matchAt(LABEL, text, next);
    if (goesOn && /^[^([].*[<>=]/.test(rest)) return none;
    const label = this.remarks.after(next, rest, names, parted);
    return label === undefined
      ? { end: next + rest.length, label: null }
      : { end: this.cut(from, next + rest.length, ';'), label };
  }
}

/** Rewrites the text as plain LP statements. Returns the sign lines' clauses, with offsets in the new text. */
export function partStatements(page: Undressing, objective: Objective, known: Known): Clause[] {
  const statements = new Statements(page, known);
  const { text } = page;
  statements.preamble(objective.start);
  for (let at = statements.objective(objective); (at = pass(BETWEEN, text, at)) < text.length;)
    at = statements.statement(at);
  statements.remarks.finish();

  const edits = statements.edits.toSorted((a, b) => a.from - b.from || a.to - b.to);
  page.apply(edits);
  let [k, shift] = [0, 0];
  return statements.signs.clauses.map((clause) => {
    for (; k < edits.length && edits[k].to <= clause.at; k++)
      shift += edits[k].insert.length - (edits[k].to - edits[k].from);
    return { ...clause, at: Math.min(clause.at, edits.at(k)?.from ?? clause.at) + shift };
  });
}
