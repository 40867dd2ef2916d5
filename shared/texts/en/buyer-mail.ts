import type { buyerMail as french } from '../fr/buyer-mail.ts';

export const buyerMail: typeof french = {
  greeting: 'Hello {nom},',
  farewell: 'See you soon,\n{commerce}',
  noValue: 'This message is a trial, and has no value: no money has moved.',
  causes: {
    CARD_REFUSED_OUT_OF_DATE: 'Your card has expired by the date of the payment.',
    CARD_REFUSED_PURGED: 'Our payment provider no longer holds your card.',
    ORDER_ENDED: 'Your order was not paid in full. It is cancelled, and gives no ticket.',
    PAYMENT_UNUSED:
      'This payment was not used: it was stopped, or made once too often. The tickets that you have received stay valid.',
    ORDER_REFUNDED: 'Some items were cancelled. Any tickets or cards that are still valid are below.',
  },
  facts: {
    cause: 'Reason',
    reference: 'Reference',
    product: 'Product',
    amount: 'Amount',
    card: 'Card',
    date: 'Date',
    paper: 'Document',
    owed: 'Left to pay',
    due: 'Due date',
    time: 'Time',
  },
  links: { order: 'See my order', termination: 'See my subscription' },
  receipt: 'Receipt',
  ticket: (position) => `Ticket ${position}`,
  letters: {
    receipt: [
      'Your purchase {référence}',
      'Thank you for your purchase. Its details are below. If it includes tickets, show their QR codes at the entrance, on your phone or on paper.',
    ],
    order: [
      'Your order {référence}',
      'Thank you for your order. Show its QR codes when you come, on your phone or on paper. The link below opens your order and its PDF, so keep it to yourself.',
    ],
    'order-returned': [
      'Refund {référence}',
      'We have given you back {montant} of your order, the way that you paid. On a bank card, it can take a few days to show.',
    ],
    withdrawal: [
      'Your withdrawal {référence}',
      'We acknowledge your withdrawal, received on {date}. If it did not come from you, tell us.',
    ],
    termination: [
      'Your termination {référence}',
      'We acknowledge your termination, received on {date}. You can come until the end of the period that is paid for. If the payments have not been stopped yet, open the link below and confirm to stop them at once. If this request did not come from you, tell us.',
    ],
    'slot-cancelled': [
      'Slot cancelled: {produit}, on {date}',
      'We are sorry: your slot {produit} on {date} is cancelled. Your tickets will be moved or refunded. If you get neither new tickets nor a refund, come to the front desk with the reference {référence}.',
    ],
    invoice: ['Your document {référence}', 'Please find attached the document {référence}, for {montant}.'],
    'invoice-reminder': [
      'Reminder: invoice {référence}',
      'Our records show that {montant} is left to pay on the attached invoice {référence}, which is due on {date}.',
    ],
    'slot-moved': [
      'Your new tickets: {produit}, on {date}',
      'Your tickets were moved to the slot {produit} on {date}. Show those below: the old ones are no longer valid.',
    ],
    'payment.accepted': [
      'Payment received {référence}',
      'We have received your payment of {montant}. Thank you.',
    ],
    'payment.refused': [
      'Payment refused {référence}',
      'Your payment of {montant} was refused. It was not taken.',
    ],
    'payment.refunded': [
      'Refund {référence}',
      'We have refunded you {montant}. On a card, this can take a few days.',
    ],
    'payment.cancelled': [
      'Payment cancelled {référence}',
      'Your payment of {montant} is cancelled. If it was already taken, it will go back to you.',
    ],
    'payment.authorised': [
      'Instalment accepted {référence}',
      'Your bank accepted the planned payment of {montant}.',
    ],
    'payment.authorisation-refused': [
      'Instalment refused {référence}',
      'The planned payment of {montant} was refused. Please contact us to settle it.',
    ],
    'token.created': [
      'Your card is saved',
      'As you asked, your card is saved with our payment provider. You can ask us to remove it at any time.',
    ],
    'token.updated': [
      'Your card is updated',
      'Your saved card was updated. Your next payments will be made with it.',
    ],
    'token.expiring': [
      'Your card expires soon',
      'Your saved card expires soon. Come to the front desk to replace it before your next payment.',
    ],
    'subscription.created': [
      'Your subscription {produit}',
      'Your subscription is set up. Each instalment will be taken from your card.',
    ],
    'subscription.instalment': [
      'Instalment paid {produit}',
      'Your subscription’s instalment of {montant} is paid. Thank you.',
    ],
    'subscription.refused': [
      'Instalment refused {produit}',
      'Your subscription’s instalment of {montant} was refused. Come to the front desk to keep your access.',
    ],
    'subscription.ended': [
      'End of your subscription {produit}',
      'Your subscription has ended. No new instalment will be created.',
    ],
  },
};
