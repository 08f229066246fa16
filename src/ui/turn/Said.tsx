import type { StandardForm } from '../../problem/standard-form.ts';
import { markTerms } from '../step/narration/mark-terms.ts';
import type { Prose } from '../step/narration/narration.ts';
import { ProseView } from '../step/narration/ProseView.tsx';

/** A sentence with its symbols set as mathematics, and its terms a click from the glossary. */
export const Said = ({ prose, form }: { prose: Prose; form: StandardForm }) => (
  <ProseView prose={markTerms(prose, new Set())} form={form} />
);
