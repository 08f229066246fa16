import type { Edit } from '../input-error.ts';
import type { Decoration, SetAside } from '../model-builder.ts';
import { matchAt, type Source } from '../source.ts';

const MOST_OF_A_KIND = 40;

/** A comment or a name in quotes, which no rule may touch. */
const UNTOUCHED = /\\.*|(?<![\p{L}\d_])"(?:[^"\\\n]|\\.){1,1000}"/gu;

/**
 * Rewrites a source's text in passes to remove its decoration. It keeps the map back to the user's text, for messages,
 * and a list of what was removed. An instance is called `page` in this folder.
 */
export class Undressing {
  readonly source: Source;
  readonly setAside: SetAside = {};
  untouched = UNTOUCHED;

  constructor(source: Source) {
    this.source = source;
  }

  get text(): string {
    return this.source.text;
  }

  note(kind: Decoration, text: string): void {
    const seen = (this.setAside[kind] ??= []);
    const shown = text.slice(0, 200).trim().replace(/\s+/g, ' ');
    if (shown !== '' && seen.length < MOST_OF_A_KIND && !seen.includes(shown)) seen.push(shown);
  }

  /** The matches of a global pattern that start outside comments and quoted names. */
  find(pattern: RegExp): RegExpExecArray[] {
    const matches = [...this.text.matchAll(pattern)];
    if (matches.length === 0) return matches;
    const spans = [...this.text.matchAll(this.untouched)];
    let k = 0;
    return matches.filter(({ index }) => {
      while (k < spans.length && spans[k].index + spans[k][0].length <= index) k++;
      return k === spans.length || index < spans[k].index;
    });
  }

  /** A function may return null to leave a match alone. With a `kind`, what goes is listed as set aside. */
  replace(
    pattern: RegExp,
    by: string | ((match: RegExpExecArray) => string | null),
    kind?: Decoration,
  ): void {
    const edits = this.find(pattern).flatMap((match): Edit<number>[] => {
      const insert = typeof by === 'string' ? by : by(match);
      if (insert === null) return [];
      const [from, to] = [match.index, match.index + match[0].length];
      const core = insert.trim();
      const kept = core === '' ? -1 : match[0].lastIndexOf(core);
      if (kind)
        this.note(
          kind,
          kept < 0 ? match[0] : `${match[0].slice(0, kept)}…${match[0].slice(kept + core.length)}`,
        );
      if (kept < 0) return [{ from, to, insert }];
      // Edit only around the part that stays, such as the x of **x**, so that it keeps its original position.
      const margin = insert.indexOf(core);
      return [
        { from, to: from + kept, insert: insert.slice(0, margin) },
        { from: from + kept + core.length, to, insert: insert.slice(margin + core.length) },
      ];
    });
    this.apply(edits);
  }

  /** The edits must not overlap. Inserted text maps back to the start of the text that it replaces. */
  apply(edits: readonly Edit<number>[]): void {
    if (edits.length === 0) return;
    const { text } = this;
    const origin = this.origin();
    const places = new Int32Array(
      edits.reduce((sum, { from, to, insert }) => sum + insert.length - (to - from), origin.length),
    );
    let [result, done] = ['', 0];
    for (const { from, to, insert } of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
      places.set(origin.subarray(done, from), result.length);
      result += text.slice(done, from);
      places.fill(origin[from], result.length, result.length + insert.length);
      result += insert;
      done = to;
    }
    places.set(origin.subarray(done), result.length);
    this.source.text = result + text.slice(done);
    this.source.origin = places;
  }

  /** Moves whole lines to the top. `to` is where the last of them ends. */
  hoist(from: number, to: number): void {
    const { text } = this;
    const origin = this.origin();
    const parts = [origin.subarray(from, to + 1), origin.subarray(0, from), origin.subarray(to)];
    this.source.origin = Int32Array.from(parts.flatMap((part) => [...part]));
    this.source.text = `${text.slice(from, to)}\n${text.slice(0, from)}${text.slice(to)}`;
  }

  private origin(): Int32Array {
    return this.source.origin ?? new Int32Array(this.text.length + 1).map((_, at) => at);
  }
}

export const sticky = (pattern: string): RegExp => new RegExp(pattern, 'imuy');

/** Where a sticky pattern's match at `at` ends; `at` if there is none. */
export const pass = (pattern: RegExp, text: string, at: number): number =>
  at + (matchAt(pattern, text, at)?.[0].length ?? 0);
