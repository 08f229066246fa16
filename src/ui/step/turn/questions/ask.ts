import type { QuestionKind } from '../../../store/address.ts';
import { columnQuestion } from './column.ts';
import { dualRatioQuestion, greatestChangeQuestion, pricingQuestion, ratioRuleQuestion } from './entering.ts';
import { inversesQuestion } from './inverses.ts';
import { dualLeavingQuestion, ratioQuestion } from './leaving.ts';
import { partnerQuestion } from './partner.ts';
import { priceQuestion } from './price.ts';
import type { Question, Reveal } from './question.ts';
import { storedQuestion } from './stored.ts';
import { caseQuestion } from './update-case.ts';

function answeredBy(reveal: Reveal, kinds: readonly QuestionKind[]): (Question | null)[] {
  const stage = reveal.stages[reveal.index];
  switch (stage.id) {
    case 'btran-2':
    case 'btran-3':
      return [priceQuestion(reveal)];
    case 'pricing':
      return [pricingQuestion(stage, reveal)];
    case 'ratio-pricing':
      return [ratioRuleQuestion(stage)];
    case 'candidates':
      return [greatestChangeQuestion(stage)];
    case 'dual-ratio':
      return [dualRatioQuestion(stage, reveal)];
    case 'ftran-1':
      return [inversesQuestion(stage, reveal), columnQuestion(reveal)];
    case 'ftran-2':
    case 'ftran-3':
      return [columnQuestion(reveal)];
    case 'ratio':
      return [ratioQuestion(stage, reveal)];
    case 'leaving':
      return [dualLeavingQuestion(stage, reveal)];
    case 'update':
      return [
        caseQuestion(stage, reveal, kinds.includes('partner')),
        partnerQuestion(stage, reveal),
        storedQuestion(stage, reveal),
      ];
    default:
      return [];
  }
}

/** The questions of these kinds that a stage answers, in an order in which none gives a later one away. */
export const questionsOf = (reveal: Reveal, kinds: readonly QuestionKind[]): Question[] =>
  answeredBy(reveal, kinds).flatMap((question) =>
    question && kinds.includes(question.kind) ? question : [],
  );
