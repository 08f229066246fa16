import type { StandardForm } from '../../../problem/standard-form.ts';
import { markTerms } from '../../prose/mark-terms.ts';
import { MathsView } from '../../prose/MathsView.tsx';
import type { Piece, Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import { SymbolLegend } from '../../prose/SymbolLegend.tsx';
import type { WordId } from '../../prose/terms.ts';
import type { Script } from '../lesson.ts';

/** A line must not end in the middle of “x = 3”, nor between a symbol and its full stop. */
const unbroken = (piece: Piece): Piece =>
  typeof piece === 'string' ? piece.replaceAll(' = ', '\u00a0=\u00a0').replace(/^[.,:?]/, '\u2060$&') : piece;

export function Paragraphs({ paragraphs, form }: { paragraphs: readonly Prose[]; form: StandardForm }) {
  const seen = new Set<WordId>();
  return paragraphs.map((prose, k) => (
    <p key={k}>
      <ProseView prose={markTerms(prose, seen).map(unbroken)} form={form} />
    </p>
  ));
}

/** What a page says before it asks. */
export function Premise({ script: { text, formula }, form }: { script: Script; form: StandardForm }) {
  return (
    <>
      <Paragraphs paragraphs={text} form={form} />
      {formula && (
        <div className="lesson-formula">
          {formula.lines.map((line, k) => (
            <MathsView key={k} maths={line} form={form} />
          ))}
          {formula.symbols.length > 0 && <SymbolLegend symbols={formula.symbols} />}
        </div>
      )}
    </>
  );
}

/** On a phone the figure comes between the formula and the question, so a formula's numbers are repeated after it. */
export function NumbersAgain({ script: { formula }, form }: { script: Script; form: StandardForm }) {
  const lines = formula?.lines.filter((line) => line.some((piece) => typeof piece !== 'string')) ?? [];
  return (
    lines.length > 0 && (
      <div className="lesson-formula numbers-again" aria-hidden="true">
        {lines.map((line, k) => (
          <MathsView key={k} maths={line} form={form} />
        ))}
      </div>
    )
  );
}
