/** A narration's parts as plain text and as TeX. */
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Notation } from '../../figures/display.ts';
import { blockLabel } from '../../figures/name-parts.ts';
import { numberText } from '../../figures/number-text.ts';
import { texLabel, texName, texNumber, texText } from '../../math/tex.ts';
import type { Atom, Maths, Prose } from './narration.ts';
import { SYMBOLS } from './terms.ts';

export const blockName = (form: StandardForm, block: number): string =>
  blockLabel(form.blockNames[block - 1]);

function atomText(atom: Atom, form: StandardForm, notation: Notation): string {
  if (atom.kind === 'number') return numberText(atom.value, notation);
  if (atom.kind === 'block') return blockName(form, atom.index);
  return (atom.kind === 'row' ? form.rowNames : form.columnNames)[atom.index];
}

export function atomTex(atom: Atom, form: StandardForm, notation: Notation): string {
  if (atom.kind === 'number') return texNumber(atom.value, notation);
  if (atom.kind === 'column') return texName(form.columnNames[atom.index]);
  return texLabel(atom.kind === 'row' ? form.rowNames[atom.index] : form.blockNames[atom.index - 1]);
}

export const proseText = (prose: Prose, form: StandardForm, notation: Notation): string =>
  prose
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      if (piece.kind === 'word') return piece.text;
      return piece.kind === 'symbol' ? SYMBOLS[piece.id].text : atomText(piece, form, notation);
    })
    .join('');

/** For text mode. */
export const proseTex = (prose: Prose, form: StandardForm, notation: Notation): string =>
  prose
    .map((piece) => {
      if (typeof piece === 'string') return texText(piece);
      if (piece.kind === 'word') return texText(piece.text);
      if (piece.kind === 'symbol') return `$${SYMBOLS[piece.id].tex}$`;
      const isText = piece.kind === 'row' || piece.kind === 'block';
      return isText ? texText(atomText(piece, form, notation)) : `$${atomTex(piece, form, notation)}$`;
    })
    .join('');

/** For math mode. The space keeps a command from running into a name. */
export const mathsTex = (maths: Maths, form: StandardForm, notation: Notation): string =>
  maths.map((piece) => (typeof piece === 'string' ? piece : ` ${atomTex(piece, form, notation)}`)).join('');
