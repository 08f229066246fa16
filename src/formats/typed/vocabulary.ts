/** The words of typed problems, in English, Spanish, Portuguese, French, German and Italian, as parts of patterns. */

const oneOf = (words: string): string => `(?:${words.trim().replace(/\n */g, '|').replaceAll(' ', ' +')})`;
/** No letter, digit or index follows. */
export const WORD_END = String.raw`(?![\p{L}\d_])`;

export const SENSE = String.raw`(m[aá]x|m[ií]n|massim)(?:(?:im)?i[sz]z?(?:e[rz]?|are?|ation|ing)|imiere?n?|imum|imo)?\.?`;

export const SUBJECT_TO = oneOf(String.raw`
  sub(?:ject(?:ed)?|j\.?|\.) to(?: the)?(?: following)?(?: (?:constraints?|conditions|restrictions))?
  such that|so that|(?:under|with) the (?:constraints|conditions)|constraints
  s\.\x20?[taqc]\.?(?:\x20?[cr]\.)?|[stw]\.(?:\p{L}\.){1,2}|s/[tca]|st\.?|sa(?=:|\x20*$)|sc(?=:|\x20*$)
  sujei?t[oa]s? [aà](?: las restricciones| restrições)?|restricciones|restrições|tal que
  sous (?:les )?contraintes?|contraintes|tel que
  u\.\x20?d\.\x20?n\.?(?:b\.?)?|unter(?: den)?(?: nebenbedingungen)?|nebenbedingungen|nb(?=:|\.)\.?|so\x20?dass
  soggetto a|vincoli
`);

/** Words that may start a row or a sign line, and are ignored. */
export const FILLER = oneOf('and|&|here|with|where|also|con|com|donde|onde|avec|et|où|mit|und|wobei|sowie');
export const AND = oneOf('and|et|und|y|e|&');

export const ALL = oneOf(String.raw`
  (?:all|every|each|both)(?: of)?(?: the)?(?: (?:other|remaining))?(?: decision)?(?: var(?:iable)?s?)?
  (?:the )?(?:other |remaining )?(?:decision )?variables|(?:the )?(?:others|rest)
  tod[ao]s(?: l?as)?(?: vari[aá]v?b?[el][ei]s)?|toutes(?: les variables)?|alle(?: variablen)?
`);
export const FOR_ALL = oneOf(
  String.raw`∀|for(?: (?:all|each|every|any))?|para(?: tod[oa]s?)?|pour(?: tou[ts])?|für(?: alle)?`,
);
export const IS = oneOf('is|are|be|(?:must|should|can|may) be|son|es|são|sont|est|sind|ist');

/** A variable that is said to be `real` is free, unless another clause gives it a sign. */
export const SIGN_WORDS = {
  nonnegative: oneOf(
    String.raw`(?:non?|não|nicht|not)[-\x20]?n[eé]gati[vf]\p{L}{0,5}|positi[vf]\p{L}{0,2}(?: ou nul\p{L}{0,3})?`,
  ),
  nonpositive: oneOf(String.raw`(?:non?|não|nicht)[-\x20]?positi[vf]\p{L}{0,5}`),
  free: `${oneOf(String.raw`
    free|u\.?r\.?s\.?|s\.?r\.?s\.?|unrestricted|unconstrained|unbounded|sign[-\x20](?:free|unrestricted)|(?:of )?(?:any|either) sign|(?:has )?no sign restrictions?|not restricted
    li[bv]res?|liber[ae]|irrestric?t[ao]s?|no restringidas?|sin restricci[oó]n|quelconques?|de signe quelconque
    frei|beliebig|unbeschränkt|≷\x20?0
  `)}(?: +${oneOf('in sign|variables?|(?:en|de) signo|(?:em|de) sinal|(?:en|de) signe')})?`,
  real: oneOf('reals?(?: numbers?)?|reales|réel(?:le)?s?|reell'),
  integer: oneOf(
    'integers?(?:[-\\x20]valued)?|integral|int|whole numbers?|enter[ao]s?|inteir[ao]s?|enti[eè]re?s?|ganzzahlig',
  ),
  binary: oneOf('binary|bin[aá]ri[ao]s?|binaires?|binär|=\\x20?0 or 1'),
  continuous: oneOf('continuous'),
};

/** A heading after which a chat goes on to solve the problem. */
export const SOLUTION = oneOf(
  String.raw`(?:the )?(?:optimal |final |graphical )?(?:solution|answer|result)s?|soluci[oó]n|solução|lösung`,
);
