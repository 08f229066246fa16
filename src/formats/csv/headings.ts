/** The headings that tell what a row or a column holds, in English and a few other languages. */

const having = (words: string): RegExp => new RegExp(String.raw`(?<!\p{L})(?:${words})(?!\p{L})`, 'iu');

export const NAME = /^(?:names?|rows?|constraints?|label)?$/i;
export const SIGN = /^(?:sign|sense|relation)$/i;
export const RHS = /^(?:rhs|r\.h\.s\.?|right(?:[ _-]hand)?(?:[ _-]side)?)$/i;
export const REMARK = /^(?:notes?|comments?|remarks?|description|units?)$/i;
export const BLOCK = /^blocks?$/i;
/** A column that may give each row's block. */
export const GROUP =
  /^(?:plant|group|division|factory|site|department|region|period|subproblem|werk|planta|usine)s?$/i;
/** A column that the spreadsheet works out. */
export const COMPUTED = having(
  'totals?|lhs|l\\.h\\.s|left|used?|usage|utili[sz]\\p{L}+|consum\\p{L}+|slack|surplus|unused|sum(?:product|me|a)?|actual|achieved|provided|shadow|usad[oa]s?|gesamt|verbrauch\\p{L}*',
);

/** "max", "Minimise cost", "max z =". */
export const OBJECTIVE = /^(?:max|min)(?:imi[sz]e|imum)?\.?(?:[:\s]+([^:=,;|\t]{0,80})[:=]?)?$/i;
const SENSE = having('(?:(m[aá]x)|m[ií]n)(?:imi[sz]\\p{L}{1,5}|imum|imieren|imo)?');
export const PROFIT = having(
  'profits?|contributions?|margins?|revenues?|returns?|income|gewinn|deckungsbeitrag|beneficios?|ganancias?|utilidad|lucro|bénéfices?|marge',
);
export const COST = having('costs?|kosten|costos?|costes?|custos?|coûts?');
export const GOAL = having('obj(?:ective|etivo|ectif)?|coef\\p{L}*|ziel\\p{L}*|z|cj?|prices?');
/** The cells that a spreadsheet's solver changes. */
export const CHANGING = having(
  'units|quantit\\p{L}+|qty|amounts?|number|solution|decisions?|variables?|values?|changing|produc\\p{L}+|made|make|plan|optimal|menge|anzahl|cantidad|quantidade',
);
/** With one of these words, a row named max or min holds bounds and not the objective: "Max demand". */
export const QUANTITY = having(
  'demand|sales|capacity|production|quantity|units|amount|orders?|supply|limits?|levels?|servings?|required|requirements?|available|allowed|bounds?',
);
export const BOUNDS = /^(?:(lower|lb|at least)|upper|ub|at most)(?: (?:bounds?|limits?))?:?$/i;

export function senseIn(cell: string): 'max' | 'min' | null {
  const match = SENSE.exec(cell.slice(0, 200));
  // "Time (min)" is in minutes.
  return !match || /\b(?:time|per)\b.*\bmin\b|\/ ?min/i.test(cell.slice(0, 200))
    ? null
    : match[1]
      ? 'max'
      : 'min';
}
