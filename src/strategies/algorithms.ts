import { beale } from './beale.ts';
import { cca } from './cca.ts';
import { dual } from './dual.ts';
import { gass } from './gass.ts';
import { general } from './general.ts';
import { gub } from './gub.ts';
import { hartmanLasdon } from './hartman-lasdon.ts';
import type { StrategyId } from './list.ts';
import { parametric } from './parametric.ts';
import { primalDual } from './primal-dual.ts';
import { primal } from './primal.ts';
import { ratioPricing } from './ratio-pricing.ts';
import { ritter } from './ritter.ts';
import { rosen } from './rosen.ts';
import type { Algorithm } from './strategy.ts';

export const ALGORITHMS: Readonly<Record<StrategyId, Algorithm>> = {
  cca,
  rosen,
  primal,
  'ratio-pricing': ratioPricing,
  dual,
  'primal-dual': primalDual,
  parametric,
  gub,
  beale,
  gass,
  general,
  ritter,
  'hartman-lasdon': hartmanLasdon,
};
