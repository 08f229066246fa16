/** The words and symbols that a student may need to look up. The narration's prose is searched for them. */

export const WORDS = {
  'working-basis': /Working Basis/,
  'working-column': /\bworking columns?\b/,
  'block-angular': /\b[Bb]lock-angular\b/,
  'common-row': /\b[Cc]ommon rows?\b/,
  'coupling-column': /\b[Cc]oupling columns?\b/,
  'type-a': /\bType A\b/,
  key: /\b[Kk]eys?\b/,
  pseudobasic: /\b[Pp]seudobasic\b/,
  logical: /\blogicals?\b/,
  minimal: /\bminimal\b/,
  btran: /\bBTRAN\b/,
  ftran: /\bFTRAN\b/,
  'reduced-cost': /\b[Rr]educed costs?\b/,
  'partial-block-pricing': /Partial Block Pricing/,
  'multiple-pricing': /\b[Mm]ultiple pricing\b/,
  'ratio-test': /\b[Rr]atio test\b/,
  'phase-1': /\bPhase 1\b/,
  'phase-2': /\bPhase 2\b/,
  cca: /\bCCA\b/,
  'general-algorithm': /\bGeneral Algorithm\b/,
  'general-strategy': /\bGeneral Strategy\b/,
  gub: /\bGUB\b/,
  gbbf: /\bGBBF\b/,
  attractive: /\battract(?:ive|s)\b/,
  representation: /\b(?:product form|LU|Forrest–Tomlin|spanning tree)\b/,
  'ratio-sets': /\bS[MOP]\b/,
  infeasibility: /\binfeasibility\b/,
  'case-1': /\bCase 1\b/,
  'case-2': /\bCase 2\b/,
  'case-3': /\bCase 3\b/,
  exchange: /\bexchanged?\b/,
  grow: /\bgrows?\b/,
  shrink: /\bshrinks?\b/,
  'bound-flip': /\bbound flip\b/,
  eta: /\betas?\b/,
  reinversion: /\b[Rr]einver(?:sion|ted)\b/,
  degenerate: /\bdegenerate\b/,
  'blands-rule': /Bland’s rule/,
  'lemma-2': /\bLemma 2\b/,
  'lemma-3': /\bLemma 3\b/,
  'relaxed-problem': /\brelaxed problem\b/,
  'restricted-problem': /\brestricted (?:primal|problem)\b/,
  'dual-feasible': /\bdual feasible\b/,
  'pivot-row': /\bpivot row\b/,
  ray: /\bray\b/,
  'dantzig-wolfe': /Dantzig–Wolfe/,
  benders: /\bBenders\b/,
  master: /\bmaster\b/,
  proposal: /\bproposals?\b/,
  'convexity-row': /\bconvexity rows?\b/,
  cut: /\b(?:optimality|feasibility) cuts?\b/,
  schur: /Schur complement/,
  certificate: /\b[Cc]ertificate\b/,
} as const;

interface SymbolWords {
  /** As prose writes it, and as it is announced. */
  readonly text: string;
  /** In the notation of `Symbols`. */
  readonly set: string;
  /** A few words, for the line under a formula. */
  readonly gloss: string;
}

const symbol = (text: string, set: string, gloss: string): SymbolWords => ({ text, set: `$${set}$`, gloss });

export const SYMBOLS = {
  c: symbol('C', 'C', 'the basic variables’ costs'),
  'c-hat': symbol('Ĉ', 'Ĉ', 'costs, with the keys’ folded in'),
  v: symbol('V', 'V', 'how keys move with working columns'),
  'v-row': symbol('v_r', 'v_r', 'the key’s row of V'),
  'working-rows': symbol('W', 'W', 'the Working Basis’s rows'),
  'key-rows': symbol('S', 'S', 'the keys’ rows'),
  'working-inverse': symbol('Bw⁻¹', 'B_w^{−1}', 'the Working Basis’s inverse'),
  'block-inverse': symbol('B_i⁻¹', 'B_i^{−1}', 'block i’s inverse'),
  'key-basis': symbol('B_N', 'B_N', 'the matrix of all keys'),
  basis: symbol('B_T', 'B_T', 'the whole basis'),
  'working-matrix': symbol('Bw', 'B_w', 'the Working Basis'),
  'working-factor': symbol('B̂w', 'B̂_w', 'the Working Basis, padded to full size'),
  'v-factor': symbol('V̂', 'V̂', 'the keys’ responses, likewise'),
  'common-part': symbol('A_i', 'A_i', 'its keys in the common rows'),
  pi: symbol('Π', 'Π', 'the rows’ prices'),
  'pi-0': symbol('Π₀', 'Π_0', 'the common rows’ prices'),
  'pi-hat': symbol('Π̂', 'Π̂', 'prices before the block inverses'),
  column: symbol('a_j', 'a_j', 'the column of variable j'),
  'd-j': symbol('d_j', 'd_j', 'its reduced cost'),
  entering: symbol('a_q', 'a_q', 'the entering column'),
  'd-hat': symbol('d̂', 'd̂', 'the column, in terms of the keys'),
  'd-bar': symbol('d̄', 'd̄', 'the column, in terms of the basis'),
  theta: symbol('θ', 'θ', 'the length of the step'),
  alpha: symbol('α_j', 'α_j', 'its entry in the pivot row'),
  dual: symbol('D', 'D', 'reduced costs kept dual feasible'),
  t: symbol('t', 't', 'the share of the shift still in force'),
  lambda: symbol('λ', 'λ', 'a proposal’s weight'),
  mu: symbol('μ_i', 'μ_i', 'the worth of block i’s best proposal so far'),
  estimate: symbol('θ_i', 'θ_i', 'the master’s estimate of block i’s worth'),
} as const;

export type WordId = keyof typeof WORDS;
export type SymbolId = keyof typeof SYMBOLS;
export type TermId = WordId | SymbolId;
