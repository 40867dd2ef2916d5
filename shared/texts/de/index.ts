export { balances } from './balances.ts';
export { buyerMail } from './buyer-mail.ts';
export { calendar } from './calendar.ts';
export { cancellation } from './cancellation.ts';
export { kiosk } from './kiosk.ts';
export { language } from './language.ts';
export { tariffs } from './tariffs.ts';
export { validity } from './validity.ts';
