import type { refusalsShop as french } from '../fr/refusals-shop.ts';

export const refusalsShop: typeof french = {
  'badge-unproven': 'Only a code that Guichet printed can pay online.',
  'buyer-unnamed': 'A subscription needs a first and a last name.',
  'conditions-unread': 'The terms of sale were not accepted.',
  'hours-invalid': '“{}” is not a number of hours. Write 24, for example, and at most 2160.',
  'move-dearer': 'That slot costs more than the ticket’s.',
  'order-connect-kept': 'ANCV can no longer give this payment back, or not in part.',
  'order-goes-together': 'These tickets are cancelled only together.',
  'order-no-way-back': 'This payment cannot go back online.',
  'order-spent': 'This order’s tickets are used, cancelled or out of date.',
  'order-too-late': 'This ticket can no longer be changed online.',
  'order-unknown': 'This sale is not an online order.',
  'order-unprinted': 'This order’s tickets cannot be printed for now.',
  'price-changed': 'The amount has changed since it was shown.',
  'product-gone': 'This product is not on sale online.',
  'shop-busy': 'The shop has as many open orders as it takes.',
  'shop-closed': 'The shop takes no order.',
  'shop-folder-used': 'This folder has sales or customers of its own. A web shop needs a new folder.',
  'shop-limit': 'This buyer has reached one of the shop’s limits ({}).',
  'text-too-long': 'A text is longer than {} characters.',
  'tickets-unchosen': 'No ticket is chosen.',
};
