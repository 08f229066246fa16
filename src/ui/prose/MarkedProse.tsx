import type { StandardForm } from '../../problem/standard-form.ts';
import { markTerms } from './mark-terms.ts';
import type { Prose } from './prose.ts';
import { ProseView } from './ProseView.tsx';

/** A sentence with its symbols set as mathematics, and its terms a click from the glossary. */
export const MarkedProse = ({ prose, form }: { prose: Prose; form: StandardForm }) => (
  <ProseView prose={markTerms(prose, new Set())} form={form} />
);
