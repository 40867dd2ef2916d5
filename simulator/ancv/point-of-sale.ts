import { type Call, checkMerchant, type Outcome } from './call.ts';
import { Rejection } from './rejections.ts';
import { checkSeal } from './seal.ts';

export function pointOfSale(call: Call): Outcome {
  const provider = call.query.get('serviceProviderId');
  const merchant = {
    shopId: parseLong(call.id),
    serviceProviderId: provider === null ? undefined : parseLong(provider),
  };
  checkSeal(call, merchant, [merchant.shopId, merchant.serviceProviderId]);
  if (merchant.shopId !== call.ledger.shop.shopId) throw new Rejection('POINT_OF_SALE_NOT_FOUND');
  checkMerchant(call.ledger, merchant);
  return { kind: 'pointOfSale' };
}

function parseLong(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new Rejection('BAD_REQUEST', `"${text}" is not a number`);
  return Number(text);
}
