import { productRegions } from '../factors/product-regions.ts';
import { tableauRegions } from '../matrix/tableau-regions.ts';
import type { OtherViews } from './tables.ts';

export const OTHER_VIEWS: OtherViews = { tableau: tableauRegions, product: productRegions };
