import { columnQuestion } from './column.ts';
import { dualRatioQuestion, greatestChangeQuestion, pricingQuestion, ratioRuleQuestion } from './entering.ts';
import { dualLeavingQuestion, ratioQuestion } from './leaving.ts';
import { priceQuestion } from './price.ts';
import type { Question, Reveal } from './question.ts';
import { caseQuestion } from './update-case.ts';

/** The question that a stage answers, if any. */
export function questionOf(reveal: Reveal): Question | null {
  const stage = reveal.stages[reveal.index];
  switch (stage.id) {
    case 'btran-2':
    case 'btran-3':
      return priceQuestion(reveal);
    case 'pricing':
      return pricingQuestion(stage, reveal);
    case 'ratio-pricing':
      return ratioRuleQuestion(stage);
    case 'candidates':
      return greatestChangeQuestion(stage);
    case 'dual-ratio':
      return dualRatioQuestion(stage, reveal);
    case 'ftran-1':
    case 'ftran-2':
    case 'ftran-3':
      return columnQuestion(reveal);
    case 'ratio':
      return ratioQuestion(stage, reveal);
    case 'leaving':
      return dualLeavingQuestion(stage, reveal);
    case 'update':
      return caseQuestion(stage, reveal);
    default:
      return null;
  }
}
