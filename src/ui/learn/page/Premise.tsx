import type { StandardForm } from '../../../problem/standard-form.ts';
import { MathsView } from '../../step/narration/MathsView.tsx';
import { markTerms } from '../../step/narration/mark-terms.ts';
import type { Piece, Prose } from '../../step/narration/narration.ts';
import { ProseView } from '../../step/narration/ProseView.tsx';
import { SymbolLegend } from '../../step/narration/SymbolLegend.tsx';
import type { WordId } from '../../step/narration/terms.ts';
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
