import { bookmark, environment, key, SELLING, STAFFED } from './fields.ts';
import { call } from './wire.ts';

export const PROMOTION_CALLS = {
  /** Asks for one use of a code. It is held until a fact releases its key, and counted for good by a sale's row. */
  'promotion.hold': call(SELLING, { environment, id: key, key, bookmark }),
  'promotions.used': call(STAFFED, { environment }),
};

export interface PromotionAnswers {
  /** The use is good for as long as the hub is in this generation. */
  'promotion.hold': { generation: string };
  /** The number of sales, by each code's id. */
  'promotions.used': Record<string, number>;
}
