/** A narration's parts as plain text and as TeX. */
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Notation } from './display.ts';
import type { Maths } from './maths.ts';
import { blockLabel } from './name-parts.ts';
import { numberText } from './number-text.ts';
import type { Atom, Prose } from './prose.ts';
import { SYMBOLS } from './terms.ts';
import { texLabel, texName, texNumber, texText } from './tex.ts';

const SIGNS: Readonly<Record<string, string>> = {
  Π: '\\Pi',
  Σ: '\\sum',
  α: '\\alpha',
  η: '\\eta',
  θ: '\\theta',
  λ: '\\lambda',
  μ: '\\mu',
  ρ: '\\rho',
  '−': '-',
  '·': '\\cdot',
  '÷': '\\div',
};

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
      if (typeof piece === 'string') return piece.replaceAll('$', '');
      if (piece.kind === 'word') return piece.text;
      return piece.kind === 'symbol' ? SYMBOLS[piece.id].text : atomText(piece, form, notation);
    })
    .join('');

const symbolTex = (symbols: string): string =>
  `$${symbols
    .normalize('NFD')
    .replace(
      /(.)([\u0302\u0304])/g,
      (_, letter, accent) => `\\${accent === '\u0302' ? 'hat' : 'bar'}{${letter}}`,
    )
    .replace(/[ΠΣαηθλμρ−·÷]/g, (sign) => `${SIGNS[sign]} `)}$`;

/** For text mode. */
export const proseTex = (prose: Prose, form: StandardForm, notation: Notation): string =>
  prose
    .map((piece) => {
      if (typeof piece === 'string')
        return piece
          .split('$')
          .map((part, i) => (i % 2 ? symbolTex(part) : texText(part)))
          .join('');
      if (piece.kind === 'word') return texText(piece.text);
      if (piece.kind === 'symbol') return symbolTex(SYMBOLS[piece.id].set.slice(1, -1));
      const isText = piece.kind === 'row' || piece.kind === 'block';
      return isText ? texText(atomText(piece, form, notation)) : `$${atomTex(piece, form, notation)}$`;
    })
    .join('');

/** For math mode. The space keeps a command from running into a name. */
export const mathsTex = (maths: Maths, form: StandardForm, notation: Notation): string =>
  maths.map((piece) => (typeof piece === 'string' ? piece : ` ${atomTex(piece, form, notation)}`)).join('');
