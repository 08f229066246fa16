/** A link's own words as LaTeX. TeX can read and write files, so a formula goes in only if all of it is known. */
import { piecesOf } from '../../prose/own-words.ts';
import { texText } from '../../prose/tex.ts';
import { isWellFormed } from '../../prose/untrusted-tex.ts';

const COMMANDS = new Set(
  `alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi varphi
  chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell infty partial nabla emptyset forall exists
  frac tfrac dfrac binom sqrt sum prod min max lim log det arg hat bar tilde vec dot widehat overline underline
  le leq ge geq ne neq approx equiv in notin subset subseteq cup cap setminus pm mp times cdot div ast star top prime
  to rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow mapsto dots ldots cdots mid
  left right langle rangle lfloor rfloor lceil rceil quad qquad
  text textrm textbf textit mathrm mathbf mathit mathsf mathcal mathbb boldsymbol operatorname`.split(/\s+/),
);

/** Beyond those: plain ASCII without %, #, & or ^^, which writes any character by its code. */
function isSafe(tex: string): boolean {
  const rest = tex.replace(/\\([A-Za-z]+|[^A-Za-z])/g, (whole, name: string) =>
    COMMANDS.has(name) || /[{}|,;! %&#_$]/.test(name) ? ' ' : whole,
  );
  return /^[ -~]*$/.test(rest) && !/[\\%#&]|\^\^/.test(rest) && isWellFormed(tex);
}

export const ownWordsTex = (text: string): string =>
  piecesOf(text)
    .map((piece) => (piece.tex !== null && isSafe(piece.tex) ? `\\(${piece.tex}\\)` : texText(piece.text)))
    .join('');
