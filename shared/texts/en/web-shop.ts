import type { webShop as french } from '../fr/web-shop.ts';

export const webShop: typeof french = {
  noShop:
    'No web shop is paired with the site yet. In Settings › Site, add a “Web shop” terminal, and give its code to your installer.',
  state: 'Your shop',
  lacks: {
    mail: 'No e-mail leaves, so buyers have their tickets only on the page. Give your mail server in the settings.',
    ancv: 'Chèque-Vacances Connect is not offered. Give your ANCV account in the settings.',
    cards: 'Bank cards are not offered. Give Lyra’s key and its REST password in the settings.',
    notifications:
      'Payment notifications do not reach the site, so the shop serves fewer buyers at once. Your installer can set them up.',
    address:
      'The shop has no public address, so the links in its e-mails will not open. Tell your installer.',
    products: 'Only the first {} products that are sold at the kiosk are offered online.',
    legal: 'The legal pages are incomplete. Fill them in below.',
  },
  saved: 'Saved. The shop takes it into account at once.',
  selling: 'What is sold online',
  sellingAdvice: 'The shop sells what the kiosk sells, and the subscriptions, at the same prices.',
  open: 'The shop takes orders',
  hidden: 'Products not to sell online:',
  sellAgain: (sku) => `Put ${sku} back on sale`,
  cards: 'Cards accepted',
  cardsAdvice: 'Tick those of your contract. With none ticked, the bank’s page offers them all.',
  rules: 'What a buyer can change alone',
  rulesAdvice:
    'Leave a field empty to forbid it. An order that was already made keeps the rules that it had.',
  moveHours: 'Change slot, until how many hours before',
  cancelHours: 'Cancel and be refunded, until how many hours before',
  legal: 'Legal pages',
  legalAdvice:
    'Your name, address and SIRET come from the Settings. The law asks for what follows too. Have these pages checked: Guichet does not guarantee that they comply.',
  email: 'Contact e-mail',
  phone: 'Telephone',
  publisher: 'Publisher (name)',
  host: 'Host (name, address, telephone)',
  mediator: 'Consumer mediator (name and site)',
  conditions: 'Your own terms of sale',
  accessibility: 'Your accessibility statement, if you have one',
  forget: {
    title: 'Erase a buyer',
    advice:
      'At their request, the shop forgets their name and address. Their tickets stay valid, but their orders’ links no longer open. A subscriber is erased in Customers.',
    email: 'The buyer’s e-mail address',
    action: 'Erase',
    done: (email) => `The request to erase ${email} was sent to the shop.`,
  },
  search: 'Number, reference, amount, or an online buyer’s e-mail',
  printOrder: 'Print the tickets',
  sent: 'The decision was sent. This line goes once the shop has acted on it.',
};
