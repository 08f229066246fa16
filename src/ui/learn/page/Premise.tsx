import type { StandardForm } from '../../../problem/standard-form.ts';
import { MathsView } from '../../step/narration/MathsView.tsx';
import type { Prose } from '../../step/narration/narration.ts';
import { markTerms } from '../../step/narration/prose.ts';
import { ProseView } from '../../step/narration/ProseView.tsx';
import { SymbolLegend } from '../../step/narration/SymbolLegend.tsx';
import type { WordId } from '../../step/narration/terms.ts';
import type { Script } from '../lesson.ts';

export function Paragraphs({ paragraphs, form }: { paragraphs: readonly Prose[]; form: StandardForm }) {
  const seen = new Set<WordId>();
  return paragraphs.map((prose, k) => (
    <p key={k}>
      <ProseView prose={markTerms(prose, seen)} form={form} />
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
